//! The serial wiring of the graphic displays: a bus, and a pin that tells commands from data.

mod soft;

use core::fmt;

use embedded_hal::digital::{self, OutputPin};
use lcd_assets::Rgb565;

pub use soft::SoftSpi;

/// What a graphic display's wiring can report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<E> {
    /// The SPI bus failed.
    Bus(E),
    /// A pin could not be set.
    Pin(digital::ErrorKind),
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the SPI bus failed: {error:?}"),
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

/// A display on an `SpiDevice`, which may share its bus. Use SPI mode 0.
///
/// Pixels go out in transactions of up to 32 bytes, from a buffer on the stack.
#[derive(Debug)]
pub struct DeviceLink<SPI, DC> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
}

impl<SPI, DC> DeviceLink<SPI, DC> {
    /// `dc` is the pin that an ST7565 calls A0, and the S65 display RS.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}

/// A display that has an `SpiBus` to itself. Use SPI mode 0.
///
/// Chip select stays low for a whole window. On AVR each pixel is decoded while the one before is
/// on the wire, which makes this the faster link there.
#[derive(Debug)]
pub struct BusLink<SPI, CS, DC> {
    pub(crate) spi: SPI,
    pub(crate) cs: CS,
    pub(crate) dc: DC,
}

impl<SPI, CS, DC> BusLink<SPI, CS, DC> {
    /// `dc` is the pin that an ST7565 calls A0, and the S65 display RS.
    pub const fn new(spi: SPI, cs: CS, dc: DC) -> Self {
        Self { spi, cs, dc }
    }

    /// Gives the bus and the pins back.
    pub fn release(self) -> (SPI, CS, DC) {
        (self.spi, self.cs, self.dc)
    }
}

mod sealed {
    pub trait Sealed {}
}

impl<SPI, DC> sealed::Sealed for DeviceLink<SPI, DC> {}
impl<SPI, CS, DC> sealed::Sealed for BusLink<SPI, CS, DC> {}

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

/// A [`DeviceLink`] or a [`BusLink`] over blocking SPI.
pub trait Link: sealed::Sealed {
    /// The error of the SPI bus.
    type BusError;

    #[doc(hidden)]
    fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<Self::BusError>>;

    #[doc(hidden)]
    fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<Self::BusError>>;
}

/// A [`DeviceLink`] or a [`BusLink`] over async SPI.
#[allow(async_fn_in_trait)]
pub trait AsyncLink: sealed::Sealed {
    /// The error of the SPI bus.
    type BusError;

    #[doc(hidden)]
    async fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<Self::BusError>>;

    #[doc(hidden)]
    async fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<Self::BusError>>;
}
