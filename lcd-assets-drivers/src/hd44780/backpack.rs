//! The PCF8574 port expander that is soldered to the back of many modules.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use embedded_hal_async::i2c::I2c as AsyncI2c;
use lcd_assets::hd44780::Operation;

use super::{AsyncBus, Bus};
use crate::modes::{asynchronous, blocking};

/// How a backpack's PCF8574 is wired to the module. Try `Usual` first. The others are known from
/// only one source, the tables of the Arduino library `duinoWitchery/hd44780`. 1 byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pinout {
    /// YwRobot, DFRobot, SainSmart and most unnamed boards: RS, R/W, E and backlight on P0 to P3.
    #[default]
    Usual,
    /// "Robot Arduino LCM1602": the same, but the backlight is on when P3 is low.
    Lcm1602,
    /// mjkdz and GY-I2CLCD: data on P0 to P3, then E, R/W, RS and backlight (low is on).
    Mjkdz,
    /// ElectroFun LCDXIO: data on P0 to P3, then RS, R/W, E and backlight (low is on).
    Lcdxio,
}

/// The expander's pins, as masks. R/W stays low.
struct PinMasks {
    rs: u8,
    enable: u8,
    backlight: u8,
    data_on_top: bool,
}

impl Pinout {
    fn masks(self) -> PinMasks {
        match self {
            Self::Usual | Self::Lcm1602 => {
                PinMasks { rs: 0x01, enable: 0x04, backlight: 0x08, data_on_top: true }
            }
            Self::Mjkdz => PinMasks { rs: 0x40, enable: 0x10, backlight: 0x80, data_on_top: false },
            Self::Lcdxio => {
                PinMasks { rs: 0x10, enable: 0x40, backlight: 0x80, data_on_top: false }
            }
        }
    }

    /// The byte with every line of the module low.
    fn idle(self, lit: bool) -> u8 {
        if lit == (self == Self::Usual) { self.masks().backlight } else { 0 }
    }
}

/// Marks a [`Backpack`] on a blocking I2C bus.
#[derive(Debug)]
pub enum Blocking {}

/// Marks a [`Backpack`] on an async I2C bus.
#[derive(Debug)]
pub enum Async {}

/// A PCF8574 I2C backpack. It takes 4 bytes of RAM beyond the I2C bus.
///
/// The address is `0x20` to `0x27`, usually `0x27`; with a PCF8574A `0x38` to `0x3F`, usually `0x3F`.
/// Each byte for the controller is one I2C write, about 0.5 ms at 100 kHz. Adafruit's backpack has
/// another chip and does not work.
///
/// ```
/// use lcd_assets_drivers::hd44780::{Backpack, Pinout};
/// # use lcd_assets_sim::{Rom, hd44780::{Glass, Model, Wiring}};
/// # let i2c = Model::new(Glass::Size16x2, Rom::A00).backpack(0x27, Wiring::Usual);
///
/// let mut bus = Backpack::new(i2c, 0x27, Pinout::Usual);
/// bus.set_backlight(false)?;
/// # Ok::<(), lcd_assets_sim::Fault>(())
/// ```
#[derive(Debug)]
pub struct Backpack<I, Mode = Blocking> {
    pub(crate) i2c: I,
    pub(crate) address: u8,
    pinout: Pinout,
    lit: bool,
    rs: bool,
    mode: PhantomData<Mode>,
}

/// The bytes of one I2C write. Each sets all eight pins.
pub(crate) struct Frame {
    bytes: [u8; 5],
    start: usize,
    end: usize,
}

impl Frame {
    pub(crate) fn bytes(&self) -> &[u8] {
        self.bytes.get(self.start..self.end).unwrap_or_default()
    }
}

impl<I, Mode> Backpack<I, Mode> {
    const fn with_mode(i2c: I, address: u8, pinout: Pinout) -> Self {
        Self { i2c, address, pinout, lit: true, rs: false, mode: PhantomData }
    }

    /// Releases the I2C bus.
    pub fn release(self) -> I {
        self.i2c
    }

    pub(crate) fn frame(&mut self, operation: Operation, once: bool) -> Frame {
        let masks = self.pinout.masks();
        let control = self.pinout.idle(self.lit) | if operation.is_data() { masks.rs } else { 0 };
        let [high, low] = [operation.byte() >> 4, operation.byte() & 0x0f]
            .map(|nibble| control | if masks.data_on_top { nibble << 4 } else { nibble });
        // RS must settle before E rises. At start-up the expander's pins are unknown.
        let settled = core::mem::replace(&mut self.rs, operation.is_data()) == self.rs && !once;
        Frame {
            bytes: [high, high | masks.enable, high, low | masks.enable, low],
            start: settled.into(),
            end: if once { 3 } else { 5 },
        }
    }

    pub(crate) fn idle(&mut self, lit: bool) -> [u8; 1] {
        self.rs = false;
        [self.pinout.idle(lit)]
    }
}

impl<I: I2c> Backpack<I> {
    /// A backpack at the 7-bit `address`, with its backlight on.
    pub const fn new(i2c: I, address: u8, pinout: Pinout) -> Self {
        Self::with_mode(i2c, address, pinout)
    }

    /// Turns the backlight on or off, at once.
    pub fn set_backlight(&mut self, on: bool) -> Result<(), I::Error> {
        self.lit = on;
        blocking::backpack::idle(self, on)
    }
}

impl<I: AsyncI2c> Backpack<I, Async> {
    /// A backpack at the 7-bit `address` of an async bus, with its backlight on.
    pub const fn new_async(i2c: I, address: u8, pinout: Pinout) -> Self {
        Self::with_mode(i2c, address, pinout)
    }

    /// Turns the backlight on or off, at once.
    pub async fn set_backlight_async(&mut self, on: bool) -> Result<(), I::Error> {
        self.lit = on;
        asynchronous::backpack::idle(self, on).await
    }
}

impl<I: I2c> Bus for Backpack<I> {
    type Error = I::Error;
    const EIGHT_BIT: bool = false;

    fn write(&mut self, operation: Operation, _: &mut impl DelayNs) -> Result<(), I::Error> {
        blocking::backpack::write(self, operation, false)
    }

    fn write_once(&mut self, operation: Operation, _: &mut impl DelayNs) -> Result<(), I::Error> {
        blocking::backpack::write(self, operation, true)
    }

    fn power_down(&mut self) -> Result<(), I::Error> {
        blocking::backpack::idle(self, false)
    }
}

impl<I: AsyncI2c, D> AsyncBus<D> for Backpack<I, Async> {
    type Error = I::Error;
    const EIGHT_BIT: bool = false;

    async fn write(&mut self, operation: Operation, _: &mut D) -> Result<(), I::Error> {
        asynchronous::backpack::write(self, operation, false).await
    }

    async fn write_once(&mut self, operation: Operation, _: &mut D) -> Result<(), I::Error> {
        asynchronous::backpack::write(self, operation, true).await
    }

    async fn power_down(&mut self) -> Result<(), I::Error> {
        asynchronous::backpack::idle(self, false).await
    }
}
