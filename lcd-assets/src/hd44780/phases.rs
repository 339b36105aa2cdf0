//! The phases of an update. A call deals with one special letter, a few plain cells, or one row of
//! pixels.

use core::mem::replace;

use super::geometry::address;
use super::slots::{Chip, Slot, contest, uses};
use super::symbol::{BLANK, BLINKING, FIRST_SLOT, code, is_pattern};
use super::{Cursor, Geometry, Instruction, Operation, Screen};

// Each phase is a bit, and they run from the lowest up.
/// Notes that the controller has been cleared.
pub(super) const FORGET: u8 = 1 << 0;
/// Counts the uses of the letters that have a slot.
pub(super) const TALLY: u8 = 1 << 1;
/// Counts the other letters, and gives each the slot of one with a weaker claim.
const RANK: u8 = 1 << 2;
/// Rewrites the cells that show those slots. Loading first would turn them into other letters.
pub(super) const VACATE: u8 = 1 << 3;
/// Sends the pixels of new letters and changed icons.
pub(super) const LOAD: u8 = 1 << 4;
/// Sends the cells that have changed.
pub(super) const PAINT: u8 = 1 << 5;
/// Puts the cursor in its place and gives it its look.
pub(super) const FINISH: u8 = 1 << 6;

/// How many cells one call passes or compares, which bounds the time that a timer interrupt takes.
/// Every controller has a multiple of it.
pub(super) const STRIDE: u8 = 8;

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    pub(super) const CELL_ROWS: u8 = size_of::<G::Dots>() as u8;

    /// The symbol that shows `slot`. In 5x10 mode the lowest bit of a code is ignored.
    pub(super) fn slot_symbol(slot: u8) -> u8 {
        FIRST_SLOT | slot << u8::from(G::TALL)
    }

    #[inline]
    pub(super) fn advance(&mut self) -> Option<Operation> {
        let phases = self.update.phases;
        if phases == FINISH {
            self.finish()
        } else if phases & (2 * LOAD - 1) == LOAD {
            self.load()
        } else {
            self.sweep()
        }
    }

    /// Goes on to the next cell that the phase has work for.
    #[inline]
    fn sweep(&mut self) -> Option<Operation> {
        if self.update.at >= G::CHIP_CELLS {
            self.update.end_phase();
            return None;
        }
        let (phases, start) = (self.update.phases, self.update.at);
        loop {
            let at = self.update.at;
            let (symbol, shown) = (self.symbols.as_ref()[self.cell_index(at)], *self.shown(at));
            if phases & FORGET != 0 {
                *self.shown(at) = BLANK;
            } else if is_pattern(symbol) && at != start {
                // Searching the slots takes a step of its own.
                return None;
            } else if phases & (TALLY | RANK) != 0 {
                if is_pattern(symbol) {
                    self.count(symbol & !BLINKING);
                    return None;
                }
            } else if self.is_due(phases, symbol, shown) {
                // After a long run of settled cells there is no time left to send a byte.
                return if at - start < STRIDE / 2 { self.paint(symbol, shown) } else { None };
            }
            self.update.at = at + 1;
            if self.update.at.is_multiple_of(STRIDE) {
                return None;
            }
        }
    }

    #[inline]
    fn count(&mut self, pattern: u16) {
        let slot = self.slot_of(pattern);
        if self.update.phases & TALLY != 0 {
            match self.chip().slots.get_mut(usize::from(slot)) {
                Some(slot) => slot.uses += 1,
                None => self.update.phases |= RANK,
            }
        } else if slot == Chip::NO_SLOT {
            return self.rank(pattern);
        }
        self.update.pass_cell();
    }

    /// Cells may change while a letter is being counted. The plan is then only near the best, but
    /// it is safe, and the change has asked for another.
    #[inline]
    fn rank(&mut self, pattern: u16) {
        // A letter with cells further back has been counted in full before, and has lost.
        let scan = match self.update.scan {
            0 => self.update.at & !(STRIDE - 1),
            scan => scan,
        };
        if scan <= G::CHIP_CELLS - STRIDE {
            self.update.scan = scan + STRIDE;
            self.update.uses += uses(self.stride_from(scan), pattern);
        } else {
            (self.steps.challenge)(self, pattern);
        }
    }

    /// Gives `pattern`, whose uses have been counted, the slot of a weaker letter, if there is one.
    pub(super) fn challenge(&mut self, pattern: u16) {
        let uses = self.update.uses;
        self.update.pass_cell();
        let slots = &mut self.chip().slots[ICONS..G::SLOTS.into()];
        if contest(slots, pattern, uses, Self::CELL_ROWS) {
            self.update.phases |= VACATE | LOAD;
        }
    }

    #[inline(never)]
    pub(super) fn slot_of(&mut self, pattern: u16) -> u8 {
        self.chip().find(pattern)
    }

    /// Whether the phase, `VACATE` or `PAINT`, may have to rewrite a cell.
    #[inline]
    fn is_due(&mut self, phases: u8, symbol: u16, shown: u8) -> bool {
        if phases & VACATE == 0 {
            return symbol != shown.into();
        }
        let slot = shown.wrapping_sub(FIRST_SLOT) >> u8::from(G::TALL);
        slot < G::SLOTS && self.slot(slot).unsent != 0
    }

    #[inline]
    fn paint(&mut self, symbol: u16, shown: u8) -> Option<Operation> {
        let best = self.best(symbol);
        let at = self.update.at;
        if best == shown {
            self.update.at = at + 1;
            return None;
        }
        let instruction = Instruction::DdramAddress(address::<G>(at)).byte();
        if self.chip().address == instruction {
            *self.shown(at) = best;
        }
        Some(self.store(instruction, code(best)))
    }

    /// What a cell can show with the slots as they are.
    #[inline]
    fn best(&mut self, symbol: u16) -> u8 {
        if self.blinked_off && symbol & BLINKING != 0 {
            return BLANK;
        } else if !is_pattern(symbol) {
            return symbol as u8;
        }
        let pattern = symbol & !BLINKING;
        let slot = (self.steps.slot_to_show)(self, pattern);
        if slot < Chip::NO_SLOT && self.slot(slot).unsent == 0 {
            Self::slot_symbol(slot)
        } else {
            self.glyphs.fallback(pattern)
        }
    }

    /// Here `at` is a CGRAM address.
    ///
    /// An icon that changes while it is being sent has all its rows unsent again. The rest go now,
    /// which leaves the number that went before the change, for the next update to send from the top.
    #[inline]
    fn load(&mut self) -> Option<Operation> {
        let at = self.update.at;
        let stride = 8 << u8::from(G::TALL);
        let (number, row) = (at / stride, at % stride);
        if number >= G::SLOTS {
            self.update.end_phase();
            return None;
        }
        let slot = self.slot(number);
        if slot.unsent == 0 || row >= Self::CELL_ROWS {
            self.update.at = (at | (stride - 1)) + 1;
            return None;
        }
        let instruction = Instruction::CgramAddress(at).byte();
        if self.chip().address == instruction {
            self.slot(number).unsent -= 1;
        }
        let pattern = self.slot(number).pattern;
        let dots = match self.icons.get(usize::from(number)) {
            Some(dots) => dots.as_ref()[usize::from(row)],
            None => self.glyphs.row(pattern, row),
        };
        Some(self.store(instruction, dots))
    }

    /// Sends `byte` and goes on if the address counter is where `instruction` would put it, and
    /// otherwise sends the instruction.
    #[inline(never)]
    fn store(&mut self, instruction: u8, byte: u8) -> Operation {
        if replace(&mut self.chip().address, instruction) != instruction {
            return Operation::encoded(instruction);
        }
        // The end of CGRAM does not lead into DDRAM.
        self.chip().address = if instruction == 0x7f { 0 } else { instruction.wrapping_add(1) };
        self.update.at += 1;
        Operation::data(byte)
    }

    #[inline]
    fn finish(&mut self) -> Option<Operation> {
        let operation = self.controls.and_then(|send| send(self));
        if operation.is_none() {
            self.update.end_update(G::CONTROLLERS == 1 || self.update.second);
        }
        operation
    }

    /// Puts the cursor in its place and then gives it its look; `None` when both are done. Each is
    /// tried once in an update, so a cursor that keeps moving cannot hold up the cells.
    pub(super) fn send_controls(&mut self) -> Option<Operation> {
        let rows = G::ROWS / G::CONTROLLERS;
        let row = self.row.wrapping_sub(if self.on_second() { rows } else { 0 });
        let in_view = self.column < G::COLUMNS && row < rows;
        let cursor = if in_view { self.cursor } else { Cursor::Hidden };
        let turn = self.update.at;
        if turn == 0 && cursor != Cursor::Hidden {
            let place = Instruction::DdramAddress(address::<G>(row * G::COLUMNS + self.column));
            if replace(&mut self.chip().address, place.byte()) != place.byte() {
                self.update.at = 1;
                return Some(Operation::instruction(place));
            }
        }
        let look = Instruction::DisplayControl { on: !self.display_off, cursor };
        self.update.at = 2;
        let changed = turn < 2 && replace(&mut self.chip().control, look.byte()) != look.byte();
        changed.then_some(Operation::instruction(look))
    }

    pub(super) fn on_second(&self) -> bool {
        G::CONTROLLERS > 1 && self.update.second
    }

    pub(super) fn chip(&mut self) -> &mut Chip {
        let index = usize::from(self.on_second());
        &mut self.chips.as_mut()[index]
    }

    pub(super) fn slot(&mut self, number: u8) -> &mut Slot {
        &mut self.chip().slots[usize::from(number % 8)]
    }

    /// [`STRIDE`] of the present controller's cells.
    pub(super) fn stride_from(&self, at: u8) -> &[u16] {
        &self.symbols.as_ref()[self.cell_index(at)..][..STRIDE.into()]
    }

    /// Where the present controller's cell `at` is in the screen's arrays.
    fn cell_index(&self, at: u8) -> usize {
        usize::from(at.min(G::CHIP_CELLS - 1) + if self.on_second() { G::CHIP_CELLS } else { 0 })
    }

    fn shown(&mut self, at: u8) -> &mut u8 {
        let index = self.cell_index(at);
        &mut self.shown.as_mut()[index]
    }
}
