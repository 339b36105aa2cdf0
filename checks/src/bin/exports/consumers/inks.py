"""Compares `sprite --palette` with other people's drivers, and its dithering with Pillow's.

Arguments: the command, and the photos. Each line printed starts with `ok` or `wrong`.
"""

import importlib
import runpy
import subprocess
import sys
from pathlib import Path
from typing import Any
from unittest.mock import MagicMock

import numpy
from luma.core.framebuffer import full_frame
from luma.oled.device import ssd1322
from PIL import Image, ImageFilter

COMMAND, *PHOTOS = sys.argv[1:]
# Inky's modules import those of a Raspberry Pi's pins.
for module in ("gpiod", "gpiod.line", "gpiodevice", "gpiodevice.platform", "spidev", "smbus2"):
    sys.modules[module] = MagicMock()
PURE = {
    "BLACK": (0, 0, 0),
    "WHITE": (255, 255, 255),
    "GREEN": (0, 255, 0),
    "BLUE": (0, 0, 255),
    "RED": (255, 0, 0),
    "YELLOW": (255, 255, 0),
    # As RGB565 keeps it.
    "ORANGE": (255, 130, 0),
}


def report(passed: bool, what: str) -> None:
    print("ok" if passed else "wrong", what)


def convert(source: str, *flags: str) -> Image.Image:
    """Gives the preview."""
    line = [COMMAND, "sprite", source, *flags, "--preview", "preview.png"]
    subprocess.run(line, check=True, capture_output=True)
    return Image.open("preview.png").convert("RGB")


def dithered(palette: str, size: tuple[int, int], *flags: str) -> Image.Image:
    cover = f"--cover={size[0]}x{size[1]}"
    return convert(PHOTOS[0], cover, "--palette", palette, "--dither=floyd-steinberg", "--plain", *flags)


def gray_oled() -> None:
    pixels = numpy.array(dithered("gray16", (256, 64), "-o", "asset.bin").getchannel("G"))
    bus = MagicMock()
    oled = ssd1322(bus, framebuffer=full_frame())
    # The preview's greys went through RGB565.
    oled.display(Image.fromarray(((pixels / 17).round() * 17).astype("u1")).convert("RGB"))
    sent = bytes(bus.data.call_args.args[0])
    report(sent == Path("asset.bin").read_bytes(), "luma.oled sends an SSD1322 the bytes of gray16")


def inky(name: str, pixels: Image.Image, **settings: str) -> list[bytes]:
    """The buffers that one of Inky's drivers makes of `pixels`, with its own numbers for the inks."""
    driver: Any = importlib.import_module(f"inky.{name}")
    driver.eeprom.read_eeprom = lambda **_: None
    panel = driver.Inky(resolution=pixels.size, **settings)
    numbers = {color: getattr(driver, ink) for ink, color in PURE.items() if hasattr(driver, ink)}
    if name == "inky":
        numbers.pop(PURE["YELLOW"])
    panel.buf = numpy.array([[numbers[r, g, b] for r, g, b in row] for row in numpy.array(pixels).tolist()])
    panel._update = MagicMock()
    panel.show()
    return [bytes(buffer) for buffer in panel._update.call_args.args]


def epaper() -> None:
    for palette, name, size in [("acep7", "inky_uc8159", (600, 448)), ("spectra6", "inky_e673", (800, 480))]:
        [sent] = inky(name, dithered(palette, size, "-o", "asset.bin"))
        report(sent == Path("asset.bin").read_bytes(), f"{name} sends the bytes of {palette}")
    black, red = inky("inky", dithered("bwr", (400, 300), "--format=planes", "-o", "asset.py"), colour="red")
    planes = runpy.run_path("asset.py")
    # This controller takes 1 for red, so GxEPD2 and Waveshare invert the plane as they send it.
    same = black == planes["BLACK"] and red == bytes(255 - byte for byte in planes["RED"])
    report(same, "inky sends the planes of bwr")


def blurred_error(picture: Image.Image, source: Image.Image) -> float:
    first, second = (numpy.array(image.filter(ImageFilter.GaussianBlur(2)), float) for image in (picture, source))
    return float(numpy.sqrt(((first - second) ** 2).mean()))


def dithering(palette: str, photo: str) -> None:
    size = (240, 160)
    source = Image.open(photo).convert("L" if palette in ("bw", "gray4", "gray16") else "RGB")
    source = source.resize(size).convert("RGB")
    source.save("source.png")
    flags = ["--palette", palette, "--dither=floyd-steinberg"]
    display = "gray" if palette in ("bw", "gray4", "gray16") else "epaper"
    # The preview has the inks as they look, three times enlarged and in a frame.
    shown = convert("source.png", *flags, f"--display={display}:240x160")
    ours = shown.crop((12, 12, shown.width - 12, shown.height - 12)).resize(size, Image.Resampling.NEAREST)
    inks = Image.new("P", (1, 1))
    inks.putpalette([value for ink in looks(palette, display) for value in ink])
    theirs = source.quantize(palette=inks, dither=Image.Dither.FLOYDSTEINBERG).convert("RGB")
    errors = blurred_error(ours, source), blurred_error(theirs, source)
    report(errors[0] <= errors[1], f"{Path(photo).name} in {palette}: {errors[0]:.2f}, Pillow {errors[1]:.2f}")


def looks(palette: str, display: str) -> set[tuple[int, ...]]:
    """All of a palette's inks, from the preview of a picture that has each."""
    colors = [*PURE.values(), *((level,) * 3 for level in range(0, 256, 17))]
    Image.fromarray(numpy.array([colors], "u1")).save("colors.png")
    shown = convert("colors.png", "--palette", palette, f"--display={display}:{len(colors)}x1")
    return {tuple(pixel) for pixel in numpy.array(shown)[12, 12:-12].tolist()}


gray_oled()
epaper()
for each_palette in ("bw", "gray4", "gray16", "bwr", "bwy", "bwry", "spectra6", "acep7", "#000,#fff,#c00"):
    for each_photo in PHOTOS:
        dithering(each_palette, each_photo)
