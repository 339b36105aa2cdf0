//! From a character to the number of its glyph.

use crate::flash::{Cursor, ReadByte};
use crate::font::format::RANGE_SIZE;
use crate::font::{Header, NO_GLYPH};

/// Characters that follow each other, and so do their glyphs. None crosses into another plane of
/// Unicode.
struct Range {
    first_glyph: u16,
    /// The first character: its place in its plane, and the plane.
    first_code: u16,
    plane: u8,
    /// The next range, which starts with the glyph that ends this one.
    next: Cursor,
}

impl Range {
    #[inline(always)]
    fn read(mut at: Cursor) -> Self {
        Self { first_glyph: at.word(), first_code: at.word(), plane: at.byte(), next: at }
    }
}

/// The font's own glyph for `character`, or [`NO_GLYPH`].
#[inline]
pub(in crate::font) fn search(font: Header, character: char) -> u16 {
    let [low, high, plane, _] = u32::from(character).to_le_bytes();
    let code = u16::from_le_bytes([low, high]);
    let (mut ranges, mut count) = (font.ranges(), font.range_count());
    while count != 0 {
        let half = count / 2;
        let range = Range::read(ranges.at(usize::from(half).wrapping_mul(RANGE_SIZE)));
        if plane < range.plane || (plane == range.plane && code < range.first_code) {
            count = half;
            continue;
        }
        ranges = range.next;
        let length = ranges.at(0).word().wrapping_sub(range.first_glyph);
        let step = code.wrapping_sub(range.first_code);
        if plane == range.plane && step < length {
            return range.first_glyph.wrapping_add(step);
        }
        count = (count - 1) / 2;
    }
    NO_GLYPH
}
