//! The parts of a graphic screen that every program has. They use only the public drawing calls,
//! and unused widgets add nothing to the firmware.

mod bar;
mod marquee;
mod overflow;

pub use bar::Bar;
pub(crate) use bar::share;
pub use marquee::Marquee;
