//! The fields of a font's header and of a glyph's frame.

use crate::font::{Header, Run};
use crate::raster::{Column, Patch};
use lcd_assets_format::font::{FRAME_SIZE, GRAY, header};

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
    #[inline]
    fn rows_of_bands(self) -> u8 {
        (u16::from(self.height) * 8).min(u8::MAX.into()) as u8
    }
}

impl Run {
    /// Makes patch `index` that of `frame`, `shift` right of the pen, but for its dots.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) fn place(&mut self, index: usize, frame: &Frame, shift: i8) -> &mut Patch {
        let rows = if self.face.header.is_gray() { frame.height } else { frame.rows_of_bands() };
        let patch = &mut self.patches[index % 2];
        patch.x = self.x.wrapping_add(Column::from(shift) + Column::from(frame.left));
        patch.width = frame.width;
        patch.top = frame.top;
        patch.rows = rows;
        if patch.width != 0 {
            self.ink_left = self.ink_left.min(patch.x);
            self.ink_right = self.ink_right.max(patch.right());
        }
        patch
    }
}

/// Reads a font by offsets from its start.
impl Header {
    #[inline]
    pub(super) fn byte(&self, offset: usize) -> u8 {
        self.0.number(offset, 1) as u8
    }

    #[inline]
    pub(super) fn word(&self, offset: usize) -> usize {
        self.0.number(offset, 2) as usize
    }

    /// Three bytes: a character, or an offset.
    #[inline]
    pub(super) fn triple(&self, offset: usize) -> u32 {
        self.0.number(offset, 3)
    }

    #[inline]
    fn is_gray(&self) -> bool {
        self.byte(header::FLAGS) & GRAY != 0
    }

    #[inline]
    pub(super) fn index(&self) -> usize {
        self.triple(header::INDEX) as usize
    }

    /// One of the frames that glyphs share.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) fn frame(&self, number: u8) -> Frame {
        let start = self.word(header::FRAMES).wrapping_add(number.wrapping_mul(FRAME_SIZE).into());
        let [left, width, advance, top] = self.0.number(start, 4).to_le_bytes();
        Frame { left: left as i8, width, advance, top, height: self.byte(start.wrapping_add(4)) }
    }
}
