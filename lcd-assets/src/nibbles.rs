//! Reading flash four bits at a time.

pub(crate) use lcd_assets_format::nibbles::{ESCAPE, SHORT};

use crate::flash::{ReadByte, Reader};

/// A stream of nibbles, the low half of each byte first.
#[derive(Clone, Copy)]
pub(crate) struct Nibbles<R = Reader> {
    pub(crate) reader: R,
    /// The byte whose high half is still to come, with bit 0 set; or zero.
    pub(crate) spare: u8,
}

impl<R: ReadByte> Nibbles<R> {
    #[inline(always)]
    pub(crate) fn new(reader: R) -> Self {
        Self { reader, spare: 0 }
    }

    // One copy saves a Cortex-M0 300 bytes.
    #[cfg_attr(target_arch = "arm", inline(never))]
    #[cfg_attr(not(target_arch = "arm"), inline(always))]
    pub(crate) fn nibble(&mut self) -> u8 {
        if self.spare == 0 {
            let byte = self.reader.byte();
            self.spare = byte | 1;
            byte & 15
        } else {
            core::mem::take(&mut self.spare) >> 4
        }
    }

    /// A byte that is stored whole, between the two halves of a byte of nibbles if need be.
    #[inline(always)]
    pub(crate) fn byte(&mut self) -> u8 {
        self.reader.byte()
    }

    /// The value from 13 to 44 that starts with the nibble `first`, 13 or 14.
    #[inline(always)]
    pub(crate) fn second(&mut self, first: u8) -> u8 {
        self.nibble() + if first == SHORT { SHORT } else { SHORT + 16 }
    }

    /// A number: one nibble up to 12, two up to 44, or an escape and a byte.
    pub(crate) fn number(&mut self) -> u8 {
        match self.nibble() {
            ESCAPE => self.byte(),
            first @ SHORT.. => self.second(first),
            small => small,
        }
    }
}
