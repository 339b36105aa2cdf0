//! The wiring of the graphic displays: SPI and a pin that tells commands from data, or I2C.
//!
//! # Dropped futures
//!
//! The HALs cannot stop a write cleanly. So when an async call is dropped, as by a timeout, the
//! drop blocks until the one write in progress has finished. It stops waiting for a bus that hangs,
//! is lent to another task, or is slower than 1 MHz (SPI) or 100 kHz (I2C). The next call then ends
//! the write, which works on embassy-rp; other HALs may need the bus and the display to be set up
//! again.

pub(crate) mod completion;
mod soft;

use core::fmt;

use embedded_hal::digital::{self, OutputPin};
use lcd_assets::Rgb565;

pub use soft::SoftSpi;

/// An error from a graphic display's bus or pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<E> {
    /// The SPI or I2C bus failed.
    Bus(E),
    /// A pin could not be set.
    Pin(digital::ErrorKind),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Pin(kind) => write!(f, "a pin could not be set: {kind}"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

#[inline(always)]
pub(crate) fn set<E>(pin: &mut impl OutputPin, high: bool) -> Result<(), Error<E>> {
    let result = if high { pin.set_high() } else { pin.set_low() };
    result.map_err(|error| Error::Pin(digital::Error::kind(&error)))
}

/// A link to a display on an `SpiDevice`, which may share its bus. Use SPI mode 0.
///
/// Pixels go out in transactions of up to 32 bytes, from a buffer on the stack.
#[derive(Debug)]
pub struct DeviceLink<SPI, DC> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
    /// Whether a write was dropped before its end.
    pub(crate) cut: bool,
}

impl<SPI, DC> DeviceLink<SPI, DC> {
    /// Creates the link. `dc` is the data/command pin: A0 on an ST7565, D/C on an OLED, and RS on
    /// the S65 display.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc, cut: false }
    }

    /// Releases the device and the pin.
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}

/// A link to a display that has an `SpiBus` to itself. Use SPI mode 0.
///
/// Chip select stays low for a whole window (a rectangle of pixels). On AVR each pixel is decoded
/// while the one before is on the wire, which makes this the faster link there.
#[derive(Debug)]
pub struct BusLink<SPI, CS, DC> {
    pub(crate) spi: SPI,
    pub(crate) cs: CS,
    pub(crate) dc: DC,
    /// Whether a write was dropped before its end.
    pub(crate) cut: bool,
}

impl<SPI, CS, DC> BusLink<SPI, CS, DC> {
    /// Creates the link. `dc` is the data/command pin: A0 on an ST7565, D/C on an OLED, and RS on
    /// the S65 display.
    pub const fn new(spi: SPI, cs: CS, dc: DC) -> Self {
        Self { spi, cs, dc, cut: false }
    }

    /// Releases the bus and the pins.
    pub fn release(self) -> (SPI, CS, DC) {
        (self.spi, self.cs, self.dc)
    }
}

/// A link to an OLED on an I2C bus.
///
/// Data goes out in writes of up to 33 bytes, from a buffer on the stack.
#[derive(Debug)]
pub struct I2cLink<I> {
    pub(crate) i2c: I,
    pub(crate) address: u8,
    /// Whether a write was dropped before its end.
    pub(crate) cut: bool,
}

impl<I> I2cLink<I> {
    /// Creates the link. `address` has seven bits: `0x3C` or `0x3D`, which are often printed on
    /// modules as `0x78` and `0x7A`.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, address, cut: false }
    }

    /// Releases the bus.
    pub fn release(self) -> I {
        self.i2c
    }
}

mod sealed {
    pub trait Sealed {}
}

impl<SPI, DC> sealed::Sealed for DeviceLink<SPI, DC> {}
impl<SPI, CS, DC> sealed::Sealed for BusLink<SPI, CS, DC> {}
impl<I> sealed::Sealed for I2cLink<I> {}

/// Fills `buffer` from `colors`, and gives the part that is used, if any.
#[inline(always)]
pub(crate) fn chunk<'a>(
    buffer: &'a mut [[u8; 2]],
    colors: &mut impl Iterator<Item = Rgb565>,
) -> Option<&'a [u8]> {
    let used = buffer
        .iter_mut()
        .zip(colors)
        .map(|(bytes, color)| *bytes = color.to_bits().to_be_bytes())
        .count();
    buffer.get(..used).filter(|used| !used.is_empty()).map(<[_]>::as_flattened)
}

/// A [`DeviceLink`], a [`BusLink`] or an [`I2cLink`] over a blocking bus.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a link over a blocking bus",
    note = "on an async bus, use `AsyncSt7565`, `AsyncOled` or `AsyncS65`, and await their methods",
    note = "a `DeviceLink` takes an `SpiDevice`, a `BusLink` an `SpiBus` and an `I2cLink` an `I2c`, of `embedded-hal` 1.0"
)]
pub trait Link: sealed::Sealed {
    /// The error of the bus.
    type BusError;

    /// Ends any transfer, and raises chip select.
    #[doc(hidden)]
    fn deselect(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Does nothing, since a blocking write cannot be dropped.
    #[doc(hidden)]
    fn drain(&mut self, filler: &[u8]) -> Result<bool, Error<Self::BusError>>;

    #[doc(hidden)]
    fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<Self::BusError>>;

    #[doc(hidden)]
    fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<Self::BusError>>;
}

/// A [`DeviceLink`], a [`BusLink`] or an [`I2cLink`] over an async bus.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a link over an async bus",
    note = "on a blocking bus, use `St7565`, `Oled` or `S65`",
    note = "a `DeviceLink` takes an `SpiDevice`, a `BusLink` an `SpiBus` and an `I2cLink` an `I2c`, of `embedded-hal-async` 1.0"
)]
#[allow(async_fn_in_trait)]
pub trait AsyncLink: sealed::Sealed {
    /// The error of the bus.
    type BusError;

    /// Ends any transfer, and raises chip select.
    #[doc(hidden)]
    async fn deselect(&mut self) -> Result<(), Error<Self::BusError>>;

    /// If a write was dropped before its end, ends it with one more, and gives `true`. On SPI that
    /// is `filler`. It arrives as part of the dropped write: as a command, an argument or pixels.
    #[doc(hidden)]
    async fn drain(&mut self, filler: &[u8]) -> Result<bool, Error<Self::BusError>>;

    #[doc(hidden)]
    async fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<Self::BusError>>;

    #[doc(hidden)]
    async fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<Self::BusError>>;
}
