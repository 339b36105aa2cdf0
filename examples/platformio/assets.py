"""Converts the project's fonts and pictures before each build.

In platformio.ini: extra_scripts = pre:assets.py
"""

import shlex
import shutil
import subprocess
import sys

from SCons.Script import DefaultEnvironment

# Paths are relative to the project's folder.
CONVERSIONS: list[str] = [
    "font art/body.ttf --size 16 --format u8g2 -o include/body.h",
    "pages art/logo.png --format u8g2 -o include/logo.h",
]

if shutil.which("lcd-assets") is None:
    sys.exit("lcd-assets is not on the PATH")

project: str = DefaultEnvironment().subst("$PROJECT_DIR")
for conversion in CONVERSIONS:
    command = ["lcd-assets", *shlex.split(conversion)]
    # The terminal's preview is left out; warnings and errors still show.
    if subprocess.call(command, cwd=project, stdout=subprocess.DEVNULL) != 0:
        sys.exit(f"failed: lcd-assets {conversion}")
