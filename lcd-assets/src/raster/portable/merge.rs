//! Redrawing an area with ink and paper.

use super::first_rows;
use crate::Rect;
use crate::raster::{Changes, Inks, Raster, Stretch, page_of};

/// See [`Raster::merge`].
#[inline(never)]
pub(in crate::raster) fn merge(raster: &mut Raster<'_>, area: &Rect, dots: &[u8], inks: Inks) {
    let mut dots = dots.iter();
    let mut rows = !first_rows(area.top as u8 % 8);
    for page in page_of(area.top)..page_of(area.bottom + 7) {
        if page == page_of(area.bottom) {
            rows &= first_rows(area.bottom as u8 % 8);
        }
        let start = raster.memory.index(raster.place(area.left, page * 8));
        let bytes = raster.memory.bytes.get_mut(start..).unwrap_or_default();
        let mut changed = Changes::NONE;
        for (byte, column) in bytes.iter_mut().zip(0..area.width() as u8) {
            let dots = dots.next().copied().unwrap_or(0);
            let new = inks.ink().apply(inks.paper().apply(*byte, rows & !dots), rows & dots);
            if core::mem::replace(byte, new) != new {
                changed.append(column);
            }
        }
        if let Some(changes) = raster.memory.changes(page as u8) {
            let left = area.left as u8;
            for Stretch { start, end } in changed.stretches() {
                if start < end {
                    changes.add(Stretch { start: left + start, end: left + end });
                }
            }
        }
        rows = 0xff;
    }
}
