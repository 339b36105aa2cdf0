//! The state machine behind all three ways to run: what to send next, and how long to wait first.
//! It does no I/O.

use lcd_assets::hd44780::{Controller, Cursor, Direction, Geometry, Instruction, Operation, Step};

use super::AnyScreen;

/// The datasheets ask for 40 ms from the moment that the supply is up.
const POWER_ON_US: u16 = 50_000;
/// Over 4.1 ms must follow the first function set. The other single pulses need less, and get the same.
const WAKE_US: u16 = 4_500;
/// How long the busy flag may stay set: over four times the slowest instruction.
const TIMEOUT_US: u16 = 10_000;

// The stages of initialisation by instruction. Three 8-bit function sets bring the controller to
// 8-bit mode from any state, even from between two nibbles.
const POWER_ON: u8 = 0;
const THIRD_WAKE: u8 = 3;
const BUS_WIDTH: u8 = 4;
const FUNCTION: u8 = 5;
const DISPLAY_OFF: u8 = 6;
const CLEAR: u8 = 7;
const ENTRY_MODE: u8 = 8;
const READY: u8 = 10;
const POWERED_DOWN: u8 = 11;

/// What the state machine needs to know of the bus.
#[derive(Clone, Copy)]
pub(crate) struct Wiring {
    pub(crate) eight_bit: bool,
    pub(crate) readable: bool,
}

#[derive(Debug)]
pub(crate) struct Progress {
    /// The time until the controller is surely free or, if it is polled, until we give up on it.
    pub(crate) wait_us: u16,
    /// Whether a tick has come since the wait began.
    ticked: bool,
    /// Whether the busy flag has yet to be seen clear.
    pub(crate) poll: bool,
    /// Who got the last byte.
    pub(crate) controller: Controller,
    stage: u8,
    /// The controller has been used behind the screen's back.
    pub(crate) disturbed: bool,
}

/// The stage to go back to when a transfer has ended well.
pub(crate) struct Suspended(u8);

impl Progress {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            wait_us: 0,
            ticked: false,
            poll: false,
            controller: Controller::First,
            stage: POWER_ON,
            disturbed: false,
        }
    }

    #[inline(always)]
    pub(crate) fn restart(&mut self) {
        (self.stage, self.poll, self.disturbed) = (POWER_ON, false, false);
    }

    pub(crate) fn power_down(&mut self) {
        self.stage = POWERED_DOWN;
    }

    #[inline(always)]
    pub(crate) fn is_powered_down(&self) -> bool {
        self.stage == POWERED_DOWN
    }

    #[inline(always)]
    pub(crate) fn is_ready(&self) -> bool {
        self.stage >= READY
    }

    /// A transfer that fails or is cancelled may end between two nibbles, and only initialisation
    /// recovers from that. So the state is "start again" for as long as one is under way.
    #[inline(always)]
    pub(crate) fn suspend(&mut self) -> Suspended {
        self.poll = false;
        Suspended(core::mem::replace(&mut self.stage, POWER_ON))
    }

    #[inline(always)]
    pub(crate) fn resume(&mut self, suspended: Suspended) {
        self.stage = suspended.0;
    }

    /// Counts the time between two ticks. The first period of a long wait does not count: the wait may
    /// have begun at its very end, after a slow I2C write.
    #[inline(always)]
    pub(crate) fn pass(&mut self, elapsed_us: u16) {
        if core::mem::replace(&mut self.ticked, true) {
            self.wait_us = self.wait_us.saturating_sub(elapsed_us);
        }
    }

    /// What follows, now that the controller is free. `None` if the screen is lent out.
    #[inline(always)]
    pub(crate) fn next<G: Geometry>(
        &mut self,
        wiring: Wiring,
        screen: &mut impl AnyScreen<G>,
    ) -> Option<Step> {
        if self.is_ready() {
            return screen.step();
        } else if self.stage == POWER_ON && !screen.invalidate() {
            return None;
        }
        Some(self.initialise::<G>(wiring).map_or(Step::Planning, Step::Send))
    }

    /// The next byte of initialisation, or `None` if there is a wait first.
    #[inline(always)]
    pub(crate) fn initialise<G: Geometry>(&mut self, wiring: Wiring) -> Option<Operation> {
        if self.stage == POWER_ON {
            (self.wait_us, self.ticked) = (POWER_ON_US, false);
            self.stage += 1;
            if G::CONTROLLERS > 1 {
                self.controller = Controller::Second;
            }
            return None;
        }
        let function =
            |eight_bit, two_lines, tall| Instruction::FunctionSet { eight_bit, two_lines, tall };
        let display = |on| Instruction::DisplayControl { on, cursor: Cursor::Hidden };
        let operation = Operation::instruction(match self.stage {
            ..=THIRD_WAKE => function(true, false, false),
            BUS_WIDTH => function(false, false, false),
            FUNCTION => function(wiring.eight_bit, G::TWO_LINES, G::TALL),
            DISPLAY_OFF => display(false),
            CLEAR => Instruction::Clear,
            ENTRY_MODE => Instruction::EntryMode { direction: Direction::Right, shift: false },
            _ => display(true),
        });
        // Two controllers take each byte in turn.
        let second = G::CONTROLLERS > 1 && self.controller == Controller::First;
        Some(if second { operation.to(Controller::Second) } else { operation })
    }

    /// Whether the next byte goes with one pulse of E, as the width of the bus is not settled yet.
    #[inline(always)]
    pub(crate) fn is_waking(&self) -> bool {
        self.stage < FUNCTION
    }

    /// Notes that `operation` has gone, and starts the wait for it.
    #[inline(always)]
    pub(crate) fn sent<G: Geometry>(&mut self, wiring: Wiring, operation: Operation) {
        self.poll = wiring.readable && !self.is_waking();
        self.wait_us = match (self.poll, self.is_waking()) {
            (true, _) => TIMEOUT_US,
            (_, true) => WAKE_US,
            _ => operation.wait_us(),
        };
        // The usual short wait is over before the next tick's byte can arrive.
        self.ticked = self.wait_us == Operation::data(0).wait_us();
        if G::CONTROLLERS > 1 {
            self.controller = operation.controller();
        }
        if !self.is_ready() && (G::CONTROLLERS == 1 || self.controller == Controller::Second) {
            self.stage += if wiring.eight_bit && self.stage == THIRD_WAKE { 2 } else { 1 };
        }
    }
}
