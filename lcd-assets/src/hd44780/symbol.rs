//! How a screen notes what a cell should show, and what it does.
//!
//! | Symbol | Shows |
//! |---|---|
//! | `0` | a space |
//! | `0x08` to `0x0F` | a slot |
//! | `0x10` to `0xFF` | that ROM code |
//! | from `0x100` | a pattern of the asset |
//!
//! With zero for a space, a new screen is filled by a loop and not copied from a constant, which AVR
//! would keep in RAM.

use crate::glyphs::{FIRST_PATTERN, FIRST_ROM_CODE};

pub(super) const BLANK: u8 = 0;
pub(super) const FIRST_SLOT: u8 = 0x08;
/// Added to the symbol of a cell that blinks.
pub(super) const BLINKING: u16 = 0x8000;

pub(super) fn is_pattern(symbol: u16) -> bool {
    symbol & !BLINKING >= FIRST_PATTERN
}

/// The character code of a symbol that is not a pattern.
pub(super) fn code(symbol: u8) -> u8 {
    match symbol {
        BLANK => b' ',
        _ if u16::from(symbol) < FIRST_ROM_CODE => symbol - FIRST_SLOT,
        _ => symbol,
    }
}
