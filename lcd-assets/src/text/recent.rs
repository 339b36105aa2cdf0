//! The last few of a series of values.
#![allow(unsafe_code)]

use core::mem::MaybeUninit;

/// How many are kept: a power of two.
pub(super) const KEPT: u8 = 8;

/// A ring of values. Its slots start unwritten, since zeroing them would take an AVR as long as
/// drawing a letter.
#[repr(C)]
pub(super) struct Recent<T> {
    /// Below [`KEPT`], the slots that are written. From there up all are, and it cycles.
    pub(super) pushed: u8,
    pub(super) slots: [MaybeUninit<T>; KEPT as usize],
}

impl<T: Copy> Recent<T> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { slots: [const { MaybeUninit::uninit() }; _], pushed: 0 }
    }

    #[inline(always)]
    pub(super) fn clear(&mut self) {
        self.pushed = 0;
    }

    /// The value that the next one will replace.
    #[cfg(not(avr_assembly))]
    #[inline(always)]
    pub(super) fn oldest(&self) -> Option<&T> {
        let slot = &self.slots[usize::from(self.pushed % KEPT)];
        // SAFETY: every slot is written.
        (self.pushed >= KEPT).then(|| unsafe { slot.assume_init_ref() })
    }

    #[cfg(not(avr_assembly))]
    #[inline(always)]
    pub(super) fn push(&mut self, value: T) {
        self.slots[usize::from(self.pushed % KEPT)].write(value);
        self.pushed = if self.pushed == 2 * KEPT - 1 { KEPT } else { self.pushed + 1 };
    }

    /// The values, each in the slot that it keeps until it is replaced.
    #[inline(always)]
    pub(super) fn as_slice(&self) -> &[T] {
        // SAFETY: that many slots are written.
        unsafe {
            core::slice::from_raw_parts(self.slots.as_ptr().cast(), self.pushed.min(KEPT).into())
        }
    }
}
