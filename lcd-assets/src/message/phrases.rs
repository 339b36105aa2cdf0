//! Packed messages: finding a record, and turning its codes into characters. `docs/formats/messages.md`
//! has the layout.

use core::ops::Range;

use lcd_assets_format::messages::{LONG, MOST_PENDING};

use crate::arch;
use crate::flash::Flash;

/// The offset of the byte that has the first code of a pair.
pub(crate) const FIRST_PAIR: usize = 1;
pub(crate) const COPY_LENGTH: u8 = 0x07;
pub(crate) const SHORTEST_COPY: u8 = 3;
/// The pairs that one code may unfold, so that a damaged table cannot loop.
pub(crate) const MOST_PAIRS: u8 = 31;
/// The high bytes of the units that are not characters differ from this one in three bits.
pub(crate) const SPECIAL: u8 = 0xd8;
/// Of those, the bit that a placeholder has and a plane's prefix has not.
pub(crate) const PLACEHOLDER_BIT: u8 = 2;

/// A character, a placeholder or the end, in three registers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Point {
    pub(crate) unit: u16,
    pub(crate) plane: u8,
}

impl Point {
    /// The plane of what is not a character. The end is its unit 0.
    pub(crate) const MARK: u8 = 17;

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
        arch::character(self)
    }
}

/// Reads one stretch of codes.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Phrases {
    /// The asset up to where the codes end. The table and all that they copy come before that.
    /// Unless it is empty, the byte after it is still inside the asset.
    pub(crate) flash: Flash,
    pub(crate) next: usize,
    /// Where the codes go on after the copy.
    pub(crate) after_copy: usize,
    pub(crate) copy_left: u8,
    /// Lower codes stand for a unit, and higher ones for two codes.
    pub(crate) first_pair: u8,
    pub(crate) pairs_left: u8,
    /// How many of `pending` wait.
    pub(crate) depth: u8,
    pub(crate) pending: [u8; MOST_PENDING as usize],
}

impl Phrases {
    /// The contents of record `number` of a language.
    #[inline(always)]
    pub(crate) fn open(flash: Flash, number: u16) -> Self {
        let (flash, next, first_pair) = arch::locate(flash, number);
        Self {
            flash,
            next,
            after_copy: 0,
            copy_left: 0,
            first_pair,
            pairs_left: 0,
            depth: 0,
            pending: [0; MOST_PENDING as usize],
        }
    }

    /// The next character or placeholder, or the end.
    #[inline(always)]
    pub(crate) fn point(&mut self) -> Point {
        arch::next_point(self)
    }

    /// Where the contents are a byte and then records: goes to the record that `choose` picks, given
    /// that byte.
    #[inline(always)]
    pub(crate) fn enter(&mut self, choose: impl FnOnce(u8) -> u8) {
        let skipped = choose(self.flash.byte(self.next));
        let offsets = record(self.flash, self.next.wrapping_add(1), skipped);
        self.next = offsets.start;
        self.flash = self.flash.part(0, offsets.end).unwrap_or(self.flash);
    }
}

/// The contents of the record that is `skipped` records after the one at `offset`.
#[inline(always)]
pub(crate) fn record(flash: Flash, mut offset: usize, mut skipped: u8) -> Range<usize> {
    loop {
        let mut length = usize::from(flash.byte(offset));
        offset = offset.wrapping_add(1);
        if length == LONG.into() {
            length = flash.word(offset).into();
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
