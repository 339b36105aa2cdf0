//! The inner loops of page drawing in plain Rust. `avr` has their twins.
//!
//! On a chip the small functions are not inlined. A Cortex-M0 has few registers, and merged into their
//! callers they come out a third larger.

mod memory;
mod merge;
mod stamp;

pub(super) use memory::{Memory, zero_quads};
pub(super) use merge::merge;
pub(crate) use stamp::stamp_stored;

/// The bit of a byte that holds `row`.
#[inline]
pub(super) fn bit(row: u8) -> u8 {
    1 << (row % 8)
}

/// Of the eight rows from `first`, those from `top` up to `bottom`.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn rows_within(first: i32, top: i32, bottom: i32) -> u8 {
    let from = |row: i32| 0xff_u32 << (row - first).clamp(0, 8);
    (from(top) & !from(bottom)) as u8
}
