//! Putting values in the places of placeholders.

use super::decoder::character;
use super::{Argument, Message};

/// The unit of placeholder 0; the others follow it.
const FIRST_PLACEHOLDER: u32 = 0xdc00;

/// A message in which placeholders may be left.
pub trait Template: Sized {
    /// The number of the first placeholder that is left.
    const UNFILLED: u32;

    /// The next code point or placeholder, or zero at the end.
    fn next_point(&mut self) -> u32;

    /// Gives the first placeholder that is left its value.
    #[inline(always)]
    fn fill<K, A: Argument<K>>(self, value: A) -> Filled<Self, A::Chars> {
        Filled { template: self, value: value.into_text(), showing: None }
    }
}

impl Template for Message {
    const UNFILLED: u32 = 0;

    #[inline(always)]
    fn next_point(&mut self) -> u32 {
        self.point()
    }
}

/// A template with one more value.
#[derive(Clone, Debug)]
pub struct Filled<T, V> {
    template: T,
    /// Kept whole, since a translation may show it twice.
    value: V,
    showing: Option<V>,
}

/// Stands for a value's U+0000, which is an HD44780's first icon and must not end the message.
const VALUE_ZERO: u32 = 0xdfff;

impl<T: Template, V: Iterator<Item = char> + Clone> Template for Filled<T, V> {
    const UNFILLED: u32 = T::UNFILLED + 1;

    fn next_point(&mut self) -> u32 {
        loop {
            match self.showing.as_mut().and_then(V::next) {
                Some('\0') => return VALUE_ZERO,
                Some(character) => return character.into(),
                None => self.showing = None,
            }
            let point = self.template.next_point();
            if point != FIRST_PLACEHOLDER + T::UNFILLED {
                return point;
            }
            self.showing = Some(self.value.clone());
        }
    }
}

impl<T: Template, V: Iterator<Item = char> + Clone> Iterator for Filled<T, V> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        match self.next_point() {
            VALUE_ZERO => Some('\0'),
            point => character(point),
        }
    }
}
