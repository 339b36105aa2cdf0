//! The Siemens S65 display with the Sharp LS020 panel: 132x176 RGB565, over SPI.
//!
//! The driver is an [`RgbCanvas`](lcd_assets::RgbCanvas), and needs no frame buffer. The LPH88 and
//! L2F50 panels of other S65 phones have other commands, and are not supported.
//!
//! ```
//! use lcd_assets::{Rect, Rgb565, RgbCanvas};
//! use lcd_assets_drivers::link::BusLink;
//! use lcd_assets_drivers::s65::{Orientation, S65};
//! use lcd_assets_sim::s65::Model;
//!
//! // In firmware, the bus, the pins and the delay come from your HAL.
//! let model = Model::new();
//! let mut port = model.port();
//!
//! let mut lcd = S65::new(BusLink::new(port.bus, port.cs, port.dc), Orientation::Portrait);
//! lcd.init(&mut port.reset, &mut port.delay)?;
//! lcd.fill(Rect::new(10, 10, 20, 20), Rgb565::from_rgb(255, 0, 0))?;
//! assert_eq!(model.color(10, 29), Some(0xf800));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod command;
#[cfg(feature = "embedded-graphics")]
mod graphics;

pub use command::Orientation;

/// A blocking S65 driver. It takes two bytes of RAM in addition to its link. Each window (a
/// rectangle of pixels) costs 14 bytes on the wire, and each pixel 2.
///
/// ```
/// use lcd_assets::{Rect, Rgb565, RgbCanvas};
/// use lcd_assets_drivers::link::BusLink;
/// use lcd_assets_drivers::s65::{Orientation, S65};
/// # let model = lcd_assets_sim::s65::Model::new();
/// # let mut port = model.port();
///
/// let mut lcd = S65::new(BusLink::new(port.bus, port.cs, port.dc), Orientation::Portrait);
/// lcd.init(&mut port.reset, &mut port.delay)?;
/// assert_eq!(lcd.bounds(), Rect::new(0, 0, 132, 176));
/// lcd.clear(Rgb565::BLUE)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct S65<L, B = ()> {
    pub(crate) link: L,
    pub(crate) orientation: Orientation,
    pub(crate) whole_writes: bool,
    pub(crate) backlight: B,
}

/// [`S65`] over async SPI. It sends the same bytes.
///
/// A [dropped](crate::link#dropped-futures) call leaves its drawing half done, and the next call
/// starts cleanly. On a bus slower than 1 MHz the drop may stop waiting in the middle of a word of
/// two bytes. Only [`init`](Self::init) is known to bring the panel back into sync after that.
#[derive(Debug)]
pub struct AsyncS65<L, B = ()> {
    pub(crate) link: L,
    pub(crate) orientation: Orientation,
    pub(crate) whole_writes: bool,
    pub(crate) backlight: B,
}
