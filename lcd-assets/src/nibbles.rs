//! Reading flash four bits at a time.

use lcd_assets_format::nibbles::{ESCAPE, SHORT};

use crate::flash::Flash;

/// A stream of nibbles, the low half of each byte first. It ends where its bytes do.
#[derive(Clone, Copy)]
pub(crate) struct Nibbles {
    bytes: Flash,
    /// The offset of the next byte.
    pub(crate) next: usize,
    /// The nibbles that are still to come before it, the next one lowest, under a marker bit.
    pub(crate) held: i32,
}

impl Nibbles {
    /// Starts at the byte `next`.
    #[inline]
    pub(crate) fn new(bytes: Flash, next: usize) -> Self {
        Self { bytes, next, held: 1 }
    }

    #[inline(always)]
    pub(crate) fn nibble(&mut self) -> Option<u8> {
        if self.held == 1 {
            self.held = i32::from(self.byte()?) + 0x100;
        }
        let nibble = self.held as u8 & 15;
        self.held >>= 4;
        Some(nibble)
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
