//! A row of an anti-aliased glyph.

use crate::flash::Cursor;
use crate::font::gray::{Bits, Bookmark, Rows};
use crate::raster::Patch;

/// Adds the next row to `levels`, but for its first `hidden` pixels and those past their end.
#[inline]
pub(in crate::font) fn shade_row(
    patch: &Patch,
    trees: Cursor,
    bookmark: &mut Bookmark,
    hidden: u8,
    levels: &mut [u8],
) {
    let [rows_done, places @ ..] = bookmark;
    let [next, above] = places.as_chunks_mut().0 else { return };
    let mut rows = match rows_done {
        0 => Rows::first(patch),
        _ => Rows { next: load(*next), above: load(*above) },
    };
    rows.read(patch, trees, |column, level| {
        if let Some(pixel) = levels.get_mut(usize::from(column).wrapping_sub(hidden.into())) {
            *pixel = level.max(*pixel);
        }
    });
    *next = store(rows.next);
    *above = store(rows.above);
}

#[inline]
fn load([low, high, held]: [u8; 3]) -> Bits {
    Bits { offset: u16::from_le_bytes([low, high]), held }
}

#[inline]
fn store(bits: Bits) -> [u8; 3] {
    let [low, high] = bits.offset.to_le_bytes();
    [low, high, bits.held]
}
