//! The commands that only the ST7565R has. An argument is added to its command.

pub(super) const RESISTOR_RATIO: u8 = 0x20;
/// Booster, regulator and follower.
pub(super) const POWER_ON: u8 = 0x2f;
pub(super) const BIAS: u8 = 0xa2;
/// With the display off, this saves power.
pub(crate) const ALL_DOTS_ON: u8 = 0xa5;
pub(super) const RESET: u8 = 0xe2;
/// Followed by the ratio; zero is 2x to 4x.
pub(super) const BOOSTER: u8 = 0xf8;

pub(crate) const RAM_COLUMNS: u8 = 132;
/// Page 8 is the row of icons.
pub(crate) const RAM_PAGES: u8 = 9;
