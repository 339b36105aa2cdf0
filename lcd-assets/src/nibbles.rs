//! Reading flash four bits at a time.

use lcd_assets_format::nibbles::{ESCAPE, SHORT};

use crate::flash::Flash;

/// A stream of nibbles, the low half of each byte first. It ends where its bytes do.
#[derive(Clone, Copy)]
pub(crate) struct Nibbles {
    bytes: Flash,
    /// The offset of the next byte.
    pub(crate) next: usize,
    /// The byte whose high half is still to come, with bit 0 set; or zero.
    pub(crate) spare: u8,
}

impl Nibbles {
    /// Starts at the byte `next`.
    #[inline]
    pub(crate) fn new(bytes: Flash, next: usize) -> Self {
        Self { bytes, next, spare: 0 }
    }

    #[inline(always)]
    pub(crate) fn nibble(&mut self) -> Option<u8> {
        if self.spare != 0 {
            return Some(core::mem::take(&mut self.spare) >> 4);
        }
        let byte = self.byte()?;
        self.spare = byte | 1;
        Some(byte & 15)
    }

    /// A byte that is stored whole, between the two halves of a byte of nibbles if need be.
    #[inline(always)]
    pub(crate) fn byte(&mut self) -> Option<u8> {
        let byte = self.bytes.get(self.next)?;
        self.next += 1;
        Some(byte)
    }

    /// The value from 13 to 44 that starts with the nibble `first`, 13 or 14.
    #[inline(always)]
    pub(crate) fn second(&mut self, first: u8) -> Option<u8> {
        Some(self.nibble()? + SHORT + 16 * (first - SHORT))
    }

    /// A number: one nibble up to 12, two up to 44, or an escape and a byte.
    #[inline]
    pub(crate) fn number(&mut self) -> Option<u8> {
        match self.nibble()? {
            small @ ..SHORT => Some(small),
            ESCAPE => self.byte(),
            first => self.second(first),
        }
    }
}
