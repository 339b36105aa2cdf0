//! The inner loops in AVR assembly. `cargo xtask firmware` checks on random scenes that they draw what
//! the portable ones do.
//!
//! They need all three pointer registers and both halves of a product. The compiler keeps Y for itself,
//! and spends seven instructions on joining two bytes from flash.
//!
//! In all of them r0 is scratch, and r1 is zero again afterwards. No asset on AVR needs the third
//! byte of an offset.
#![allow(unsafe_code)]

mod aim;
mod kerning;
mod memory;
mod merge;
mod packed;
mod plain;
mod ranges;
mod reader;
mod recent;
mod record;
mod snippets;
mod stored;
mod strings;

pub(crate) use kerning::kern;
pub(crate) use memory::Memory;
pub(crate) use merge::merge;
pub(crate) use packed::stamp_packed;
pub(crate) use plain::open_plain;
pub(crate) use ranges::search;
pub(crate) use reader::{Reader, reader};
pub(crate) use recent::{Recent, keep_patches};
pub(crate) use record::open_record;
pub(crate) use stored::{stamp_stored as stamp_picture, stamp_stored as stamp_plain};
pub(crate) use strings::{SKIPS_LINES, Utf8, end_if_used};

use snippets::bit_of;

use crate::font::gray;
use crate::raster::{Op, Patch, Raster};

/// Draws a patch in a line whose top is at a row. The last argument is the start of its asset.
pub(crate) type Stamp = extern "C" fn(&mut Raster<'_>, &Patch, i16, Op, Reader);

#[inline(always)]
pub(crate) fn stamp_ink(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Reader,
    stamp: Stamp,
) {
    stamp(raster, patch, y, op, font);
}

pub(crate) extern "C" fn stamp_gray(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Reader,
) {
    gray::stamp(raster, patch, y, op, font);
}

/// The bit of a byte that holds `row`.
#[inline(always)]
pub(crate) fn bit(row: u8) -> u8 {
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

#[inline(always)]
pub(crate) fn divide(dividend: u8, divisor: u8) -> u8 {
    dividend.checked_div(divisor).unwrap_or(u8::MAX)
}
