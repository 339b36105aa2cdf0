//! A font's header, and the way from a character to the number of its glyph.

use super::NO_GLYPH;
use crate::arch::{Reader, search};
use crate::chars::{is_invisible, is_no_break_space};
use lcd_assets_format::font::header;

/// The start of a font. Its fields are read from flash when they are needed: for fewer than ten
/// letters that is quicker than a copy in RAM, and it takes less code.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Header(pub(crate) Reader);

impl Header {
    #[inline]
    pub(crate) fn line_height(self) -> u8 {
        self.0.byte(header::LINE_HEIGHT)
    }

    /// What follows the header: the columns, the dictionary or the code trees.
    #[inline]
    pub(crate) fn body(self) -> Reader {
        self.0.at(header::SIZE)
    }

    /// The glyph of an ASCII character, if it is in the first range. Most text needs no more.
    #[inline]
    pub(crate) fn common(self, ascii: u8) -> Option<u16> {
        let [first, count] = self.0.word(header::FIRST_RANGE).to_le_bytes();
        let glyph = ascii.wrapping_sub(first);
        (glyph < count).then_some(glyph.into())
    }

    /// The glyph that is drawn for any `character`, or [`NO_GLYPH`] if it takes no room.
    #[inline(never)]
    pub(crate) fn glyph_for(self, character: char) -> u16 {
        if is_invisible(character) {
            return NO_GLYPH;
        }
        let mut glyph = search(self, character);
        if glyph == NO_GLYPH && is_no_break_space(character) {
            glyph = search(self, ' ');
        }
        if glyph == NO_GLYPH { self.0.word(header::REPLACEMENT) } else { glyph }
    }
}
