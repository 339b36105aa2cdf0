//! The fields of a packed font. `docs/formats/fonts.md` describes them.

/// Where the header's fields are.
pub(super) mod header {
    pub(in crate::font) const FLAGS: usize = 0;
    pub(in crate::font) const LINE_HEIGHT: usize = 1;
    pub(in crate::font) const ASCENT: usize = 2;
    /// What a length in the index counts, in bytes.
    pub(in crate::font) const LENGTH_UNIT: usize = 3;
    pub(in crate::font) const REPLACEMENT: usize = 4;
    pub(in crate::font) const FRAMES: usize = 6;
    pub(in crate::font) const RANGES: usize = 8;
    pub(in crate::font) const RANGE_COUNT: usize = 10;
    pub(in crate::font) const INDEX: usize = 12;
    pub(in crate::font) const KERNING: usize = 16;
    pub(in crate::font) const FIRST_RANGE: usize = 20;
    pub(in crate::font) const SIZE: usize = 22;
}

pub(super) const ENCODING: u8 = 0x03;
pub(super) const PLAIN: u8 = 0;
pub(super) const PACKED: u8 = 1;
pub(super) const GRAY: u8 = 2;
pub(super) const KERNED: u8 = 0x04;

pub(super) const RANGE_SIZE: usize = 5;
pub(super) const FRAME_SIZE: u8 = 5;

pub(super) const ENTRY_SIZE: usize = 2;
/// A plain font's index entry has the offset of the glyph's columns in these low bits, and the
/// number of its frame above them.
pub(super) const OFFSET_BITS: u32 = 10;

/// The index of records has a group for every eight glyphs: the offset of the first one's record,
/// and then the lengths of seven.
pub(super) const GROUP_GLYPHS: u16 = 8;
pub(super) const GROUP_SIZE: usize = 10;
pub(super) const GROUP_LENGTHS: usize = 3;
/// A record starts with the number of a shared frame, or with one of these.
pub(super) const ON_BASE: u8 = 14;
pub(super) const OWN_FRAME: u8 = 15;
/// Added to side bearings and shifts, so that small negative ones fit a nibble.
pub(super) const BIAS: u8 = 2;

/// A column's code below this repeats the previous column; this one returns to the one before it.
pub(super) const BACK: u8 = 4;
/// The code of the dictionary's first entry.
pub(super) const FIRST_ENTRY: u8 = BACK + 1;

/// There is a code tree for what follows paper, a shade and full ink. Their roots come first.
pub(super) const TREES: usize = 3;
/// In a tree, a value from here up is a node, and a smaller one is a level.
pub(super) const FIRST_NODE: u8 = 16;
