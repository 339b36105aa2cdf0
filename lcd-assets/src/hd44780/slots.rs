//! Which letters get the slots: those with the highest [priority](super::priority), among equals
//! the most used, and among those the highest code points.
//!
//! The choice depends on the text alone, never on what was shown before or on timing.

use super::symbol::BLINKING;

/// One glyph's worth of CGRAM.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Slot {
    /// The pattern that it holds or is about to; zero for none, or for an icon with no letter pinned.
    pub(super) pattern: u16,
    /// The cells that want the pattern, plus its priority once it has been rated. They are counted
    /// afresh for each plan.
    pub(super) uses: u8,
    /// How many rows of pixels have yet to be sent.
    pub(super) unsent: u8,
}

impl Slot {
    pub(super) const EMPTY: Self = Self { pattern: 0, uses: 0, unsent: 0 };

    /// An empty slot is the weakest, so it is taken before one whose letter has left the display.
    fn is_weaker(&self, uses: u8, pattern: u16) -> bool {
        self.uses < uses || self.uses == uses && self.pattern < pattern
    }
}

/// What is known of one controller.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Chip {
    /// The instruction that would set the address counter to where it is, or zero if unknown.
    pub(super) address: u8,
    /// The last display control instruction, or zero if unknown.
    pub(super) control: u8,
    pub(super) slots: [Slot; 8],
}

impl Chip {
    pub(super) const UNKNOWN: Self = Self { address: 0, control: 0, slots: [Slot::EMPTY; 8] };
    pub(super) const NO_SLOT: u8 = 8;

    /// Knows nothing any more, but which letters are pinned to the first `icons` slots. Those have
    /// `rows` to send.
    pub(super) fn forget(&mut self, icons: usize, rows: u8) {
        (self.address, self.control) = (0, 0);
        let (reserved, free) = self.slots.split_at_mut(icons);
        free.fill(Slot::EMPTY);
        for slot in reserved {
            (slot.uses, slot.unsent) = (0, rows);
        }
    }

    /// The slot of `pattern`, or [`Self::NO_SLOT`].
    #[inline]
    pub(super) fn find(&self, pattern: u16) -> u8 {
        let mut slots = self.slots.iter();
        let mut number = 0;
        while slots.next().is_some_and(|slot| slot.pattern != pattern) {
            number += 1;
        }
        number
    }
}

/// Gives `pattern` the weakest of `slots`, if it is stronger. Returns whether it did.
#[inline]
pub(super) fn contest(slots: &mut [Slot], pattern: u16, uses: u8, rows: u8) -> bool {
    let (mut weakest, mut least) = (None, (uses, pattern));
    for slot in slots {
        if slot.is_weaker(least.0, least.1) {
            least = (slot.uses, slot.pattern);
            weakest = Some(slot);
        }
    }
    weakest.map(|slot| *slot = Slot { pattern, uses, unsent: rows }).is_some()
}

/// How many of `symbols` want `pattern`.
#[inline]
pub(super) fn uses(symbols: &[u16], pattern: u16) -> u8 {
    symbols.iter().fold(0, |uses, symbol| uses + u8::from(symbol & !BLINKING == pattern))
}
