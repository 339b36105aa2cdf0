//! Strict models of SSD1306 and SH1106 modules, after the Solomon Systech and Sino Wealth datasheets.
//!
//! A model reports a [`Fault`] for a command that its controller does not have or that does not
//! belong to the addressing mode, data in place of an argument, data outside the RAM or during a
//! scroll, and a byte before the first reset pulse or too soon after it. Its RAM starts as noise,
//! and the display stays dark until the charge pump is on. Continuous scrolling and fading are
//! accepted, but do not move the picture.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//! use lcd_assets_sim::oled::{Glass, Model};
//!
//! let model = Model::new(Glass::SSD1306_128X64);
//! let mut i2c = model.i2c(0x3c);
//! // Turn on the charge pump, every pixel, and the display.
//! i2c.write(0x3c, &[0x00, 0x8d, 0x14, 0xa5, 0xaf])?;
//! assert!(model.is_lit(0, 0));
//! assert!(i2c.write(0x3c, &[0x00, 0xff]).is_err());
//! # Ok::<(), lcd_assets_sim::Fault>(())
//! ```

mod chip;
mod i2c;
mod pointer;
mod registers;

pub use i2c::I2c;

#[cfg(doc)]
use crate::Fault;
use crate::Picture;
use crate::glass::{self, Look};
use crate::serial::{Shared, model_methods};
use chip::Oled;

const WIDTH: u16 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Controller {
    Ssd1306,
    Sh1106,
}

impl Controller {
    fn columns(self) -> usize {
        match self {
            Self::Ssd1306 => 128,
            Self::Sh1106 => 132,
        }
    }
}

/// The kind of module: a controller with its panel, wired as on the usual modules: upright with
/// `A1` and `C8`, in the middle of the segment lines, and with 64 rows on the two halves of the
/// common lines in turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glass {
    controller: Controller,
    height: u16,
}

impl Glass {
    /// An SSD1306 with 64 rows.
    pub const SSD1306_128X64: Self = Self { controller: Controller::Ssd1306, height: 64 };
    /// An SSD1306 with 32 rows.
    pub const SSD1306_128X32: Self = Self { height: 32, ..Self::SSD1306_128X64 };
    /// An SH1106 with 64 rows.
    pub const SH1106_128X64: Self = Self { controller: Controller::Sh1106, height: 64 };
    /// An SH1106 with 32 rows. Its wiring is assumed to be the same as the SSD1306's.
    pub const SH1106_128X32: Self = Self { height: 32, ..Self::SH1106_128X64 };

    /// The width of the display in pixels.
    pub fn width(self) -> u16 {
        WIDTH
    }

    /// The height of the display in pixels.
    pub fn height(self) -> u16 {
        self.height
    }

    /// The segment line of column `x`.
    fn segment(self, x: u16) -> usize {
        let unused_at_each_end = (self.controller.columns() - usize::from(WIDTH)) / 2;
        unused_at_each_end + usize::from(WIDTH - 1 - x)
    }

    /// The common line of row `y`.
    fn common(self, y: u16) -> usize {
        let from_bottom = usize::from(self.height - 1 - y);
        if self.height == 64 { from_bottom / 2 + 32 * (from_bottom % 2) } else { from_bottom }
    }
}

/// An SSD1306 or an SH1106 with its screen. Clones are handles to the same display.
#[derive(Clone)]
pub struct Model(Shared<Oled>);

impl Model {
    /// A module that has just been powered.
    pub fn new(panel: Glass) -> Self {
        Self(Shared::new(Oled::new(panel)))
    }

    model_methods!();

    /// An I2C bus with the module at the 7-bit `address`. Such modules reset themselves, so no pulse
    /// is needed.
    pub fn i2c(&self, address: u8) -> I2c {
        self.0.lock().chip.resets_itself = true;
        I2c { wires: self.0.clone(), address }
    }

    /// The number of bytes on the I2C bus since the last call, addresses and control bytes
    /// included.
    pub fn take_i2c_byte_count(&self) -> usize {
        std::mem::take(&mut self.0.lock().chip.i2c_bytes)
    }

    /// Whether the pixel at (x, y) of the upright display is lit.
    pub fn is_lit(&self, x: u16, y: u16) -> bool {
        self.0.lock().chip.is_lit(x, y)
    }

    /// The contrast register.
    pub fn contrast(&self) -> u8 {
        self.0.lock().chip.registers.contrast
    }

    /// A picture of the display, enlarged 5 times.
    pub fn picture(&self) -> Picture {
        let wires = self.0.lock();
        glass::dots([WIDTH, wires.chip.panel.height], 5, Look::OLED, |x, y| wires.chip.is_lit(x, y))
    }
}
