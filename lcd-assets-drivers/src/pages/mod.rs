//! What the page displays share, apart from I/O: addresses, the test pattern and the quarter turn.

pub(crate) mod portrait;

use lcd_assets::{Ink, PageCanvas, Rect};

/// The level of the pin that an ST7565 calls A0, and an OLED D/C.
pub(crate) const COMMAND: bool = false;
pub(crate) const DATA: bool = true;

// The commands that all three controllers have. An argument is added to its command.
const COLUMN_LOW: u8 = 0x00;
const COLUMN_HIGH: u8 = 0x10;
pub(crate) const START_LINE: u8 = 0x40;
/// Followed by the value.
pub(crate) const CONTRAST: u8 = 0x81;
const COLUMNS_REVERSED: u8 = 0xa0;
pub(crate) const SHOW_RAM: u8 = 0xa4;
pub(crate) const INVERTED: u8 = 0xa6;
pub(crate) const DISPLAY_OFF: u8 = 0xae;
pub(crate) const DISPLAY_ON: u8 = 0xaf;
const PAGE: u8 = 0xb0;
/// Its argument is bit 3.
const ROWS_REVERSED: u8 = 0xc0;
pub(crate) const NO_OPERATION: u8 = 0xe3;

/// The RAM that can be on the display.
pub(crate) const PAGES: u8 = 8;
pub(crate) const ROWS: u8 = 8 * PAGES;

/// The size of a display.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub(crate) width: u8,
    pub(crate) pages: u8,
}

/// The commands that say where the next data goes.
#[inline(always)]
pub(crate) fn address(page: u8, column: u8) -> [u8; 3] {
    [PAGE + page, COLUMN_HIGH + (column >> 4), COLUMN_LOW + (column & 15)]
}

/// The commands that mirror the picture.
#[inline(always)]
pub(crate) fn directions(columns_reversed: bool, rows_reversed: bool) -> [u8; 2] {
    [COLUMNS_REVERSED + u8::from(columns_reversed), ROWS_REVERSED + 8 * u8::from(rows_reversed)]
}

pub(crate) fn test_pattern(canvas: &mut PageCanvas<'_>, size: Size) {
    let (width, height) = (size.width, 8 * size.pages);
    canvas.outline(Rect::new(0, 0, width.into(), height.into()), Ink::On);
    canvas.fill(Rect::new(2, 2, 12, 8), Ink::On);
    canvas.line(0, i16::from(height) - 1, i16::from(width) - 1, 0, Ink::On);
}
