//! Anti-aliased glyphs: rows of Huffman-coded levels.

pub(crate) use lcd_assets_format::font::FULL;
use lcd_assets_format::font::{FIRST_NODE, TREES};

use super::Header;
use crate::arch::Reader;
use crate::raster::{Op, Patch, Raster};

/// The lowest level that counts as ink where there are no shades.
pub(crate) const HALF: u8 = 8;

/// A place in a stream of bits.
#[derive(Clone, Copy)]
struct Bits {
    bytes: Reader,
    /// The bits of the last byte that are still to come, above which stands a marker bit.
    held: usize,
}

impl Bits {
    #[inline(always)]
    fn next(&mut self) -> usize {
        if self.held == 1 {
            self.held = usize::from(self.bytes.next_byte()) | 0x100;
        }
        let bit = self.held & 1;
        self.held >>= 1;
        bit
    }
}

/// Reads a patch row by row.
struct Rows {
    /// How many have been read.
    done: u8,
    next: Bits,
    /// The levels of the row above. A repeated row is read from flash again, which needs no buffer.
    above: Bits,
}

impl Rows {
    #[inline]
    fn first(patch: &Patch) -> Self {
        let start = Bits { bytes: patch.pixels, held: patch.first_bits().into() };
        Self { done: 0, next: start, above: start }
    }

    /// Calls `each` with the column and the level of every pixel of the next row that is not paper.
    #[inline(always)]
    fn read(&mut self, width: u8, trees: Reader, mut each: impl FnMut(usize, u8)) {
        let repeated = self.next.next() != 0;
        if !repeated {
            self.above = self.next;
        }
        let mut bits = self.above;
        let mut tree = 0;
        for column in 0..width.into() {
            let level = decode(trees, tree, || bits.next());
            tree = 0;
            if level != 0 {
                tree = 1 + usize::from(level == FULL);
                each(column, level);
            }
        }
        if !repeated {
            self.next = bits;
        }
        self.done += 1;
    }
}

/// Goes down a tree to a level.
#[inline]
pub(crate) fn decode(trees: Reader, tree: usize, mut next_bit: impl FnMut() -> usize) -> u8 {
    let mut value = trees.byte(tree);
    // No code is longer, so damaged trees cannot make a cycle.
    for _ in 0..FULL {
        let Some(node) = value.checked_sub(FIRST_NODE) else { break };
        value = trees.byte(TREES + usize::from(node) * 2 + next_bit());
    }
    value & FULL
}

/// Draws the pixels that are at least half covered.
pub(crate) fn stamp(raster: &mut Raster<'_>, patch: &Patch, y: i16, op: Op, font: Reader) {
    let clip = raster.clip;
    let columns = patch.columns_between(clip.left, clip.right);
    let Some(shown) = columns.and(patch.rows_between(y, clip.top, clip.bottom)) else { return };
    let mut rows = Rows::first(patch);
    while rows.done < shown.end {
        let y = y.wrapping_add(i16::from(patch.top) + i16::from(rows.done));
        rows.read(patch.width, Header(font).body(), |column, level| {
            if level >= HALF {
                raster.dot(patch.x.wrapping_add_unsigned(column) as i16, y, op);
            }
        });
    }
}
