//! The messages of one language.

/// The text is as it was typed, and neither reordered nor shaped.
pub const LOGICAL_ORDER: u8 = 0;
/// The index has the offset of the first record of each group of this many.
pub const GROUP: u16 = 16;
/// The bytes of such an offset.
pub const INDEX_ENTRY_BYTES: usize = 3;
/// In place of a record's length: two bytes of length follow.
pub const LONG: u8 = 0xff;
/// In place of the number of forms: the two of the source language follow.
pub const SOURCE_FORMS: u8 = 0;

/// The code of a unit that is written out after it.
pub const ESCAPE: u8 = 0;
/// Codes from this one up repeat earlier bytes.
pub const FIRST_COPY: u8 = 0xf0;
/// The bit of a copy whose distance has two bytes.
pub const FAR_BIT: u8 = 3;
/// The second halves of pairs that may wait at one time.
pub const MOST_PENDING: u8 = 4;

/// The text was shaped, and each paragraph is stored as it is shown, from left to right.
pub const DISPLAY_ORDER: u8 = 1;
/// In shaped text: what follows is read from right to left. If the text starts with it, then the
/// lines of all its paragraphs start at the right.
pub const RIGHT_TO_LEFT: char = '\u{200f}';
/// In shaped text: what follows is read from left to right.
pub const LEFT_TO_RIGHT: char = '\u{200e}';
/// In shaped text: a line may end here, although there is no space.
pub const WORD_BREAK: char = '\u{200b}';

/// Whether `character` is one of the three marks of shaped text, which only this project's runtime
/// understands.
pub const fn is_layout_mark(character: char) -> bool {
    matches!(character, LEFT_TO_RIGHT | RIGHT_TO_LEFT | WORD_BREAK)
}
