//! Redrawing an area with ink and paper.

use core::slice;

use super::rows_within;
use crate::Rect;
use crate::raster::{Changes, Inks, Raster, Stretch};

/// See [`Raster::merge`].
#[inline(never)]
pub(in crate::raster) fn merge(raster: &mut Raster<'_>, area: &Rect, dots: &[u8], inks: Inks) {
    let mut dots = dots.iter();
    let width = usize::from(area.width());
    let mut y = area.top & !7;
    while y < area.bottom {
        let rows = rows_within(y.into(), area.top.into(), area.bottom.into());
        let mut page = Page { rows, inks, column: area.left as u8, changed: Changes::NONE };
        let start = raster.memory.index(raster.place(area.left, y));
        if let Some(bytes) = raster.memory.bytes.get_mut(start..start.wrapping_add(width)) {
            page.redraw(bytes, &mut dots);
        }
        if let Some(changes) = raster.memory.changes((y / 8) as u8) {
            changes.add_all(page.changed);
        }
        y += 8;
    }
}

/// One page of the area.
struct Page {
    rows: u8,
    inks: Inks,
    /// The next column. Only a canvas up to 255 columns wide records its changes.
    column: u8,
    changed: Changes,
}

impl Page {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn redraw(&mut self, bytes: &mut [u8], dots: &mut slice::Iter<'_, u8>) {
        for byte in bytes {
            let dots = dots.next().map_or(0, |dots| dots & self.rows);
            let new = self.inks.ink().apply(self.inks.paper().apply(*byte, self.rows ^ dots), dots);
            let start = self.column;
            self.column = start.wrapping_add(1);
            if core::mem::replace(byte, new) != new {
                self.changed.add(Stretch { start, end: self.column });
            }
        }
    }
}
