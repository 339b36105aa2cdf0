//! What a firmware did, as `probe.c` prints it.

use std::time::Duration;

use lcd_assets_sim::hd44780::Levels;

use crate::Result;

/// One line of a trace.
pub struct Event {
    /// A letter that `probe.c` explains.
    pub kind: char,
    /// When it happened.
    pub cycle: u64,
    /// What was sent or set.
    pub bytes: Vec<u8>,
}

impl Event {
    /// The time at 16 MHz.
    pub fn time(&self) -> Duration {
        Duration::from_nanos(self.cycle * 125 / 2)
    }

    /// The pins of an HD44780, if they changed. RS is PB0, E is PB1, and D4 to D7 are PD4 to PD7.
    pub fn hd44780_pins(&self) -> Option<Levels> {
        let ('P', &[port_b, port_d]) = (self.kind, &self.bytes[..]) else { return None };
        let mut levels = Levels::default();
        (levels.rs, levels.e, levels.data) = (port_b & 1 != 0, port_b & 2 != 0, port_d | 0x0f);
        Some(levels)
    }
}

/// A whole run.
pub struct Trace {
    /// All that happened, in order.
    pub events: Vec<Event>,
    /// How long it took.
    pub cycles: u64,
    /// The most bytes of stack in use.
    pub stack: u64,
}

impl Trace {
    /// Lines that are not events are the simulator's own chatter.
    pub fn parse(text: &str) -> Result<Self> {
        let event = |line: &str| {
            let [kind, cycle, hex] = line.split_whitespace().collect::<Vec<_>>()[..] else {
                return None;
            };
            let bytes =
                (0..hex.len() / 2).map(|i| u8::from_str_radix(hex.get(2 * i..2 * i + 2)?, 16).ok());
            Some(Event {
                kind: kind.parse().ok()?,
                cycle: u64::from_str_radix(cycle, 16).ok()?,
                bytes: bytes.collect::<Option<_>>()?,
            })
        };
        let events: Vec<Event> = text.lines().filter_map(event).collect();
        let end = events
            .iter()
            .rfind(|event| event.kind == 'E')
            .ok_or("the firmware did not reach its end")?;
        let (cycles, stack) =
            (end.cycle, end.bytes.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte)));
        Ok(Self { events, cycles, stack })
    }

    /// The cycles from each mark `number` to the mark after it.
    pub fn times(&self, number: u8) -> Vec<u64> {
        let marks: Vec<&Event> = self.events.iter().filter(|event| event.kind == 'M').collect();
        marks
            .windows(2)
            .filter(|pair| pair[0].bytes == [number])
            .map(|pair| pair[1].cycle - pair[0].cycle)
            .collect()
    }

    /// The events before mark `number`, or all if there is none.
    pub fn before(&self, number: u8) -> &[Event] {
        self.events
            .split(|event| event.kind == 'M' && event.bytes == [number])
            .next()
            .unwrap_or_default()
    }

    /// The bytes of every mark, in order.
    pub fn marks(&self) -> Vec<u8> {
        let marks = self.events.iter().filter(|event| event.kind == 'M');
        marks.flat_map(|event| event.bytes.iter().copied()).collect()
    }

    /// The bytes of the first event of a kind.
    pub fn bytes_of(&self, kind: char) -> Result<&[u8]> {
        Ok(&self
            .events
            .iter()
            .find(|event| event.kind == kind)
            .ok_or("the trace has no HD44780 memory")?
            .bytes)
    }
}
