//! A raster's bytes as bare pointers.

use core::marker::PhantomData;
use core::ptr;

use crate::raster::{Changes, Place};

/// A raster's bytes, and the record of their changes. The raster's clip stands for their lengths.
pub(crate) struct Memory<'a> {
    /// Where pixel (0, 0) is or would be.
    pub(super) origin: *mut u8,
    /// Those of page 0, or null.
    pub(super) changes: *mut Changes,
    borrow: PhantomData<&'a mut [u8]>,
}

// SAFETY: it stands for the two `&mut` that it was made from.
unsafe impl Send for Memory<'_> {}
// SAFETY: as above.
unsafe impl Sync for Memory<'_> {}

impl<'a> Memory<'a> {
    #[inline(always)]
    pub(crate) fn new(
        bytes: &'a mut [u8],
        skipped: usize,
        changes: Option<&'a mut [Changes]>,
    ) -> Self {
        let changes = changes.map_or(ptr::null_mut(), <[Changes]>::as_mut_ptr);
        Self { origin: bytes.as_mut_ptr().wrapping_sub(skipped), changes, borrow: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn reborrow(&mut self) -> Memory<'_> {
        Memory { origin: self.origin, changes: self.changes, borrow: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn get(&self, place: Place) -> u8 {
        // SAFETY: a place is inside the clip.
        unsafe { self.origin.wrapping_add(place.0).read() }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, place: Place, pixels: u8) {
        // SAFETY: a place is inside the clip.
        unsafe { self.origin.wrapping_add(place.0).write(pixels) }
    }

    /// The changes of a page that is inside the clip, if they are recorded.
    #[inline(always)]
    pub(crate) fn changes(&mut self, page: u8) -> Option<&mut Changes> {
        // SAFETY: a raster that records changes does so for all its pages.
        (!self.changes.is_null()).then(|| unsafe { &mut *self.changes.add(page.into()) })
    }
}
