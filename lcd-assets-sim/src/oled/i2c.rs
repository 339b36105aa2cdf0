//! The controller's side of I2C.

use embedded_hal::i2c::{self, Operation};

use super::chip::Oled;
use crate::Fault;
use crate::serial::Shared;

// The bits of a control byte.
/// One byte follows, and then another control byte. Without it, all the rest follows.
const ONE_BYTE: u8 = 0x80;
const DATA: u8 = 0x40;

/// The bus of [`Model::i2c`](super::Model::i2c), blocking and async.
pub struct I2c {
    pub(super) wires: Shared<Oled>,
    pub(super) address: u8,
}

impl I2c {
    fn run(&self, address: u8, operations: &[Operation<'_>]) -> Result<(), Fault> {
        let mut wires = self.wires.lock();
        if address != self.address {
            return wires.fail(format!("nothing answers at address {address:02X}"));
        }
        // Writes that follow each other have no new start between them.
        let mut bytes = Vec::new();
        for operation in operations {
            match operation {
                Operation::Write(written) => bytes.extend_from_slice(written),
                Operation::Read(_) => return wires.fail("the model cannot be read over I2C"),
            }
        }
        wires.chip.i2c_bytes += 1 + bytes.len();
        let mut rest = &bytes[..];
        while let Some((&control, after)) = rest.split_first() {
            if control & !(ONE_BYTE | DATA) != 0 {
                return wires.fail(format!("{control:02X} is not a control byte"));
            }
            let count = if control & ONE_BYTE != 0 { after.len().min(1) } else { after.len() };
            wires.deliver(control & DATA != 0, &after[..count])?;
            rest = &after[count..];
        }
        Ok(())
    }
}

impl i2c::ErrorType for I2c {
    type Error = Fault;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        self.run(address, operations)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        self.run(address, operations)
    }
}
