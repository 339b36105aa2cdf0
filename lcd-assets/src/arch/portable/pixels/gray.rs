//! Anti-aliased glyphs, decoded a code at a time and not a bit at a time.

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
    known: [u8; (TREES * TREE_SIZE).next_power_of_two()],
}

impl Codes {
    pub(super) const fn new() -> Self {
        Self { known: [0; _] }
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
    bits: BitWindow,
    /// Where the tree of the next pixel starts among the codes.
    tree: usize,
    bytes: Flash,
    trees: Flash,
    codes: &'a mut Codes,
}

impl<'a> RowDecoder<'a> {
    pub(super) fn new(patch: &Patch, trees: Flash, codes: &'a mut Codes) -> Self {
        Self { bits: Bookmark::new(patch).next, tree: 0, bytes: patch.dots, trees, codes }
    }

    /// Adds the next row to `levels`, but for `hidden` pixels before them and after them.
    #[inline]
    pub(super) fn add(&mut self, bookmark: &mut Bookmark, levels: &mut [u8], hidden: [usize; 2]) {
        let repeated = bookmark.next.take(self.bytes) != 0;
        if !repeated {
            bookmark.above = bookmark.next;
        }
        (self.bits, self.tree) = (bookmark.above, 0);
        (0..hidden[0]).for_each(|_| self.add_pixels(&mut [0]));
        self.add_pixels(levels);
        (0..hidden[1]).for_each(|_| self.add_pixels(&mut [0]));
        if !repeated {
            bookmark.next = self.bits;
        }
        bookmark.rows += 1;
    }

    #[inline(never)]
    fn add_pixels(&mut self, levels: &mut [u8]) {
        let (mut bits, mut tree) = (self.bits, self.tree);
        for pixel in levels {
            bits.hold(CODE_BITS, self.bytes);
            let mut code = self.codes.known[(tree + bits.held as usize % TREE_SIZE) % 256];
            if code == 0 {
                self.bits = bits;
                code = self.learn(tree);
                bits = self.bits;
            }
            bits.pass((code >> 4).into());
            tree = 0;
            let level = code & FULL;
            if level != 0 {
                tree = if level == FULL { 2 * TREE_SIZE } else { TREE_SIZE };
                *pixel = level.max(*pixel);
            }
        }
        (self.bits, self.tree) = (bits, tree);
    }

    /// Reads a code bit by bit, remembers it if it is short, and gives its level.
    #[cold]
    #[inline(never)]
    fn learn(&mut self, tree: usize) -> u8 {
        let (first_bits, mut length) = (self.bits.held as usize, 0);
        let level = gray::decode(self.trees, tree / TREE_SIZE, || {
            length += 1;
            self.bits.take(self.bytes)
        });
        if length <= CODE_BITS {
            let known = self.codes.known.iter_mut().skip(tree).take(TREE_SIZE);
            let alike = known.skip(first_bits % (1 << length)).step_by(1 << length);
            alike.for_each(|code| *code = (length as u8) << 4 | level);
        }
        level
    }
}
