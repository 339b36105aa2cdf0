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

    /// The next three bytes, low byte first, as an offset. No AVR asset needs the third.
    #[cfg(not(avr_assembly))]
    #[inline(always)]
    pub(crate) fn offset(mut self) -> usize {
        let [low, middle, high] = self.array();
        u32::from_le_bytes([low, middle, high, 0]) as usize
    }

    /// The next `count` bytes, or none if they are not all inside. They are checked once.
    #[cfg(not(avr_assembly))]
    #[inline(always)]
    pub(crate) fn bytes(self, count: u8) -> impl Iterator<Item = u8> {
        let mut next = self.next;
        let count = if self.has(count.into()) { count } else { 0 };
        // SAFETY: at most `count` bytes are read, and `has` allows them.
        (0..count).map(move |_| unsafe { load(&mut next) })
    }
}

impl ReadByte for Cursor {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        let [byte] = self.array();
        byte
    }
}
