//! Finding where a patch lands, and drawing its bands.

use core::cell::Cell;

use super::first_rows;
use crate::flash::{Cursor, ReadByte};
use crate::raster::patch::Shown;
use crate::raster::{Op, Patch, Raster};

/// Where the visible part of a patch lands.
pub(crate) struct Aim<'a> {
    bytes: &'a mut [u8],
    /// Where the first visible column of the next band starts. It may be above the raster.
    index: usize,
    stride: usize,
    /// How far down its page a band starts.
    shift: u8,
    pub(crate) columns: Shown,
    rows: Shown,
}

impl Raster<'_> {
    /// Where `patch` lands in a line whose top is row `y`, unless none of it is inside the clip.
    #[inline(always)]
    pub(crate) fn aim(&mut self, patch: &Patch, y: i16) -> Option<Aim<'_>> {
        let rows = patch.rows_between(y, self.clip.top, self.clip.bottom)?;
        let columns = patch.columns_between(self.clip.left, self.clip.right)?;
        let top = y.wrapping_add(patch.top.into());
        let index = self.memory.index(self.place(patch.x.wrapping_add(columns.first.into()), top));
        let (stride, shift) = (self.stride, top as u8 % 8);
        Some(Aim { bytes: self.memory.bytes, index, stride, shift, columns, rows })
    }
}

impl Aim<'_> {
    /// The visible rows of the next band, which may be none. `None` after the last that shows.
    #[inline(always)]
    pub(crate) fn next_band(&mut self) -> Option<u8> {
        if self.rows.end == 0 {
            return None;
        }
        let rows = first_rows(self.rows.end) & !first_rows(self.rows.first);
        self.rows.first = self.rows.first.saturating_sub(8);
        self.rows.end = self.rows.end.saturating_sub(8);
        self.index = self.index.wrapping_add(self.stride);
        Some(rows)
    }

    /// Draws the `rows` of that band's visible `columns`.
    #[inline(always)]
    pub(crate) fn draw_band(&mut self, rows: u8, op: Op, columns: impl Iterator<Item = u8>) {
        let spread = |dots: u8| (u16::from(dots) << self.shift).to_le_bytes();
        let [upper_rows, lower_rows] = spread(rows);
        // A page that gets no dots may not exist. The other stands in, and is left as it is.
        let (above, below) = (self.index.wrapping_sub(self.stride), self.index);
        let upper = if upper_rows == 0 { below } else { above };
        let lower = if lower_rows == 0 { above } else { below };
        let bytes = Cell::from_mut(&mut *self.bytes).as_slice_of_cells();
        let (Some(upper), Some(lower)) = (bytes.get(upper..), bytes.get(lower..)) else { return };

        let negate = op.mask(Op::NEGATE_BIT);
        let keep_upper = !(upper_rows & op.mask(Op::CLEAR_BIT));
        let keep_lower = !(lower_rows & op.mask(Op::CLEAR_BIT));
        for ((upper, lower), dots) in upper.iter().zip(lower).zip(columns) {
            let [upper_dots, lower_dots] = spread((dots ^ negate) & rows);
            upper.set(op.apply(upper.get() & keep_upper, upper_dots));
            lower.set(op.apply(lower.get() & keep_lower, lower_dots));
        }
    }
}

/// Draws a patch whose columns are stored as they are, in a line whose top is row `y`. The last
/// argument is the start of the asset, which other decoders need.
#[inline(never)]
pub(crate) extern "C" fn stamp_stored(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    _: Cursor,
) {
    let Some(mut aim) = raster.aim(patch, y) else { return };
    let count = aim.columns.end - aim.columns.first;
    let mut dots = patch.dots.at(aim.columns.first.into());
    while let Some(rows) = aim.next_band() {
        if rows != 0 && op.has(Op::REPEAT_BIT) {
            aim.draw_band(rows, op, core::iter::repeat_n(patch.dots.at(0).byte(), count.into()));
        } else if rows != 0 {
            aim.draw_band(rows, op, dots.bytes(count));
        }
        dots = dots.at(patch.width.into());
    }
}
