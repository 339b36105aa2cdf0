//! SPI on two ordinary pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorKind, ErrorType};

/// A bit-banged `SpiBus` in mode 0, for a [`BusLink`](super::BusLink). It has no MISO line, so
/// reading gives zeros. A pin that fails gives [`ErrorKind::Other`].
#[derive(Debug)]
pub struct SoftSpi<CLK, DAT, D> {
    clock: CLK,
    data: DAT,
    delay: D,
    half_period_ns: u16,
}

impl<CLK: OutputPin, DAT: OutputPin, D: DelayNs> SoftSpi<CLK, DAT, D> {
    /// Creates the bus. The clock stays high, and then low, for at least `half_period_ns`. 100
    /// suits the ST7565 and the S65. With 0 there is no wait, which works on a processor of up to
    /// 16 MHz.
    pub const fn new(clock: CLK, data: DAT, delay: D, half_period_ns: u16) -> Self {
        Self { clock, data, delay, half_period_ns }
    }

    /// Releases the pins and the delay.
    pub fn release(self) -> (CLK, DAT, D) {
        (self.clock, self.data, self.delay)
    }

    fn set_clock(&mut self, high: bool) -> Result<(), ErrorKind> {
        self.clock.set_state(high.into()).map_err(|_| ErrorKind::Other)
    }

    fn wait(&mut self) {
        if self.half_period_ns != 0 {
            self.delay.delay_ns(self.half_period_ns.into());
        }
    }

    /// Sends `bytes`, then zeros up to `length` bytes.
    pub(crate) fn shift(&mut self, bytes: &[u8], length: usize) -> Result<(), ErrorKind> {
        for index in 0..length.max(bytes.len()) {
            let mut byte = bytes.get(index).copied().unwrap_or(0);
            for _ in 0..8 {
                self.set_clock(false)?;
                self.data.set_state((byte & 0x80 != 0).into()).map_err(|_| ErrorKind::Other)?;
                self.wait();
                self.set_clock(true)?;
                self.wait();
                byte <<= 1;
            }
        }
        self.set_clock(false)
    }
}

impl<CLK, DAT, D> ErrorType for SoftSpi<CLK, DAT, D> {
    type Error = ErrorKind;
}
