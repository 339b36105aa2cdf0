//! From a character to the number of its glyph.

use crate::font::{Header, NO_GLYPH};
use lcd_assets_format::font::{RANGE_SIZE, header};

/// Characters that follow each other, and so do their glyphs: the offset of their entry.
#[derive(Clone, Copy)]
struct Range(usize);

impl Range {
    #[inline]
    fn first_glyph(self, font: Header) -> u32 {
        font.word(self.0) as u32
    }

    #[inline]
    fn first_character(self, font: Header) -> u32 {
        font.triple(self.0.wrapping_add(2))
    }

    /// The range `count` further on. Even the last has a next, whose first glyph ends it.
    #[inline]
    fn after(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count.wrapping_mul(RANGE_SIZE)))
    }
}

/// The font's own glyph for `character`, or [`NO_GLYPH`].
#[inline(never)]
pub(in crate::font) fn search(font: Header, character: char) -> u16 {
    let mut first = Range(font.word(header::RANGES));
    let mut count = font.word(header::RANGE_COUNT);
    while count != 0 {
        let middle = first.after(count / 2);
        let Some(step) = u32::from(character).checked_sub(middle.first_character(font)) else {
            count /= 2;
            continue;
        };
        first = middle.after(1);
        let glyph = middle.first_glyph(font) + step;
        if glyph < first.first_glyph(font) {
            return glyph as u16;
        }
        count = (count - 1) / 2;
    }
    NO_GLYPH
}
