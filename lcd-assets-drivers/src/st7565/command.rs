//! The ST7565R's commands. An argument is added to its command.

/// The level of A0.
pub(crate) const COMMAND: bool = false;
pub(crate) const DATA: bool = true;

pub(crate) const COLUMN_LOW: u8 = 0x00;
pub(crate) const COLUMN_HIGH: u8 = 0x10;
pub(crate) const RESISTOR_RATIO: u8 = 0x20;
/// Booster, regulator and follower.
pub(crate) const POWER_ON: u8 = 0x2f;
pub(crate) const START_LINE: u8 = 0x40;
/// Followed by the value.
pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const COLUMNS_REVERSED: u8 = 0xa0;
pub(crate) const BIAS: u8 = 0xa2;
pub(crate) const ALL_DOTS: u8 = 0xa4;
pub(crate) const INVERTED: u8 = 0xa6;
pub(crate) const DISPLAY: u8 = 0xae;
pub(crate) const PAGE: u8 = 0xb0;
/// Its argument is bit 3.
pub(crate) const ROWS_REVERSED: u8 = 0xc0;
pub(crate) const RESET: u8 = 0xe2;
/// Followed by the ratio; zero is 2x to 4x.
pub(crate) const BOOSTER: u8 = 0xf8;

pub(crate) const RAM_COLUMNS: u8 = 132;
/// Page 8 is the row of icons.
pub(crate) const RAM_PAGES: u8 = 9;
