//! HD44780 character displays, and their clones.
//!
//! The program writes text into a [`Screen`](lcd_assets::hd44780::Screen), and [`Hd44780`] sends the
//! changes over a [`Bus`]: [`Gpio`], an I2C [`Backpack`], or your own.

mod advice;
mod asynchronous;
mod backpack;
mod bus;
pub(crate) mod driver;
mod gpio;
mod methods;
pub(crate) mod progress;
mod shared;

pub use asynchronous::{AsyncBackpack, AsyncHd44780};
pub use backpack::{Async, Backpack, Blocking, Pinout};
pub use bus::{AsyncBus, Bus, Register};
pub use driver::{Error, Hd44780};
pub use gpio::{DataPins, Enable, Gpio, Grounded, ReadWrite, TwoEnables};
pub use shared::{AnyScreen, SharedScreen};
