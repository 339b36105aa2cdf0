//! What the driver needs of the wires.

use embedded_hal::delay::DelayNs;
use lcd_assets::hd44780::{Controller, Operation};

/// What a read returns. 1 byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// RS low: the busy flag in bit 7, and the address counter below it.
    Status,
    /// RS high: the byte of DDRAM or CGRAM at the address counter.
    Data,
}

/// A way to get bytes to the controller.
///
/// A bus is responsible for the timing of its own signals, with `delay` if it needs one. Waiting
/// for the controller to carry out a byte is the driver's job. A memory-mapped display needs one
/// method:
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use lcd_assets::hd44780::Operation;
/// use lcd_assets_drivers::hd44780::Bus;
/// # fn store(_address: usize, _byte: u8) {}
///
/// /// RS is on address line A0.
/// struct Mapped;
///
/// impl Bus for Mapped {
///     type Error = core::convert::Infallible;
///     const EIGHT_BIT: bool = true;
///
///     fn write(&mut self, operation: Operation, _: &mut impl DelayNs) -> Result<(), Self::Error> {
///         store(0x8000 + usize::from(operation.is_data()), operation.byte());
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking HD44780 bus",
    note = "on an async bus, use `AsyncHd44780` and await its methods"
)]
pub trait Bus {
    /// The error that the bus can report.
    type Error;
    /// Whether all eight data lines are wired, and not only D4 to D7.
    const EIGHT_BIT: bool;
    /// How many E lines there are. A 40x4 module needs two.
    const CONTROLLERS: u8 = 1;
    /// Whether [`read`](Self::read) works. If so the driver polls the busy flag, and otherwise it
    /// waits as long as the slowest controller takes.
    const READABLE: bool = false;

    /// Sends a byte; on four lines, the high nibble and then the low one.
    fn write(&mut self, operation: Operation, delay: &mut impl DelayNs) -> Result<(), Self::Error>;

    /// Sends a byte with a single pulse of E, as initialisation begins. A 4-bit bus must replace this
    /// method with one that sends the high nibble alone.
    fn write_once(
        &mut self,
        operation: Operation,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        const { assert!(Self::EIGHT_BIT, "a 4-bit bus must implement `write_once`") };
        self.write(operation, delay)
    }

    /// Reads a byte. It is called only if the bus is [`READABLE`](Self::READABLE).
    fn read(
        &mut self,
        register: Register,
        controller: Controller,
        delay: &mut impl DelayNs,
    ) -> Result<u8, Self::Error> {
        const { assert!(!Self::READABLE, "a readable bus must implement `read`") };
        let _ = (register, controller, delay);
        Ok(0)
    }

    /// Sets every line low, so that none of them powers a module whose supply is off.
    fn power_down(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A [`Bus`] for the driver's async methods, where `D` is the driver's delay.
///
/// Every `Bus` is also an `AsyncBus`, if the delay can block as well: a pulse of E takes about a
/// microsecond, too short to be worth a task switch. Implement it for a bus whose transfers are
/// worth awaiting.
#[allow(async_fn_in_trait)]
pub trait AsyncBus<D> {
    /// The error that the bus can report.
    type Error;
    /// See [`Bus::EIGHT_BIT`].
    const EIGHT_BIT: bool;
    /// See [`Bus::CONTROLLERS`].
    const CONTROLLERS: u8 = 1;
    /// See [`Bus::READABLE`].
    const READABLE: bool = false;

    /// See [`Bus::write`].
    async fn write(&mut self, operation: Operation, delay: &mut D) -> Result<(), Self::Error>;

    /// See [`Bus::write_once`].
    async fn write_once(&mut self, operation: Operation, delay: &mut D) -> Result<(), Self::Error>;

    /// See [`Bus::read`].
    async fn read(
        &mut self,
        register: Register,
        controller: Controller,
        delay: &mut D,
    ) -> Result<u8, Self::Error> {
        const { assert!(!Self::READABLE, "a readable bus must implement `read`") };
        let _ = (register, controller, delay);
        Ok(0)
    }

    /// See [`Bus::power_down`].
    async fn power_down(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

impl<B: Bus, D: DelayNs> AsyncBus<D> for B {
    type Error = B::Error;
    const EIGHT_BIT: bool = <B as Bus>::EIGHT_BIT;
    const CONTROLLERS: u8 = <B as Bus>::CONTROLLERS;
    const READABLE: bool = <B as Bus>::READABLE;

    async fn write(&mut self, operation: Operation, delay: &mut D) -> Result<(), B::Error> {
        Bus::write(self, operation, delay)
    }

    async fn write_once(&mut self, operation: Operation, delay: &mut D) -> Result<(), B::Error> {
        Bus::write_once(self, operation, delay)
    }

    async fn read(
        &mut self,
        register: Register,
        controller: Controller,
        delay: &mut D,
    ) -> Result<u8, B::Error> {
        Bus::read(self, register, controller, delay)
    }

    async fn power_down(&mut self) -> Result<(), B::Error> {
        Bus::power_down(self)
    }
}
