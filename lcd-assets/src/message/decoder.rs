//! Codes to characters. `docs/formats.md` has the layout.

use core::fmt::{self, Write};

use crate::flash::{Flash, join};

/// The code of a unit that is written out after it.
const ESCAPE: u8 = 0;
/// Codes from this one up repeat earlier bytes.
const FIRST_COPY: u8 = 0xf0;
/// Set in a copy whose distance has two bytes.
const FAR: u8 = 0x08;
const COPY_LENGTH: u8 = 0x07;
const SHORTEST_NEAR_COPY: u8 = 3;
/// Where the table would have an entry for code 0.
const TABLE: usize = 2;
/// The pairs that one code of a message may unfold, so that a damaged table cannot loop.
const MOST_PAIRS: u8 = 31;
/// The high byte of a unit whose low byte is the plane of the next unit.
const PLANE_PREFIX: u8 = 0xd8;

/// A translated message: an iterator that decodes its characters from flash, one at a time. Every
/// call that takes text takes one. The methods that [`include_messages!`](crate::include_messages)
/// writes give them.
///
/// It is 17 bytes on AVR, and has no buffer.
///
/// ```
/// use lcd_assets::Message;
///
/// lcd_assets::include_messages!("tests/lang/*.po");
///
/// const MENU: [fn(Language) -> Message; 2] = [Language::open_the_door, Language::settings];
/// assert_eq!(MENU[1](Language::Pl).to_string(), "Ustawienia");
/// ```
#[derive(Clone)]
#[must_use]
pub struct Message {
    flash: Flash,
    /// The offset of the next byte.
    pub(super) next: usize,
    /// The offset at which the message ends.
    pub(super) end: usize,
    /// Where the message goes on after the copy.
    after_copy: usize,
    copy_left: u8,
    /// Lower codes stand for a unit, and higher ones for two codes.
    pub(super) first_pair: u8,
    pairs_left: u8,
    /// The second halves of pairs, as a stack of up to four codes with its top in the low byte.
    pending: u32,
}

impl Message {
    /// An empty message.
    #[inline(always)]
    pub(super) fn new(flash: Flash) -> Self {
        Self {
            flash,
            next: 0,
            end: 0,
            after_copy: 0,
            copy_left: 0,
            first_pair: 0,
            pairs_left: 0,
            pending: 0,
        }
    }

    #[inline(never)]
    pub(super) fn byte(&mut self) -> u8 {
        let byte = self.flash.byte(self.next);
        self.next = self.next.wrapping_add(1);
        if self.copy_left != 0 {
            self.copy_left -= 1;
            if self.copy_left == 0 {
                self.next = self.after_copy;
            }
        }
        byte
    }

    #[inline(never)]
    pub(super) fn word(&mut self) -> u16 {
        join(self.byte(), self.byte())
    }

    /// The next 16-bit unit, or zero at the end.
    #[inline(never)]
    fn unit(&mut self) -> u16 {
        let mut code = self.pending as u8;
        self.pending >>= 8;
        while code == ESCAPE {
            if self.next >= self.end {
                return 0;
            }
            self.pairs_left = MOST_PAIRS;
            code = self.byte();
            if code == ESCAPE {
                return self.word();
            }
            if code >= FIRST_COPY {
                self.start_copy(code);
                code = ESCAPE;
            }
        }
        loop {
            let [first, second] = self.flash.array(TABLE + 2 * usize::from(code));
            if code < self.first_pair || self.pairs_left == 0 {
                return join(first, second);
            }
            self.pairs_left -= 1;
            self.pending = self.pending << 8 | u32::from(second);
            code = first;
        }
    }

    #[inline(always)]
    fn start_copy(&mut self, code: u8) {
        // Only damaged bytes have a copy within a copy, and that could go on for ever.
        if self.copy_left != 0 {
            return;
        }
        let mut length = (code & COPY_LENGTH) + SHORTEST_NEAR_COPY;
        let distance = if code & FAR == 0 {
            self.byte().into()
        } else {
            length += 1;
            self.word()
        };
        self.after_copy = self.next;
        self.next = self.next.wrapping_sub(distance.into());
        self.copy_left = length;
    }

    /// The next code point or placeholder, or zero at the end.
    #[inline(always)]
    pub(super) fn point(&mut self) -> u32 {
        let unit = self.unit();
        match unit.to_le_bytes() {
            [plane, PLANE_PREFIX] => u32::from(plane) << 16 | u32::from(self.unit()),
            _ => unit.into(),
        }
    }
}

/// The character that `point` is, if it is neither the end nor damaged.
#[inline(always)]
pub(super) fn character(point: u32) -> Option<char> {
    char::from_u32(point).filter(|&character| character != '\0')
}

impl Iterator for Message {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        character(self.point())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Message(\"{self}\")")
    }
}
