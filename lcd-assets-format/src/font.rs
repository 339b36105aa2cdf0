//! Proportional fonts.

/// Where the header's fields are.
pub mod header {
    /// The encoding, and whether the font kerns.
    pub const FLAGS: usize = 0;
    /// The distance between lines.
    pub const LINE_HEIGHT: usize = 1;
    /// The rows above the baseline.
    pub const ASCENT: usize = 2;
    /// What a length in the index counts, in bytes.
    pub const LENGTH_UNIT: usize = 3;
    /// The glyph that stands for a character that the font lacks.
    pub const REPLACEMENT: usize = 4;
    /// The offset of the frames that glyphs share.
    pub const FRAMES: usize = 6;
    /// The offset of the ranges of characters.
    pub const RANGES: usize = 8;
    /// The number of those.
    pub const RANGE_COUNT: usize = 10;
    /// The offset of the index of glyphs.
    pub const INDEX: usize = 12;
    /// The offset of the kerning table.
    pub const KERNING: usize = 16;
    /// The first character of the first range, and how many it has below U+00FF.
    pub const FIRST_RANGE: usize = 20;
    /// The columns, the dictionary or the code trees start here.
    pub const SIZE: usize = 22;
}

/// The bits of the flags that hold the encoding.
pub const ENCODING: u8 = 0x03;
/// Columns as they are drawn.
pub const PLAIN: u8 = 0;
/// Records of coded columns.
pub const PACKED: u8 = 1;
/// Records of anti-aliased rows.
pub const GRAY: u8 = 2;
/// The flag of a font with a kerning table.
pub const KERNED: u8 = 0x04;

/// A range is its first glyph and its first character.
pub const RANGE_SIZE: usize = 5;
/// A frame is a glyph's left bearing, width, advance, top and height.
pub const FRAME_SIZE: u8 = 5;

/// The bytes of an entry in a plain font's index.
pub const ENTRY_SIZE: usize = 2;
/// The entry has the offset of the glyph's columns in these low bits, and the number of its frame
/// above them.
pub const OFFSET_BITS: u32 = 10;

/// The index of records has a group for every this many glyphs.
pub const GROUP_GLYPHS: u16 = 8;
/// A group is the offset of its first record, and the lengths of all but its last.
pub const GROUP_SIZE: usize = 10;
/// Where those lengths start.
pub const GROUP_LENGTHS: usize = 3;
/// A record that starts with this is drawn over another glyph.
pub const ON_BASE: u8 = 14;
/// In place of the number of a shared frame: the frame follows.
pub const OWN_FRAME: u8 = 15;
/// Added to side bearings and shifts, so that small negative ones fit a nibble.
pub const BIAS: u8 = 2;

/// A column's code below this repeats the previous column; this one returns to the one before it.
pub const BACK: u8 = 4;
/// The code of the dictionary's first entry.
pub const FIRST_ENTRY: u8 = BACK + 1;

/// The level of a fully covered pixel.
pub const FULL: u8 = 15;
/// There is a code tree for what follows an empty, a partly covered and a fully covered pixel.
/// Their roots come first.
pub const TREES: usize = 3;
/// In a tree, a value from here up is a node, and a smaller one is a level.
pub const FIRST_NODE: u8 = 16;
