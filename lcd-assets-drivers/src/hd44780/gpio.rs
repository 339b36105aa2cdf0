//! The parallel bus on general-purpose pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use lcd_assets::hd44780::{Controller, Operation};

use super::{Bus, Register};

// The slowest figures of the Hitachi (2.7 V) and Winstar datasheets.
const SETUP_NS: u32 = 60;
const E_HIGH_NS: u32 = 450;
const E_CYCLE_NS: u32 = 1200;

/// A parallel bus on GPIO pins: RS, E, four or eight data lines, and optionally R/W. It takes no
/// RAM beyond the pins.
///
/// ```
/// use lcd_assets_drivers::hd44780::{Gpio, TwoEnables};
/// # use lcd_assets_sim::{Rom, hd44780::{Glass, Model}};
/// # let pins = || Model::new(Glass::Size40x4, Rom::A00).pins();
///
/// # let p = pins();
/// let usual = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
/// # let p = pins();
/// let pins_of_one_type = Gpio::new(p.rs, p.e, [p.d4, p.d5, p.d6, p.d7]);
/// # let p = pins();
/// let data = (p.d0, p.d1, p.d2, p.d3, p.d4, p.d5, p.d6, p.d7);
/// let fastest = Gpio::new(p.rs, p.e, data).with_rw(p.rw);
/// # let p = pins();
/// let for_40x4 = Gpio::new(p.rs, TwoEnables::new(p.e, p.e2), (p.d4, p.d5, p.d6, p.d7));
/// ```
#[derive(Debug)]
pub struct Gpio<RS, E, DATA, RW = Grounded> {
    rs: RS,
    enable: E,
    data: DATA,
    rw: RW,
}

/// Marks a [`Gpio`] bus whose R/W line is tied to ground.
#[derive(Debug)]
pub struct Grounded(());

/// Marks a [`Gpio`] bus whose R/W line is on pin `P`.
#[derive(Debug)]
pub struct ReadWrite<P>(P);

/// The two E pins of a 40x4 module. It takes no RAM beyond the pins.
#[derive(Debug)]
pub struct TwoEnables<E1, E2>(E1, E2);

impl<E1, E2> TwoEnables<E1, E2> {
    /// `top` serves rows 0 and 1, and `bottom` rows 2 and 3.
    pub const fn new(top: E1, bottom: E2) -> Self {
        Self(top, bottom)
    }

    /// Releases the pins.
    pub fn release(self) -> (E1, E2) {
        (self.0, self.1)
    }
}

/// An output pin for E, or [`TwoEnables`], with error type `X`. Sealed.
pub trait Enable<X>: sealed::Enable<X> {}
impl<X, T: sealed::Enable<X>> Enable<X> for T {}

/// A tuple or an array of output pins with error type `X`: D4 to D7, or D0 to D7. Sealed.
pub trait DataPins<X>: sealed::DataPins<X> {}
impl<X, T: sealed::DataPins<X>> DataPins<X> for T {}

mod sealed {
    use super::Controller;

    pub trait Enable<X> {
        const CONTROLLERS: u8;
        fn set(&mut self, controller: Controller, high: bool) -> Result<(), X>;
    }

    /// Four pins carry the high nibble of the byte.
    pub trait DataPins<X> {
        const EIGHT_BIT: bool;
        fn set(&mut self, byte: u8) -> Result<(), X>;
    }

    pub trait DataInputs<X> {
        fn get(&mut self) -> Result<u8, X>;
    }
}

impl<P: OutputPin> sealed::Enable<P::Error> for P {
    const CONTROLLERS: u8 = 1;

    #[inline(always)]
    fn set(&mut self, _: Controller, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }
}

impl<E1: OutputPin, E2: OutputPin<Error = E1::Error>> sealed::Enable<E1::Error>
    for TwoEnables<E1, E2>
{
    const CONTROLLERS: u8 = 2;

    #[inline(always)]
    fn set(&mut self, controller: Controller, high: bool) -> Result<(), E1::Error> {
        match controller {
            Controller::First => self.0.set_state(high.into()),
            Controller::Second => self.1.set_state(high.into()),
        }
    }
}

macro_rules! data_pins {
    ($eight_bit:literal; $($pin:ident $field:tt $bit:literal),*) => {
        impl<X, $($pin: OutputPin<Error = X>),*> sealed::DataPins<X> for ($($pin),*) {
            const EIGHT_BIT: bool = $eight_bit;

            #[inline(always)]
            fn set(&mut self, byte: u8) -> Result<(), X> {
                $(self.$field.set_state((byte & 1 << $bit != 0).into())?;)*
                Ok(())
            }
        }

        impl<X, $($pin: InputPin<Error = X>),*> sealed::DataInputs<X> for ($($pin),*) {
            #[inline(always)]
            fn get(&mut self) -> Result<u8, X> {
                Ok($(u8::from(self.$field.is_high()?) << $bit)|*)
            }
        }
    };
}

data_pins!(false; D4 0 4, D5 1 5, D6 2 6, D7 3 7);
data_pins!(true; D0 0 0, D1 1 1, D2 2 2, D3 3 3, D4 4 4, D5 5 5, D6 6 6, D7 7 7);

impl<P: OutputPin, const N: usize> sealed::DataPins<P::Error> for [P; N] {
    const EIGHT_BIT: bool = {
        assert!(N == 4 || N == 8, "the data pins are D4 to D7, or D0 to D7");
        N == 8
    };

    fn set(&mut self, mut byte: u8) -> Result<(), P::Error> {
        for pin in self.iter_mut().rev() {
            pin.set_state((byte & 0x80 != 0).into())?;
            byte <<= 1;
        }
        Ok(())
    }
}

impl<P: InputPin, const N: usize> sealed::DataInputs<P::Error> for [P; N] {
    fn get(&mut self) -> Result<u8, P::Error> {
        self.iter_mut().try_fold(0, |byte, pin| Ok(byte >> 1 | u8::from(pin.is_high()?) << 7))
    }
}

impl<RS: OutputPin, E: Enable<RS::Error>, DATA: DataPins<RS::Error>> Gpio<RS, E, DATA> {
    /// A bus that only writes, with R/W tied to ground. `data` is D4 to D7, or D0 to D7.
    pub const fn new(rs: RS, enable: E, data: DATA) -> Self {
        Self { rs, enable, data, rw: Grounded(()) }
    }

    /// Adds the R/W pin, for the busy flag and for reads.
    ///
    /// The data pins must then be inputs too, and must release the line when set high: use
    /// open-drain pins with pull-ups of about 4.7 kΩ. A processor's internal pull-ups, of 20 to 50
    /// kΩ, raise a line too slowly for the pulse of E. Beware that a 5 V module drives the pins to
    /// 5 V.
    pub fn with_rw<RW: OutputPin<Error = RS::Error>>(
        self,
        rw: RW,
    ) -> Gpio<RS, E, DATA, ReadWrite<RW>> {
        Gpio { rs: self.rs, enable: self.enable, data: self.data, rw: ReadWrite(rw) }
    }

    /// Releases RS, E and the data pins.
    pub fn release(self) -> (RS, E, DATA) {
        (self.rs, self.enable, self.data)
    }
}

impl<RS, E, DATA, RW> Gpio<RS, E, DATA, ReadWrite<RW>> {
    /// Releases RS, E, the data pins and R/W.
    pub fn release(self) -> (RS, E, DATA, RW) {
        (self.rs, self.enable, self.data, self.rw.0)
    }
}

impl<RS: OutputPin, E: Enable<RS::Error>, DATA: DataPins<RS::Error>, RW> Gpio<RS, E, DATA, RW> {
    /// One cycle of E. `sample` runs when the controller's answer, if any, is on the lines.
    #[inline(always)]
    fn pulse<T>(
        &mut self,
        controller: Controller,
        delay: &mut impl DelayNs,
        sample: impl FnOnce(&mut DATA) -> Result<T, RS::Error>,
    ) -> Result<T, RS::Error> {
        delay.delay_ns(SETUP_NS);
        self.enable.set(controller, true)?;
        delay.delay_ns(E_HIGH_NS);
        let sampled = sample(&mut self.data);
        self.enable.set(controller, false)?;
        delay.delay_ns(E_CYCLE_NS - E_HIGH_NS - SETUP_NS);
        sampled
    }

    #[inline(never)]
    fn strobe(
        &mut self,
        operation: Operation,
        bits: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), RS::Error> {
        self.rs.set_state(operation.is_data().into())?;
        self.data.set(bits)?;
        self.pulse(operation.controller(), delay, |_| Ok(()))
    }

    #[inline(always)]
    fn send(&mut self, operation: Operation, delay: &mut impl DelayNs) -> Result<(), RS::Error> {
        self.strobe(operation, operation.byte(), delay)?;
        if !DATA::EIGHT_BIT {
            self.strobe(operation, operation.byte() << 4, delay)?;
        }
        Ok(())
    }

    /// The pins may come to us at any level.
    #[inline(always)]
    fn lower_enables(&mut self) -> Result<(), RS::Error> {
        self.enable.set(Controller::First, false)?;
        if E::CONTROLLERS > 1 {
            self.enable.set(Controller::Second, false)?;
        }
        Ok(())
    }

    fn lower_all(&mut self) -> Result<(), RS::Error> {
        self.lower_enables()?;
        self.rs.set_low()?;
        self.data.set(0)
    }
}

impl<RS: OutputPin, E: Enable<RS::Error>, DATA: DataPins<RS::Error>> Bus for Gpio<RS, E, DATA> {
    type Error = RS::Error;
    const EIGHT_BIT: bool = DATA::EIGHT_BIT;
    const CONTROLLERS: u8 = E::CONTROLLERS;

    #[inline(always)]
    fn write(&mut self, operation: Operation, delay: &mut impl DelayNs) -> Result<(), RS::Error> {
        self.send(operation, delay)
    }

    #[inline(always)]
    fn write_once(
        &mut self,
        operation: Operation,
        delay: &mut impl DelayNs,
    ) -> Result<(), RS::Error> {
        self.lower_enables()?;
        self.strobe(operation, operation.byte(), delay)
    }

    fn power_down(&mut self) -> Result<(), RS::Error> {
        self.lower_all()
    }
}

impl<RS, E, DATA, RW> Bus for Gpio<RS, E, DATA, ReadWrite<RW>>
where
    RS: OutputPin,
    E: Enable<RS::Error>,
    DATA: DataPins<RS::Error> + sealed::DataInputs<RS::Error>,
    RW: OutputPin<Error = RS::Error>,
{
    type Error = RS::Error;
    const EIGHT_BIT: bool = DATA::EIGHT_BIT;
    const CONTROLLERS: u8 = E::CONTROLLERS;
    const READABLE: bool = true;

    fn write(&mut self, operation: Operation, delay: &mut impl DelayNs) -> Result<(), RS::Error> {
        self.rw.0.set_low()?;
        self.send(operation, delay)
    }

    fn write_once(
        &mut self,
        operation: Operation,
        delay: &mut impl DelayNs,
    ) -> Result<(), RS::Error> {
        self.lower_enables()?;
        self.rw.0.set_low()?;
        self.strobe(operation, operation.byte(), delay)
    }

    fn read(
        &mut self,
        register: Register,
        controller: Controller,
        delay: &mut impl DelayNs,
    ) -> Result<u8, RS::Error> {
        self.data.set(0xff)?;
        self.rs.set_state((register == Register::Data).into())?;
        self.rw.0.set_high()?;
        let mut byte = self.pulse(controller, delay, DATA::get)?;
        if !DATA::EIGHT_BIT {
            byte |= self.pulse(controller, delay, DATA::get)? >> 4;
        }
        Ok(byte)
    }

    fn power_down(&mut self) -> Result<(), RS::Error> {
        self.lower_all()?;
        self.rw.0.set_low()
    }
}
