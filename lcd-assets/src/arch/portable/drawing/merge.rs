//! Redrawing an area with ink and paper.

use super::rows_within;
use crate::Rect;
use crate::raster::{Changes, Inks, Op, Raster, Stretch};

/// See [`Raster::merge`].
pub(crate) fn merge(raster: &mut Raster<'_>, area: &Rect, mut tile: &[u8], inks: Inks) {
    let width = usize::from(area.width());
    let mut y = area.top & !7;
    while y < area.bottom {
        let rows = rows_within((area.top - y).into(), (area.bottom - y).into());
        let start = raster.memory.index(raster.place(area.left, y));
        let Some(bytes) = raster.memory.bytes.get_mut(start..start.wrapping_add(width)) else {
            return;
        };
        let pixels = tile.split_off(..width).unwrap_or_default();
        let mut found = Differences {
            start: 0,
            end: 0,
            gap_end: 0,
            gap_length: Changes::CHEAP_GAP as usize + 1,
        };
        if (inks.ink(), inks.paper()) == (Op::ON, Op::OFF) {
            found.copy(bytes, pixels, rows);
        } else {
            found.paint(bytes, pixels, rows, inks);
        }
        if let Some(changes) = raster.memory.changes((y / 8) as u8) {
            found.record(changes, area.left as u8);
        }
        y += 8;
    }
}

/// The columns of a page that have changed, and the longest gap among them. They are found from the
/// right, so that a loop needs one register for both its place and its count.
struct Differences {
    start: usize,
    /// Zero while there are none.
    end: usize,
    /// Zero while there is no gap that is worth skipping.
    gap_end: usize,
    gap_length: usize,
}

impl Differences {
    /// Makes the `rows` of `bytes` those of `pixels`, in a third of the cycles of [`Self::paint`].
    #[inline(never)]
    fn copy(&mut self, bytes: &mut [u8], pixels: &[u8], rows: u8) {
        for column in (0..bytes.len().min(pixels.len())).rev() {
            self.flip(column, (bytes[column] ^ pixels[column]) & rows, &mut bytes[column]);
        }
    }

    /// Redraws the `rows` of `bytes` with any inks. `pixels` may be empty.
    #[inline(never)]
    fn paint(&mut self, bytes: &mut [u8], pixels: &[u8], rows: u8, inks: Inks) {
        for (column, byte) in bytes.iter_mut().enumerate().rev() {
            let pixels = pixels.get(column).copied().unwrap_or(0);
            let new = inks.ink().apply(inks.paper().apply(*byte, !pixels), pixels);
            self.flip(column, (*byte ^ new) & rows, byte);
        }
    }

    #[inline(always)]
    fn flip(&mut self, column: usize, bits: u8, byte: &mut u8) {
        if bits == 0 {
            return;
        }
        *byte ^= bits;
        // Before the first change `start` is zero, so this wraps round to the longest gap of all.
        let gap_length = self.start.wrapping_sub(column + 1);
        if gap_length >= self.gap_length {
            if self.end == 0 {
                self.end = column + 1;
            } else {
                (self.gap_end, self.gap_length) = (self.start, gap_length);
            }
        }
        self.start = column;
    }

    /// Only a canvas up to 255 columns wide records its changes.
    fn record(mut self, changes: &mut Changes, left: u8) {
        let mut add = |start: usize, end: usize| {
            changes.add(Stretch { start: left + start as u8, end: left + end as u8 });
        };
        if self.gap_end != 0 {
            add(self.start, self.gap_end - self.gap_length);
            self.start = self.gap_end;
        }
        if self.end != 0 {
            add(self.start, self.end);
        }
    }
}
