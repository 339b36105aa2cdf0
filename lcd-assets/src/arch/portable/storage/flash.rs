//! An asset's bytes as a slice.

use crate::arch::Compiling;

/// A handle to bytes in flash.
#[derive(Clone, Copy)]
pub struct Flash(pub(super) &'static [u8]);

impl Flash {
    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    /// The bytes from `offset` on.
    #[inline]
    pub(crate) fn at(self, offset: usize) -> Self {
        Self(&self.0[offset.min(self.len())..])
    }

    /// The `count` bytes at `offset`, if they are all inside.
    #[inline]
    pub(crate) fn part(self, offset: usize, count: usize) -> Option<Self> {
        self.0.get(offset..offset.wrapping_add(count)).map(Self)
    }

    /// The byte at `offset`.
    #[inline]
    pub(crate) fn get(self, offset: usize) -> Option<u8> {
        self.0.get(offset).copied()
    }

    /// The two bytes at `offset`, low byte first.
    #[inline]
    pub(crate) fn word(self, offset: usize) -> u16 {
        self.part(offset, 2).map_or(0, |bytes| u16::from_le_bytes([bytes.byte(0), bytes.byte(1)]))
    }

    #[inline]
    pub(crate) fn take_first(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    /// The bytes as a slice, where flash is ordinary memory.
    pub(crate) fn as_slice(self) -> Option<&'static [u8]> {
        Some(self.0)
    }

    pub(crate) const fn in_const(self, _: Compiling) -> &'static [u8] {
        self.0
    }
}
