//! The inner loops in safe Rust, written for 32-bit cores and measured on a Cortex-M0+.

mod kerning;
mod memory;
mod merge;
mod open;
mod ranges;
mod recent;
mod stamp;

pub(crate) use kerning::kern;
pub(crate) use memory::Memory;
pub(crate) use merge::merge;
pub(crate) use open::{open_plain, open_record};
pub(crate) use ranges::search;
pub(crate) use recent::{Recent, keep_patches};
pub(crate) use stamp::{
    Stamp, stamp_glyph as stamp_packed, stamp_glyph as stamp_plain, stamp_ink, stamp_picture,
};

use crate::flash::Flash;
use crate::font::Face;
pub(crate) use crate::font::gray::stamp as stamp_gray;

pub(crate) type Reader = Flash;

pub(crate) const fn reader(flash: Flash) -> Reader {
    flash
}

/// The bit of a byte that holds `row`.
pub(crate) fn bit(row: u8) -> u8 {
    1 << (row % 8)
}

/// The bits of a byte from row `first` up to row `end`, which is at least 1.
#[inline]
fn rows_within(first: isize, end: isize) -> u8 {
    let from = |row: isize| 0xff_u16 << row.min(8);
    (from(first.max(0)) & !from(end)) as u8
}

/// A Cortex-M0 cannot divide, and for `/` would link a routine of 400 bytes.
pub(crate) fn divide(dividend: u8, divisor: u8) -> u8 {
    let fits = |quotient: &u8| usize::from(*quotient) * usize::from(divisor) <= dividend.into();
    (0..u8::BITS)
        .rev()
        .fold(0, |quotient, bit| Some(quotient | 1 << bit).filter(fits).unwrap_or(quotient))
}

/// The characters of a string.
pub(crate) struct Utf8<'a>(core::str::Chars<'a>);

impl<'a> Utf8<'a> {
    #[inline]
    pub(crate) fn new(text: &'a str) -> Self {
        Self(text.chars())
    }

    #[inline]
    pub(crate) fn skip_past_newline(&mut self) -> bool {
        self.any(|character| character == '\n')
    }
}

impl Iterator for Utf8<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        self.0.next()
    }
}

/// Skipped lines would have to be measured all the same, since the compiler keeps the call of a
/// function with a loop even if its answer is dropped.
pub(crate) const SKIPS_LINES: bool = false;

pub(crate) fn end_if_used(face: Face, x: i16, text: &str) -> i16 {
    crate::text::end_of(face, x, text)
}
