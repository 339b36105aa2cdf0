//! A place in a font or in a one-bit picture.
//!
//! Text reads a dozen small fields for each letter, and on AVR a check costs more than the read.
//! There any address of program memory can be read without harm, so a cursor is a bare pointer:
//! damaged data may draw other flash as dots. Elsewhere it stops at the asset's end.

use super::{Flash, ReadByte, load};

/// A place in an asset, from which its bytes are read in order.
#[derive(Clone, Copy)]
#[cfg_attr(target_arch = "avr", repr(transparent))]
#[cfg_attr(not(target_arch = "avr"), repr(C))]
pub(crate) struct Cursor {
    next: *const u8,
    /// How many bytes the asset has from `next`.
    #[cfg(not(target_arch = "avr"))]
    left: usize,
}

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Cursor {}
// SAFETY: as above.
unsafe impl Sync for Cursor {}

impl Cursor {
    /// The start of an asset.
    #[inline(always)]
    pub(crate) const fn new(flash: Flash) -> Self {
        Self {
            next: flash.start,
            #[cfg(not(target_arch = "avr"))]
            left: flash.len,
        }
    }

    /// The place `offset` bytes further on.
    #[inline(always)]
    #[must_use]
    pub(crate) fn at(self, offset: usize) -> Self {
        Self {
            next: self.next.wrapping_add(offset),
            #[cfg(not(target_arch = "avr"))]
            left: self.left.saturating_sub(offset),
        }
    }

    /// The address, for assembly.
    #[cfg(avr_assembly)]
    #[inline(always)]
    pub(crate) fn address(self) -> *const u8 {
        self.next
    }

    /// Whether `count` more bytes may be read.
    #[inline(always)]
    fn has(self, count: usize) -> bool {
        #[cfg(not(target_arch = "avr"))]
        return self.left >= count;
        #[cfg(target_arch = "avr")]
        return count != 0;
    }

    /// The next `N` bytes, or zeros if they are not all inside.
    #[inline(always)]
    pub(crate) fn array<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        if self.has(N) {
            // Written out, because a loop that is optimised for size would go through the stack.
            macro_rules! read {
                ($($i:literal)*) => {$(
                    if let Some(byte) = bytes.get_mut($i) {
                        // SAFETY: at most `N` bytes are read, and `has` allows them.
                        *byte = unsafe { load(&mut self.next) };
                    }
                )*};
            }
            const { assert!(N <= 5) };
            read!(0 1 2 3 4);
            #[cfg(not(target_arch = "avr"))]
            (self.left -= N);
        }
        bytes
    }

    /// The next two bytes, low byte first.
    #[inline(always)]
    pub(crate) fn word(&mut self) -> u16 {
        u16::from_le_bytes(self.array())
    }

    /// The next `count` bytes, if they are all inside and flash is ordinary memory.
    #[cfg(not(avr_assembly))]
    #[inline(always)]
    pub(crate) fn slice(self, count: u8) -> Option<&'static [u8]> {
        let is_memory = !cfg!(target_arch = "avr") && count != 0 && self.has(count.into());
        // SAFETY: they are inside the asset, which lives for ever.
        is_memory.then(|| unsafe { core::slice::from_raw_parts(self.next, count.into()) })
    }

    /// The `count` bytes that start `offset` further on, at most four, low byte first. Zero if they
    /// are not all inside.
    #[cfg(not(avr_assembly))]
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn number(&self, offset: usize, count: usize) -> u32 {
        let start = self.at(offset);
        let mut number = 0;
        if start.has(count) {
            for index in (0..count).rev() {
                // SAFETY: it is one of `count` bytes, and `has` allows them.
                number = number << 8 | u32::from(unsafe { load(&mut start.next.add(index)) });
            }
        }
        number
    }
}

impl ReadByte for Cursor {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        let [byte] = self.array();
        byte
    }
}
