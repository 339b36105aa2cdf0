//! HD44780 glyphs.

/// An entry of a table is a key and a value.
pub const ENTRY_BYTES: usize = 4;
/// The flag of an asset that rates each fallback, which gives its letter a priority.
pub const HAS_NOTES: u8 = 1 << 0;
/// The flag of an asset with characters that take two ROM cells.
pub const HAS_PAIRS: u8 = 1 << 1;

/// The table of the ASCII characters that the ROM does not have in their place.
pub const ASCII_TAG: u8 = 0x7f;
/// The table of the letters that U+0300 makes; those of the other combining marks follow.
pub const FIRST_MARK_TAG: u8 = 0x80;
/// The table of the characters that take two ROM cells.
pub const PAIRS_TAG: u8 = 0xf0;
/// The table that names the ROM codes of fallbacks.
pub const ROM_NAMES_TAG: u8 = 0xf1;

/// The value of a character that takes two ROM cells.
pub const PAIR: u16 = 1;
/// A value from here up is this much more than the offset of a pattern.
pub const FIRST_PATTERN: u16 = 0x100;
