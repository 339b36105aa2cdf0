//! A raster's bytes as slices.

use crate::raster::{Changes, Place};

/// A raster's bytes, and the record of their changes.
pub(crate) struct Memory<'a> {
    pub(super) bytes: &'a mut [u8],
    /// The place of the first byte.
    skipped: usize,
    changes: &'a mut [Changes],
}

impl<'a> Memory<'a> {
    pub(crate) fn new(
        bytes: &'a mut [u8],
        skipped: usize,
        changes: Option<&'a mut [Changes]>,
    ) -> Self {
        Self { bytes, skipped, changes: changes.unwrap_or_default() }
    }

    pub(crate) fn reborrow(&mut self) -> Memory<'_> {
        Memory { bytes: self.bytes, skipped: self.skipped, changes: self.changes }
    }

    /// Where in `bytes` a place is. One that is above the first page comes out past the end.
    pub(super) fn index(&self, place: Place) -> usize {
        place.0.wrapping_sub(self.skipped)
    }

    pub(crate) fn get(&self, place: Place) -> u8 {
        self.bytes.get(self.index(place)).copied().unwrap_or(0)
    }

    pub(crate) fn set(&mut self, place: Place, pixels: u8) {
        if let Some(byte) = self.bytes.get_mut(self.index(place)) {
            *byte = pixels;
        }
    }

    /// The changes of a page, if they are recorded.
    pub(crate) fn changes(&mut self, page: u8) -> Option<&mut Changes> {
        self.changes.get_mut(usize::from(page))
    }
}
