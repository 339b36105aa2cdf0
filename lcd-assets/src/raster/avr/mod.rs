//! The inner loops of page drawing in AVR assembly. `portable` has their twins, and
//! `cargo xtask firmware` checks on random scenes that both draw the same.
//!
//! The loops need all three pointer registers and both halves of a product. The compiler keeps Y for
//! itself, and takes about twice the cycles and twice the bytes over them.
//!
//! In all of them r0 is scratch, and r1 is zero again afterwards.
#![allow(unsafe_code)]

pub(crate) mod aim;
mod memory;
mod merge;
mod stored;

pub(super) use memory::{Memory, zero_quads};
pub(super) use merge::merge;
pub(crate) use stored::stamp_stored;

/// Sets the upper register `$bit` to the bit that holds row `$row`, with no loop.
#[rustfmt::skip]
macro_rules! bit_of {
    ($bit:literal, $row:literal) => {
        concat!(
            "ldi ", $bit, ", 1\n",
            "sbrc ", $row, ", 1\n", "ldi ", $bit, ", 4\n",
            "sbrc ", $row, ", 0\n", "lsl ", $bit, "\n",
            "sbrc ", $row, ", 2\n", "swap ", $bit, "\n",
        )
    };
}

pub(crate) use bit_of;

/// The bit of a byte that holds `row`.
#[inline(always)]
pub(super) fn bit(row: u8) -> u8 {
    let bit;
    // SAFETY: it only computes.
    unsafe {
        core::arch::asm!(
            bit_of!("{bit}", "{row}"),
            bit = out(reg_upper) bit,
            row = in(reg) row,
            options(pure, nomem, nostack),
        );
    }
    bit
}
