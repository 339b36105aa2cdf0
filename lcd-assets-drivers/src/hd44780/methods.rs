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
    /// A screen cannot know what this call has changed, so the next flush or tick initialises the
    /// display again and redraws it, as after [`restart`](Self::restart).
    /// `Instruction::ShiftDisplay` is the only exception.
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

    /// Sets every line low and turns a backpack's backlight off, so that you can cut the module's
    /// supply without the signal lines powering it. Nothing more is sent until
    /// [`restart`](Self::restart).
    #[inline(always)]
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        blocking::hd44780::power_down(self)
    }
}

/// Each future may be dropped at any point: the next call finishes its work.
impl<B: AsyncBus<D>, D: AsyncDelayNs, G: Geometry> Hd44780<B, D, G> {
    /// The async version of [`flush`](Self::flush).
    pub async fn flush_async(&mut self, screen: impl AnyScreen<G>) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::flush(self, screen).await
    }

    /// The async version of [`execute`](Self::execute).
    pub async fn execute_async(&mut self, operation: Operation) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::execute(self, operation).await
    }

    /// The async version of [`read_data`](Self::read_data).
    pub async fn read_data_async(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        asynchronous::hd44780::read_data(self, controller).await
    }

    /// The async version of [`read_address`](Self::read_address).
    pub async fn read_address_async(
        &mut self,
        controller: Controller,
    ) -> Result<u8, Error<B::Error>> {
        asynchronous::hd44780::read_address(self, controller).await
    }

    /// The async version of [`power_down`](Self::power_down).
    pub async fn power_down_async(&mut self) -> Result<(), Error<B::Error>> {
        asynchronous::hd44780::power_down(self).await
    }
}
