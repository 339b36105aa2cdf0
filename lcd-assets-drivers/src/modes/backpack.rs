//! The writes to an HD44780's I2C backpack.

use lcd_assets::hd44780::Operation;

use super::{I2c, complete, mode};
use crate::hd44780::Backpack;
use crate::link::completion::PollLimit;

/// Sends a byte to the controller: both of its nibbles, or if `once` only the high one.
#[mode(AFIT)]
pub(crate) async fn write<I: I2c, M>(
    backpack: &mut Backpack<I, M>,
    operation: Operation,
    once: bool,
) -> Result<(), I::Error> {
    let frame = backpack.frame(operation, once);
    let write = backpack.i2c.write(backpack.address, frame.bytes());
    // Half of a frame could leave E high. Cut or not, the driver initialises the display again.
    complete(write, PollLimit::for_i2c(frame.bytes()), &mut false).await
}

/// Takes every line of the module low, and switches the backlight.
#[mode(AFIT)]
pub(crate) async fn idle<I: I2c, M>(
    backpack: &mut Backpack<I, M>,
    lit: bool,
) -> Result<(), I::Error> {
    let byte = backpack.idle(lit);
    backpack.i2c.write(backpack.address, &byte).await
}
