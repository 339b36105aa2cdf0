//! The columns of a one-bit picture, decoded in one pass from its top to its bottom.

use crate::picture::pages::{Cut, Plane, Run};
use crate::{Pages, Rect};

/// A place among the columns of a picture's pixels, or of its mask.
pub(super) struct Columns {
    plane: Plane,
    /// The run that was read last, and the page and the column at which it ends.
    run: Run,
    page: u16,
    end: u16,
}

impl Columns {
    /// Plane 0 is the pixels, and plane 1 the mask. The picture is not zero wide.
    pub(super) fn new(picture: Pages, plane: usize) -> Self {
        let mut plane = picture.plane(plane);
        if plane.cut == Cut::Blocks {
            plane.cut = Cut::Pieces;
        }
        let run = plane.run(plane.width);
        Self { plane, page: 0, end: run.length.into(), run }
    }

    /// Fills `tile` with the columns of `piece`, whose top row becomes bit 0. The piece lies within one
    /// page of the picture, and after any that has been read.
    pub(super) fn read(&mut self, piece: Rect, mut tile: &mut [u8]) {
        let (page, shift) = (piece.top as u16 / 8, piece.top as u16 % 8);
        let mut column = piece.left as u16;
        while !tile.is_empty() {
            while self.page < page || self.end <= column {
                self.next_run();
            }
            let Run { pixels, length, repeated } = self.run;
            let left = usize::from(self.end - column);
            let part = tile.split_off_mut(..left.min(tile.len())).unwrap_or_default();
            if repeated {
                part.fill(pixels.byte(0) >> shift);
            } else {
                let mut pixels = pixels.at(usize::from(length) - left);
                part.fill_with(|| pixels.next_byte() >> shift);
            }
            column = self.end;
        }
    }

    fn next_run(&mut self) {
        if self.end == self.plane.width {
            (self.page, self.end) = (self.page + 1, 0);
        }
        self.run = self.plane.run(self.plane.width - self.end);
        self.end += u16::from(self.run.length);
    }
}
