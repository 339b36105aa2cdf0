"""Runs the example in the first argument, with displays that are frame buffers and have no bus."""

import sys

import framebuf


class Anything:
    """A bus, a pin, or an HD44780's driver."""

    def __init__(self, *arguments: object, **named: object) -> None:
        self.sent: list[int] = []
        self.hal_write_command = self.hal_write_data = self.sent.append


class Oled(framebuf.FrameBuffer):  # type: ignore[misc]
    def __init__(self, width: int, height: int, *bus: object) -> None:
        super().__init__(bytearray(width * height // 8), width, height, framebuf.MONO_VLSB)

    def show(self) -> None:
        pass


class Modules:
    """All that the examples import from a board."""

    I2C = SPI = Pin = I2cLcd = GpioLcd = Anything
    SSD1306_I2C = SH1106_SPI = Oled
    sleeps: int = 0

    def sleep_ms(self, milliseconds: int) -> None:
        self.sleeps += 1
        if self.sleeps == 5:
            sys.exit(0 if milliseconds > 0 else 1)


for name in ("machine", "machine_i2c_lcd", "esp32_gpio_lcd", "ssd1306", "sh1106", "time"):
    sys.modules[name] = Modules()  # type: ignore[assignment]
sys.path.insert(0, ".")
with open(sys.argv[1]) as program:
    exec(program.read(), {})
