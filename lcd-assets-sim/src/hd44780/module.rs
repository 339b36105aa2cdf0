//! The module's connector: edges, and the times between them, in nanoseconds.

use super::Glass;
use super::chip::Chip;
use crate::{Fault, Rom};

const E_CYCLE: u64 = 1200;
const E_HIGH: u64 = 450;
const CONTROL_SETUP: u64 = 60;
const CONTROL_HOLD: u64 = 20;
const DATA_SETUP: u64 = 195;
const DATA_HOLD: u64 = 10;
const READ_DELAY: u64 = 360;

/// The levels that the host puts on the module's pins; `true` is high. The default is all low.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Levels {
    /// RS: data, not an instruction.
    pub rs: bool,
    /// R/W: a read.
    pub rw: bool,
    /// E, of the first controller.
    pub e: bool,
    /// E of the second controller of a 40x4 module.
    pub e2: bool,
    /// D7 in the top bit, down to D0. A line that the host has released is high.
    pub data: u8,
}

impl Levels {
    fn enable(self, chip: usize) -> bool {
        [self.e, self.e2][chip]
    }
}

/// One controller's E line.
#[derive(Clone, Copy, Default)]
struct Pulse {
    rose: Option<u64>,
    fell: Option<u64>,
    open: bool,
}

pub(super) struct Module {
    pub(super) panel: Glass,
    pub(super) rom: Rom,
    pub(super) now: u64,
    pub(super) levels: Levels,
    pub(super) backlight: bool,
    pub(super) fault: Option<Fault>,
    /// Empty while the supply is off.
    pub(super) chips: Vec<Chip>,
    pulses: [Pulse; 2],
    control_changed: u64,
    data_changed: u64,
}

impl Module {
    pub(super) fn new(panel: Glass, rom: Rom) -> Self {
        let mut module = Self {
            panel,
            rom,
            now: 0,
            levels: Levels::default(),
            backlight: true,
            fault: None,
            chips: Vec::new(),
            pulses: Default::default(),
            control_changed: 0,
            data_changed: 0,
        };
        module.set_supply(true);
        module
    }

    pub(super) fn set_supply(&mut self, on: bool) {
        if on == self.chips.is_empty() {
            let now = self.now;
            self.chips
                .resize_with(if on { self.panel.chips() } else { 0 }, || Chip::powered_at(now));
            self.pulses = Default::default();
        }
    }

    /// Changes any of the pins at this instant.
    pub(super) fn drive(&mut self, levels: Levels) -> Result<(), Fault> {
        let old = self.levels;
        let mut result = Ok(());
        for chip in 0..self.chips.len() {
            if self.pulses[chip].open && !levels.enable(chip) {
                result = result.and(self.fall(chip));
            }
        }
        self.levels = levels;
        result = result.and(self.change(old));
        for chip in 0..self.chips.len() {
            if levels.enable(chip) && !old.enable(chip) {
                result = result.and(self.rise(chip));
            }
        }
        let result = result.and(self.check_contention());
        self.note(result)
    }

    /// The levels of the data lines, whoever drives them.
    pub(super) fn sample(&mut self) -> Result<u8, Fault> {
        let Some(chip) = self.talkers().next() else { return Ok(self.levels.data) };
        let waited = self.at_least("read delay", self.pulses[chip].rose, READ_DELAY);
        self.note(waited)?;
        Ok(self.chips[chip].output(self.now, self.levels.rs) & self.levels.data)
    }

    pub(super) fn note(&mut self, result: Result<(), Fault>) -> Result<(), Fault> {
        result.inspect_err(|fault| _ = self.fault.get_or_insert_with(|| fault.clone()))
    }

    fn rise(&mut self, chip: usize) -> Result<(), Fault> {
        let previous = self.pulses[chip].rose.replace(self.now);
        self.pulses[chip].open = true;
        self.at_least("RS and R/W setup", Some(self.control_changed), CONTROL_SETUP)?;
        self.at_least("E cycle", previous, E_CYCLE)
    }

    fn fall(&mut self, chip: usize) -> Result<(), Fault> {
        let Levels { rs, rw, data, .. } = self.levels;
        (self.pulses[chip].open, self.pulses[chip].fell) = (false, Some(self.now));
        self.at_least("E pulse", self.pulses[chip].rose, E_HIGH)?;
        if rw {
            return self.chips[chip].read(self.now, rs);
        }
        self.at_least("data setup", Some(self.data_changed), DATA_SETUP)?;
        self.chips[chip].write(self.now, rs, data)
    }

    fn change(&mut self, old: Levels) -> Result<(), Fault> {
        let fell = self.pulses.iter().filter_map(|pulse| pulse.fell).max();
        let mut result = Ok(());
        if old.data != self.levels.data {
            self.data_changed = self.now;
            result = self.at_least("data hold", fell.filter(|_| !old.rw), DATA_HOLD);
        }
        if (old.rs, old.rw) != (self.levels.rs, self.levels.rw) {
            self.control_changed = self.now;
            if self.pulses.iter().any(|pulse| pulse.open) {
                return Err(Fault::new("HD44780: RS or R/W changed while E was high"));
            }
            self.at_least("RS and R/W hold", fell, CONTROL_HOLD)?;
        }
        result
    }

    /// The controllers that are driving the data lines.
    fn talkers(&self) -> impl Iterator<Item = usize> {
        (0..self.chips.len()).filter(|&chip| self.levels.rw && self.pulses[chip].open)
    }

    fn check_contention(&self) -> Result<(), Fault> {
        let held_low = |chip: usize| {
            let driven = if self.chips[chip].eight_bit { 0xff } else { 0xf0 };
            self.levels.data & driven != driven
        };
        if self.talkers().count() > 1 {
            Err(Fault::new("HD44780: both controllers are read at once"))
        } else if self.talkers().any(held_low) {
            Err(Fault::new("HD44780: the host holds a data line low during a read"))
        } else {
            Ok(())
        }
    }

    fn at_least(&self, what: &str, since: Option<u64>, needed: u64) -> Result<(), Fault> {
        match since.map(|since| self.now - since) {
            Some(took) if took < needed => {
                Err(Fault::new(format!("HD44780: {what} of {took} ns, and it needs {needed} ns")))
            }
            _ => Ok(()),
        }
    }
}
