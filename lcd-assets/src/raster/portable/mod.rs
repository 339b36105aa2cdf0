//! The inner loops of page drawing in plain Rust. `avr` has their twins.

mod aim;
mod memory;
mod merge;

pub(crate) use aim::stamp_stored;
pub(super) use memory::{Memory, zero_quads};
pub(super) use merge::merge;

/// The bit of a byte that holds `row`.
#[inline(always)]
pub(super) fn bit(row: u8) -> u8 {
    1 << (row % 8)
}

/// Of eight rows, the first `count`: all of them from 8 up.
#[inline(always)]
fn first_rows(count: u8) -> u8 {
    if count < 8 { bit(count) - 1 } else { 0xff }
}
