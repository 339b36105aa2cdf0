//! The fields of a font's header and of a glyph's frame.

use crate::flash::{Cursor, ReadByte};
use crate::font::format::{FRAME_SIZE, GRAY, header};
use crate::font::{Header, Run};
use crate::nibbles::Nibbles;
use crate::raster::Patch;

/// Where a glyph's dots lie.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    /// From the pen to the first column.
    pub(super) left: i8,
    pub(super) width: u8,
    pub(super) advance: u8,
    /// From the top of the line to the first row.
    pub(super) top: u8,
    /// Bands of eight rows at 1 bpp, else rows.
    pub(super) height: u8,
}

impl Frame {
    /// The rows of a frame whose height counts bands. The 256th is below any line.
    #[inline(always)]
    pub(super) fn rows_of_bands(self) -> u8 {
        self.height.saturating_mul(8)
    }

    /// Its patch, with the pen at column `pen`.
    #[inline(always)]
    pub(super) fn patch(self, pen: i16, rows: u8, dots: Nibbles<Cursor>) -> Patch {
        let Self { left, width, top, .. } = self;
        let x = pen.wrapping_add(left.into());
        Patch { x, width, top, rows, spare: dots.spare, dots: dots.reader }
    }
}

impl Run {
    #[inline(always)]
    pub(super) fn place(&mut self, index: usize, patch: Patch) {
        self.patches[index] = patch;
        if patch.width != 0 {
            self.ink_left = self.ink_left.min(patch.x);
            self.ink_right = self.ink_right.max(patch.right());
        }
    }
}

impl Header {
    #[inline(always)]
    pub(super) fn is_gray(self) -> bool {
        self.at(header::FLAGS).byte() & GRAY != 0
    }

    #[inline(always)]
    pub(super) fn length_unit(self) -> u8 {
        self.at(header::LENGTH_UNIT).byte()
    }

    /// One of the frames that glyphs share.
    #[inline(always)]
    pub(super) fn frame(self, number: u8) -> Frame {
        let frames = self.at(self.at(header::FRAMES).word().into());
        let [left, width, advance, top, height] =
            frames.at(number.wrapping_mul(FRAME_SIZE).into()).array();
        Frame { left: left as i8, width, advance, top, height }
    }

    #[inline(always)]
    pub(super) fn ranges(self) -> Cursor {
        self.at(self.at(header::RANGES).word().into())
    }

    #[inline(always)]
    pub(super) fn range_count(self) -> u16 {
        self.at(header::RANGE_COUNT).word()
    }

    #[inline(always)]
    pub(super) fn index(self) -> Cursor {
        self.at(self.at(header::INDEX).offset())
    }

    #[inline(always)]
    pub(super) fn kerning(self) -> Cursor {
        self.at(self.at(header::KERNING).offset())
    }
}
