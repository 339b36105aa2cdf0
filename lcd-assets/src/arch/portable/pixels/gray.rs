//! Anti-aliased glyphs, decoded a code at a time and not a bit at a time.

use core::ops::Range;

use crate::flash::Flash;
use crate::font::gray::{self, FULL};
use crate::raster::Patch;
use lcd_assets_format::font::TREES;

/// The longest code that is remembered. Longer ones are a few in a hundred.
const CODE_BITS: usize = 6;
const TREE_SIZE: usize = 1 << CODE_BITS;

/// The codes of a font that have been met so far.
pub(super) struct Codes {
    /// For each tree and the next [`CODE_BITS`]: the level in the low nibble and its code's length in
    /// the high one; or zero.
    known: [[u8; TREE_SIZE]; TREES],
}

impl Codes {
    pub(super) const fn new() -> Self {
        Self { known: [[0; _]; _] }
    }
}

/// A place in a stream of bits.
#[derive(Clone, Copy)]
struct BitWindow {
    /// The next `count` bits.
    held: u32,
    count: usize,
    /// The offset of the byte after them.
    next: usize,
}

impl BitWindow {
    #[inline(always)]
    fn hold(&mut self, count: usize, bytes: Flash) {
        if self.count < count {
            self.held |= u32::from(bytes.byte(self.next)) << self.count;
            (self.count, self.next) = (self.count + 8, self.next + 1);
        }
    }

    #[inline(always)]
    fn pass(&mut self, count: usize) {
        (self.held, self.count) = (self.held >> count, self.count - count);
    }

    #[inline]
    fn take(&mut self, bytes: Flash) -> usize {
        self.hold(1, bytes);
        let bit = self.held & 1;
        self.pass(1);
        bit as usize
    }
}

/// How far a patch has been decoded.
pub(super) struct Bookmark {
    pub(super) rows: u8,
    next: BitWindow,
    /// The levels of the row above. A repeated row is read from flash again, which needs no buffer.
    above: BitWindow,
}

impl Bookmark {
    /// The first row, which may start in the middle of a byte.
    pub(super) fn new(patch: &Patch) -> Self {
        let count = if patch.spare == 0 { 0 } else { 4 };
        let start = BitWindow { held: (patch.spare >> 4).into(), count, next: 0 };
        Self { rows: 0, next: start, above: start }
    }
}

/// Decodes the rows of one patch.
pub(super) struct RowDecoder<'a> {
    width: usize,
    /// Its columns that show.
    shown: Range<usize>,
    /// The tree of the next pixel.
    tree: Tree,
    bytes: Flash,
    trees: Flash,
    codes: &'a mut Codes,
}

/// A tree is chosen by the pixel to the left.
#[derive(Clone, Copy)]
#[repr(usize)]
enum Tree {
    Paper,
    Between,
    Ink,
}

/// Where glyphs overlap the higher level counts. Gives the tree of the next pixel.
#[inline(always)]
fn add(pixel: &mut u8, level: u8) -> Tree {
    if level == 0 {
        return Tree::Paper;
    }
    *pixel = level.max(*pixel);
    if level == FULL { Tree::Ink } else { Tree::Between }
}

impl<'a> RowDecoder<'a> {
    pub(super) fn new(
        patch: &Patch,
        shown: Range<usize>,
        trees: Flash,
        codes: &'a mut Codes,
    ) -> Self {
        Self {
            width: patch.width.into(),
            shown,
            tree: Tree::Paper,
            bytes: patch.pixels,
            trees,
            codes,
        }
    }

    /// Adds the columns of the next row that show to the start of `levels`, which may be empty.
    #[inline(never)]
    pub(super) fn add_row(&mut self, bookmark: &mut Bookmark, levels: &mut [u8]) {
        bookmark.rows += 1;
        let mut repeated;
        let bits = if bookmark.next.take(self.bytes) == 0 {
            bookmark.above = bookmark.next;
            &mut bookmark.next
        } else {
            repeated = bookmark.above;
            &mut repeated
        };
        self.tree = Tree::Paper;
        match levels.get_mut(..self.width) {
            Some(levels) if self.shown == (0..self.width) => self.add_pixels(bits, levels),
            _ => self.add_clipped(bits, levels),
        }
    }

    #[cold]
    fn add_clipped(&mut self, bits: &mut BitWindow, levels: &mut [u8]) {
        for column in 0..self.width {
            let pixel = levels
                .get_mut(column.wrapping_sub(self.shown.start))
                .filter(|_| column < self.shown.end);
            self.add_pixels(bits, pixel.map_or(&mut [0], core::slice::from_mut));
        }
    }

    #[inline]
    fn add_pixels(&mut self, bits: &mut BitWindow, mut levels: &mut [u8]) {
        while let Some((pixel, rest)) = self.add_known(bits, levels).split_first_mut() {
            self.tree = add(pixel, self.learn(bits, self.tree));
            levels = rest;
        }
    }

    /// Goes on as long as the codes are known, and gives the pixels that are left. A call in this loop
    /// would take away half of a Cortex-M0's registers.
    #[inline(never)]
    fn add_known<'b>(&mut self, place: &mut BitWindow, levels: &'b mut [u8]) -> &'b mut [u8] {
        let (mut bits, mut tree, mut done) = (*place, self.tree, 0);
        while let Some(pixel) = levels.get_mut(done) {
            bits.hold(CODE_BITS, self.bytes);
            let code = self.codes.known[tree as usize][bits.held as usize % TREE_SIZE];
            if code == 0 {
                break;
            }
            bits.pass((code >> 4).into());
            tree = add(pixel, code & FULL);
            done += 1;
        }
        (*place, self.tree) = (bits, tree);
        levels.get_mut(done..).unwrap_or_default()
    }

    /// Reads a code bit by bit, remembers it if it is short, and gives its level.
    #[inline(never)]
    fn learn(&mut self, bits: &mut BitWindow, tree: Tree) -> u8 {
        let (first_bits, mut length) = (bits.held as usize, 0);
        let level = gray::decode(self.trees, tree as usize, || {
            length += 1;
            bits.take(self.bytes)
        });
        if length <= CODE_BITS {
            // Any bits may follow it.
            let mut index = first_bits % (1 << length);
            while let Some(code) = self.codes.known[tree as usize].get_mut(index) {
                *code = (length as u8) << 4 | level;
                index += 1 << length;
            }
        }
        level
    }
}
