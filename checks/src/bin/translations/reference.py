"""Prints what Python's gettext shows for each key in each catalogue, each text ended by a zero byte.

Arguments: the last count, the file of keys, and .mo files; an empty name is no catalogue.
A key is three fields, each ended by a zero byte: context, msgid and plural. The first and the last
are `-` for none, or else `+` and the text.
"""

import gettext
import sys
from collections.abc import Iterator
from pathlib import Path

Key = tuple[str, str, str]


def texts(catalogue: gettext.NullTranslations, key: Key, counts: range) -> Iterator[str]:
    context, source, plural = key
    if plural == "-":
        yield catalogue.gettext(source) if context == "-" else catalogue.pgettext(context[1:], source)
    elif context == "-":
        yield from (catalogue.ngettext(source, plural[1:], count) for count in counts)
    else:
        yield from (catalogue.npgettext(context[1:], source, plural[1:], count) for count in counts)


def load(path: str, keys: list[Key]) -> gettext.NullTranslations:
    if not path:
        return gettext.NullTranslations()
    with open(path, "rb") as file:
        catalogue = gettext.GNUTranslations(file)
    asked = {source if context == "-" else f"{context[1:]}\x04{source}" for context, source, _ in keys}
    held = {key[0] if isinstance(key, tuple) else key for key in vars(catalogue)["_catalog"]}
    if left_out := held - asked - {""}:
        sys.exit(f"{path} has messages that were left out: {left_out}")
    return catalogue


def main() -> None:
    last_count, keys_path, *paths = sys.argv[1:]
    fields = Path(keys_path).read_bytes().decode().split("\0")
    keys = list(zip(fields[0::3], fields[1::3], fields[2::3]))
    for path in paths:
        catalogue = load(path, keys)
        for key in keys:
            shown = texts(catalogue, key, range(int(last_count) + 1))
            sys.stdout.buffer.write("".join(f"{text}\0" for text in shown).encode())


main()
