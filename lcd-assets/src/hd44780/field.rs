//! Text in a field of one row.

use core::iter::repeat_n;

use super::{Geometry, Screen, Written};
use crate::chars::with_direction;
use crate::{Align, IntoChars};

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Fills `width` cells from `column` of `row`: `text` aligned in them, and spaces for the rest,
    /// so that any longer text that was there is erased. What does not fit is cut off at the end,
    /// and the result says so. The cursor stays where it was.
    ///
    /// ```
    /// use lcd_assets::hd44780::{Screen, Size16x2};
    /// use lcd_assets::{Align, Glyphs, Number};
    ///
    /// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
    /// screen.write_field(0, 0, 8, Align::Left, "Fan");
    /// assert!(screen.write_field(8, 0, 8, Align::Right, (Number::new(950), " rpm")).fits);
    /// ```
    pub fn write_field<K>(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        text: impl IntoChars<K, Chars: Clone>,
    ) -> Written {
        let (text, is_right_to_left) = with_direction(text);
        let mut text = text.map(space_for_line_end);
        let (mut room, mut shown, mut full, mut cut) = (width, 0, false, false);
        if is_right_to_left {
            let mut cells: usize = text.clone().map(|c| usize::from(self.cells(c))).sum();
            while cells > width.into() {
                let Some(character) = text.next() else { break };
                cells -= usize::from(self.cells(character));
                cut |= self.cells(character) != 0 && character != ' ';
            }
        }
        for character in text.clone() {
            let cells = self.cells(character);
            full |= cells > room;
            if full {
                cut |= cells != 0 && character != ' ';
            } else {
                room -= cells;
                shown += 1;
            }
        }
        let before = align.for_direction(is_right_to_left).margin(room);
        self.keeping_cursor(column, row, |screen| {
            screen.write_spaces(before);
            let written = screen.write(text.take(shown));
            screen.write_spaces(room - before);
            Written { fits: written.fits && !cut, ..written }
        })
    }

    /// Does `work` with the cursor at `column` of `row`, and puts the cursor back.
    pub(super) fn keeping_cursor<T>(
        &mut self,
        column: u8,
        row: u8,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let cursor = (self.column, self.row, self.last);
        self.set_position(column, row);
        let result = work(self);
        (self.column, self.row, self.last) = cursor;
        result
    }

    pub(super) fn write_spaces(&mut self, count: u8) {
        repeat_n(b' ', count.into()).for_each(|code| self.write_rom_code(code));
    }
}

/// A field has one row, so its text must not move the cursor to another.
#[inline(always)]
pub(super) fn space_for_line_end(character: char) -> char {
    if matches!(character, '\n' | '\r') { ' ' } else { character }
}
