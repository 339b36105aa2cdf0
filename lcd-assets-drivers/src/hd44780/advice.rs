//! A compile error that helps, for a blocking call on an async backpack.
//!
//! Of a method whose bounds do not hold, the compiler says only that, but it first looks further
//! through `Deref`. There it finds methods of the same names, whose error we can word. On the driver
//! itself they would make the path `Hd44780::flush` ambiguous.

use core::convert::Infallible;
use core::ops::Deref;

use super::{Async, AsyncBackpack, Backpack, Error, Hd44780};

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "this call blocks, but the backpack is on an async bus",
    label = "cannot be sent without awaiting",
    note = "use `AsyncHd44780` and await its `flush`, or give `Backpack::new` a blocking I2C bus"
)]
pub trait Rejected {}

pub struct Advice;

impl Advice {
    pub fn flush(&self, _screen: impl Rejected) -> Result<(), Error<Infallible>> {
        unreachable!()
    }

    pub fn tick(
        &self,
        _screen: impl Rejected,
        _elapsed_us: u16,
    ) -> Result<bool, Error<Infallible>> {
        unreachable!()
    }
}

#[doc(hidden)]
impl<I, D, G> Deref for Hd44780<Backpack<I, Async>, D, G> {
    type Target = Advice;

    fn deref(&self) -> &Advice {
        &Advice
    }
}

#[doc(hidden)]
impl<I, D, G> Deref for Hd44780<AsyncBackpack<I>, D, G> {
    type Target = Advice;

    fn deref(&self) -> &Advice {
        &Advice
    }
}
