//! The simulated wiring of the graphic displays: SPI, its pins and a clock.

mod hal;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

pub use hal::{Bus, Delay, Device, Pin};

use crate::Fault;

/// A controller at the end of the wires.
pub(crate) trait Chip: Send {
    fn reset(&mut self, high: bool, now: Duration) -> Result<(), Fault>;
    fn byte(&mut self, dc: bool, byte: u8, now: Duration) -> Result<(), Fault>;
}

/// One write to the bus.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfer {
    /// The level of the pin that tells commands from data.
    pub dc: bool,
    /// What was sent.
    pub bytes: Vec<u8>,
}

/// A model's wires. Use `device`, or `bus` with `cs`, or `clock` and `data` with `cs`.
#[non_exhaustive]
pub struct Port {
    /// The display as an `SpiDevice`.
    pub device: Device,
    /// The bus alone. It may return before its last byte is out, so it must be flushed before a pin
    /// changes.
    pub bus: Bus,
    /// The serial clock, for bit-banging.
    pub clock: Pin,
    /// The serial data, for bit-banging.
    pub data: Pin,
    /// Chip select, active low.
    pub cs: Pin,
    /// A0 of the ST7565, D/C of an OLED, or RS of the S65 display.
    pub dc: Pin,
    /// Reset, active low.
    pub reset: Pin,
    /// The backlight's supply. It is on until it is set low.
    pub backlight: Pin,
    /// A delay that advances the model's clock and returns at once.
    pub delay: Delay,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Clock,
    Data,
    Select,
    Dc,
    Reset,
    Backlight,
}

pub(crate) struct Wires<C: ?Sized> {
    now: Duration,
    levels: [bool; 6],
    /// The bits of a bit-banged byte, under a marker bit.
    shifted: u16,
    unflushed: bool,
    transfers: Vec<Transfer>,
    fault: Option<Fault>,
    pub(crate) chip: C,
}

pub(crate) struct Shared<C: ?Sized>(Arc<Mutex<Wires<C>>>);

impl<C: ?Sized> Clone for Shared<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<C: ?Sized> Shared<C> {
    pub(crate) fn lock(&self) -> MutexGuard<'_, Wires<C>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<C: Chip + 'static> Shared<C> {
    pub(crate) fn new(chip: C) -> Self {
        let levels = [false, false, true, false, true, true];
        let (now, transfers) = Default::default();
        Self(Arc::new(Mutex::new(Wires {
            now,
            levels,
            shifted: 1,
            unflushed: false,
            transfers,
            fault: None,
            chip,
        })))
    }

    pub(crate) fn port(&self) -> Port {
        let wires = || Shared::<dyn Chip>(self.0.clone());
        let pin = |line| Pin(wires(), line);
        Port {
            device: Device(wires()),
            bus: Bus(wires()),
            clock: pin(Line::Clock),
            data: pin(Line::Data),
            cs: pin(Line::Select),
            dc: pin(Line::Dc),
            reset: pin(Line::Reset),
            backlight: pin(Line::Backlight),
            delay: Delay(wires()),
        }
    }
}

impl<C: Chip + ?Sized> Wires<C> {
    pub(crate) fn fault(&self) -> Option<Fault> {
        self.fault.clone()
    }

    pub(crate) fn take_transfers(&mut self) -> Vec<Transfer> {
        std::mem::take(&mut self.transfers)
    }

    pub(crate) fn backlight(&self) -> bool {
        self.level(Line::Backlight)
    }

    fn level(&self, line: Line) -> bool {
        self.levels[line as usize]
    }

    fn record(&mut self, result: Result<(), Fault>) -> Result<(), Fault> {
        result.inspect_err(|fault| _ = self.fault.get_or_insert(fault.clone()))
    }

    fn set(&mut self, line: Line, high: bool) -> Result<(), Fault> {
        if std::mem::replace(&mut self.levels[line as usize], high) == high {
            return Ok(());
        }
        let result = match line {
            Line::Select | Line::Dc if self.unflushed => {
                Err(Fault::new("a pin changed before the bus was flushed"))
            }
            Line::Select if std::mem::replace(&mut self.shifted, 1) != 1 => {
                Err(Fault::new("chip select rose within a byte"))
            }
            Line::Reset => self.chip.reset(high, self.now),
            Line::Clock if high && !self.level(Line::Select) => {
                self.shifted = self.shifted << 1 | u16::from(self.level(Line::Data));
                match self.shifted {
                    ..0x100 => Ok(()),
                    _ => {
                        let byte = std::mem::replace(&mut self.shifted, 1) as u8;
                        self.send(&[byte])
                    }
                }
            }
            _ => Ok(()),
        };
        self.record(result)
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        self.deliver(self.level(Line::Dc), bytes)
    }

    pub(crate) fn fail(&mut self, why: impl Into<String>) -> Result<(), Fault> {
        self.record(Err(Fault::new(why)))
    }

    /// Hands bytes to the chip, by whichever bus they came.
    pub(crate) fn deliver(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Fault> {
        self.transfers.push(Transfer { dc, bytes: bytes.to_vec() });
        let result = match self.level(Line::Reset) {
            true => bytes.iter().try_for_each(|&byte| self.chip.byte(dc, byte, self.now)),
            false => Err(Fault::new("a byte was sent during reset")),
        };
        self.record(result)
    }
}

/// The methods that the models have alike.
macro_rules! model_methods {
    () => {
        /// Simulated SPI, pins and a delay, all wired to this model.
        pub fn port(&self) -> $crate::serial::Port {
            self.0.port()
        }

        /// The first rule that was broken. The call that broke it also failed with it.
        pub fn fault(&self) -> Option<$crate::Fault> {
            self.0.lock().fault()
        }

        /// The writes to the bus since the last call.
        pub fn take_transfers(&self) -> Vec<$crate::serial::Transfer> {
            self.0.lock().take_transfers()
        }
    };
}

pub(crate) use model_methods;
