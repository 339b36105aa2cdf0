//! Characters to cells: look-up, combining marks, line ends and word wrap.

use core::fmt;

use super::symbol::{BLANK, BLINKING};
use super::{Geometry, Screen};
use crate::IntoChars;
use crate::chars::{is_invisible, is_invisible_at, is_no_break_space, starts_at_right};
use crate::glyphs::{FIRST_ROM_CODE, PAIR};

/// Shown for a character that neither the ROM nor the asset has.
const MISSING: u8 = b'?';
const NO_BREAK_SPACE: u16 = 0xa0;
const MARKS: core::ops::Range<u16> = 0x300..0x370;

/// The result of a write. 8 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// Whether the text fitted. Spaces that fell outside the screen do not count.
    pub fits: bool,
    /// The first character that neither the ROM nor the asset has. Such a character shows as `?`; a
    /// combining mark is left off its letter.
    pub missing: Option<char>,
}

impl Written {
    // Packed, the result comes back in registers, and the compiler drops the work behind it from a
    // firmware that never looks at it.
    const NONE_MISSING: u32 = 0x20_0000;
    const CUT: u32 = 0x100_0000;

    #[inline(always)]
    fn unpack(packed: u32) -> Self {
        Self { fits: packed & Self::CUT == 0, missing: char::from_u32(packed & !Self::CUT) }
    }
}

fn parts_words(character: char) -> bool {
    matches!(character, ' ' | '\n' | '\r')
}

/// Whether `character` is a combining accent, which takes no cell.
fn is_mark(character: char) -> bool {
    u16::try_from(character).is_ok_and(|place| MARKS.contains(&place))
}

/// What became of one character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Put {
    Missing,
    Found,
    Invisible,
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Writes at the cursor, and moves it. Text past the end of the row is dropped.
    ///
    /// `\n` goes to the start of the next row, and `\r` to the start of this one. A combining accent
    /// joins the letter before it, even one from the previous write. Joiners, variation selectors
    /// and other invisible characters take no cell.
    #[inline(always)]
    pub fn write<K>(&mut self, text: impl IntoChars<K>) -> Written {
        Written::unpack(self.write_with(text.into_chars(), |screen, c| screen.put(c)))
    }

    /// Moves the cursor, then [writes](Self::write).
    #[inline(always)]
    pub fn write_at<K>(&mut self, column: u8, row: u8, text: impl IntoChars<K>) -> Written {
        self.set_position(column, row);
        self.write(text)
    }

    /// [Writes](Self::write) at the cursor, and wraps to the next row at the last space that fits.
    /// A word longer than a row is broken. No row ends at a no-break space (U+00A0).
    /// [`Shaped`](crate::Shaped) text that starts at the right fills its rows from there.
    ///
    /// ```
    /// use lcd_assets::Glyphs;
    /// use lcd_assets::hd44780::{Screen, Size16x2};
    ///
    /// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
    /// assert!(screen.write_wrapped("Close the door and press Start").fits);
    /// screen.clear();
    /// assert!(!screen.write_wrapped("Close the window and press Restart").fits);
    /// ```
    pub fn write_wrapped<K>(&mut self, text: impl IntoChars<K>) -> Written {
        self.wrap_any(text)
    }

    #[inline(always)]
    fn wrap_any<K, T: IntoChars<K>>(&mut self, text: T) -> Written {
        let text = text.into_chars();
        if let Some(text) = T::__as_shaped(&text).filter(starts_at_right) {
            return self.wrap_from_right(text);
        }
        self.wrap_from_left(text)
    }

    #[inline(always)]
    fn wrap_from_left(&mut self, text: impl Iterator<Item = char>) -> Written {
        let mut word = self.column;
        Written::unpack(self.write_with(text, |screen, character| {
            if !parts_words(character) && screen.overflows(character) {
                screen.wrap(core::mem::take(&mut word));
            }
            let outcome = screen.put(character);
            if parts_words(character) {
                word = screen.column;
            }
            outcome
        }))
    }

    /// Writes one code of the character ROM, such as `0xFF`, the full block of the usual Japanese
    /// ROM (A00). The codes below `0x10` belong to the custom characters, and show as `?`.
    pub fn write_rom_code(&mut self, code: u8) {
        self.last = 0;
        self.put_value(code.into());
    }

    fn write_with(
        &mut self,
        text: impl Iterator<Item = char>,
        mut put: impl FnMut(&mut Self, char) -> Put,
    ) -> u32 {
        let (mut missing, mut cut) = (None, false);
        // An asset may have й and lack и: a letter is missing only if no mark comes to join it.
        let mut missing_earlier = None;
        for character in text {
            let found = match put(self, character) {
                Put::Missing => false,
                Put::Found => true,
                Put::Invisible => continue,
            };
            if !(found && is_mark(character)) {
                missing_earlier = missing;
            }
            missing = missing_earlier.or((!found).then_some(character));
            let inside = self.column <= G::COLUMNS && self.row < G::ROWS;
            cut |= !inside && !parts_words(character) && !is_no_break_space(character);
        }
        missing.map_or(Written::NONE_MISSING, u32::from) | if cut { Written::CUT } else { 0 }
    }

    /// How many cells `character` takes.
    pub(super) fn cells(&self, character: char) -> u8 {
        if is_mark(character) || is_invisible(character) {
            0
        } else if !character.is_ascii() && self.glyphs.value_of(character) == PAIR {
            2
        } else {
            1
        }
    }

    /// Whether `character` would reach past the end of the row.
    fn overflows(&self, character: char) -> bool {
        let room = G::COLUMNS.saturating_sub(self.column);
        room < 2 && self.cells(character) > room
    }

    pub(super) fn put(&mut self, character: char) -> Put {
        self.put_split(character as u16, (character as u32 >> 16) as u8)
    }

    /// The character comes as its plane and its place in it: 32-bit sums are slow on AVR.
    #[inline(never)]
    fn put_split(&mut self, mut place: u16, plane: u8) -> Put {
        if is_invisible_at(place, plane) {
            return Put::Invisible;
        }
        let base = core::mem::take(&mut self.last);
        if plane == 0 {
            if MARKS.contains(&place) {
                place = self.glyphs.compose(base, place as u8);
                if place == 0 {
                    return Put::Missing;
                }
                self.column = self.column.wrapping_sub(1);
            } else if place == u16::from(b'\n') || place == u16::from(b'\r') {
                if place as u8 == b'\n' && self.row < G::ROWS {
                    self.row += 1;
                }
                self.set_position(0, self.row);
                return Put::Found;
            } else if usize::from(place) < ICONS {
                self.put_symbol(Self::slot_symbol(place as u8).into());
                return Put::Found;
            }
            if place == NO_BREAK_SPACE {
                place = b' '.into();
            }
            self.last = place;
        }
        let value = self.glyphs.value(place, plane);
        (self.steps.put_value)(self, value)
    }

    /// Writes the value of the character in `last`.
    pub(super) fn put_value_or_pair(&mut self, value: u16) -> Put {
        if value != PAIR {
            return self.put_value(value);
        }
        let [first, second] = self.glyphs.pair(self.last);
        self.put_value(first.into());
        self.put_value(second.into())
    }

    /// Writes a ROM code or a pattern.
    #[inline(never)]
    pub(super) fn put_value(&mut self, value: u16) -> Put {
        let (symbol, outcome) = match value {
            0x20 => (BLANK.into(), Put::Found),
            ..FIRST_ROM_CODE => (MISSING.into(), Put::Missing),
            _ => (value, Put::Found),
        };
        self.put_symbol(symbol);
        outcome
    }

    fn put_symbol(&mut self, symbol: u16) {
        let column = self.column;
        if column < u8::MAX {
            self.column += 1;
        }
        self.set_symbol(column, self.row, symbol);
    }

    /// Goes to the next row, if there is one, taking along the word that starts at column `word`.
    fn wrap(&mut self, word: u8) {
        let (end, row) = (self.column.min(G::COLUMNS), self.row);
        if row >= G::ROWS - 1 {
            return;
        }
        self.set_position(0, row + 1);
        let fills_the_row = word == 0;
        if !fills_the_row {
            for column in word..end {
                let symbol = self.cell(column, row).map_or(BLANK.into(), |cell| *cell & !BLINKING);
                self.put_symbol(symbol);
                self.set_symbol(column, row, BLANK.into());
            }
        }
    }
}

/// `write!` goes to the cursor, and never fails.
impl<G: Geometry, const ICONS: usize> fmt::Write for Screen<G, ICONS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write(text);
        Ok(())
    }
}
