//! A strict model of an ST7565R module, after the Sitronix datasheet.
//!
//! It reports a [`Fault`] for a byte before the first reset pulse or too soon after it, a pulse that
//! is too short, an unknown or factory-test command, and data past the last column or page. Its RAM
//! starts as noise.

use std::time::Duration;

use crate::glass::{self, Look};
use crate::serial::{Chip, Shared, model_methods};
use crate::{Fault, Picture};

const COLUMNS: usize = 132;
/// The longest reset pulse and recovery, at 1.8 V.
const RESET_TIME: Duration = Duration::from_micros(3);

/// The kind of module: how its panel is wired to the controller's segment and common lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glass {
    width: usize,
    height: usize,
    /// The segment line at the left edge, and whether the lines count down from it.
    left: (usize, bool),
    commons_reversed: bool,
    halves_swapped: bool,
}

impl Glass {
    /// EA DOGM128 and DOGL128, 128x64.
    pub const EA_DOGM128: Self = Self {
        width: 128,
        height: 64,
        left: (131, true),
        commons_reversed: false,
        halves_swapped: false,
    };
    /// EA DOGM132, 132x32.
    pub const EA_DOGM132: Self = Self { width: 132, height: 32, ..Self::EA_DOGM128 };
    /// Newhaven NHD-C12832, 128x32.
    pub const NHD_C12832: Self = Self { height: 32, ..Self::NHD_C12864 };
    /// Newhaven NHD-C12864, 128x64.
    pub const NHD_C12864: Self = Self { left: (127, true), ..Self::EA_DOGM128 };
    /// EastRising ERC12864, 128x64.
    pub const ERC12864: Self =
        Self { left: (0, false), commons_reversed: true, ..Self::EA_DOGM128 };
    /// Adafruit's LM6059, 128x64. Its wiring is inferred from two drivers.
    pub const ADAFRUIT_LM6059: Self =
        Self { left: (1, false), halves_swapped: true, ..Self::ERC12864 };

    /// The width of the display in pixels.
    pub fn width(self) -> u16 {
        self.width as u16
    }

    /// The height of the display in pixels.
    pub fn height(self) -> u16 {
        self.height as u16
    }
}

/// What the reset command clears.
#[derive(Default)]
struct Addressing {
    page: usize,
    column: usize,
    start_line: usize,
    rows_reversed: bool,
    contrast: Option<u8>,
    /// The column at which read-modify-write began.
    held_column: Option<usize>,
}

/// What only the reset pin clears.
#[derive(Default)]
struct Registers {
    addressing: Addressing,
    on: bool,
    power: u8,
    columns_reversed: bool,
    inverted: bool,
    all_dots: bool,
    /// The command whose second byte comes next.
    awaiting: Option<u8>,
}

struct Controller {
    panel: Glass,
    ram: [[u8; COLUMNS]; 9],
    registers: Registers,
    reset_fell: Duration,
    reset_rose: Option<Duration>,
}

impl Chip for Controller {
    fn reset(&mut self, high: bool, now: Duration) -> Result<(), Fault> {
        (self.registers, self.reset_rose) = (Registers::default(), None);
        match high {
            false => self.reset_fell = now,
            true if now - self.reset_fell < RESET_TIME => {
                return Err(Fault::new("the reset pulse is under 3 us"));
            }
            true => self.reset_rose = Some(now),
        }
        Ok(())
    }

    fn byte(&mut self, data: bool, byte: u8, now: Duration) -> Result<(), Fault> {
        match self.reset_rose {
            None => return Err(Fault::new("a byte was sent before the first reset pulse")),
            Some(rose) if now - rose < RESET_TIME => {
                return Err(Fault::new("a byte was sent within 3 us of reset"));
            }
            Some(_) => {}
        }
        let at = &mut self.registers.addressing;
        match (self.registers.awaiting.take(), data) {
            (Some(command), true) => {
                return Err(Fault::new(format!(
                    "data came in place of the value of command {command:02X}"
                )));
            }
            (Some(0x81), false) => at.contrast = Some(byte & 63),
            (Some(_), false) => {}
            (None, false) => return self.registers.command(byte),
            (None, true) => {
                let past =
                    || Fault::new(format!("data for column {}, but the last is 131", at.column));
                *self.ram[at.page].get_mut(at.column).ok_or_else(past)? = byte;
                at.column += 1;
            }
        }
        Ok(())
    }
}

impl Registers {
    fn command(&mut self, byte: u8) -> Result<(), Fault> {
        let (at, low, set) = (&mut self.addressing, usize::from(byte & 15), byte & 1 != 0);
        match byte {
            0x00..=0x0f => at.column = at.column & 0xf0 | low,
            0x10..=0x1f => at.column = at.column & 0x0f | low << 4,
            0x28..=0x2f => self.power = byte & 7,
            0x40..=0x7f => at.start_line = usize::from(byte & 63),
            0x81 | 0xad | 0xf8 => self.awaiting = Some(byte),
            0xa0 | 0xa1 => self.columns_reversed = set,
            0xa4 | 0xa5 => self.all_dots = set,
            0xa6 | 0xa7 => self.inverted = set,
            0xae | 0xaf => self.on = set,
            0xb0..=0xb8 => at.page = low,
            0xc0..=0xcf => at.rows_reversed = byte & 8 != 0,
            0xe0 => at.held_column = Some(at.column),
            0xee => at.column = at.held_column.take().unwrap_or(at.column),
            0xe2 => *at = Addressing::default(),
            // Voltages, the static indicator and no-operation do not change the pixels.
            0x20..=0x27 | 0xa2 | 0xa3 | 0xac | 0xe3 => {}
            _ => return Err(Fault::new(format!("{byte:02X} is not a command"))),
        }
        Ok(())
    }
}

impl Controller {
    fn is_dark(&self, x: usize, y: usize) -> bool {
        let (panel, registers) = (&self.panel, &self.registers);
        if x >= panel.width || y >= panel.height || !registers.on || registers.power != 7 {
            return false;
        }
        let segment = if panel.left.1 { panel.left.0 - x } else { panel.left.0 + x };
        let column = if registers.columns_reversed { COLUMNS - 1 - segment } else { segment };
        let row = if panel.halves_swapped { y ^ 32 } else { y };
        let scan = if panel.commons_reversed != registers.addressing.rows_reversed {
            panel.height - 1 - row
        } else {
            row
        };
        let line = (scan + registers.addressing.start_line) % 64;
        registers.all_dots
            || (self.ram[line / 8][column] >> (line % 8) & 1 != 0) != registers.inverted
    }
}

/// An ST7565R with its screen. Clones are handles to the same display.
#[derive(Clone)]
pub struct Model(Shared<Controller>);

impl Model {
    /// A module that has just been powered.
    pub fn new(panel: Glass) -> Self {
        let ram = std::array::from_fn(|page| {
            std::array::from_fn(|x| ((x * 151 + page * 83) ^ (x * x / 3)) as u8)
        });
        Self(Shared::new(Controller {
            panel,
            ram,
            registers: Registers::default(),
            reset_fell: Duration::ZERO,
            reset_rose: None,
        }))
    }

    model_methods!();

    /// Whether the pixel at (x, y) of the upright display is dark.
    pub fn is_dark(&self, x: u16, y: u16) -> bool {
        self.0.lock().chip.is_dark(x.into(), y.into())
    }

    /// The contrast register, 0 to 63.
    pub fn contrast(&self) -> u8 {
        self.0.lock().chip.registers.addressing.contrast.unwrap_or(0x20)
    }

    /// A picture of the display, enlarged 5 times.
    pub fn picture(&self) -> Picture {
        let wires = self.0.lock();
        let size = [wires.chip.panel.width(), wires.chip.panel.height()];
        let look = if wires.backlight() { Look::LCD } else { Look::LCD.dimmed() };
        glass::dots(size, 5, look, |x, y| wires.chip.is_dark(x.into(), y.into()))
    }
}
