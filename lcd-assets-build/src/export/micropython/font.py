

def height() -> int:
    return _HEIGHT


def baseline() -> int:
    return _BASELINE


def max_width() -> int:
    return _MAX_WIDTH


def hmap() -> bool:
    return True


def reverse() -> bool:
    return False


def monospaced() -> bool:
    return _MONOSPACED


def min_ch() -> int:
    return _MIN_CH


def max_ch() -> int:
    return _MAX_CH


def _entry(ch: str) -> tuple[int, ...]:
    code, low, high = ord(ch), 0, _COUNT
    while low < high:
        middle = (low + high) // 2
        entry = struct.unpack_from(_ENTRY, _INDEX, middle * _ENTRY_SIZE)
        if entry[0] == code:
            return entry
        if entry[0] < code:
            low = middle + 1
        else:
            high = middle
    return struct.unpack_from(_ENTRY, _INDEX, _MISSING * _ENTRY_SIZE)


def _cell(offset: int, columns: int) -> memoryview:
    return memoryview(_CELLS)[offset : offset + (columns + 7) // 8 * _HEIGHT]


def get_ch(ch: str) -> tuple[memoryview, int, int]:
    """The cell's pixels, its height and its width."""
    _, offset, columns, _, _ = _entry(ch)
    return _cell(offset, columns), _HEIGHT, columns


def width(text: str) -> int:
    """The width of the longest line, in pixels."""
    return max(sum(_entry(ch)[4] for ch in line) for line in text.split("\n"))


def draw(target: framebuf.FrameBuffer, text: str, x: int, y: int, color: int = 1) -> int:
    """Draws text with its top left at x, y, and no background. Returns the x where it ends."""
    paper = color ^ 1
    palette = framebuf.FrameBuffer(bytearray(struct.pack("HH", paper, color)), 2, 1, framebuf.RGB565)
    pen = x
    for ch in text:
        if ch == "\n":
            pen, y = x, y + _HEIGHT
            continue
        _, offset, columns, overhang, advance = _entry(ch)
        cell = framebuf.FrameBuffer(bytearray(_cell(offset, columns)), columns, _HEIGHT, framebuf.MONO_HLSB)
        target.blit(cell, pen - overhang, y, paper, palette)
        pen += advance
    return pen
