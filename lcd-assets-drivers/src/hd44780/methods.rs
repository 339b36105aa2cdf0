//! The methods that wait for the controller, blocking and async.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use lcd_assets::hd44780::{Controller, Geometry, Operation};

use super::{AnyScreen, AsyncBus, Bus, Error, Hd44780};
use crate::modes::{asynchronous, blocking};

impl<B: Bus, D: DelayNs, G: Geometry> Hd44780<B, D, G> {
    /// Sends whatever has changed on `screen`, and returns when the display shows it. The first call
    /// takes about 60 ms more, to initialise the controller.
    #[inline(always)]
    pub fn flush(&mut self, screen: impl AnyScreen<G>) -> Result<(), Error<B::Error>> {
        blocking::hd44780::flush(self, screen)
    }

    /// Sends any instruction or data byte, and waits until it has been carried out.
    ///
    /// A screen cannot know what that has changed, so the next flush or tick starts afresh, as
    /// after [`restart`](Self::restart). Only `Instruction::ShiftDisplay` leaves it be.
    #[inline(always)]
    pub fn execute(&mut self, operation: Operation) -> Result<(), Error<B::Error>> {
        blocking::hd44780::execute(self, operation)
    }

    /// Reads the byte at the address counter, which then moves on. Set an address before the first
    /// read. It does not compile for a bus that cannot read.
    #[inline(always)]
    pub fn read_data(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        blocking::hd44780::read_data(self, controller)
    }

    /// Reads the address counter. It does not compile for a bus that cannot read.
    #[inline(always)]
    pub fn read_address(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        blocking::hd44780::read_address(self, controller)
    }

    /// Takes every line low and a backpack's backlight off, so that the module's supply can be cut
    /// without the lines feeding it. Nothing more is sent until [`restart`](Self::restart).
    #[inline(always)]
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        blocking::hd44780::power_down(self)
    }
}

/// Each future may be dropped at any point: the next call makes up for it.
impl<B: AsyncBus<D>, D: AsyncDelayNs, G: Geometry> Hd44780<B, D, G> {
    /// [`flush`](Self::flush), awaiting.
    pub async fn flush_async(&mut self, screen: impl AnyScreen<G>) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::flush(self, screen).await
    }

    /// [`execute`](Self::execute), awaiting.
    pub async fn execute_async(&mut self, operation: Operation) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::execute(self, operation).await
    }

    /// [`read_data`](Self::read_data), awaiting.
    pub async fn read_data_async(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        asynchronous::hd44780::read_data(self, controller).await
    }

    /// [`read_address`](Self::read_address), awaiting.
    pub async fn read_address_async(
        &mut self,
        controller: Controller,
    ) -> Result<u8, Error<B::Error>> {
        asynchronous::hd44780::read_address(self, controller).await
    }

    /// [`power_down`](Self::power_down), awaiting.
    pub async fn power_down_async(&mut self) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::power_down(self).await
    }
}
