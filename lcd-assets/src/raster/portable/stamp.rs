//! Drawing the bands of a patch.

use super::rows_within;
use crate::flash::{Cursor, ReadByte};
use crate::raster::{Column, Op, Patch, Raster};

/// How many columns are decoded at a time.
const CHUNK: usize = 16;

/// The band of a patch that is being drawn.
pub(crate) struct Band {
    /// Where its next column goes.
    x: Column,
    top: i32,
    /// One past the patch's last row that shows.
    bottom: i32,
    op: Op,
}

impl Raster<'_> {
    /// Calls `draw` for each band of `patch`, in a line whose top is row `y`, down to the last that
    /// shows. It must draw all the band's columns.
    #[inline(always)]
    pub(crate) fn each_band(
        &mut self,
        patch: &Patch,
        y: i16,
        op: Op,
        mut draw: impl FnMut(&mut Self, &mut Band),
    ) {
        let Some(mut band) = self.first_band(patch, y, op) else { return };
        while band.top < band.bottom {
            band.x = patch.x;
            draw(self, &mut band);
            band.top += 8;
        }
    }

    #[inline]
    fn first_band(&self, patch: &Patch, y: i16, op: Op) -> Option<Band> {
        let top = i32::from(y) + i32::from(patch.top);
        let bottom = (top + i32::from(patch.rows)).min(self.clip.bottom.into());
        let shows = bottom > self.clip.top.into() && patch.x < self.clip.right.into();
        shows.then_some(Band { x: patch.x, top, bottom, op })
    }

    /// Draws the next `count` columns of a band, as `decode` gives them.
    #[inline(always)]
    pub(crate) fn draw_decoded(
        &mut self,
        band: &mut Band,
        count: u8,
        mut decode: impl FnMut() -> u8,
    ) {
        let mut left = usize::from(count);
        while left != 0 {
            let mut chunk = [0; CHUNK];
            let chunk = &mut chunk[..left.min(CHUNK)];
            chunk.fill_with(&mut decode);
            left -= chunk.len();
            self.draw_columns(band, chunk);
        }
    }

    /// Draws the next `columns` of a band.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn draw_columns(&mut self, band: &mut Band, columns: &[u8]) {
        let start = band.x;
        band.x = start.wrapping_add_unsigned(columns.len());
        let left = start.max(self.clip.left.into());
        let right = band.x.min(self.clip.right.into());
        let Some(columns) = columns.get(left.abs_diff(start)..right.wrapping_sub(start) as usize)
        else {
            return;
        };
        let rows = rows_within(band.top, self.clip.top.into(), band.bottom);
        let mut index = self.memory.index(self.place(left as i16, band.top as i16));
        let mut half = HalfBand { rotation: (band.top & 7) as u32, rows, op: band.op };
        for _ in 0..2 {
            // A page that gets no dots may not exist, and is left as it is.
            if let Some(bytes) = self.memory.bytes.get_mut(index..) {
                half.draw(bytes, columns);
            }
            index = index.wrapping_add(self.stride);
            half.rotation = half.rotation.wrapping_sub(8);
        }
    }
}

/// What a band has for one of its two pages.
struct HalfBand {
    /// Turns a column so that the low byte is this page's.
    rotation: u32,
    /// The band's rows that show.
    rows: u8,
    op: Op,
}

impl HalfBand {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn draw(&self, page: &mut [u8], columns: &[u8]) {
        let in_page = |dots: u8| u32::from(dots).rotate_left(self.rotation) as u8;
        let rows = in_page(self.rows);
        if rows == 0 {
            return;
        }
        let negate = if self.op.has(Op::NEGATE_BIT) { 0xff } else { 0 };
        let cleared = if self.op.has(Op::CLEAR_BIT) { rows } else { 0 };
        for (byte, dots) in page.iter_mut().zip(columns) {
            *byte = self.op.apply(*byte & !cleared, in_page(dots ^ negate) & rows);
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
    let mut dots = patch.dots;
    raster.each_band(patch, y, op, |raster, band| {
        let step = usize::from(!op.has(Op::REPEAT_BIT));
        if let Some(columns) = dots.slice(patch.width).filter(|_| step != 0) {
            raster.draw_columns(band, columns);
            dots = dots.at(columns.len());
            return;
        }
        raster.draw_decoded(band, patch.width, || {
            let column = dots.at(0).byte();
            dots = dots.at(step);
            column
        });
    });
}
