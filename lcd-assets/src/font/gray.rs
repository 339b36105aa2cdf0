//! Anti-aliased glyphs: rows of Huffman-coded levels.

pub(crate) use lcd_assets_format::font::FULL;

use super::{Header, decoders};
use crate::flash::{Cursor, ReadByte};
use crate::raster::{Op, Patch, Raster};
use lcd_assets_format::font::{FIRST_NODE, TREES};

/// The lowest level that counts as ink where there are no shades.
pub(crate) const HALF: u8 = 8;

/// Adds a row of a patch, counted from the patch's top, to `levels`, which start at a screen
/// column. Rows must be asked for in rising order.
pub(crate) type Shade = fn(&Patch, &mut Bookmark, u8, i16, &mut [u8], Header);

/// How far a patch has been decoded. It is plain bytes, all zero at first, so that it can share a
/// tile with the levels. The first counts the rows that are done, and the rest are the decoder's.
pub(crate) type Bookmark = [u8; 8];

/// A place in a patch's stream of bits.
#[derive(Clone, Copy)]
pub(super) struct Bits {
    /// The next byte, counted from the patch's first.
    pub(super) offset: u16,
    /// The bits of the last byte that are still to come, above which stands a marker bit.
    pub(super) held: u8,
}

impl Bits {
    #[inline(always)]
    fn next(&mut self, patch: &Patch) -> u8 {
        let mut bits = self.held;
        self.held >>= 1;
        if self.held == 0 {
            bits = patch.dots.at(self.offset.into()).byte();
            self.offset = self.offset.wrapping_add(1);
            self.held = bits >> 1 | 0x80;
        }
        bits & 1
    }
}

/// The start of a row of a patch.
pub(super) struct Rows {
    pub(super) next: Bits,
    /// The levels of the row above. A repeated row is read from flash again, which needs no buffer.
    pub(super) above: Bits,
}

impl Rows {
    /// The first row, which may start in the middle of a byte.
    #[inline(always)]
    pub(super) fn first(patch: &Patch) -> Self {
        let held = if patch.spare == 0 { 1 } else { patch.spare >> 4 | 0x10 };
        let start = Bits { offset: 0, held };
        Self { next: start, above: start }
    }

    /// Calls `each` with the column and the level of every pixel of the row, and moves on to the next.
    #[inline(always)]
    pub(super) fn read(&mut self, patch: &Patch, trees: Cursor, mut each: impl FnMut(u8, u8)) {
        let repeated = self.next.next(patch) != 0;
        if !repeated {
            self.above = self.next;
        }
        let mut bits = self.above;
        let [after_paper, after_shade, after_ink] = trees.at(0).array::<TREES>();
        let mut level = 0;
        for column in 0..patch.width {
            let root = match level {
                0 => after_paper,
                FULL => after_ink,
                _ => after_shade,
            };
            level = decode(trees.at(TREES), root, || bits.next(patch));
            each(column, level);
        }
        if !repeated {
            self.next = bits;
        }
    }
}

/// Goes down a tree from `root` to a level.
#[inline(always)]
fn decode(nodes: Cursor, root: u8, mut next_bit: impl FnMut() -> u8) -> u8 {
    let mut value = root;
    // No code is longer, so damaged trees cannot make a cycle.
    for _ in 0..FULL {
        let Some(node) = value.checked_sub(FIRST_NODE) else { break };
        value = nodes.at(usize::from(node) * 2 + usize::from(next_bit())).byte();
    }
    value & FULL
}

pub(super) fn shade(
    patch: &Patch,
    bookmark: &mut Bookmark,
    row: u8,
    left: i16,
    levels: &mut [u8],
    header: Header,
) {
    let right = left.wrapping_add(levels.len() as i16);
    let Some(shown) = patch.columns_between(left, right) else { return };
    let first_pixel = (patch.x as u8).wrapping_sub(left as u8).wrapping_add(shown.first);
    let Some(levels) = levels.get_mut(first_pixel.into()..) else { return };
    // More than one turn only for rows that were clipped away above.
    while bookmark[0] <= row {
        let hidden = if bookmark[0] == row { shown.first } else { patch.width };
        decoders::shade_row(patch, header.body(), bookmark, hidden, levels);
        bookmark[0] += 1;
    }
}

/// Draws the dots that have at least half ink.
pub(super) extern "C" fn stamp(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Cursor,
) {
    let clip = raster.clip();
    let columns = patch.columns_between(clip.left, clip.right);
    let Some(shown) = columns.and(patch.rows_between(y, clip.top, clip.bottom)) else { return };
    let mut rows = Rows::first(patch);
    for row in 0..shown.end {
        let y = y.wrapping_add(i16::from(patch.top) + i16::from(row));
        rows.read(patch, Header(font).body(), |column, level| {
            if level >= HALF {
                raster.dot(patch.x.wrapping_add(column.into()) as i16, y, op);
            }
        });
    }
}
