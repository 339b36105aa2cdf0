//! A strict model of an HD44780 module, driven pin by pin against a simulated clock.
//!
//! It uses the slowest timing of each kind from the Hitachi HD44780U and Winstar WH1602B
//! datasheets, and an oscillator at the bottom of its range. It reports a [`Fault`](crate::Fault)
//! for a write while busy, a pulse of E that is too short or too soon, a missed setup or hold time,
//! a start-up that is not initialisation by instruction, data for an address that does not exist,
//! and two sides driving a data line.

mod chip;
mod hal;
mod model;
mod module;
mod panel;
mod read;
mod render;

pub use hal::{Delay, Expander, Pin, Pins, Wiring};
pub use model::Model;
pub use module::Levels;
pub use panel::Glass;
