//! Reading an asset's bytes. A read past the end gives zero, so decoders need no panic paths.

pub(crate) use crate::arch::Flash;

impl Flash {
    /// The byte at `offset`.
    #[inline]
    pub(crate) fn byte(self, offset: usize) -> u8 {
        self.get(offset).unwrap_or(0)
    }

    /// The three bytes at `at`, low byte first, as an offset.
    #[inline]
    pub(crate) fn offset(self, at: usize) -> usize {
        self.triple(at) as usize
    }

    /// The three bytes at `at`, low byte first.
    #[inline]
    pub(crate) fn triple(self, at: usize) -> u32 {
        self.part(at, 3)
            .map_or(0, |bytes| u32::from(bytes.word(0)) | u32::from(bytes.byte(2)) << 16)
    }

    /// Takes the first byte off.
    #[inline]
    pub(crate) fn next_byte(&mut self) -> u8 {
        self.take_first().unwrap_or(0)
    }

    /// Takes the first two bytes off, low byte first.
    #[inline]
    pub(crate) fn next_word(&mut self) -> u16 {
        u16::from_le_bytes([self.next_byte(), self.next_byte()])
    }

    /// All the bytes, in order.
    #[inline]
    pub(crate) fn bytes(mut self) -> impl Iterator<Item = u8> {
        core::iter::from_fn(move || self.take_first())
    }
}

/// A header byte at compile time, or zero past the end.
pub(crate) const fn header_byte(bytes: &[u8], offset: usize) -> u8 {
    if offset < bytes.len() { bytes[offset] } else { 0 }
}
