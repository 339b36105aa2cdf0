//! The modules, and the commands in which their controllers differ.

use super::window::Window;
use crate::pages::{
    self, CONTRAST, DISPLAY_OFF, INVERTED, NO_OPERATION, ROWS, SHOW_RAM, START_LINE,
};

// Each of these is followed by one value.
const ADDRESSING: u8 = 0x20;
const CHARGE_PUMP: u8 = 0x8d;
const LAST_ROW: u8 = 0xa8;
const CONVERTER: u8 = 0xad;
const ROW_OFFSET: u8 = 0xd3;
const CLOCK: u8 = 0xd5;
const PRECHARGE: u8 = 0xd9;
const COM_PINS: u8 = 0xda;
const DESELECT_LEVEL: u8 = 0xdb;
// And these by the first and the last.
const COLUMN_RANGE: u8 = 0x21;
const PAGE_RANGE: u8 = 0x22;

const STOP_SCROLLING: u8 = 0x2e;

/// The columns of every display.
pub(crate) const WIDTH: u8 = 128;
const SH1106_COLUMNS: u8 = 132;

/// Data fills a window row by row, and the pump is on. The rest is what the common drivers send.
const SSD1306_SETTINGS: [u8; 11] = [
    STOP_SCROLLING,
    ADDRESSING,
    0x00,
    CHARGE_PUMP,
    0x14,
    CLOCK,
    0x80,
    PRECHARGE,
    0xf1,
    DESELECT_LEVEL,
    0x40,
];
/// The datasheet's values after a reset, which a module without the pin may not have had.
const SH1106_SETTINGS: [u8; 8] =
    [CONVERTER, 0x8b, CLOCK, 0x50, PRECHARGE, 0x22, DESELECT_LEVEL, 0x35];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Controller {
    Ssd1306,
    Sh1106,
}

/// How the panel's rows are wired to the controller's COM pins: the value of command `DA`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(u8)]
pub enum ComPins {
    /// `DA 02`, usual with 32 rows.
    Sequential = 0x02,
    /// `DA 12`, usual with 64 rows: they take the two halves of the pins in turn.
    Alternative = 0x12,
    /// `DA 22`: sequential, with the halves swapped. Only an SSD1306 has it.
    SequentialRemapped = 0x22,
    /// `DA 32`: alternative, with the halves swapped. Only an SSD1306 has it.
    AlternativeRemapped = 0x32,
}

/// A module's controller, size and wiring.
///
/// ```
/// use lcd_assets_drivers::oled::{ComPins, Module};
///
/// const MINE: Module = Module::SH1106_128X64.with_contrast(0x20);
/// // The panel that u8g2 calls `SH1106_128X32_VISIONOX`.
/// const VISIONOX: Module =
///     Module::SH1106_128X32.with_com_pins(ComPins::Alternative).with_row_offset(16);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(crate) controller: Controller,
    pub(crate) pages: u8,
    column_offset: u8,
    com_pins: ComPins,
    pub(crate) row_offset: u8,
    pub(crate) contrast: u8,
    pub(crate) turned: bool,
}

impl Module {
    /// The usual 0.96-inch module.
    pub const SSD1306_128X64: Self = Self {
        controller: Controller::Ssd1306,
        pages: 8,
        column_offset: 0,
        com_pins: ComPins::Alternative,
        row_offset: 0,
        contrast: 0x80,
        turned: false,
    };
    /// The usual 0.91-inch module.
    pub const SSD1306_128X32: Self =
        Self { pages: 4, com_pins: ComPins::Sequential, ..Self::SSD1306_128X64 };
    /// The usual 1.3-inch module.
    pub const SH1106_128X64: Self =
        Self { controller: Controller::Sh1106, column_offset: 2, ..Self::SSD1306_128X64 };
    /// An SH1106 with 32 rows. Its wiring is assumed to be the same as the SSD1306's.
    pub const SH1106_128X32: Self =
        Self { pages: 4, com_pins: ComPins::Sequential, ..Self::SH1106_128X64 };

    /// The width of the display in pixels.
    pub const fn width(self) -> u16 {
        WIDTH as u16
    }

    /// The height of the display in pixels.
    pub const fn height(self) -> u16 {
        self.pages as u16 * 8
    }

    /// Sets the brightness after start-up.
    #[must_use]
    pub const fn with_contrast(self, contrast: u8) -> Self {
        Self { contrast, ..self }
    }

    /// Sets the RAM column at the left edge of the upright display: up to 4 on an SH1106, and
    /// usually 2. An SSD1306 has no spare columns.
    #[must_use]
    pub const fn with_column_offset(self, offset: u8) -> Self {
        let spare = self.spare_columns();
        Self { column_offset: if offset < spare { offset } else { spare }, ..self }
    }

    /// Sets the wiring of the rows. With the wrong one, every other row is missing or out of place.
    #[must_use]
    pub const fn with_com_pins(self, com_pins: ComPins) -> Self {
        Self { com_pins, ..self }
    }

    /// Sets the display offset of the upright panel, 0 to 63: the value of command `D3`. It is for
    /// a panel whose rows do not start at the first COM pin.
    #[must_use]
    pub const fn with_row_offset(self, rows: u8) -> Self {
        Self { row_offset: if rows < ROWS { rows } else { ROWS - 1 }, ..self }
    }

    /// Field by field: copied whole, a constant would stay in an AVR's RAM, and bring `memcpy`.
    /// The `%` changes no value, and is there only for the optimiser.
    #[inline(always)]
    pub(crate) const fn copy(self) -> Self {
        let Self { controller, pages, column_offset, com_pins, row_offset, contrast, turned } =
            self;
        Self {
            controller,
            pages,
            column_offset,
            com_pins,
            row_offset: row_offset % ROWS,
            contrast,
            turned,
        }
    }

    #[inline(always)]
    const fn spare_columns(self) -> u8 {
        match self.controller {
            Controller::Ssd1306 => 0,
            Controller::Sh1106 => SH1106_COLUMNS - WIDTH,
        }
    }

    #[inline(always)]
    pub(crate) fn directions(self) -> [u8; 2] {
        pages::directions(!self.turned, !self.turned)
    }

    /// The offset moves the scan in its own direction, so to stay on the same COM pins, a turned
    /// picture needs the opposite one.
    #[inline(always)]
    pub(crate) fn row_shift(self) -> [u8; 2] {
        let rows = if self.turned { (ROWS - self.row_offset) % ROWS } else { self.row_offset };
        [ROW_OFFSET, rows]
    }

    /// Every register that both controllers have, since many modules have no reset pin.
    #[inline(always)]
    pub(crate) fn start_up(self) -> [u8; 12] {
        let [columns, rows] = self.directions();
        [
            DISPLAY_OFF,
            LAST_ROW,
            8 * self.pages - 1,
            COM_PINS,
            self.com_pins as u8,
            ROW_OFFSET,
            self.row_shift()[1],
            START_LINE,
            columns,
            rows,
            SHOW_RAM,
            INVERTED,
        ]
    }

    #[inline(always)]
    pub(crate) fn settings(self) -> &'static [u8] {
        match self.controller {
            Controller::Ssd1306 => &SSD1306_SETTINGS,
            Controller::Sh1106 => &SH1106_SETTINGS,
        }
    }

    /// Two bytes that do nothing, or else complete a command that was cut off; then the contrast,
    /// since that may have been the command.
    #[inline(always)]
    pub(crate) fn recovery(self) -> [u8; 4] {
        [NO_OPERATION, NO_OPERATION, CONTRAST, self.contrast]
    }

    /// The commands that open `window`, written into `commands`. On an SH1106 it has one page.
    #[inline(always)]
    pub(crate) fn open(self, window: Window, commands: &mut [u8; 6]) -> &[u8] {
        let Window { left, right, top, bottom } = window;
        match self.controller {
            Controller::Ssd1306 => {
                *commands = [COLUMN_RANGE, left, right - 1, PAGE_RANGE, top, bottom - 1];
                commands
            }
            Controller::Sh1106 => {
                // Seen from the other side, the unused columns change ends.
                let offset = if self.turned {
                    self.spare_columns() - self.column_offset
                } else {
                    self.column_offset
                };
                [commands[0], commands[1], commands[2]] = pages::address(top, left + offset);
                &commands[..3]
            }
        }
    }
}
