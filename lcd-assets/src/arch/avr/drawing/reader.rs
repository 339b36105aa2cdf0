//! A place in a font or in a one-bit picture.
//!
//! Text reads a dozen small fields for each letter, and a check would cost more than the read. Any
//! address of program memory can be read without harm, so this is a bare pointer, and damaged data
//! may draw other flash as pixels.

use crate::arch::storage::{load, load_word};
use crate::flash::Flash;

/// Has the methods of [`Flash`] that need no length.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Reader(*const u8);

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Reader {}
// SAFETY: as above.
unsafe impl Sync for Reader {}

/// The start of `flash`.
#[inline(always)]
pub(crate) const fn reader(flash: Flash) -> Reader {
    Reader(flash.address())
}

impl Reader {
    #[inline(always)]
    pub(in crate::arch) fn address(self) -> *const u8 {
        self.0
    }

    #[inline(always)]
    pub(crate) fn at(self, offset: usize) -> Self {
        Self(self.0.wrapping_add(offset))
    }

    #[inline(always)]
    pub(crate) fn byte(self, offset: usize) -> u8 {
        self.at(offset).next_byte()
    }

    #[inline(always)]
    pub(crate) fn word(self, offset: usize) -> u16 {
        // SAFETY: a byte outside the asset may change, but any value will do there.
        unsafe { load_word(&mut self.at(offset).0) }
    }

    #[inline(always)]
    pub(crate) fn next_byte(&mut self) -> u8 {
        // SAFETY: as above.
        unsafe { load(&mut self.0) }
    }
}
