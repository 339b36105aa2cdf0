//! The code that is both blocking and async.
//!
//! Every other file in this folder is async Rust, and is compiled twice: once in each module below,
//! from which it takes the names that differ. In [`blocking`], `#[mode(AFIT)]` takes each `async`
//! and `.await` out of the item that it marks. In [`asynchronous`] it changes nothing.
#![allow(clippy::duplicate_mod, reason = "each file is compiled once for each mode")]

#[path = "."]
pub(crate) mod blocking {
    use embedded_hal::delay::DelayNs;
    use embedded_hal::i2c::I2c;
    use embedded_hal::spi::{SpiBus, SpiDevice};
    use lcd_assets::RgbCanvas;
    use maybe_async::must_be_sync as mode;

    use crate::link::Link;
    use crate::link::completion::PollLimit;
    use crate::oled::Oled;
    use crate::s65::S65;
    use crate::st7565::St7565;

    pub(crate) mod backpack;
    pub(crate) mod hd44780;
    mod i2c;
    mod oled;
    mod pages;
    mod s65;
    mod soft_spi;
    mod spi;
    mod st7565;

    /// Whether a call can be dropped half way.
    const CANCELLABLE: bool = false;

    /// A blocking write is complete when it returns.
    fn complete<T>(written: T, _limit: PollLimit, _cut: &mut bool) -> T {
        written
    }

    /// A blocking HD44780 bus, named as an async one is: with the driver's delay.
    pub(crate) trait Bus<D>: crate::hd44780::Bus {}

    impl<B: crate::hd44780::Bus, D> Bus<D> for B {}
}

#[path = "."]
pub(crate) mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;
    use embedded_hal_async::spi::{SpiBus, SpiDevice};
    use lcd_assets::AsyncRgbCanvas as RgbCanvas;
    use maybe_async::must_be_async as mode;

    use crate::hd44780::AsyncBus as Bus;
    use crate::link::AsyncLink as Link;
    use crate::link::completion::complete;
    use crate::oled::AsyncOled as Oled;
    use crate::s65::AsyncS65 as S65;
    use crate::st7565::AsyncSt7565 as St7565;

    pub(crate) mod backpack;
    pub(crate) mod hd44780;
    mod i2c;
    mod oled;
    mod pages;
    mod s65;
    mod soft_spi;
    mod spi;
    mod st7565;

    /// Whether a call can be dropped half way.
    const CANCELLABLE: bool = true;
}
