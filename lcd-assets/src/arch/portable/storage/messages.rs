//! The decoder of messages.

use lcd_assets_format::messages::{
    ESCAPE, FAR_BIT, FIRST_COPY, GROUP, INDEX_ENTRY_BYTES, MOST_PENDING,
};

use super::Flash;
use crate::message::phrases::{
    COPY_LENGTH, FIRST_PAIR, MOST_PAIRS, PLACEHOLDER_BIT, Phrases, Point, SHORTEST_COPY, SPECIAL,
    record,
};

pub(crate) fn opaque(flash: Flash) -> Flash {
    flash
}

pub(crate) fn character(point: Point) -> Option<char> {
    // The plane of what is no character is past Unicode's last.
    char::from_u32(u32::from(point.plane) << 16 | u32::from(point.unit))
}

/// The asset up to the end of record `number`, the offset of that record's contents, and the first code
/// of a pair. A record that does not end before the asset's last byte counts as empty.
pub(crate) fn locate(flash: Flash, number: u16) -> (Flash, usize, u8) {
    let from_end = usize::from(number / GROUP + 1) * INDEX_ENTRY_BYTES;
    let group = flash.offset(flash.len().wrapping_sub(from_end));
    let contents = record(flash, group, (number % GROUP) as u8);
    let codes = flash.part(0, contents.end).filter(|codes| codes.len() < flash.len());
    (codes.unwrap_or(flash.at(flash.len())), contents.start, flash.byte(FIRST_PAIR))
}

pub(crate) fn next_point(phrases: &mut Phrases) -> Point {
    let unit = phrases.unit();
    let [low, high] = unit.to_le_bytes();
    if unit != 0 && high & !7 != SPECIAL {
        Point { unit, plane: 0 }
    } else if unit == 0 || high >> PLACEHOLDER_BIT & 1 != 0 {
        Point { unit, plane: Point::MARK }
    } else {
        Point { unit: phrases.unit(), plane: (low & 0x0f) + 1 }
    }
}

impl Phrases {
    /// The next byte, or zero at the end.
    fn byte(&mut self) -> u8 {
        if self.next >= self.flash.len() {
            return 0;
        }
        let byte = self.flash.byte(self.next);
        self.next += 1;
        if self.copy_left != 0 {
            self.copy_left -= 1;
            if self.copy_left == 0 {
                self.next = self.after_copy;
            }
        }
        byte
    }

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    /// The next 16-bit unit. At the end it is zero, since zeros read as an escape.
    fn unit(&mut self) -> u16 {
        if self.depth != 0 {
            self.depth -= 1;
            return self.unfold(self.pending[usize::from(self.depth % MOST_PENDING)]);
        }
        self.pairs_left = MOST_PAIRS;
        loop {
            match self.byte() {
                ESCAPE => return self.word(),
                code @ ..FIRST_COPY => return self.unfold(code),
                // Only damaged bytes have a copy within a copy, and that could go on for ever.
                _ if self.copy_left != 0 => return 0,
                code => self.start_copy(code),
            }
        }
    }

    /// The first unit of `code`. The rest is left pending.
    fn unfold(&mut self, mut code: u8) -> u16 {
        loop {
            let [first, second] = self.flash.word(2 * usize::from(code)).to_le_bytes();
            if code < self.first_pair {
                return u16::from_le_bytes([first, second]);
            }
            if self.pairs_left == 0 || self.depth >= MOST_PENDING {
                return 0;
            }
            self.pairs_left -= 1;
            self.pending[usize::from(self.depth)] = second;
            self.depth += 1;
            code = first;
        }
    }

    fn start_copy(&mut self, code: u8) {
        let is_far = code >> FAR_BIT & 1;
        let distance = if is_far == 0 { self.byte().into() } else { self.word() };
        self.after_copy = self.next;
        self.next = self.next.wrapping_sub(distance.into());
        self.copy_left = (code & COPY_LENGTH) + SHORTEST_COPY + is_far;
    }
}
