//! An asset's bytes in program memory. Every read is checked, as a slice's is.

use crate::arch::Compiling;

/// A handle to bytes in flash.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Flash {
    pub(super) start: *const u8,
    /// Never before `start`. Reading in order then changes one field, where a length would make two.
    pub(super) end: *const u8,
}

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Flash {}
// SAFETY: as above.
unsafe impl Sync for Flash {}

impl Flash {
    /// # Safety
    ///
    /// `stored` must be a `static` in a `.progmem` section, within the first 64 KB.
    pub const unsafe fn new<const N: usize>(stored: *const [u8; N]) -> Self {
        Self { start: stored.cast(), end: stored.wrapping_add(1).cast() }
    }

    /// The address of the first byte, for assembly.
    #[inline(always)]
    pub(in crate::arch) const fn address(self) -> *const u8 {
        self.start
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        // SAFETY: both are in one asset, and in this order.
        unsafe { self.end.offset_from_unsigned(self.start) }
    }

    /// The bytes from `offset` on.
    #[inline(always)]
    pub(crate) fn at(self, offset: usize) -> Self {
        Self { start: self.start.wrapping_add(offset.min(self.len())), ..self }
    }

    /// The `count` bytes at `offset`, if they are all inside.
    #[inline(always)]
    pub(crate) fn part(self, offset: usize, count: usize) -> Option<Self> {
        let start = self.start.wrapping_add(offset);
        (self.len().checked_sub(offset)? >= count)
            .then_some(Self { start, end: start.wrapping_add(count) })
    }

    /// The byte at `offset`.
    #[inline(always)]
    pub(crate) fn get(self, offset: usize) -> Option<u8> {
        // SAFETY: the offset is inside the asset.
        (offset < self.len()).then(|| unsafe { load(&mut self.start.add(offset)) })
    }

    /// The two bytes at `offset`, low byte first.
    #[inline(always)]
    pub(crate) fn word(self, offset: usize) -> u16 {
        if offset >= self.len() || offset + 1 == self.len() {
            return 0;
        }
        // SAFETY: both bytes are inside the asset.
        unsafe { load_word(&mut self.start.add(offset)) }
    }

    #[inline(always)]
    pub(crate) fn take_first(&mut self) -> Option<u8> {
        // SAFETY: `start` is before `end`, so inside the asset.
        (self.start != self.end).then(|| unsafe { load(&mut self.start) })
    }

    /// The bytes as a slice, where flash is ordinary memory.
    #[inline(always)]
    pub(crate) fn as_slice(self) -> Option<&'static [u8]> {
        None
    }

    pub(crate) const fn in_const(self, _: Compiling) -> &'static [u8] {
        // SAFETY: the bytes live for ever, and the compiler has one address space.
        unsafe {
            core::slice::from_raw_parts(self.start, self.end.offset_from_unsigned(self.start))
        }
    }
}

/// Reads the byte of program memory at `*at`, and steps past it.
///
/// # Safety
///
/// The byte must not change while the program runs.
#[inline(always)]
pub(in crate::arch) unsafe fn load(at: &mut *const u8) -> u8 {
    let byte;
    // SAFETY: any address of program memory can be read.
    unsafe {
        core::arch::asm!(
            "lpm {byte}, Z+",
            byte = out(reg) byte,
            inout("Z") *at,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    byte
}

/// As [`load`], for two bytes, low byte first. Joining two loaded bytes would take the compiler six
/// more instructions.
#[inline(always)]
pub(in crate::arch) unsafe fn load_word(at: &mut *const u8) -> u16 {
    let word;
    // SAFETY: any address of program memory can be read.
    unsafe {
        core::arch::asm!(
            "lpm {word:l}, Z+",
            "lpm {word:h}, Z+",
            word = out(reg_pair) word,
            inout("Z") *at,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    word
}
