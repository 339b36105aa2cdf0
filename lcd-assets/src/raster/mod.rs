//! Pixels in RAM, in pages: bytes that are columns of eight pixels, bit 0 on top.
//!
//! Fonts and pictures are decoded straight onto a raster. That is a page canvas's own bytes, or a
//! small tile in which a strip of text is put together.

mod changes;
mod op;
mod patch;

pub(crate) use changes::{Changes, Stretch};
pub(crate) use op::{Inks, Op};
pub(crate) use patch::{Column, Patch};

use crate::Rect;
use crate::arch::{self, Memory};

/// The most columns and rows of a raster, which keeps every sum of coordinates in range.
const LIMIT: usize = 8192;

/// Pages of pixels, where they lie on the screen, and perhaps a record of which have changed.
///
/// Every pixel of `clip` has its byte in `memory`. The inner loops may rely on that, so code in
/// other modules may read the fields, but must never set them.
pub(crate) struct Raster<'a> {
    pub(crate) memory: Memory<'a>,
    /// From a byte to the one below it.
    pub(crate) stride: usize,
    pub(crate) clip: Rect,
}

impl<'a> Raster<'a> {
    /// As many whole pages `width` wide as `bytes` holds, the first at screen page `first_page`.
    #[inline(always)]
    pub(crate) fn pages(bytes: &'a mut [u8], width: u16, first_page: u8) -> Self {
        let stride = usize::from(width);
        let pages = bytes.len().checked_div(stride).unwrap_or(0).min(LIMIT / 8);
        let clip =
            Rect::new(0, i16::from(first_page) * 8, width.min(LIMIT as u16), pages as u16 * 8);
        let skipped = usize::from(first_page).wrapping_mul(stride);
        Self { memory: Memory::new(bytes, skipped, None), stride, clip }
    }

    /// A whole screen that records its changes. It is at most 255 columns wide and 255 pages high.
    #[inline(always)]
    pub(crate) fn tracked<const WIDTH: usize, const PAGES: usize>(
        bytes: &'a mut [[u8; WIDTH]; PAGES],
        changes: &'a mut [Changes; PAGES],
    ) -> Self {
        let clip = Rect::new(0, 0, WIDTH as u16, if WIDTH == 0 { 0 } else { PAGES as u16 * 8 });
        let memory = Memory::new(bytes.as_flattened_mut(), 0, Some(changes));
        Self { memory, stride: WIDTH, clip }
    }

    /// Just the `width` columns from screen column `left`, and the `pages` from row 0. They must
    /// fit `bytes`.
    #[inline]
    pub(crate) fn strip(bytes: &'a mut [u8], left: i16, width: u8, pages: u8) -> Self {
        let stride = usize::from(width);
        debug_assert!(stride * usize::from(pages) <= bytes.len());
        let right = left.wrapping_add(width.into());
        let clip = Rect { left, top: 0, right, bottom: i16::from(pages) * 8 };
        Self { memory: Memory::new(bytes, left as usize, None), stride, clip }
    }

    /// The same pixels, with drawing confined to `area`.
    #[inline]
    pub(crate) fn clipped(&mut self, area: Rect) -> Raster<'_> {
        let clip = self.clip.intersection(area);
        let clip = if clip.is_empty() { Rect::new(0, 0, 0, 0) } else { clip };
        Raster { memory: self.memory.reborrow(), stride: self.stride, clip }
    }

    /// Whether the pixel at (x, y) is on. Pixels outside the clip are off.
    pub(crate) fn is_on(&self, x: i16, y: i16) -> bool {
        self.clip.contains(x, y) && self.memory.get(self.place(x, y)) & arch::bit(y as u8) != 0
    }

    /// Draws one pixel, and says whether that changed it. That is not recorded.
    pub(crate) fn dot(&mut self, x: i16, y: i16, op: Op) -> bool {
        if !self.clip.contains(x, y) {
            return false;
        }
        let place = self.place(x, y);
        let old = self.memory.get(place);
        let new = op.apply(old, arch::bit(y as u8));
        self.memory.set(place, new);
        new != old
    }

    /// Redraws `area` with ink where `pixels` has a pixel, and with paper elsewhere. Each byte is written
    /// once, with its final pixels, and only those that really change are recorded.
    ///
    /// The area must be inside the clip, not empty, and at most 255 columns wide. `pixels` has all its
    /// pages, or may be empty if ink and paper are equal.
    #[inline]
    pub(crate) fn merge(&mut self, area: &Rect, pixels: &[u8], inks: Inks) {
        debug_assert!(area.intersection(self.clip) == *area && !area.is_empty());
        debug_assert!(area.width() <= u8::MAX.into());
        arch::merge(self, area, pixels, inks);
    }

    /// Records that the pixels of `area`, which may be inside out, have changed. Says whether any of
    /// it is inside the clip.
    #[inline(never)]
    pub(crate) fn mark(&mut self, area: &Rect) -> bool {
        let (left, right) = (area.left.max(self.clip.left), area.right.min(self.clip.right));
        if left >= right {
            return false;
        }
        let (top, bottom) = (area.top.max(self.clip.top), area.bottom.min(self.clip.bottom));
        if top >= bottom {
            return false;
        }
        let mut page = page_of(top) as u8;
        while let Some(changes) = self.memory.changes(page) {
            changes.add(Stretch { start: left as u8, end: right as u8 });
            if page == page_of(bottom - 1) as u8 {
                break;
            }
            page += 1;
        }
        true
    }

    /// Where the pixel at (x, y), which is inside the clip, is stored.
    #[inline(always)]
    pub(crate) fn place(&self, x: i16, y: i16) -> Place {
        Place((page_of(y) as usize).wrapping_mul(self.stride).wrapping_add(x as usize))
    }
}

/// A byte that is inside the clip, counted from where pixel (0, 0) is or would be.
#[derive(Clone, Copy)]
pub(crate) struct Place(pub(crate) usize);

#[inline]
fn page_of(row: i16) -> i16 {
    row >> 3
}
