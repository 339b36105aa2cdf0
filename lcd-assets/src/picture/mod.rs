//! Pictures in flash, one-bit and in colour, and their decoders.

pub(crate) mod pages;
mod sheet;
pub(crate) mod sprite;
