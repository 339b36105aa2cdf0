//! The controller: its reset, its RAM, and the way from there to the display.

use std::time::Duration;

use super::registers::Registers;
use super::{Controller, Glass};
use crate::Fault;
use crate::serial::Chip;

pub(super) struct Oled {
    pub(super) panel: Glass,
    pub(super) registers: Registers,
    pub(super) resets_itself: bool,
    pub(super) i2c_bytes: usize,
    /// By page and segment line: the columns are mirrored on their way in, not on their way out.
    ram: [[u8; 132]; 8],
    /// A command whose arguments have not all come.
    unfinished: Vec<u8>,
    reset_fell: Duration,
    reset_rose: Option<Duration>,
}

impl Oled {
    pub(super) fn new(panel: Glass) -> Self {
        let noise = |page: usize, x: usize| ((x * 151 + page * 83) ^ (x * x / 3)) as u8;
        Self {
            panel,
            registers: Registers::new(panel.controller),
            resets_itself: false,
            i2c_bytes: 0,
            ram: std::array::from_fn(|page| std::array::from_fn(|x| noise(page, x))),
            unfinished: Vec::new(),
            reset_fell: Duration::ZERO,
            reset_rose: None,
        }
    }

    /// The shortest reset pulse, and the wait after it.
    fn reset_times(&self) -> [Duration; 2] {
        let microseconds = match self.panel.controller {
            Controller::Ssd1306 => [3, 3],
            Controller::Sh1106 => [10, 2],
        };
        microseconds.map(Duration::from_micros)
    }

    pub(super) fn is_lit(&self, x: u16, y: u16) -> bool {
        let (panel, registers) = (self.panel, &self.registers);
        if x >= panel.width() || y >= panel.height() || !registers.on || !registers.pump {
            return false;
        }
        registers.ram_row(panel.common(y)).is_some_and(|row| {
            let set = self.ram[row / 8][panel.segment(x)] >> (row % 8) & 1 != 0;
            registers.all_dots || set != registers.inverted
        })
    }

    fn command(&mut self, byte: u8) -> Result<(), Fault> {
        self.unfinished.push(byte);
        if self.unfinished.len() <= self.registers.arguments(self.unfinished[0]) {
            return Ok(());
        }
        self.registers.execute(&std::mem::take(&mut self.unfinished))
    }

    fn data(&mut self, byte: u8) -> Result<(), Fault> {
        if let Some(command) = std::mem::take(&mut self.unfinished).first() {
            return Err(Fault::new(format!(
                "data came in place of an argument of command {command:02X}"
            )));
        }
        if self.registers.scrolling {
            return Err(Fault::new("data came during a scroll; send 2E first"));
        }
        let (page, column) = self.registers.pointer.advance()?;
        let last = self.panel.controller.columns() - 1;
        let segment = if self.registers.columns_reversed { last - column } else { column };
        self.ram[page][segment] = byte;
        Ok(())
    }
}

impl Chip for Oled {
    fn reset(&mut self, high: bool, now: Duration) -> Result<(), Fault> {
        self.registers = Registers::new(self.panel.controller);
        self.unfinished.clear();
        self.reset_rose = None;
        let [pulse, _] = self.reset_times();
        if !high {
            self.reset_fell = now;
        } else if now - self.reset_fell < pulse {
            return Err(Fault::new(format!("the reset pulse is under {} us", pulse.as_micros())));
        } else {
            self.reset_rose = Some(now);
        }
        Ok(())
    }

    fn byte(&mut self, data: bool, byte: u8, now: Duration) -> Result<(), Fault> {
        let [_, wait] = self.reset_times();
        match self.reset_rose {
            None if !self.resets_itself => {
                Err(Fault::new("a byte was sent before the first reset pulse"))
            }
            Some(rose) if now - rose < wait => {
                Err(Fault::new(format!("a byte was sent within {} us of reset", wait.as_micros())))
            }
            _ if data => self.data(byte),
            _ => self.command(byte),
        }
    }
}
