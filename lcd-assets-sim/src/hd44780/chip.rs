//! One controller: its memories, its instructions and how long they take. Times are in nanoseconds.

use super::panel::Place;
use crate::{Fault, Rom};

const POWER_ON: u64 = 40_000_000;
const AFTER_FIRST_WAKE: u64 = 4_100_000;
const AFTER_SECOND_WAKE: u64 = 100_000;
// The datasheet's 37 us, 41 us and 1.52 ms, with the oscillator at 190 kHz instead of 270.
const INSTRUCTION: u64 = 53_000;
const DATA: u64 = 59_000;
const CLEAR_OR_HOME: u64 = 2_160_000;
const BLINK_HALF_PERIOD: u64 = 409_600_000;

pub(super) struct Chip {
    ddram: [u8; 128],
    cgram: [u8; 64],
    address: u8,
    in_cgram: bool,
    /// Whether a read would return the byte at the address, and not a stale one.
    read_ready: bool,
    increment: bool,
    shift_on_write: bool,
    /// How far the display has moved to the left.
    shift: u8,
    control: u8,
    pub(super) eight_bit: bool,
    /// The last function set. Its lines and font apply from the next other instruction, since the
    /// function sets that wake the controller leave those bits undefined.
    function: Option<u8>,
    two_lines: bool,
    tall: bool,
    wakes: u8,
    /// The high nibble of a byte that is half written or half read.
    half: Option<u8>,
    busy_until: u64,
    pub(super) bytes: usize,
    pub(super) cgram_bytes: usize,
}

impl Chip {
    pub(super) fn powered_at(now: u64) -> Self {
        Self {
            ddram: [b' '; 128],
            // CGRAM is not cleared at power-on.
            cgram: std::array::from_fn(|i| (i * 37 + i / 3 + 21) as u8),
            address: 0,
            in_cgram: false,
            read_ready: false,
            increment: true,
            shift_on_write: false,
            shift: 0,
            control: 0,
            eight_bit: true,
            function: None,
            two_lines: false,
            tall: false,
            wakes: 0,
            half: None,
            busy_until: now.saturating_add(POWER_ON),
            bytes: 0,
            cgram_bytes: 0,
        }
    }

    /// E has fallen with R/W low.
    pub(super) fn write(&mut self, now: u64, rs: bool, lines: u8) -> Result<(), Fault> {
        self.require_free(now, "write")?;
        let byte = match self.half.take() {
            _ if self.eight_bit => lines,
            Some(high) => high | lines >> 4,
            None => {
                self.half = Some(lines & 0xf0);
                return Ok(());
            }
        };
        self.bytes += 1;
        let duration = if self.wakes < 3 {
            self.wake(rs, byte)?
        } else if !rs && byte & 0xe0 == 0x20 {
            self.set_function(byte)
        } else {
            self.apply_function()?;
            if rs { self.store(byte)? } else { self.execute(byte)? }
        };
        self.busy_until = now.saturating_add(duration);
        Ok(())
    }

    /// What the controller puts on D7 to D0 while E and R/W are high.
    pub(super) fn output(&self, now: u64, rs: bool) -> u8 {
        let byte = match (rs, self.in_cgram) {
            (false, _) => u8::from(now < self.busy_until) << 7 | self.address,
            (true, true) => self.cgram[usize::from(self.address)],
            (true, false) => self.ddram[usize::from(self.address)],
        };
        match self.half {
            _ if self.eight_bit => byte,
            None => byte | 0x0f,
            Some(_) => byte << 4 | 0x0f,
        }
    }

    /// E has fallen with R/W high.
    pub(super) fn read(&mut self, now: u64, rs: bool) -> Result<(), Fault> {
        if self.wakes < 3 {
            return Err(Fault::new("HD44780: read before the third function set of start-up"));
        }
        if rs {
            self.require_free(now, "data read")?;
            if !self.read_ready {
                return Err(Fault::new("HD44780: data read without setting an address first"));
            }
        }
        if !self.eight_bit && self.half.take().is_none() {
            self.half = Some(0);
        } else if rs {
            self.step(self.increment);
            self.busy_until = now.saturating_add(DATA);
        }
        Ok(())
    }

    fn require_free(&self, now: u64, access: &str) -> Result<(), Fault> {
        let cause = match self.wakes {
            0 => "after power-on",
            1 | 2 => "during start-up",
            _ => "while busy",
        };
        match self.busy_until.saturating_sub(now) {
            0 => Ok(()),
            early => Err(Fault::new(format!("HD44780: {access} {early} ns too early {cause}"))),
        }
    }

    fn wake(&mut self, rs: bool, byte: u8) -> Result<u64, Fault> {
        if rs || byte & 0xf0 != 0x30 {
            let kind = if rs { "data" } else { "instruction" };
            return Err(Fault::new(format!(
                "HD44780: start-up needs three 8-bit function sets (0x30), and got {kind} {byte:#04x}"
            )));
        }
        self.wakes += 1;
        Ok([AFTER_FIRST_WAKE, AFTER_SECOND_WAKE, INSTRUCTION][usize::from(self.wakes - 1)])
    }

    fn set_function(&mut self, byte: u8) -> u64 {
        let eight_bit = byte & 0x10 != 0;
        // The one that changes the width comes over four lines, so it lacks its low nibble.
        self.function = (eight_bit == self.eight_bit).then_some(byte);
        self.eight_bit = eight_bit;
        INSTRUCTION
    }

    fn apply_function(&mut self) -> Result<(), Fault> {
        let function = self.function.ok_or_else(|| {
            Fault::new("HD44780: start-up lacks the function set that gives the lines and the font")
        })?;
        self.two_lines = function & 0x08 != 0;
        self.tall = function & 0x04 != 0 && !self.two_lines;
        Ok(())
    }

    fn execute(&mut self, byte: u8) -> Result<u64, Fault> {
        let bit = |mask: u8| byte & mask != 0;
        match byte {
            0x00 => return Err(Fault::new("HD44780: 0x00 is not an instruction")),
            0x01..=0x03 => {
                if byte == 0x01 {
                    (self.ddram, self.increment) = ([b' '; 128], true);
                }
                (self.address, self.in_cgram, self.shift, self.read_ready) = (0, false, 0, false);
                return Ok(CLEAR_OR_HOME);
            }
            0x04..=0x07 => (self.increment, self.shift_on_write) = (bit(2), bit(1)),
            0x08..=0x0f => self.control = byte,
            0x10..=0x17 => {
                self.step(bit(4));
                self.read_ready = !self.in_cgram;
            }
            0x18..=0x3f => self.shift_display(!bit(4)),
            0x40..=0x7f => {
                (self.address, self.in_cgram, self.read_ready) = (byte & 0x3f, true, true)
            }
            0x80.. => (self.address, self.in_cgram, self.read_ready) = (byte & 0x7f, false, true),
        }
        Ok(INSTRUCTION)
    }

    fn store(&mut self, byte: u8) -> Result<u64, Fault> {
        let address = self.address;
        if self.in_cgram {
            self.cgram[usize::from(address)] = byte;
            self.cgram_bytes += 1;
        } else if if self.two_lines { address % 0x40 } else { address } >= self.line_length() {
            return Err(Fault::new(format!("HD44780: there is no DDRAM at {address:#04x}")));
        } else {
            self.ddram[usize::from(address)] = byte;
            if self.shift_on_write {
                self.shift_display(self.increment);
            }
        }
        self.read_ready = false;
        self.step(self.increment);
        Ok(DATA)
    }

    fn line_length(&self) -> u8 {
        if self.two_lines { 40 } else { 80 }
    }

    fn step(&mut self, up: bool) {
        let next = if up { self.address.wrapping_add(1) } else { self.address.wrapping_sub(1) };
        self.address = match (self.two_lines, next) {
            _ if self.in_cgram => next & 0x3f,
            (true, 0x28) if up => 0x40,
            (true, 0x68) | (false, 0x50) if up => 0x00,
            (true, 0x3f) if !up => 0x27,
            (true, 0xff) => 0x67,
            (false, 0xff) => 0x4f,
            _ => next & 0x7f,
        };
    }

    fn shift_display(&mut self, left: bool) {
        let length = self.line_length();
        self.shift = (self.shift + if left { 1 } else { length - 1 }) % length;
    }

    /// The DDRAM address that a cell shows, unless the cell is dark.
    fn shown_address(&self, place: Place) -> Option<u8> {
        let driven = self.control & 0x04 != 0 && (self.two_lines || !place.second_line);
        let line = if place.second_line { 0x40 } else { 0 };
        driven.then(|| line + (place.offset + self.shift) % self.line_length())
    }

    pub(super) fn code(&self, place: Place) -> Option<u8> {
        self.shown_address(place).map(|address| self.ddram[usize::from(address)])
    }

    /// The pixels of a cell, without the cursor.
    pub(super) fn dots(&self, place: Place, rom: Rom) -> [u8; 11] {
        let Some(code) = self.code(place) else { return [0; 11] };
        let slot = usize::from(code & if self.tall { 0x06 } else { 0x07 });
        let rom_rows = rom.rows(code);
        std::array::from_fn(|row| match code {
            _ if row > self.cursor_row() => 0,
            0x00..=0x0f => self.cgram[8 * slot + row] & 0x1f,
            _ => rom_rows[row],
        })
    }

    pub(super) fn has_cursor(&self, place: Place) -> bool {
        self.control & 0x03 != 0
            && !self.in_cgram
            && self.shown_address(place) == Some(self.address)
    }

    /// Adds the cursor to the pixels of its cell.
    pub(super) fn draw_cursor(&self, now: u64, dots: &mut [u8; 11]) {
        if self.control & 0x02 != 0 {
            dots[self.cursor_row()] = 0x1f;
        }
        if self.control & 0x01 != 0 && (now / BLINK_HALF_PERIOD).is_multiple_of(2) {
            dots[..=self.cursor_row()].fill(0x1f);
        }
    }

    fn cursor_row(&self) -> usize {
        if self.tall { 10 } else { 7 }
    }
}
