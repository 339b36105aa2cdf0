//! [`SoftSpi`] as a bus. Its half periods are too short to be worth awaiting.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::ErrorKind;

use super::{SpiBus, mode};
use crate::link::SoftSpi;

#[mode(AFIT)]
impl<CLK: OutputPin, DAT: OutputPin, D: DelayNs> SpiBus for SoftSpi<CLK, DAT, D> {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), ErrorKind> {
        self.shift(bytes, 0)
    }

    async fn read(&mut self, received: &mut [u8]) -> Result<(), ErrorKind> {
        self.shift(&[], received.len()).map(|()| received.fill(0))
    }

    async fn transfer(&mut self, received: &mut [u8], sent: &[u8]) -> Result<(), ErrorKind> {
        self.shift(sent, received.len()).map(|()| received.fill(0))
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        self.shift(bytes, 0).map(|()| bytes.fill(0))
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}
