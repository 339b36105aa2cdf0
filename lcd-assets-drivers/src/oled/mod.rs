//! SSD1306 and SH1106 OLEDs, 128x64 and 128x32, over I2C or SPI.
//!
//! Draw on a [`PageBuffer`](lcd_assets::PageBuffer) and [`flush`](Oled::flush) what changed, or use
//! [`draw_paged`](Oled::draw_paged) and only one page of RAM.

pub(crate) mod module;
pub(crate) mod window;

pub use module::{ComPins, Module};

/// A blocking SSD1306 or SH1106 driver. It takes 10 bytes of RAM in addition to its link.
///
/// ```
/// use lcd_assets::{Ink, PageBuffer, Rect};
/// use lcd_assets_drivers::link::I2cLink;
/// use lcd_assets_drivers::oled::{Module, Oled};
/// use lcd_assets_sim::oled::{Glass, Model};
///
/// // In firmware, the bus and the delay come from your HAL.
/// let model = Model::new(Glass::SSD1306_128X64);
/// let (i2c, mut delay) = (model.i2c(0x3c), model.port().delay);
///
/// let mut oled = Oled::new(I2cLink::new(i2c, 0x3c), Module::SSD1306_128X64);
/// oled.init(&mut delay)?;
/// let mut screen = PageBuffer::<128, 8>::new();
/// screen.canvas().outline(Rect::new(0, 0, 128, 64), Ink::On);
/// oled.flush(&mut screen)?;
/// assert!(model.is_lit(127, 63));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Oled<L> {
    pub(crate) link: L,
    pub(crate) state: State,
}

/// [`Oled`] over an async bus. It sends the same bytes.
///
/// After a [dropped](crate::link#dropped-futures) flush, the next one leaves the right picture. Any
/// other dropped call may be half done until it is repeated.
#[derive(Debug)]
pub struct AsyncOled<L> {
    pub(crate) link: L,
    pub(crate) state: State,
}

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) module: Module,
    /// The command for the present scroll position.
    pub(crate) start_line: u8,
    /// The RAM may not match the buffer, so the next flush sends everything.
    pub(crate) stale: bool,
    /// A command may have been cut off before its arguments.
    pub(crate) interrupted: bool,
}
