//! The bidirectional class of a character, as far as titles and names need it.

// The classes are bits, so that one test asks about several.
pub(super) const LEFT: u8 = 1;
pub(super) const RIGHT: u8 = 2;
pub(super) const EUROPEAN_DIGIT: u8 = 4;
pub(super) const ARABIC_DIGIT: u8 = 8;
/// `+` and `-`, which join two European digits.
pub(super) const SIGN: u8 = 16;
/// `.`, `:` and their like, which join two digits of a kind.
pub(super) const SEPARATOR: u8 = 32;
/// `%`, `°` and currencies, which belong to the European number beside them.
pub(super) const UNIT: u8 = 64;
pub(super) const NEUTRAL: u8 = 128;
pub(super) const DIGIT: u8 = EUROPEAN_DIGIT | ARABIC_DIGIT;
pub(super) const UNDIRECTED: u8 = SIGN | SEPARATOR | UNIT | NEUTRAL;

/// An Arabic letter is `RIGHT`, and also makes the digits after it Arabic.
pub(super) const ARABIC: u8 = RIGHT | ARABIC_DIGIT;
/// A vowel mark, or a variation selector.
pub(super) const LEFT_OUT: u8 = 0;

/// Each class holds from its code up to the next one. A `match` takes twice the flash.
#[rustfmt::skip]
const CLASSES: [(u16, u8); 49] = [
    (0x23, UNIT), (0x26, NEUTRAL), (0x2b, SIGN), (0x2c, SEPARATOR),
    (0x2d, SIGN), (0x2e, SEPARATOR), (0x30, EUROPEAN_DIGIT), (0x3a, SEPARATOR),
    (0x3b, NEUTRAL), (0x41, LEFT), (0x5b, NEUTRAL), (0x61, LEFT),
    (0x7b, NEUTRAL), (0xa0, SEPARATOR), (0xa2, UNIT), (0xa6, NEUTRAL),
    (0xb0, UNIT), (0xb2, NEUTRAL), (0xc0, LEFT),
    (0xd7, NEUTRAL), (0xd8, LEFT), (0x591, LEFT_OUT),
    (0x5be, RIGHT), (0x5bf, LEFT_OUT), (0x5d0, RIGHT), (0x60c, SEPARATOR),
    (0x610, LEFT_OUT), (0x61b, ARABIC), (0x64b, LEFT_OUT), (0x660, ARABIC_DIGIT),
    (0x66a, UNIT), (0x66b, ARABIC_DIGIT), (0x670, LEFT_OUT), (0x671, ARABIC),
    (0x6f0, EUROPEAN_DIGIT), (0x6fa, ARABIC), (0x900, LEFT), (0x2000, NEUTRAL),
    (0x200e, LEFT), (0x200f, RIGHT), (0x2010, NEUTRAL), (0x20a0, UNIT),
    (0x20d0, NEUTRAL), (0x2c00, LEFT), (0xfb1d, ARABIC), (0xfe00, LEFT_OUT),
    (0xfe10, NEUTRAL), (0xfe70, ARABIC), (0xfefd, NEUTRAL),
];

pub(super) fn class_of(code: u32) -> u8 {
    let row = CLASSES.iter().rfind(|(first, _)| code >= u32::from(*first));
    row.map_or(NEUTRAL, |&(_, class)| class)
}
