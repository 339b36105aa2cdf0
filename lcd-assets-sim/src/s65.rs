//! A strict model of the Siemens S65 display with the Sharp LS020 panel.
//!
//! There is no datasheet, so it accepts only what known drivers do. It reports a [`Fault`] for any
//! other start-up or a wrong wait in it, an unknown register or value, half a word, a window that
//! is outside the panel or ends before it starts, and a cursor outside the window. Its RAM starts
//! as noise.

use std::time::Duration;

use crate::serial::{Chip, Shared, model_methods};
use crate::{Fault, Picture, glass};

/// The short axis, then the long one.
const SIZE: [u8; 2] = [132, 176];

/// Each step's words, and the least and most milliseconds before it.
const START_UP: [(&[u16], u64, u64); 4] = [
    (&[0xfdfd, 0xfdfd], 1, u64::MAX),
    (
        &[0xef00, 0xee04, 0x1b04, 0xfefe, 0xfefe, 0xef90, 0x4a04, 0x7f3f, 0xee04, 0x4306],
        50,
        u64::MAX,
    ),
    (
        &[
            0xef90, 0x0983, 0x0800, 0x0baf, 0x0a00, 0x0500, 0x0600, 0x0700, 0xef00, 0xee0c, 0xef90,
            0x0080, 0xefb0, 0x4902, 0xef00, 0x7f01, 0xe181, 0xe202, 0xe276, 0xe183,
        ],
        7,
        8,
    ),
    (&[0x8001, 0xef90, 0x0000], 50, u64::MAX),
];

/// Which way up the display is looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// 132x176, as in the phone.
    Portrait,
    /// 176x132: rotated 90 degrees clockwise.
    Landscape,
    /// 132x176, upside down.
    PortraitTurned,
    /// 176x132: rotated 90 degrees anticlockwise.
    LandscapeTurned,
}

#[derive(Default)]
struct Registers {
    /// The step of the start-up and the word in it; `None` before a reset pulse.
    start_up: Option<(usize, usize)>,
    /// The first byte of a word, and the level of RS.
    half: Option<(u8, bool)>,
    bank: u8,
    cursor: [u8; 2],
    start: [u8; 2],
    end: [u8; 2],
    down: [bool; 2],
    /// The axis that steps first.
    fast: usize,
    blank: Option<u16>,
    inverted: bool,
}

struct Panel {
    ram: Vec<u16>,
    registers: Registers,
    last_event: Duration,
}

impl Chip for Panel {
    fn reset(&mut self, high: bool, now: Duration) -> Result<(), Fault> {
        let low_for = now - std::mem::replace(&mut self.last_event, now);
        self.registers = Registers { bank: 0x90, end: [131, 175], ..Registers::default() };
        if high && low_for < Duration::from_millis(1) {
            return Err(Fault::new("the reset pulse is under 1 ms"));
        }
        self.registers.start_up = high.then_some((0, 0));
        Ok(())
    }

    fn byte(&mut self, command: bool, byte: u8, now: Duration) -> Result<(), Fault> {
        let registers = &mut self.registers;
        let (step, position) = registers
            .start_up
            .ok_or_else(|| Fault::new("a byte was sent before the first reset pulse"))?;
        let Some((first, was_command)) = registers.half.take() else {
            registers.half = Some((byte, command));
            return Ok(());
        };
        if was_command != command {
            return Err(Fault::new("RS changed within a word"));
        }
        let (word, waited) =
            (u16::from_be_bytes([first, byte]), now - std::mem::replace(&mut self.last_event, now));
        let Some(&(words, least, most)) = START_UP.get(step) else {
            return if command { registers.write(first, byte) } else { self.pixel(word) };
        };
        if !command || word != words[position] {
            return Err(Fault::new(format!(
                "the start-up needs command {:04X} here, not {word:04X}",
                words[position]
            )));
        }
        if position == 0
            && !(Duration::from_millis(least)..=Duration::from_millis(most)).contains(&waited)
        {
            return Err(Fault::new(format!(
                "step {} of the start-up came after {waited:?}, not {least} ms",
                step + 1
            )));
        }
        registers.start_up =
            Some(if position + 1 < words.len() { (step, position + 1) } else { (step + 1, 0) });
        Ok(())
    }
}

impl Registers {
    fn write(&mut self, register: u8, value: u8) -> Result<(), Fault> {
        let axis = usize::from(matches!(register, 0x07 | 0x0a | 0x0b));
        match (self.bank, register, value) {
            (_, 0xef, 0x90 | 0xb0) => self.bank = value,
            (0x90, 0x00, 0x00 | 0x40 | 0x80) => {
                self.blank = (value != 0).then_some(if value == 0x40 { 0 } else { 0xffff })
            }
            (0x90, 0x01, 0x00 | 0x40 | 0x80 | 0xc0) => {
                self.down = [value & 0x80 != 0, value & 0x40 != 0]
            }
            (0x90, 0x05, 0x00 | 0x04) => self.fast = usize::from(value != 0),
            (0x90, 0x06 | 0x07, _) if value < SIZE[axis] => self.cursor[axis] = value,
            (0x90, 0x08..=0x0b, _) if value < SIZE[axis] => {
                (if register.is_multiple_of(2) { &mut self.start } else { &mut self.end })[axis] =
                    value;
                self.cursor = self.start;
            }
            (0xb0, 0x49, 0x02 | 0x03) => self.inverted = value == 3,
            (bank, ..) => {
                return Err(Fault::new(format!(
                    "no known driver sends {register:02X}{value:02X} in bank {bank:02X}"
                )));
            }
        }
        Ok(())
    }
}

impl Panel {
    fn pixel(&mut self, color: u16) -> Result<(), Fault> {
        let Registers { cursor, start, end, down, fast, .. } = &mut self.registers;
        for axis in 0..2 {
            let (low, high) =
                if down[axis] { (end[axis], start[axis]) } else { (start[axis], end[axis]) };
            if !(low..=high).contains(&cursor[axis]) {
                return Err(Fault::new(format!(
                    "the cursor {cursor:?} is not in the window from {start:?} to {end:?}"
                )));
            }
        }
        self.ram[usize::from(cursor[1]) * usize::from(SIZE[0]) + usize::from(cursor[0])] = color;
        for axis in [*fast, 1 - *fast] {
            if cursor[axis] != end[axis] {
                cursor[axis] = if down[axis] { cursor[axis] - 1 } else { cursor[axis] + 1 };
                break;
            }
            cursor[axis] = start[axis];
        }
        Ok(())
    }

    fn color(&self, view: View, x: u16, y: u16) -> Option<u16> {
        let back = |at: u16, axis: usize| u16::from(SIZE[axis] - 1).checked_sub(at);
        let (short, long) = match view {
            View::Portrait => (x, y),
            View::Landscape => (y, back(x, 1)?),
            View::PortraitTurned => (back(x, 0)?, back(y, 1)?),
            View::LandscapeTurned => (back(y, 0)?, x),
        };
        back(short, 0).and(back(long, 1))?;
        let registers = &self.registers;
        let stored = self.ram[usize::from(long) * usize::from(SIZE[0]) + usize::from(short)];
        // A panel that is not running lets the backlight through.
        let running = registers.start_up.is_some_and(|(step, _)| step == START_UP.len());
        Some(if running {
            registers.blank.unwrap_or(if registers.inverted { !stored } else { stored })
        } else {
            0xffff
        })
    }
}

/// The panel with its screen. Clones are handles to the same display.
#[derive(Clone)]
pub struct Model(Shared<Panel>, View);

impl Model {
    /// A display that has just been powered, seen in portrait.
    pub fn new() -> Self {
        let ram = (0..132 * 176u32)
            .map(|index| (index.wrapping_mul(2_654_435_761) >> 11) as u16)
            .collect();
        Self(
            Shared::new(Panel { ram, registers: Registers::default(), last_event: Duration::ZERO }),
            View::Portrait,
        )
    }

    /// The same display, seen another way up.
    #[must_use]
    pub fn viewed(&self, view: View) -> Self {
        Self(self.0.clone(), view)
    }

    model_methods!();

    /// The RGB565 colour that shows at (x, y), or `None` outside the display.
    pub fn color(&self, x: u16, y: u16) -> Option<u16> {
        self.0.lock().chip.color(self.1, x, y)
    }

    /// A picture of the display, enlarged 3 times.
    pub fn picture(&self) -> Picture {
        let wires = self.0.lock();
        let size = if (self.1 as u8).is_multiple_of(2) { SIZE } else { [SIZE[1], SIZE[0]] };
        glass::colors(size.map(u16::from), 3, wires.backlight(), |x, y| {
            wires.chip.color(self.1, x, y)
        })
    }
}

impl Default for Model {
    fn default() -> Self {
        Self::new()
    }
}
