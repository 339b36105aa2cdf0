"""Plays a script on the module `x`, and prints the bytes that it sends: a line for each screen."""

import sys

sys.path.insert(0, ".")
import x

sent: list[str] = []
columns, rows, icons = (int(argument) for argument in sys.argv[1:])
screen = x.Screen(
    lambda byte: sent.append("c%02x" % byte),
    lambda byte: sent.append("d%02x" % byte),
    columns,
    rows,
    icons,
)
with open("script") as script:
    for line in script:
        words = line.split()
        action, numbers = words[0], [int(word) for word in words[2:]]
        if action == "text":
            screen.write("".join(chr(number) for number in numbers))
        elif action == "move":
            screen.set_cursor(numbers[0], numbers[1])
        elif action == "rom":
            screen.write_rom_code(numbers[0])
        elif action == "icon":
            screen.set_icon(numbers[0], numbers[1:])
        elif action == "pin":
            screen.pin(numbers[0], chr(numbers[1]) if numbers[1] else "")
        elif action == "clear":
            screen.clear()
        elif action == "reset":
            screen.reset()
        elif action == "look":
            print("".join(sent))
            sent.clear()
