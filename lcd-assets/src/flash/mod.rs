//! Reading an asset's bytes.
//!
//! On AVR the bytes are in program memory, a separate address space that only `lpm` reads, so no
//! reference to them may exist. Every read is checked against the asset's length and gives zero
//! past the end: decoders need no panic paths, and damaged data cannot reach other memory.
#![allow(unsafe_code)]

mod compiling;
mod cursor;
mod phrases;
pub(crate) mod tables;

pub use compiling::Compiling;
pub(crate) use cursor::Cursor;
pub(crate) use phrases::{Phrases, Point};

/// The bytes of one asset, as a `static`. They can be read only through [`Flash`].
#[repr(transparent)]
pub struct Stored<const N: usize>([u8; N]);

impl<const N: usize> Stored<N> {
    /// Copies `bytes`, at compile time.
    pub const fn new(bytes: &[u8]) -> Self {
        match bytes.first_chunk() {
            Some(bytes) => Self(*bytes),
            None => panic!("the asset is shorter than its stated length"),
        }
    }
}

/// A handle to bytes in flash.
#[derive(Clone, Copy)]
pub struct Flash {
    start: *const u8,
    len: usize,
}

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Flash {}
// SAFETY: as above.
unsafe impl Sync for Flash {}

impl Flash {
    /// # Safety
    ///
    /// On AVR, `stored` must be in a `.progmem` section, within the first 64 KB.
    pub const unsafe fn new<const N: usize>(stored: &'static Stored<N>) -> Self {
        Self { start: core::ptr::from_ref(stored).cast(), len: N }
    }

    #[cfg(not(target_arch = "avr"))]
    pub(crate) const fn from_slice(bytes: &'static [u8]) -> Self {
        Self { start: bytes.as_ptr(), len: bytes.len() }
    }

    pub(crate) const fn len(self) -> usize {
        self.len
    }

    /// The byte at `offset`, or zero past the end.
    #[inline(always)]
    pub(crate) fn byte(self, offset: usize) -> u8 {
        if offset < self.len {
            // SAFETY: the offset is inside the asset.
            unsafe { load(&mut self.start.add(offset)) }
        } else {
            0
        }
    }

    /// The `count` bytes at `offset`, or none if they are not all inside. They are checked once,
    /// and not one by one: for the inner loops.
    #[inline(always)]
    pub(crate) fn part(self, offset: usize, count: usize) -> Bytes {
        let (end, wrapped) = offset.overflowing_add(count);
        let end = if wrapped || end > self.len { offset } else { end };
        Bytes(Reader { next: self.start.wrapping_add(offset), end: self.start.wrapping_add(end) })
    }

    /// The `N` bytes at `offset`, or zeros if they are not all inside.
    #[inline(always)]
    pub(crate) fn array<const N: usize>(self, offset: usize) -> [u8; N] {
        let mut bytes = [0; N];
        if offset < self.len && self.len - offset >= N {
            let mut next = self.start.wrapping_add(offset);
            // Written out, because a loop that is optimised for size would go through the stack.
            macro_rules! read {
                ($($i:literal)*) => {$(
                    if let Some(byte) = bytes.get_mut($i) {
                        // SAFETY: at most `N` bytes are read, and they are inside the asset.
                        *byte = unsafe { load(&mut next) };
                    }
                )*};
            }
            const { assert!(N <= 7) };
            read!(0 1 2 3 4 5 6);
        }
        bytes
    }

    /// The two bytes at `offset`, low byte first.
    pub(crate) fn word(self, offset: usize) -> u16 {
        u16::from_le_bytes(self.array(offset))
    }

    /// The three bytes at `at`, low byte first, as an offset. No AVR asset needs the third.
    #[inline(always)]
    pub(crate) fn offset(self, at: usize) -> usize {
        let [low, middle, high] = self.array(at);
        u32::from_le_bytes([low, middle, high, 0]) as usize
    }

    /// The bytes as a slice, where flash is ordinary memory.
    #[inline(always)]
    pub(crate) fn as_slice(self) -> Option<&'static [u8]> {
        // SAFETY: off AVR, the handle was made from a `'static` reference to `len` bytes.
        (!cfg!(target_arch = "avr"))
            .then(|| unsafe { core::slice::from_raw_parts(self.start, self.len) })
    }

    /// A reader from `offset` to the end.
    #[inline(always)]
    pub(crate) fn reader(self, offset: usize) -> Reader {
        Reader {
            next: self.start.wrapping_add(offset.min(self.len)),
            end: self.start.wrapping_add(self.len),
        }
    }
}

/// Reads bytes in order. `next` never passes `end`.
#[derive(Clone, Copy)]
pub(crate) struct Reader {
    next: *const u8,
    end: *const u8,
}

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Reader {}
// SAFETY: as above.
unsafe impl Sync for Reader {}

impl Reader {
    /// The next byte, or zero past the end.
    #[inline(always)]
    pub(crate) fn byte(&mut self) -> u8 {
        if self.next == self.end {
            return 0;
        }
        // SAFETY: `next` is before `end`, so inside the asset.
        unsafe { load(&mut self.next) }
    }

    /// The next two bytes, low byte first.
    #[inline(always)]
    pub(crate) fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    #[inline(always)]
    fn left(self) -> usize {
        self.end.addr() - self.next.addr()
    }

    /// Steps over `count` bytes.
    #[inline(always)]
    pub(crate) fn skip(&mut self, count: usize) {
        self.next = self.next.wrapping_add(count.min(self.left()));
    }
}

/// Anything that gives an asset's bytes in order.
pub(crate) trait ReadByte {
    fn byte(&mut self) -> u8;
}

impl ReadByte for Reader {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        Reader::byte(self)
    }
}

/// A stretch of an asset's bytes.
pub(crate) struct Bytes(Reader);

impl Iterator for Bytes {
    type Item = u8;

    #[inline(always)]
    fn next(&mut self) -> Option<u8> {
        (self.0.next != self.0.end).then(|| self.0.byte())
    }
}

/// Reads the byte at `*at` and steps past it.
#[inline(always)]
unsafe fn load(at: &mut *const u8) -> u8 {
    let byte: u8;
    // SAFETY: the caller gives an address inside an asset, and assets are in program memory.
    #[cfg(target_arch = "avr")]
    unsafe {
        core::arch::asm!(
            "lpm {byte}, Z+",
            byte = out(reg) byte,
            inout("Z") *at,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    // SAFETY: the caller gives an address inside an asset.
    #[cfg(not(target_arch = "avr"))]
    unsafe {
        byte = at.read();
        *at = at.add(1);
    }
    byte
}

/// A word from its low and its high byte.
#[inline(always)]
pub(crate) fn join(low: u8, high: u8) -> u16 {
    u16::from_le_bytes([low, high])
}

/// A header byte at compile time, or zero past the end.
pub(crate) const fn header_byte(bytes: &[u8], offset: usize) -> u8 {
    if offset < bytes.len() { bytes[offset] } else { 0 }
}
