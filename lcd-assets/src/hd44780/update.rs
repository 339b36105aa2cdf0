//! From what is wanted to the bytes that show it, in steps short enough for a timer interrupt.
//!
//! An update takes each controller through the phases in order. A write never restarts it, but asks
//! for another one afterwards; so every cell has its turn however often the others change.

use core::mem::take;

use super::phases::{FINISH, FORGET, LOAD, PAINT, TALLY, VACATE};
use super::{Controller, Geometry, Instruction, Operation, Screen};

/// The outcome of [`Screen::step`]. 3 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "the screen assumes that you send this operation"]
pub enum Step {
    /// Send this operation. The screen assumes that it has been sent.
    Send(Operation),
    /// Nothing to send yet; call again.
    Planning,
    /// The display is up to date.
    Done,
}

/// A marker for everything written to a screen up to some moment, from [`Screen::ticket`]. 2 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u16);

/// The phases that a change calls for.
#[derive(Clone, Copy)]
pub(super) struct Work(u8);

impl Work {
    pub(super) const PAINT: Self = Self(PAINT | FINISH);
    pub(super) const ICONS: Self = Self(LOAD | Self::PAINT.0);
    /// The use of special letters has changed.
    pub(super) const PLAN: Self = Self(TALLY | Self::PAINT.0);
    /// A reserved slot is to show another letter.
    pub(super) const PIN: Self = Self(VACATE | Self::PLAN.0 | Self::ICONS.0);
    const REDRAW: Self = Self(FORGET | Self::PLAN.0 | Self::ICONS.0);
}

/// How far the update has come.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Update {
    /// The phases that the next update needs.
    requested: u8,
    /// The phases left for this controller, and those for the second if it is still to come.
    pub(super) phases: u8,
    second_phases: u8,
    pub(super) second: bool,
    /// The cell that the phase has come to.
    pub(super) at: u8,
    /// How far the letter in that cell has been counted, and its count.
    pub(super) scan: u8,
    pub(super) uses: u8,
    /// How many slots have had their letter's priority added in this plan.
    pub(super) rated_slots: u8,
    /// How many updates have ended.
    finished: u16,
}

impl Update {
    // Not a constant, which AVR would keep in RAM to copy from.
    #[inline]
    pub(super) const fn new() -> Self {
        Self {
            requested: Work::REDRAW.0,
            phases: 0,
            second_phases: 0,
            second: false,
            at: 0,
            scan: 0,
            uses: 0,
            rated_slots: 0,
            finished: 0,
        }
    }

    pub(super) fn request(&mut self, work: Work) {
        self.requested |= work.0;
    }

    /// Abandons the update under way, and leaves its work to the next.
    pub(super) fn start_again(&mut self) {
        self.requested |= take(&mut self.phases) | take(&mut self.second_phases);
    }

    pub(super) fn end_phase(&mut self) {
        (self.phases, self.at) = (self.phases & self.phases.wrapping_sub(1), 0);
    }

    pub(super) fn pass_cell(&mut self) {
        (self.at, self.scan, self.uses) = (self.at + 1, 0, 0);
    }

    pub(super) fn end_update(&mut self, last_controller: bool) {
        self.phases = 0;
        self.finished = self.finished.wrapping_add(last_controller.into());
    }
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Does a small, bounded piece of the update, and gives at most one byte to send. The screen may
    /// be written to between steps.
    ///
    /// The controller must have been initialised for `G`, with its address counting up. The first
    /// operation of a new screen clears it.
    #[inline]
    pub fn step(&mut self) -> Step {
        if self.is_done() {
            return Step::Done;
        }
        match self.work() {
            Some(operation) if self.on_second() => Step::Send(operation.to(Controller::Second)),
            Some(operation) => Step::Send(operation),
            None => Step::Planning,
        }
    }

    /// The bytes that bring the display up to date: every [`step`](Self::step) until it is done.
    pub fn operations(&mut self) -> impl Iterator<Item = Operation> + '_ {
        core::iter::from_fn(|| {
            loop {
                match self.step() {
                    Step::Send(operation) => return Some(operation),
                    Step::Planning => {}
                    Step::Done => return None,
                }
            }
        })
    }

    /// Forgets what the controller holds, so that the next update clears it and sends every glyph
    /// and cell. Call it after a reset or a lost byte, or after another screen has used the display.
    #[inline]
    pub fn invalidate(&mut self) {
        let update = &mut self.update;
        (update.requested, update.phases, update.second_phases) = (Work::REDRAW.0, 0, 0);
    }

    /// Whether everything written has been sent.
    #[inline]
    pub fn is_done(&self) -> bool {
        !self.under_way() && self.update.requested == 0
    }

    /// Returns a marker for everything written so far; see [`is_shown`](Self::is_shown).
    pub fn ticket(&self) -> Ticket {
        let outstanding = u16::from(self.under_way()) + u16::from(self.update.requested != 0);
        Ticket(self.update.finished.wrapping_add(outstanding))
    }

    /// Whether everything written before `ticket` was taken has been sent, or written over. Unlike
    /// [`is_done`](Self::is_done), it becomes true even if other cells never stop changing.
    pub fn is_shown(&self, ticket: Ticket) -> bool {
        self.is_done() || !matches!(ticket.0.wrapping_sub(self.update.finished), 1 | 2)
    }

    fn under_way(&self) -> bool {
        self.update.phases != 0 || G::CONTROLLERS > 1 && self.update.second_phases != 0
    }

    #[inline(never)]
    fn work(&mut self) -> Option<Operation> {
        if self.update.phases == 0 { self.begin() } else { self.advance() }
    }

    /// Starts the update of a controller.
    #[inline]
    fn begin(&mut self) -> Option<Operation> {
        let update = &mut self.update;
        if G::CONTROLLERS == 1 {
            update.phases = take(&mut update.requested);
        } else if update.second_phases == 0 {
            update.phases = take(&mut update.requested);
            (update.second, update.second_phases) = (false, update.phases);
        } else {
            (update.second, update.phases) = (true, take(&mut update.second_phases));
        }
        (update.at, update.scan, update.uses, update.rated_slots) = (0, 0, 0, 0);
        let forget = update.phases & FORGET != 0;
        let chip = self.chip();
        if !forget {
            chip.slots.iter_mut().for_each(|slot| slot.uses = 0);
            return None;
        }
        chip.forget(ICONS, Self::CELL_ROWS);
        Some(Operation::instruction(Instruction::Clear))
    }
}
