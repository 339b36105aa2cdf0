//! The part of a plan that only some assets need: letters whose fallbacks are not equally good.
//!
//! The converter has noted each letter's priority. What is left for run time is that a letter loses
//! its priority if its other case is on the display and can be shown in its place.

use super::phases::STRIDE;
use super::slots::{Chip, uses};
use super::{Geometry, Screen};
use crate::glyphs::Priority;

/// The `scan` of a letter whose priority has been added to its uses.
const RATED: u8 = u8::MAX;

/// How strong a letter's claim to a slot is. No two letters on one controller can both have so many
/// uses that the limit makes them equal.
pub(super) fn weight(uses: u8, priority: Option<Priority>) -> u8 {
    uses.min(Priority::STEP - 1) | priority.map_or(0, Priority::weight)
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// One step towards the [challenge](Self::challenge) of `challenger`, whose uses have been
    /// counted. The holders of the slots are rated first, once in a plan.
    pub(super) fn challenge_by_priority(&mut self, challenger: u16) {
        let number = self.update.rated_slots;
        if self.update.scan == RATED {
            self.challenge(challenger);
        } else if number < G::SLOTS {
            let holder = *self.slot(number);
            // A letter that has left the display has no claim.
            if holder.uses != 0 {
                let Some(weight) = self.try_weight(holder.pattern, holder.uses) else { return };
                self.slot(number).uses = weight;
            }
            self.update.rated_slots += 1;
            self.update.scan = G::CHIP_CELLS;
        } else if let Some(weight) = self.try_weight(challenger, self.update.uses) {
            self.update.uses = weight;
            self.update.scan = RATED;
        }
    }

    /// The weight of `pattern`, or `None` while its other case is still being looked for. That takes
    /// `scan` through the cells a second time.
    #[inline(never)]
    fn try_weight(&mut self, pattern: u16, count: u8) -> Option<u8> {
        let priority = self.glyphs.priority(pattern);
        let start = self.update.scan.wrapping_sub(G::CHIP_CELLS);
        if !priority.yields_to_other_case() || start > G::CHIP_CELLS - STRIDE {
            return Some(weight(count, Some(priority)));
        }
        self.update.scan += STRIDE;
        let other_case = self.glyphs.other_case(pattern);
        (uses(self.stride_from(start), other_case) != 0).then_some(weight(count, None))
    }

    /// The slot of `pattern`, or else of the other case that may be shown for it.
    pub(super) fn slot_of_either_case(&mut self, pattern: u16) -> u8 {
        let slot = self.slot_of_quickly(pattern);
        if slot != Chip::NO_SLOT {
            return slot;
        }
        match self.glyphs.other_case(pattern) {
            0 => Chip::NO_SLOT,
            other_case => self.slot_of_quickly(other_case),
        }
    }

    /// As [`slot_of`](Self::slot_of), written out: two searches by its loop would make a step take
    /// 900 cycles on an AVR.
    #[inline(never)]
    fn slot_of_quickly(&mut self, pattern: u16) -> u8 {
        let slots = &self.chip().slots;
        macro_rules! try_slots {
            ($($number:literal)*) => {$(
                if slots[$number].pattern == pattern {
                    return $number;
                }
            )*};
        }
        try_slots!(0 1 2 3 4 5 6 7);
        Chip::NO_SLOT
    }
}
