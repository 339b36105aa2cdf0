"""As much of MicroPython's `framebuf` as lets the modules run. It draws nothing."""

MONO_VLSB, RGB565, GS4_HMSB, MONO_HLSB, MONO_HMSB, GS2_HMSB, GS8 = range(7)


class FrameBuffer:
    def __init__(self, buffer: object, width: int, height: int, layout: int, stride: int = 0) -> None:
        self.size = (width, height, layout)

    def pixel(self, *arguments: int) -> None:
        pass

    def blit(self, *arguments: object) -> None:
        pass
