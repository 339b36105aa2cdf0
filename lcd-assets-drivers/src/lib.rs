//! Drivers for HD44780, ST7565 and Siemens S65 displays over `embedded-hal` 1.0, blocking and async.
//!
//! They show what `lcd-assets` draws. They are tested against the models of `lcd-assets-sim`, and
//! have not yet run on hardware. The feature `embedded-graphics` makes the displays draw targets.
#![no_std]

mod asynchronous;
mod blocking;

pub mod hd44780;
pub mod link;
pub mod s65;
pub mod st7565;
