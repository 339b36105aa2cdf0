

def data(index: int = 0) -> memoryview:
    """A frame's bytes, not copied."""
    if not 0 <= index < FRAMES:
        raise IndexError("no such frame")
    return memoryview(_DATA)[index * _FRAME_SIZE : (index + 1) * _FRAME_SIZE]


def frame(index: int = 0) -> framebuf.FrameBuffer:
    """A copy of a frame, for blit."""
    return framebuf.FrameBuffer(bytearray(data(index)), WIDTH, HEIGHT, FORMAT)
