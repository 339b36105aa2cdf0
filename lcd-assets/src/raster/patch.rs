//! A rectangle of pixels in flash, on its way to a raster.

use crate::arch::Reader;

/// A screen column while text is laid out. It keeps within an `i16`, and on AVR is one. A Cortex-M0
/// takes two more instructions for each half word that it compares.
pub(crate) type Column = isize;

/// A rectangle of pixels in flash, and its place in a line.
///
/// At one bit a pixel they are stored in *bands* of eight rows, each from left to right. A band that
/// does not start on a page lies in two.
///
/// The assembly reads and writes the fields in this order.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Patch {
    /// The first screen column.
    pub(crate) x: Column,
    pub(crate) width: u8,
    /// From the top of the line to the first row.
    pub(crate) top: u8,
    pub(crate) rows: u8,
    /// Zero, unless a nibble comes before `pixels`. Then that is its high half, and bit 0 is set.
    pub(crate) spare: u8,
    pub(crate) pixels: Reader,
}

impl Patch {
    /// One past the last screen column.
    #[inline]
    pub(crate) fn right(&self) -> Column {
        self.x.wrapping_add(self.width.into())
    }

    /// The bits that come before `pixels`, under a marker bit.
    #[inline]
    pub(crate) fn first_bits(&self) -> u8 {
        if self.spare == 0 { 1 } else { self.spare >> 4 | 0x10 }
    }

    /// Of its columns, those between the screen columns `left` and `right`.
    #[inline]
    pub(crate) fn columns_between(&self, left: i16, right: i16) -> Option<Shown> {
        Shown::of(self.x as i16, self.width, left, right)
    }

    /// Of its rows, those between the screen rows `top` and `bottom`, in a line whose top is row `y`.
    #[inline]
    pub(crate) fn rows_between(&self, y: i16, top: i16, bottom: i16) -> Option<Shown> {
        // A sum that wraps goes from one far edge of the coordinates to the other, out of sight.
        Shown::of(y.wrapping_add(self.top.into()), self.rows, top, bottom)
    }
}

/// The columns or the rows of a patch that are inside a clip. There is at least one.
#[derive(Clone, Copy)]
pub(crate) struct Shown {
    pub(crate) first: u8,
    pub(crate) end: u8,
}

impl Shown {
    /// Of `length` places from `start`, those from `from` up to `to`.
    #[inline(always)]
    fn of(start: i16, length: u8, from: i16, to: i16) -> Option<Self> {
        if start >= to {
            return None;
        }
        let room = to.wrapping_sub(start) as u16;
        let end = if room < length.into() { room as u8 } else { length };
        let mut first = 0;
        if start < from {
            first = u8::try_from(from.wrapping_sub(start) as u16).ok()?;
        }
        (first < end).then_some(Self { first, end })
    }
}
