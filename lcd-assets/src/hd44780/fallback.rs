//! Which cells will show a fallback: the outcome of a plan, worked out in one go.

use super::priority::weight;
use super::slots::{Chip, contest, uses};
use super::symbol::{BLINKING, is_pattern};
use super::{Geometry, Screen};

/// A cell that shows a fallback because no custom character (slot) is free for its own letter. 12
/// bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fallback {
    /// The cell's column.
    pub column: u8,
    /// The cell's row.
    pub row: u8,
    /// The character that was written.
    pub wanted: char,
    /// What is shown for it: a look-alike, its other case, the letter without its accent, or else
    /// `?`.
    pub shown: char,
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// The cells, in reading order, that show a fallback once the present text has been sent.
    ///
    /// It counts all the letters again on each call, so it is too slow for an interrupt.
    pub fn fallbacks(&self) -> impl Iterator<Item = Fallback> + '_ {
        let losers = self.symbols.as_ref().chunks(G::CHIP_CELLS.into()).flat_map(move |symbols| {
            let chip = self.plan(symbols);
            symbols.iter().map(move |symbol| {
                let pattern = symbol & !BLINKING;
                if !is_pattern(pattern) || chip.find(pattern) != Chip::NO_SLOT {
                    return None;
                }
                Some((self.glyphs.character_of(pattern)?, self.shown_fallback(&chip, pattern)?))
            })
        });
        (0..=u8::MAX).zip(losers).filter_map(|(index, loser)| {
            let (wanted, shown) = loser?;
            Some(Fallback { column: index % G::COLUMNS, row: index / G::COLUMNS, wanted, shown })
        })
    }

    /// The slots of the controller that has these cells.
    fn plan(&self, symbols: &[u16]) -> Chip {
        let mut chip = self.chips.as_ref()[0];
        chip.forget(ICONS, 0);
        for pattern in symbols.iter().map(|symbol| symbol & !BLINKING) {
            if !is_pattern(pattern) || chip.find(pattern) != Chip::NO_SLOT {
                continue;
            }
            let mut claim = uses(symbols, pattern);
            if self.glyphs.has_notes() {
                let priority = self.glyphs.priority(pattern);
                let yields = priority.yields_to_other_case()
                    && uses(symbols, self.glyphs.other_case(pattern)) != 0;
                claim = weight(claim, (!yields).then_some(priority));
            }
            contest(&mut chip.slots[ICONS..G::SLOTS.into()], pattern, claim, 0);
        }
        chip
    }

    fn shown_fallback(&self, chip: &Chip, pattern: u16) -> Option<char> {
        let other_case = if self.glyphs.has_notes() { self.glyphs.other_case(pattern) } else { 0 };
        if other_case != 0 && chip.find(other_case) != Chip::NO_SLOT {
            self.glyphs.character_of(other_case)
        } else {
            Some(self.glyphs.rom_name(self.glyphs.fallback(pattern)))
        }
    }
}
