
_CLEAR: int = 0x01
_SET_CGRAM: int = 0x40
_SET_DDRAM: int = 0x80
_SECOND_LINE: int = 0x40
# A slot is one of the display's eight custom characters (CGRAM).
# A 5x10 slot takes the room and the codes of two.
_SLOT_SIZE: int = 2 if HEIGHT > 8 else 1
_SLOTS: int = 8 // _SLOT_SIZE
_MOST_USES: int = 0x3F
_YIELDS: int = 0x01
_MISSING: int = 0x3F
_FIRST_PAIR: int = len(_CODES) - len(_SECOND_CODES)

# MicroPython has no `typing`, and never evaluates an annotation.
TYPE_CHECKING: bool = False
if TYPE_CHECKING:
    from typing import Callable, Sequence


def _is_invisible(point: int) -> bool:
    """Joiners, variation selectors, marks of direction and the like."""
    return point >= 0xAD and (
        point in (0xAD, 0x34F, 0x61C, 0xFEFF)
        or 0x200B <= point <= 0x200F
        or 0x202A <= point <= 0x202E
        or 0x2060 <= point <= 0x206F
        or 0xFE00 <= point <= 0xFE0F
        or point >> 16 == 14
    )


# A letter is one that needs a slot, numbered from 1 in the order of the tables; 0 is anything else.
def _other_case(letter: int) -> int:
    if not letter or not _OTHER_CASES:
        return 0
    return _OTHER_CASES[2 * letter - 2] | _OTHER_CASES[2 * letter - 1] << 8


class Screen:
    """Text on an HD44780 that has just been initialised and cleared.

    `command` and `data` each send a byte and wait for the controller. A slot is one of the
    display's eight custom characters. The first `icons` slots are reserved for your program; the
    rest go to the letters on the screen that need them most.
    """

    def __init__(
        self,
        command: "Callable[[int], object]",
        data: "Callable[[int], object]",
        columns: int,
        rows: int,
        icons: int = 0,
    ) -> None:
        if not (0 < columns <= 40 and 0 < rows <= 4 and columns * rows <= 80):
            raise ValueError("a controller has 80 cells; a 40x4 module is two of 40x2")
        if not 0 <= icons <= _SLOTS:
            raise ValueError("more icons than the display has custom characters")
        self._command = command
        self._data = data
        self._columns = columns
        self._rows = rows
        self._icons = icons
        self._cells: list[int] = [0] * (columns * rows)
        self._slots: list[int] = [0] * _SLOTS
        self._column = 0
        self._row = 0
        # The character left of the cursor, for a combining mark to join.
        self._last = ""

    def write(self, text: str) -> None:
        """Writes at the cursor. Text past the end of a row is dropped; a line break starts the next."""
        for character in text:
            self._put_character(character)
        self._plan()

    def write_rom_code(self, code: int) -> None:
        """Writes one code of the character ROM, such as 0xFF, the full block of ROM A00."""
        self._last = ""
        self._put_cell(0, code if 0x10 <= code <= 0xFF else _MISSING)
        self._plan()

    def set_cursor(self, column: int, row: int) -> None:
        """Moves the cursor. Text outside the screen is dropped."""
        self._column = column
        self._row = row
        self._last = ""
        self._seek(column, row)

    def clear(self) -> None:
        """Blanks the display, and moves the cursor to the top left."""
        self._cells = [0] * len(self._cells)
        self._command(_CLEAR)
        self.set_cursor(0, 0)

    def reset(self) -> None:
        """Clears, and forgets what the slots hold, pins included: for after a loss of power."""
        self._slots = [0] * _SLOTS
        self.clear()

    def set_icon(self, icon: int, dots: "Sequence[int]") -> None:
        """Gives an icon new rows: top first, bit 4 leftmost. In text, it is `chr(icon)`."""
        self._check_icon(icon)
        self._load(icon, dots)
        self._seek(self._column, self._row)

    def pin(self, icon: int, character: str) -> None:
        """Gives an icon's slot to a letter, which then never shows a fallback; "" undoes that."""
        self._check_icon(icon)
        letter = _CHARS.find(character) + 1 if len(character) == 1 else 0
        if character and not 0 < letter <= _LETTERS:
            raise ValueError("the tables have no glyph for that character")
        self._assign(icon, letter)
        for slot in range(self._icons, _SLOTS):
            if self._slots[slot] == letter:
                self._slots[slot] = 0
        self._plan()

    def _check_icon(self, icon: int) -> None:
        if not 0 <= icon < self._icons:
            raise ValueError("the screen has not reserved that icon")

    def _put_character(self, character: str) -> None:
        if _is_invisible(ord(character)):
            return
        base, self._last = self._last, ""
        if character == "\r":
            self.set_cursor(0, self._row)
            return
        if character == "\n":
            self.set_cursor(0, self._row + 1)
            return
        if 0x300 <= ord(character) < 0x370:
            join = _JOINS.find(base + character) if base else -1
            if join < 0:
                return
            character = _JOINS[join + 2]
            self.set_cursor(self._column - 1, self._row)
        elif character == "\u00a0":
            character = " "
        self._last = character
        point, entry = ord(character), _CHARS.find(character)
        if entry >= 0:
            self._put_cell(entry + 1 if entry < _LETTERS else 0, _CODES[entry])
            if entry >= _FIRST_PAIR:
                self._put_cell(0, _SECOND_CODES[entry - _FIRST_PAIR])
        elif point < self._icons:
            self._put_cell(0, point * _SLOT_SIZE)
        else:
            self._put_cell(0, point if 0x20 <= point <= 0x7E else _MISSING)

    def _put_cell(self, letter: int, code: int) -> None:
        if self._is_inside(self._column, self._row):
            self._cells[self._row * self._columns + self._column] = letter
            self._data(self._code_of(letter) if letter else code)
        self._column += 1
        if self._column == 0:
            self._seek(0, self._row)

    def _is_inside(self, column: int, row: int) -> bool:
        return 0 <= column < self._columns and 0 <= row < self._rows

    def _seek(self, column: int, row: int) -> None:
        if self._is_inside(column, row):
            # The third and fourth rows continue the first and second.
            self._command(_SET_DDRAM + row % 2 * _SECOND_LINE + row // 2 * self._columns + column)

    def _code_of(self, letter: int) -> int:
        """The best code for a letter with the slots as they are."""
        for shown in (letter, _other_case(letter)):
            if shown and shown in self._slots:
                return self._slots.index(shown) * _SLOT_SIZE
        return _CODES[letter - 1]

    def _claim(self, letter: int) -> int:
        """From the top bits down: priority, uses and number. An empty slot has the weakest claim."""
        weight = min(self._cells.count(letter), _MOST_USES) if letter else 0
        if weight and _HARMS:
            note = _HARMS[letter - 1]
            if not (note & _YIELDS and _other_case(letter) in self._cells):
                weight |= note & ~_MOST_USES
        return weight << 16 | letter

    def _plan(self) -> None:
        """Gives the strongest letters without a slot the weakest letters' slots."""
        waiting = [letter for letter in set(self._cells) if letter and letter not in self._slots]
        if not waiting:
            return
        holders = sorted((self._claim(self._slots[slot]), slot) for slot in range(self._icons, _SLOTS))
        challengers = sorted(((self._claim(letter), letter) for letter in waiting), reverse=True)
        for (held, slot), (claim, letter) in zip(holders, challengers):
            if claim > held:
                self._assign(slot, letter)

    def _assign(self, slot: int, letter: int) -> None:
        # The cells that show the slot are rewritten first, or they would turn into the new letter.
        old, self._slots[slot] = self._slots[slot], 0
        self._repaint(old)
        if letter:
            self._load(slot, _DOTS[(letter - 1) * HEIGHT : letter * HEIGHT])
            self._slots[slot] = letter
            self._repaint(letter)
        self._seek(self._column, self._row)

    def _load(self, slot: int, dots: "Sequence[int]") -> None:
        self._command(_SET_CGRAM + slot * _SLOT_SIZE * 8)
        for row in range(_SLOT_SIZE * 8):
            self._data(dots[row] & 0x1F if row < min(len(dots), HEIGHT) else 0)

    def _repaint(self, letter: int) -> None:
        """Rewrites the cells that show a letter, or would like to."""
        if not letter:
            return
        for index, cell in enumerate(self._cells):
            if cell and letter in (cell, _other_case(cell)):
                self._seek(index % self._columns, index // self._columns)
                self._data(self._code_of(cell))
