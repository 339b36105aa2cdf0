//! A model of the colour displays that take the MIPI Display Command Set, such as the ST7789, ST7735
//! and ILI9341, for testing screens that go through `mipidsi`.
//!
//! It has windows, the eight orientations, inversion and sleep, at 16 bits a pixel. It reports a
//! [`Fault`] for a window outside the display and for pixels in another format. Every other command
//! is accepted and ignored, so it cannot check a start-up. The RAM is as large as the display,
//! whose colours are in RGB order and not inverted.
//!
//! ```
//! use embedded_hal::{digital::OutputPin, spi::SpiDevice};
//! use lcd_assets_sim::mipi::Model;
//!
//! let model = Model::new(240, 320);
//! let mut port = model.port();
//! // Wake, 16 bits, on, and a red pixel.
//! for (command, arguments) in [(0x11, &[][..]), (0x3a, &[0x55]), (0x29, &[]), (0x2c, &[0xf8, 0])] {
//!     port.dc.set_low().and_then(|()| port.device.write(&[command]))?;
//!     port.dc.set_high().and_then(|()| port.device.write(arguments))?;
//! }
//! assert_eq!(model.color(0, 0), Some(0xf800));
//! # Ok::<(), lcd_assets_sim::Fault>(())
//! ```

use std::time::Duration;

use crate::serial::{Chip, Shared, model_methods};
use crate::{Fault, Picture, glass};

const SOFT_RESET: u8 = 0x01;
const SLEEP: u8 = 0x10;
const WAKE: u8 = 0x11;
const NOT_INVERTED: u8 = 0x20;
const INVERTED: u8 = 0x21;
const DISPLAY_OFF: u8 = 0x28;
const DISPLAY_ON: u8 = 0x29;
const COLUMNS: u8 = 0x2a;
const ROWS: u8 = 0x2b;
const WRITE: u8 = 0x2c;
const ADDRESS_MODE: u8 = 0x36;
const PIXEL_FORMAT: u8 = 0x3a;

// The bits of the address mode.
const ROWS_REVERSED: u8 = 0x80;
const COLUMNS_REVERSED: u8 = 0x40;
const AXES_SWAPPED: u8 = 0x20;
const BLUE_FIRST: u8 = 0x08;

const SIXTEEN_BITS: u8 = 5;

/// The first and the last of a window's columns or rows.
type Span = [u16; 2];

#[derive(Default)]
struct Registers {
    awake: bool,
    on: bool,
    inverted: bool,
    sixteen_bits: bool,
    address_mode: u8,
    columns: Span,
    rows: Span,
    cursor: (u16, u16),
    /// The last command, and those of its arguments that are not used yet.
    command: u8,
    arguments: Vec<u8>,
}

struct Panel {
    width: u16,
    height: u16,
    ram: Vec<u16>,
    registers: Registers,
    windows: usize,
}

impl Chip for Panel {
    fn reset(&mut self, _high: bool, _now: Duration) -> Result<(), Fault> {
        self.reset_registers();
        Ok(())
    }

    fn byte(&mut self, data: bool, byte: u8, _now: Duration) -> Result<(), Fault> {
        if data {
            return self.argument(byte);
        }
        let registers = &mut self.registers;
        registers.command = byte;
        registers.arguments.clear();
        match byte {
            SOFT_RESET => self.reset_registers(),
            SLEEP | WAKE => registers.awake = byte == WAKE,
            NOT_INVERTED | INVERTED => registers.inverted = byte == INVERTED,
            DISPLAY_OFF | DISPLAY_ON => registers.on = byte == DISPLAY_ON,
            WRITE => {
                registers.cursor = (registers.columns[0], registers.rows[0]);
                self.windows += 1;
            }
            _ => {}
        }
        Ok(())
    }
}

impl Panel {
    fn reset_registers(&mut self) {
        let all = |count: u16| [0, count.saturating_sub(1)];
        self.registers =
            Registers { columns: all(self.width), rows: all(self.height), ..Registers::default() };
    }

    fn argument(&mut self, byte: u8) -> Result<(), Fault> {
        let registers = &mut self.registers;
        registers.arguments.push(byte);
        let word = |high, low| u16::from_be_bytes([high, low]);
        match (registers.command, &registers.arguments[..]) {
            (COLUMNS, &[a, b, c, d]) => registers.columns = [word(a, b), word(c, d)],
            (ROWS, &[a, b, c, d]) => registers.rows = [word(a, b), word(c, d)],
            (ADDRESS_MODE, &[mode]) => registers.address_mode = mode,
            (PIXEL_FORMAT, &[format]) => registers.sixteen_bits = format & 7 == SIXTEEN_BITS,
            (WRITE, &[high, low]) => {
                registers.arguments.clear();
                return self.pixel(word(high, low));
            }
            _ => {}
        }
        Ok(())
    }

    fn pixel(&mut self, color: u16) -> Result<(), Fault> {
        let Registers { sixteen_bits, address_mode, columns, rows, cursor, .. } = self.registers;
        if !sixteen_bits {
            return Err(Fault::new("the model takes only 16 bits a pixel; send 3A 55"));
        }
        let mode = |bit: u8| address_mode & bit != 0;
        let on_panel =
            |(column, row)| if mode(AXES_SWAPPED) { (row, column) } else { (column, row) };
        let (right, bottom) = on_panel((columns[1], rows[1]));
        if columns[0] > columns[1]
            || rows[0] > rows[1]
            || right >= self.width
            || bottom >= self.height
        {
            return Err(Fault::new(format!(
                "columns {columns:?} and rows {rows:?} are not a window on the display"
            )));
        }

        let (x, y) = on_panel(cursor);
        let x = if mode(COLUMNS_REVERSED) { self.width - 1 - x } else { x };
        let y = if mode(ROWS_REVERSED) { self.height - 1 - y } else { y };
        let color =
            if mode(BLUE_FIRST) { color >> 11 | color & 0x07e0 | color << 11 } else { color };
        self.ram[usize::from(y) * usize::from(self.width) + usize::from(x)] = color;

        self.registers.cursor = match cursor {
            (column, row) if column < columns[1] => (column + 1, row),
            (_, row) if row < rows[1] => (columns[0], row + 1),
            _ => (columns[0], rows[0]),
        };
        Ok(())
    }

    fn color(&self, x: u16, y: u16) -> Option<u16> {
        if x >= self.width || y >= self.height {
            return None;
        }
        let Registers { awake, on, inverted, .. } = self.registers;
        let stored = self.ram[usize::from(y) * usize::from(self.width) + usize::from(x)];
        // A panel that is not running lets the backlight through.
        Some(match (awake && on, inverted) {
            (false, _) => 0xffff,
            (true, true) => !stored,
            (true, false) => stored,
        })
    }
}

/// A controller with its screen. Clones are handles to the same display.
#[derive(Clone)]
pub struct Model(Shared<Panel>);

impl Model {
    /// A display of this size, upright, that has just been powered.
    pub fn new(width: u16, height: u16) -> Self {
        let noise = |index: u32| (index.wrapping_mul(2_654_435_761) >> 11) as u16;
        let ram = (0..u32::from(width) * u32::from(height)).map(noise).collect();
        let mut panel = Panel { width, height, ram, registers: Registers::default(), windows: 0 };
        panel.reset_registers();
        Self(Shared::new(panel))
    }

    model_methods!();

    /// The number of windows that have been written since the last call.
    pub fn take_window_count(&self) -> usize {
        std::mem::take(&mut self.0.lock().chip.windows)
    }

    /// The RGB565 colour that shows at (x, y), or `None` outside the display.
    pub fn color(&self, x: u16, y: u16) -> Option<u16> {
        self.0.lock().chip.color(x, y)
    }

    /// A picture of the display, enlarged 2 times.
    pub fn picture(&self) -> Picture {
        let wires = self.0.lock();
        let size = [wires.chip.width, wires.chip.height];
        glass::colors(size, 2, wires.backlight(), |x, y| wires.chip.color(x, y))
    }
}
