//! Pictures on a page canvas.

use crate::arch::stamp_picture;
use crate::picture::pages::{Plane, Run};
use crate::raster::{Op, Patch};
use crate::{BlitMode, PageCanvas, Pages, Rect};

impl PageCanvas<'_> {
    /// Draws `picture` with its top left corner at (x, y).
    #[inline(always)]
    pub fn blit(&mut self, picture: Pages, x: i16, y: i16, mode: BlitMode) {
        let area = Rect::new(x, y, picture.width(), picture.height());
        let mut op = mode.op();
        if mode == BlitMode::Masked && picture.has_mask() {
            self.plane(&mut picture.plane(1), &area, Op::OFF);
            op = Op::ON;
        }
        self.plane(&mut picture.plane(0), &area, op);
    }

    #[inline(never)]
    fn plane(&mut self, plane: &mut Plane, area: &Rect, op: Op) {
        if !self.raster.mark(area) {
            return;
        }
        let bottom = area.bottom.min(self.bounds().bottom);
        let mut y = area.top;
        while y < bottom {
            let rows = (bottom.wrapping_sub(y) as u16).min(plane.rows_at_once().into()) as u8;
            self.runs(plane, area.left, y, rows, op);
            y += i16::from(rows);
        }
    }

    /// Draws the next `rows` of a plane.
    #[inline(always)]
    fn runs(&mut self, plane: &mut Plane, mut x: i16, y: i16, rows: u8, op: Op) {
        let mut columns_left = plane.width;
        while columns_left != 0 {
            let Run { pixels, length, repeated } = plane.run(columns_left);
            let patch = Patch { x: x.into(), width: length, top: 0, rows, spare: 0, pixels };
            let op = if repeated { op.repeated() } else { op };
            stamp_picture(&mut self.raster, &patch, y, op, pixels);
            columns_left -= u16::from(length);
            x = x.wrapping_add(length.into());
        }
    }
}
