"""A program for the modules of release f16c63b. It makes every documented call, and prints what
comes of each. It stays as it is."""

import importlib

import framebuf

cells, body, logo, film = map(importlib.import_module, ["cells", "body", "logo", "film"])

screen = cells.Screen(lambda byte: print("command", byte), print, 16, 2, icons=2)
screen.set_icon(0, range(8))
screen.pin(1, "ą")
screen.write("ą♥\n℃" + chr(0))
screen.set_cursor(5, 1)
screen.write_rom_code(0xFF)
screen.clear()
screen.reset()

display = framebuf.FrameBuffer(bytearray(), 64, 16, framebuf.MONO_VLSB)
print(body.draw(display, "ą♥", 0, 0), body.draw(display, "ą", 3, 0, color=0), body.width("ą♥"))
print(body.height(), body.baseline(), body.max_width(), body.min_ch(), body.max_ch())
print(body.hmap(), body.reverse(), body.monospaced())
cell, height, width = body.get_ch("♥")
print(bytes(cell), height, width)

for picture in (logo, film):
    print(picture.WIDTH, picture.HEIGHT, picture.FRAMES, picture.KEY, picture.FORMAT)
    print(picture.frame().size, picture.frame(index=1).size, len(picture.data()))
print(bytes(logo.data(index=logo.INDEX_HOME)), logo.INDEX_AWAY, list(film.DELAYS))
