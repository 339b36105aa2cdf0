//! From a character to the number of its glyph.

use lcd_assets_format::font::{RANGE_SIZE, header};

use crate::font::{Header, NO_GLYPH};

/// The font's own glyph for `character`, or [`NO_GLYPH`].
pub(crate) fn search(font: Header, character: char) -> u16 {
    find(font, character.into()).unwrap_or(NO_GLYPH)
}

fn find(font: Header, code: u32) -> Option<u16> {
    let fields = font.0.part(0, header::SIZE)?;
    let mut first = usize::from(fields.word(header::RANGES));
    let mut count = usize::from(fields.word(header::RANGE_COUNT));
    while count != 0 {
        let middle = first.wrapping_add((count / 2).wrapping_mul(RANGE_SIZE));
        // A range is its first glyph and its first character. The next one's first glyph ends it.
        let range = font.0.part(middle, RANGE_SIZE + 2)?;
        if let Some(step) = code.checked_sub(range.triple(2)) {
            let glyph = u32::from(range.word(0)) + step;
            if glyph < range.word(RANGE_SIZE).into() {
                return Some(glyph as u16);
            }
            first = middle + RANGE_SIZE;
            count -= 1;
        }
        count /= 2;
    }
    None
}
