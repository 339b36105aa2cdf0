//! The driver, and the way to run it that never waits.

use core::fmt;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use lcd_assets::hd44780::{Geometry, Step};

use super::progress::{Progress, Wiring};
use super::{AnyScreen, Bus, Register};
use crate::modes::blocking::hd44780::{read, send};

pub(crate) const BUSY_FLAG: u8 = 0x80;

/// An error from the HD44780 driver. After a bus error or a time-out, the next call initialises the
/// display again and redraws it. It takes at most one byte more than `E`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin or the I2C bus failed.
    Bus(E),
    /// The busy flag stayed set for 10 ms: the module is missing or has no power.
    Timeout,
    /// The display has been powered down, and not restarted.
    PoweredDown,
    /// The call was for the second controller, but the module has only one.
    NoSuchController,
    /// The driver was called from inside [`SharedScreen::write`](super::SharedScreen::write).
    Locked,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Timeout => f.write_str("the display stays busy; check its supply and wiring"),
            Self::PoweredDown => f.write_str("the display is powered down; call `restart` first"),
            Self::NoSuchController => f.write_str("only a 40x4 module has a second controller"),
            Self::Locked => f.write_str("the screen cannot be drawn from inside its own `write`"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// An HD44780 module of geometry `G` on bus `B`. It takes about 8 bytes of RAM beyond the bus and the delay.
///
/// There are three ways to bring the display up to date with a screen, and they can be mixed:
/// [`flush`](Self::flush) blocks, [`flush_async`](Self::flush_async) awaits, and
/// [`tick`](Self::tick) never waits. The first such call initialises the controller.
///
/// ```
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Screen, Size16x2};
/// use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
/// # use lcd_assets_sim::{Rom, hd44780::{Glass, Model}};
/// # let model = Model::new(Glass::Size16x2, Rom::A00);
/// # let (p, delay) = (model.pins(), model.delay());
///
/// let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
/// let mut lcd = Hd44780::new(bus, delay, Size16x2);
/// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
///
/// screen.write("Hello");
/// lcd.flush(&mut screen)?;
/// # assert_eq!(model.text()[0], "Hello           ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Hd44780<B, D, G> {
    pub(crate) bus: B,
    pub(crate) delay: D,
    pub(crate) progress: Progress,
    geometry: PhantomData<G>,
}

impl<B, D, G: Geometry> Hd44780<B, D, G> {
    /// Creates a driver for a module that may have just been switched on. Nothing is sent yet.
    #[inline(always)]
    pub const fn new(bus: B, delay: D, _geometry: G) -> Self {
        Self { bus, delay, progress: Progress::new(), geometry: PhantomData }
    }

    /// Starts again from power-on: the next calls initialise the controller, and restore the
    /// screen's glyphs and text. Call it after a brown-out or a [`power_down`](Self::power_down).
    pub fn restart(&mut self) {
        self.progress.restart();
    }

    /// The bus, for instance to switch a backpack's backlight.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Comes before a screen is drawn, as direct instructions may have changed anything.
    #[inline(always)]
    pub(crate) fn take_over<E>(&mut self) -> Result<(), Error<E>> {
        if self.progress.is_powered_down() {
            return Err(Error::PoweredDown);
        } else if self.progress.disturbed {
            self.restart();
        }
        Ok(())
    }

    /// Releases the bus and the delay.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}

impl<B: Bus, D: DelayNs, G: Geometry> Hd44780<B, D, G> {
    /// Does a little of the work, for a timer interrupt or a main loop. It sends one byte at most and
    /// never waits for the controller, even to initialise it. Returns whether the display is up to date.
    ///
    /// `elapsed_us` is the time since the last call: the timer's period, or any value that is not
    /// more than the real time. Calls should be at least 60 us apart, from the end of one to the
    /// start of the next; if they can come closer, pass a value below 60.
    pub fn tick(
        &mut self,
        mut screen: impl AnyScreen<G>,
        elapsed_us: u16,
    ) -> Result<bool, Error<B::Error>> {
        const { assert!(B::CONTROLLERS >= G::CONTROLLERS, "a 40x4 module needs two E lines") };
        self.take_over()?;
        self.progress.pass(elapsed_us);
        if B::READABLE && self.progress.poll {
            if read(self, Register::Status, self.progress.controller)? & BUSY_FLAG == 0 {
                (self.progress.wait_us, self.progress.poll) = (0, false);
            } else if self.progress.wait_us == 0 {
                self.restart();
                return Err(Error::Timeout);
            }
        }
        if self.progress.wait_us != 0 {
            return Ok(false);
        }

        let wiring = Wiring { eight_bit: B::EIGHT_BIT, readable: B::READABLE };
        match self.progress.next(wiring, &mut screen).ok_or(Error::Locked)? {
            Step::Send(operation) => send(self, operation).map(|()| false),
            Step::Planning => Ok(false),
            Step::Done => Ok(true),
        }
    }
}
