//! The blocking drivers: the bodies of [`asynchronous`](crate::asynchronous), from which `#[mode]`
//! takes every `async` and `.await`.
#![allow(clippy::duplicate_mod, reason = "each body is compiled once for each mode")]

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use lcd_assets::RgbCanvas;
use maybe_async::must_be_sync as mode;

use crate::link::Link;
use crate::oled::Oled;
use crate::s65::S65;
use crate::st7565::St7565;

#[path = "hd44780/waiting.rs"]
pub(crate) mod hd44780;
#[path = "link/i2c.rs"]
mod i2c;
#[path = "oled/methods.rs"]
mod oled;
#[path = "pages/send.rs"]
mod pages;
#[path = "s65/methods.rs"]
mod s65;
#[path = "link/soft_bus.rs"]
mod soft_bus;
#[path = "link/spi.rs"]
mod spi;
#[path = "st7565/methods.rs"]
mod st7565;

/// Whether a call can be dropped half way.
const CANCELLABLE: bool = false;

/// A blocking HD44780 bus, named as an async one is: with the driver's delay.
pub(crate) trait Bus<D>: crate::hd44780::Bus {}

impl<B: crate::hd44780::Bus, D> Bus<D> for B {}
