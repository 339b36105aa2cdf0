"""Runs the Windows command in Wine's console, on a pseudo-terminal, and checks what a user sees.

A console takes UTF-16 through calls of its own, so the tests, which read pipes, do not show this.
"""

import os
import pty
import re
import sys
from pathlib import Path


def shown(program: str, *arguments: str) -> str:
    """What the console displays, without the sequences by which Wine moves the terminal's cursor."""
    child, terminal = pty.fork()
    if child == 0:
        os.environ["TERM"] = "xterm"
        os.execvp("wine", ["wine", program, *arguments])
    received = b""
    try:
        while chunk := os.read(terminal, 4096):
            received += chunk
    except OSError:
        pass  # Linux ends a pseudo-terminal with an error.
    os.waitpid(child, 0)
    text = re.sub(r"\x1b\[(\d*)C", lambda move: " " * int(move[1] or 1), received.decode())
    return re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", text)


def main(program: str) -> int:
    folder = Path(program).with_name("console")
    folder.mkdir(exist_ok=True)
    os.chdir(folder)
    failures = 0
    for arguments, expected in [
        (["glyphs", "--chars", "ąŻ", "-o", "żółć.h"], ["ą", "Ż", "·███·", "żółć.h"]),
        (["pages", "źle.png"], ["error: źle.png: no such file"]),
    ]:
        text = shown(program, *arguments)
        is_right = all(part in text for part in expected)
        print("ok" if is_right else f"FAILED, with {text!r}", "in a console:", *arguments)
        failures += not is_right
    return failures


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
