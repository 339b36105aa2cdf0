//! `format_args!` as text.
//!
//! `core::fmt` pushes text and cannot pause, while the drawing calls pull it. So the arguments are
//! formatted into a small window, and formatted again for the next window.

use core::fmt;

use super::{FromValue, IntoChars};

/// Enough for most lines of a small screen, which are then formatted once.
const WINDOW: usize = 32;

impl<'a> IntoChars<FromValue> for fmt::Arguments<'a> {
    type Chars = Formatted<'a>;

    fn into_chars(self) -> Formatted<'a> {
        Formatted { arguments: self, window: Window::after(0, self), next: 0 }
    }
}

/// The characters of `format_args!`.
#[derive(Clone, Debug)]
pub struct Formatted<'a> {
    arguments: fmt::Arguments<'a>,
    window: Window,
    /// Where in the window the next character starts.
    next: usize,
}

impl Iterator for Formatted<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if self.next == self.window.length && self.window.overflowed {
            self.window = Window::after(self.window.end, self.arguments);
            self.next = 0;
        }
        let character = decode(self.window.bytes.get(self.next..self.window.length)?)?;
        self.next += character.len_utf8();
        Some(character)
    }
}

/// The first character of valid UTF-8. `str::from_utf8` would bring a table of 256 bytes, which an
/// AVR keeps in RAM.
fn decode(bytes: &[u8]) -> Option<char> {
    let (&first, rest) = bytes.split_first()?;
    let length_bits = first.leading_ones();
    let start = u32::from(first & (0x7f >> length_bits));
    let followers = rest.iter().take(length_bits.saturating_sub(1) as usize);
    char::from_u32(followers.fold(start, |code, byte| code << 6 | u32::from(byte & 0x3f)))
}

/// Whole characters of the text, as UTF-8.
#[derive(Clone, Debug)]
struct Window {
    bytes: [u8; WINDOW],
    length: usize,
    /// How many characters the text has before the window.
    start: usize,
    /// How many it has up to the end of the window.
    end: usize,
    /// Whether it goes on after that.
    overflowed: bool,
}

impl Window {
    fn after(start: usize, arguments: fmt::Arguments<'_>) -> Self {
        let mut window = Self { bytes: [0; WINDOW], length: 0, start, end: 0, overflowed: false };
        // A full window stops the formatting with an error. Any other error ends the text.
        let _ = fmt::write(&mut window, arguments);
        window
    }
}

impl fmt::Write for Window {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            if self.end >= self.start {
                let length = self.length + character.len_utf8();
                let room = self.bytes.get_mut(self.length..length).filter(|_| !self.overflowed);
                let Some(room) = room else {
                    self.overflowed = true;
                    return Err(fmt::Error);
                };
                character.encode_utf8(room);
                self.length = length;
            }
            self.end += 1;
        }
        Ok(())
    }
}
