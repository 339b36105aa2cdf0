//! Strict models of the HD44780, ST7565, SSD1306, SH1106 and Siemens S65 controllers, behind `embedded-hal`.
//!
//! Use them to test screens without hardware. Give a model's pins or bus to any driver. If the
//! driver breaks one of the controller's rules, the call fails with a `Fault`. You can read the
//! display pixel by pixel, or save it as a `Picture`.

mod rom;

pub use rom::Rom;

#[cfg(feature = "models")]
mod fault;
#[cfg(feature = "models")]
mod picture;

#[cfg(feature = "models")]
pub use {fault::Fault, picture::Picture};

#[cfg(feature = "models")]
#[doc(hidden)]
pub mod glass;
#[cfg(feature = "models")]
pub mod hd44780;
#[cfg(feature = "models")]
pub mod mipi;
#[cfg(feature = "models")]
pub mod oled;
#[cfg(feature = "models")]
pub mod s65;
#[cfg(feature = "models")]
pub mod serial;
#[cfg(feature = "models")]
pub mod st7565;
