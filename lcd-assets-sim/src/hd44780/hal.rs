//! The model behind `embedded-hal`: pins, a delay and a PCF8574 backpack.

use std::time::Duration;

use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, Operation};

use super::{Levels, Model};
use crate::Fault;

/// Eight bits and an acknowledge at the PCF8574's 100 kHz.
const I2C_BYTE: Duration = Duration::from_micros(90);

#[derive(Clone, Copy, Debug)]
enum Line {
    Rs,
    Rw,
    E,
    E2,
    Data(u8),
}

/// A host pin wired to the module. It starts low, and changes in no time. A data pin is open-drain.
#[derive(Debug)]
pub struct Pin {
    model: Model,
    line: Line,
}

/// The module's pins. One that is left unused stays low, as if tied to ground.
#[derive(Debug)]
#[non_exhaustive]
pub struct Pins {
    /// Register select.
    pub rs: Pin,
    /// Read or write.
    pub rw: Pin,
    /// Enable.
    pub e: Pin,
    /// Enable of the second controller of a 40x4 module.
    pub e2: Pin,
    /// Data line 0.
    pub d0: Pin,
    /// Data line 1.
    pub d1: Pin,
    /// Data line 2.
    pub d2: Pin,
    /// Data line 3.
    pub d3: Pin,
    /// Data line 4.
    pub d4: Pin,
    /// Data line 5.
    pub d5: Pin,
    /// Data line 6.
    pub d6: Pin,
    /// Data line 7.
    pub d7: Pin,
}

/// A delay, blocking or async, that moves the model's clock and returns at once.
#[derive(Clone, Debug)]
pub struct Delay(Model);

/// How a backpack is wired. The names are those of `Pinout` in `lcd-assets-drivers`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wiring {
    /// RS, R/W, E and backlight on P0 to P3; data on P4 to P7.
    Usual,
    /// The same, with the backlight on when P3 is low.
    Lcm1602,
    /// Data on P0 to P3; E, R/W, RS and backlight (low is on) on P4 to P7.
    Mjkdz,
    /// Data on P0 to P3; RS, R/W, E and backlight (low is on) on P4 to P7.
    Lcdxio,
}

impl Wiring {
    /// The port bits of RS, R/W, E, the backlight and D4.
    fn bits(self) -> [u8; 5] {
        match self {
            Self::Usual | Self::Lcm1602 => [0, 1, 2, 3, 4],
            Self::Mjkdz => [6, 5, 4, 7, 0],
            Self::Lcdxio => [4, 5, 6, 7, 0],
        }
    }

    fn levels(self, port: u8) -> Levels {
        let [rs, rw, e, ..] = self.bits().map(|bit| port >> bit & 1 != 0);
        // D0 to D3 are open, and the controller pulls them up.
        Levels { rs, rw, e, e2: false, data: port >> self.bits()[4] << 4 | 0x0f }
    }

    fn backlight(self, port: u8) -> bool {
        (port >> self.bits()[3] & 1 != 0) == (self == Self::Usual)
    }
}

/// A 100 kHz I2C bus, blocking or async, with a PCF8574 backpack on it.
#[derive(Debug)]
pub struct Expander {
    model: Model,
    address: u8,
    wiring: Wiring,
    port: u8,
}

impl Model {
    /// Host pins for a parallel bus.
    pub fn pins(&self) -> Pins {
        let pin = |line| Pin { model: self.clone(), line };
        let [rs, rw, e, e2] = [Line::Rs, Line::Rw, Line::E, Line::E2].map(pin);
        let [d0, d1, d2, d3, d4, d5, d6, d7] = std::array::from_fn(|n| pin(Line::Data(1 << n)));
        Pins { rs, rw, e, e2, d0, d1, d2, d3, d4, d5, d6, d7 }
    }

    /// A delay on the model's clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// Attaches a backpack at the 7-bit `address`. As on the real chip, its pins start high.
    pub fn backpack(&self, address: u8, wiring: Wiring) -> Expander {
        let mut module = self.lock();
        (module.levels, module.backlight) = (wiring.levels(0xff), wiring.backlight(0xff));
        Expander { model: self.clone(), address, wiring, port: 0xff }
    }
}

impl Pin {
    fn set(&mut self, high: bool) -> Result<(), Fault> {
        let mut module = self.model.lock();
        let mut levels = module.levels;
        match self.line {
            Line::Rs => levels.rs = high,
            Line::Rw => levels.rw = high,
            Line::E => levels.e = high,
            Line::E2 => levels.e2 = high,
            Line::Data(mask) => levels.data = levels.data & !mask | if high { mask } else { 0 },
        }
        if levels == module.levels { Ok(()) } else { module.drive(levels) }
    }
}

impl digital::ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let mut module = self.model.lock();
        Ok(match self.line {
            Line::Rs => module.levels.rs,
            Line::Rw => module.levels.rw,
            Line::E => module.levels.e,
            Line::E2 => module.levels.e2,
            Line::Data(mask) => module.sample()? & mask != 0,
        })
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }
}

impl Expander {
    fn write_port(&mut self, port: u8) -> Result<(), Fault> {
        self.model.advance(I2C_BYTE);
        self.port = port;
        let mut module = self.model.lock();
        module.backlight = self.wiring.backlight(port);
        module.drive(self.wiring.levels(port))
    }

    fn read_port(&mut self) -> Result<u8, Fault> {
        self.model.advance(I2C_BYTE);
        let low_lines = !self.model.lock().sample()? >> 4;
        Ok(self.port & !(low_lines << self.wiring.bits()[4]))
    }
}

impl i2c::ErrorType for Expander {
    type Error = Fault;
}

impl i2c::I2c for Expander {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        self.model.advance(I2C_BYTE);
        if address != self.address {
            let fault = Fault::new(format!("I2C: no device answers at {address:#04x}"));
            return self.model.lock().note(Err(fault));
        }
        operations.iter_mut().try_for_each(|operation| match operation {
            Operation::Write(bytes) => bytes.iter().try_for_each(|&byte| self.write_port(byte)),
            Operation::Read(bytes) => {
                bytes.iter_mut().try_for_each(|byte| self.read_port().map(|port| *byte = port))
            }
        })
    }
}

impl embedded_hal_async::i2c::I2c for Expander {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        i2c::I2c::transaction(self, address, operations)
    }
}
