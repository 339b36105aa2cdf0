//! The commands, and what they set.

use super::Controller::{self, Sh1106, Ssd1306};
use super::pointer::{Counter, Mode, Pointer};
use crate::Fault;

const ROWS: usize = 64;

pub(super) struct Registers {
    controller: Controller,
    pub(super) pointer: Pointer,
    pub(super) on: bool,
    pub(super) pump: bool,
    pub(super) contrast: u8,
    pub(super) inverted: bool,
    pub(super) all_dots: bool,
    pub(super) scrolling: bool,
    pub(super) columns_reversed: bool,
    rows_reversed: bool,
    start_line: usize,
    row_offset: usize,
    /// The multiplex ratio.
    driven_rows: usize,
    commons_interleaved: bool,
    common_halves_swapped: bool,
    /// The column at which read-modify-write began.
    held_column: Option<usize>,
}

impl Registers {
    /// As after a reset.
    pub(super) fn new(controller: Controller) -> Self {
        Self {
            controller,
            pointer: Pointer::new(controller),
            on: false,
            pump: controller == Sh1106,
            contrast: if controller == Sh1106 { 0x80 } else { 0x7f },
            inverted: false,
            all_dots: false,
            scrolling: false,
            columns_reversed: false,
            rows_reversed: false,
            start_line: 0,
            row_offset: 0,
            driven_rows: ROWS,
            commons_interleaved: true,
            common_halves_swapped: false,
            held_column: None,
        }
    }

    /// The row of RAM that a common line shows, if it is driven.
    pub(super) fn ram_row(&self, common: usize) -> Option<usize> {
        let common = if self.common_halves_swapped { common ^ 32 } else { common };
        let place = if self.commons_interleaved { common % 32 * 2 + common / 32 } else { common };
        let scanned = if self.rows_reversed { ROWS + self.driven_rows - 1 - place } else { place };
        let row = (scanned + self.row_offset) % ROWS;
        (row < self.driven_rows).then_some((row + self.start_line) % ROWS)
    }

    /// How many bytes follow `command`.
    pub(super) fn arguments(&self, command: u8) -> usize {
        match (self.controller, command) {
            (_, 0x81 | 0xa8 | 0xad | 0xd3 | 0xd5 | 0xd9 | 0xda | 0xdb) => 1,
            (Ssd1306, 0x20 | 0x23 | 0x8d | 0xd6) => 1,
            (Ssd1306, 0x21 | 0x22 | 0xa3) => 2,
            (Ssd1306, 0x29 | 0x2a) => 5,
            (Ssd1306, 0x26 | 0x27) => 6,
            _ => 0,
        }
    }

    /// Carries out a command with its arguments.
    pub(super) fn execute(&mut self, command: &[u8]) -> Result<(), Fault> {
        let set = command[0] & 1 != 0;
        match (self.controller, command) {
            (_, [0x00..=0x1f | 0xb0..=0xb7]) => self.address_page(command[0])?,
            (_, [line @ 0x40..=0x7f]) => self.start_line = usize::from(line & 63),
            (_, [0x81, contrast]) => self.contrast = *contrast,
            (_, [0xa0 | 0xa1]) => self.columns_reversed = set,
            (_, [0xa4 | 0xa5]) => self.all_dots = set,
            (_, [0xa6 | 0xa7]) => self.inverted = set,
            (Ssd1306, [0xa8, last]) if last & 63 < 15 => return Err(invalid(command)),
            (_, [0xa8, last]) => self.driven_rows = usize::from(last & 63) + 1,
            (_, [0xae | 0xaf]) => self.on = set,
            (Ssd1306, [0xc0 | 0xc8]) | (Sh1106, [0xc0..=0xcf]) => {
                self.rows_reversed = command[0] & 8 != 0;
            }
            (_, [0xd3, offset]) => self.row_offset = usize::from(offset & 63),
            (_, [0xd9, phases]) if phases & 15 == 0 || phases >> 4 == 0 => {
                return Err(invalid(command));
            }
            (_, [0xda, pins]) => {
                self.commons_interleaved = pins & 0x10 != 0;
                self.common_halves_swapped = self.controller == Ssd1306 && pins & 0x20 != 0;
            }
            // The clock, the voltages and no-operation do not change the pixels.
            (_, [0xd5 | 0xd9 | 0xdb, _] | [0xe3]) => {}
            (Ssd1306, _) => self.execute_ssd1306(command)?,
            (Sh1106, _) => self.execute_sh1106(command)?,
        }
        Ok(())
    }

    fn execute_ssd1306(&mut self, command: &[u8]) -> Result<(), Fault> {
        let range = |first: u8, last: u8, bits: u8| {
            Counter::new((first & bits).into(), (last & bits).into())
        };
        match *command {
            [0x20, mode] => {
                let modes = [Mode::Horizontal, Mode::Vertical, Mode::Page];
                self.pointer.mode = *modes.get(usize::from(mode & 3)).ok_or(invalid(command))?;
            }
            [0x21 | 0x22, ..] if self.pointer.mode == Mode::Page => {
                return Err(self.wrong_mode(command[0]));
            }
            [0x21, first, last] => self.pointer.column = range(first, last, 127),
            [0x22, first, last] => self.pointer.page = range(first, last, 7),
            [0x2e | 0x2f] => self.scrolling = command[0] == 0x2f,
            [0x8d, pump] => self.pump = pump & 4 != 0,
            // The settings of scrolling, fading and zooming, and the reference current.
            [0x23 | 0x26 | 0x27 | 0x29 | 0x2a | 0xa3 | 0xad | 0xd6, ..] => {}
            _ => return Err(Fault::new(format!("{:02X} is not an SSD1306 command", command[0]))),
        }
        Ok(())
    }

    fn execute_sh1106(&mut self, command: &[u8]) -> Result<(), Fault> {
        let column = &mut self.pointer.column.at;
        match *command {
            // The pump's voltage.
            [0x30..=0x33] => {}
            [0xad, converter @ (0x8a | 0x8b)] => self.pump = converter == 0x8b,
            [0xad, _] => return Err(invalid(command)),
            [0xe0] => self.held_column = Some(*column),
            [0xee] => *column = self.held_column.take().unwrap_or(*column),
            _ => return Err(Fault::new(format!("{:02X} is not an SH1106 command", command[0]))),
        }
        Ok(())
    }

    /// The commands of page addressing.
    fn address_page(&mut self, command: u8) -> Result<(), Fault> {
        if self.pointer.mode != Mode::Page {
            return Err(self.wrong_mode(command));
        }
        let (nibble, column) = (usize::from(command & 15), &mut self.pointer.column);
        match command {
            0x00..=0x0f => column.at = column.at & 0xf0 | nibble,
            0x10..=0x1f => column.at = column.at & 0x0f | nibble << 4,
            _ => self.pointer.page.at = nibble,
        }
        if command < 0x20 {
            column.first = column.at;
        }
        Ok(())
    }

    fn wrong_mode(&self, command: u8) -> Fault {
        Fault::new(format!("{command:02X} is not for the addressing mode {:?}", self.pointer.mode))
    }
}

fn invalid(command: &[u8]) -> Fault {
    Fault::new(format!("{:02X} is not a value for command {:02X}", command[1], command[0]))
}
