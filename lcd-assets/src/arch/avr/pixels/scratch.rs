//! Scratch bytes on the stack.

use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// Room for `N` bytes, a multiple of four. Making one costs nothing: the compiler's own way of
/// zeroing an array is a third as fast on AVR, and as large as a font decoder.
pub(crate) struct Tile<const N: usize>(MaybeUninit<[u8; N]>);

impl<const N: usize> Tile<N> {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        const { assert!(N > 0 && N < 256 && N.is_multiple_of(4)) };
        Self(MaybeUninit::uninit())
    }

    /// The bytes, all zero.
    #[inline(always)]
    pub(crate) fn blank(&mut self) -> &mut [u8; N] {
        // SAFETY: there is room for `N` bytes, and all are written before they are read.
        unsafe {
            zero_quads(self.0.as_mut_ptr().cast(), (N / 4) as u8);
            self.0.assume_init_mut()
        }
    }

    /// The first `count` bytes, or all if there are fewer, zeroed.
    #[inline(always)]
    fn blank_start(&mut self, count: u8) -> &mut [u8] {
        let count = count.min(N as u8);
        let start = self.0.as_mut_ptr().cast();
        // SAFETY: the groups of four hold those bytes, and are inside the tile.
        unsafe {
            zero_quads(start, count.div_ceil(4).max(1));
            core::slice::from_raw_parts_mut(start, count.into())
        }
    }
}

/// Lends `count` zeroed bytes, or `N` if that is fewer.
#[inline(always)]
pub(crate) fn with_tile<const N: usize, T>(count: u8, work: impl FnOnce(&mut [u8]) -> T) -> T {
    work(Tile::<N>::new().blank_start(count))
}

/// # Safety
///
/// There must be room for `quads` times four bytes at `start`, and `quads` must not be zero.
#[inline(always)]
unsafe fn zero_quads(start: *mut u8, quads: u8) {
    // SAFETY: the caller's promise.
    unsafe {
        core::arch::asm!(
            "1: st X+, r1", "st X+, r1", "st X+, r1", "st X+, r1",
            "dec {quads}",
            "brne 1b",
            quads = inout(reg) quads => _,
            inout("X") start => _,
            options(nostack),
        );
    }
}

/// How many groups of four bytes hold `count` of `N`: at least one.
#[inline(always)]
fn quads<const N: usize>(count: u8) -> u8 {
    const { assert!(N > 0 && N < 256 && N.is_multiple_of(4)) };
    (count.wrapping_sub(1) / 4 + 1).min((N / 4) as u8)
}

/// Zeroes at least the first `count` bytes, and at most three more.
#[inline(always)]
pub(crate) fn clear<const N: usize>(bytes: &mut [u8; N], count: u8) {
    // SAFETY: that is at least one group of four bytes, and no more than there are.
    unsafe { zero_quads(bytes.as_mut_ptr(), quads::<N>(count)) }
}

/// Reads stretches of a tile, which may be rewritten between them. A slice's iterator could not
/// outlive that, and an index would cost an AVR five cycles a pixel.
pub(crate) struct TileReader<'a, const N: usize> {
    tile: *mut [u8; N],
    next: *const u8,
    left: u8,
    borrow: PhantomData<&'a mut [u8; N]>,
}

// SAFETY: it stands for the `&mut` that it was made from.
unsafe impl<const N: usize> Send for TileReader<'_, N> {}
// SAFETY: as above.
unsafe impl<const N: usize> Sync for TileReader<'_, N> {}

impl<'a, const N: usize> TileReader<'a, N> {
    /// It starts at the end of an empty stretch.
    #[inline(always)]
    pub(crate) fn new(tile: &'a mut [u8; N]) -> Self {
        let tile: *mut [u8; N] = tile;
        Self { tile, next: tile.cast(), left: 0, borrow: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn tile(&mut self) -> &mut [u8; N] {
        // SAFETY: the tile is borrowed for as long as this lives.
        unsafe { &mut *self.tile }
    }

    /// Starts on the `count` bytes from `start`, or on none if they are not all inside.
    #[inline(always)]
    pub(crate) fn select(&mut self, start: u8, count: u8) {
        self.next = self.tile.cast::<u8>().wrapping_add(start.into());
        self.left = if usize::from(start) + usize::from(count) <= N { count } else { 0 };
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<u8> {
        self.left = self.left.checked_sub(1)?;
        // SAFETY: `select` allows only bytes of the tile.
        let byte = unsafe { self.next.read() };
        self.next = self.next.wrapping_add(1);
        Some(byte)
    }
}
