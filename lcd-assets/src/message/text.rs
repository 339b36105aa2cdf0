//! A message as text.

use core::fmt;

use super::phrases::Phrases;
use crate::padding::pad;

/// A translated message: an iterator that decodes its characters from flash, one at a time. Every
/// call that takes text accepts one. You get it from the methods that
/// [`include_messages!`](crate::include_messages) generates. In `write!` it takes a width and a
/// precision, as a `str` does.
///
/// It is 16 bytes on AVR, and has no buffer.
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
pub struct Message(pub(super) Phrases);

impl Iterator for Message {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        self.0.point().character()
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.clone())
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Message(\"{self}\")")
    }
}
