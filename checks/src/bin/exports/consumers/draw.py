# Draws the module `asset` under MicroPython, and writes the file `screen` as RGB565.
# Arguments: the screen's width, height and ground, and the function that draws. The text is in `text`.
import sys

import framebuf

sys.path.insert(0, ".")
import asset

WIDTH, HEIGHT, GROUND = (int(argument) for argument in sys.argv[1:4])
HOW = sys.argv[4]
with open("text") as text_file:
    TEXT = text_file.read()
BLACK, WHITE = 0x0000, 0xFFFF

buffer = bytearray(2 * WIDTH * HEIGHT)
screen = framebuf.FrameBuffer(buffer, WIDTH, HEIGHT, framebuf.RGB565)
screen.fill(GROUND)


def paint(source: framebuf.FrameBuffer, palette: dict[int, int]) -> None:
    for y in range(HEIGHT):
        for x in range(WIDTH):
            screen.pixel(x, y, palette[source.pixel(x, y)])


def swap_bytes() -> None:
    for index in range(0, len(buffer), 2):
        buffer[index], buffer[index + 1] = buffer[index + 1], buffer[index]


def blit_frames(target: framebuf.FrameBuffer) -> None:
    for index in range(asset.FRAMES):
        target.blit(asset.frame(index), 0, index * asset.HEIGHT, asset.KEY)


def text() -> None:
    """With the module's own `draw` and `width`."""
    asset.draw(screen, TEXT, 0, 0, WHITE)
    off_screen = [asset.draw(screen, line, 0, HEIGHT) for line in TEXT.split("\n")]
    assert asset.width(TEXT) == max(off_screen)


def cells() -> None:
    """With the calls that `Writer` makes of a font_to_py module, on a one-bit display."""
    assert asset.hmap() and not asset.reverse() and asset.monospaced()
    display = framebuf.FrameBuffer(bytearray(len(buffer)), WIDTH, HEIGHT, framebuf.MONO_VLSB)
    for row, line in enumerate(TEXT.split("\n")):
        x = 0
        for character in line:
            glyph, height, width = asset.get_ch(character)
            assert (height, width) == (asset.height(), asset.max_width())
            cell = framebuf.FrameBuffer(bytearray(glyph), width, height, framebuf.MONO_HLSB)
            display.blit(cell, x, row * height)
            x += width
    paint(display, {0: BLACK, 1: WHITE})


def indices(palette: dict[int, int]) -> None:
    untouched = 99
    display = framebuf.FrameBuffer(bytearray(len(buffer)), WIDTH, HEIGHT, framebuf.GS8)
    display.fill(untouched)
    blit_frames(display)
    palette[untouched] = GROUND
    paint(display, palette)


def dots() -> None:
    indices({0: WHITE, 1: BLACK})


def inks() -> None:
    indices({0: BLACK, 1: WHITE, 2: 0xF800})


def spectra() -> None:
    indices({0: BLACK, 1: WHITE, 2: 0xFFE0, 3: 0xF800, 5: 0x001F, 6: 0x07E0})


def grays() -> None:
    indices({level: level * 31 // 15 * 0x0801 | level * 63 // 15 << 5 for level in range(16)})


def colors() -> None:
    blit_frames(screen)


def panel_colors() -> None:
    """On a buffer that a driver sends as it is, to a panel that takes the high byte first."""
    swap_bytes()
    blit_frames(screen)
    swap_bytes()


globals()[HOW]()
with open("screen", "wb") as file:
    file.write(buffer)
