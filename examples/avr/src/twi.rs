//! The I2C master, for writing.

use embedded_hal::i2c::{self, ErrorKind, I2c, NoAcknowledgeSource, Operation};

use crate::{read, write};

const TWBR: usize = 0xb8;
const TWSR: usize = 0xb9;
const TWDR: usize = 0xbb;
const TWCR: usize = 0xbc;

// The bits of TWCR.
const DONE: u8 = 0x80;
const START: u8 = 0x20;
const STOP: u8 = 0x10;
const ENABLE: u8 = 0x04;

// The states in TWSR.
const STARTED: u8 = 0x08;
const ADDRESS_TAKEN: u8 = 0x18;
const DATA_TAKEN: u8 = 0x28;

/// The I2C master at 400 kHz: data on PC4, clock on PC5, with the module's pull-ups.
///
/// The displays are never read, so a read fails.
pub struct Twi(());

impl Twi {
    /// Starts the master.
    pub fn master() -> Self {
        // The clock is 16 MHz / (16 + 2 * 12).
        write(TWBR, 12);
        Self(())
    }

    fn step(&mut self, control: u8) -> Result<(), ErrorKind> {
        write(TWCR, DONE | ENABLE | control);
        while read(TWCR) & DONE == 0 {}
        match read(TWSR) & 0xf8 {
            STARTED | ADDRESS_TAKEN | DATA_TAKEN => Ok(()),
            _ => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)),
        }
    }

    fn send(&mut self, byte: u8) -> Result<(), ErrorKind> {
        write(TWDR, byte);
        self.step(0)
    }

    fn run(&mut self, address: u8, operations: &[Operation<'_>]) -> Result<(), ErrorKind> {
        self.step(START)?;
        self.send(address << 1)?;
        operations.iter().try_for_each(|operation| match operation {
            Operation::Write(bytes) => bytes.iter().try_for_each(|&byte| self.send(byte)),
            Operation::Read(_) => Err(ErrorKind::Other),
        })
    }
}

impl i2c::ErrorType for Twi {
    type Error = ErrorKind;
}

impl I2c for Twi {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let result = self.run(address, operations);
        write(TWCR, DONE | ENABLE | STOP);
        while read(TWCR) & STOP != 0 {}
        result
    }
}
