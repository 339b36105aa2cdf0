//! Packed messages: finding a record, and turning its codes into characters. `docs/formats/messages.md`
//! has the layout.
//!
//! On AVR the steps are assembly. Compiled, they take twice the code and nearly three times the cycles,
//! since the state and the flash both need the one pointer register that has offsets.

#[cfg_attr(all(target_arch = "avr", target_feature = "lpmx"), path = "avr.rs")]
mod steps;

use core::ops::Range;

use lcd_assets_format::messages::{
    ESCAPE, FAR_BIT, FIRST_COPY, GROUP, INDEX_ENTRY_BYTES, LONG, MOST_PENDING,
};

use super::Flash;

/// The offset of the byte that has the first code of a pair.
const FIRST_PAIR: usize = 1;
const COPY_LENGTH: u8 = 0x07;
const SHORTEST_COPY: u8 = 3;
/// The pairs that one code may unfold, so that a damaged table cannot loop.
const MOST_PAIRS: u8 = 31;
/// The high bytes of the units that are not characters differ from this one in three bits.
const SPECIAL: u8 = 0xd8;
/// Of those, the bit that a placeholder has and a plane's prefix has not.
const PLACEHOLDER_BIT: u8 = 2;

/// A character, a placeholder or the end, in three registers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Point {
    unit: u16,
    plane: u8,
}

impl Point {
    /// The plane of what is not a character. The end is its unit 0.
    const MARK: u8 = 17;

    pub(crate) const fn placeholder(number: u8) -> Self {
        Self {
            unit: u16::from_le_bytes([number, SPECIAL | 1 << PLACEHOLDER_BIT]),
            plane: Self::MARK,
        }
    }

    pub(crate) const fn of(character: char) -> Self {
        Self { unit: character as u16, plane: (character as u32 >> 16) as u8 }
    }

    #[inline(always)]
    pub(crate) fn character(self) -> Option<char> {
        if self.plane >= Self::MARK {
            return None;
        }
        // SAFETY: a point of plane 0 is never a surrogate, and the other 16 planes have none.
        Some(unsafe {
            char::from_u32_unchecked(u32::from(self.plane) << 16 | u32::from(self.unit))
        })
    }
}

/// Reads one stretch of codes.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Phrases {
    start: *const u8,
    /// The offset at which the codes end. The table and all that they copy come before it. Unless it
    /// is zero, the byte there is still inside the asset.
    end: usize,
    next: usize,
    /// Where the codes go on after the copy.
    after_copy: usize,
    copy_left: u8,
    /// Lower codes stand for a unit, and higher ones for two codes.
    first_pair: u8,
    pairs_left: u8,
    /// How many of `pending` wait.
    depth: u8,
    pending: [u8; MOST_PENDING as usize],
}

// SAFETY: the bytes are immutable and live for ever.
unsafe impl Send for Phrases {}
// SAFETY: as above.
unsafe impl Sync for Phrases {}

impl Flash {
    /// The same handle, but the compiler cannot see through it. It would otherwise turn a choice
    /// among handles into a table, which on AVR takes RAM.
    #[inline(always)]
    pub(crate) fn opaque(self) -> Self {
        #[cfg(target_arch = "avr")]
        // SAFETY: it is empty.
        unsafe {
            core::arch::asm!("", options(nomem, nostack, preserves_flags));
        }
        self
    }
}

impl Phrases {
    /// The contents of record `number` of a language.
    #[inline(always)]
    pub(crate) fn open(flash: Flash, number: u16) -> Self {
        let (offsets, first_pair) = steps::locate(flash, number);
        Self {
            start: flash.start,
            end: offsets.end,
            next: offsets.start,
            after_copy: 0,
            copy_left: 0,
            first_pair,
            pairs_left: 0,
            depth: 0,
            pending: [0; MOST_PENDING as usize],
        }
    }

    /// The asset up to the end of the codes.
    #[inline(always)]
    fn flash(&self) -> Flash {
        Flash { start: self.start, len: self.end }
    }

    /// Where the contents are a byte and then records: goes to the record that `choose` picks, given
    /// that byte.
    #[inline(always)]
    pub(crate) fn enter(&mut self, choose: impl FnOnce(u8) -> u8) {
        let skipped = choose(self.flash().byte(self.next));
        let offsets = record(self.flash(), self.next.wrapping_add(1), skipped);
        (self.next, self.end) = (offsets.start, offsets.end.min(self.end));
    }
}

/// The contents of the record that is `skipped` records after the one at `offset`.
#[inline(always)]
fn record(flash: Flash, mut offset: usize, mut skipped: u8) -> Range<usize> {
    loop {
        let mut length = usize::from(flash.byte(offset));
        offset = offset.wrapping_add(1);
        if length == LONG.into() {
            length = u16::from_le_bytes(flash.array(offset)).into();
            offset = offset.wrapping_add(2);
        }
        let end = offset.wrapping_add(length);
        if skipped == 0 {
            return offset..end;
        }
        skipped -= 1;
        offset = end;
    }
}
