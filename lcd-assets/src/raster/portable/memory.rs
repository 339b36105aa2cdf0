//! A raster's bytes as slices.

use crate::raster::{Changes, Place};

/// # Safety
///
/// There must be room for `quads` times four bytes at `start`.
#[allow(unsafe_code)]
#[inline]
pub(in crate::raster) unsafe fn zero_quads(start: *mut u8, quads: u8) {
    // SAFETY: the caller's promise.
    unsafe { start.write_bytes(0, usize::from(quads) * 4) }
}

/// A raster's bytes, and the record of their changes.
pub(in crate::raster) struct Memory<'a> {
    pub(super) bytes: &'a mut [u8],
    /// The place of the first byte.
    skipped: usize,
    changes: &'a mut [Changes],
}

impl<'a> Memory<'a> {
    #[inline]
    pub(in crate::raster) fn new(
        bytes: &'a mut [u8],
        skipped: usize,
        changes: Option<&'a mut [Changes]>,
    ) -> Self {
        Self { bytes, skipped, changes: changes.unwrap_or_default() }
    }

    #[inline]
    pub(in crate::raster) fn reborrow(&mut self) -> Memory<'_> {
        Memory { bytes: self.bytes, skipped: self.skipped, changes: self.changes }
    }

    #[inline]
    pub(super) fn index(&self, place: Place) -> usize {
        place.0.wrapping_sub(self.skipped)
    }

    #[inline]
    pub(in crate::raster) fn get(&self, place: Place) -> u8 {
        self.bytes.get(self.index(place)).copied().unwrap_or(0)
    }

    #[inline]
    pub(in crate::raster) fn set(&mut self, place: Place, dots: u8) {
        if let Some(byte) = self.bytes.get_mut(self.index(place)) {
            *byte = dots;
        }
    }

    /// The changes of a page that is inside the clip, if they are recorded.
    #[inline]
    pub(in crate::raster) fn changes(&mut self, page: u8) -> Option<&mut Changes> {
        self.changes.get_mut(usize::from(page))
    }
}
