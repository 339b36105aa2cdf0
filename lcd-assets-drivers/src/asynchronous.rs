//! The async drivers.
//!
//! Each body below is written once, as async Rust, and takes the names that differ from `super`.
//! [`blocking`](crate::blocking) compiles the same files with its own names, so blocking firmware
//! has no state machines. `#[mode(AFIT)]` marks what differs; here it changes nothing.
#![allow(clippy::duplicate_mod, reason = "each body is compiled once for each mode")]

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use embedded_hal_async::spi::{SpiBus, SpiDevice};
use lcd_assets::AsyncRgbCanvas as RgbCanvas;
use maybe_async::must_be_async as mode;

use crate::hd44780::AsyncBus as Bus;
use crate::link::AsyncLink as Link;
use crate::oled::AsyncOled as Oled;
use crate::s65::AsyncS65 as S65;
use crate::st7565::AsyncSt7565 as St7565;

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
const CANCELLABLE: bool = true;
