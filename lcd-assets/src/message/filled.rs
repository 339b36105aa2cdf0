//! Putting values in the places of placeholders.

use core::fmt;

use super::phrases::Point;
use super::{Argument, Message};
use crate::padding::pad;

/// A message in which placeholders may be left.
pub trait Template: Sized {
    /// The number of the first placeholder that is left.
    const UNFILLED: u8;

    /// The next character or placeholder, or the end.
    fn next_point(&mut self) -> Point;

    /// Gives the first placeholder that is left its value.
    #[inline]
    fn fill<K, A: Argument<K>>(self, value: A) -> Filled<Self, A::Chars> {
        Filled { template: self, value: value.into_text(), showing: None }
    }
}

impl Template for Message {
    const UNFILLED: u8 = 0;

    #[inline]
    fn next_point(&mut self) -> Point {
        self.0.point()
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

impl<T: Template, V: Iterator<Item = char> + Clone> Template for Filled<T, V> {
    const UNFILLED: u8 = T::UNFILLED + 1;

    fn next_point(&mut self) -> Point {
        loop {
            match self.showing.as_mut().and_then(V::next) {
                Some(character) => return Point::of(character),
                None => self.showing = None,
            }
            let point = self.template.next_point();
            if point != Point::placeholder(T::UNFILLED) {
                return point;
            }
            self.showing = Some(self.value.clone());
        }
    }
}

impl<T: Template, V: Iterator<Item = char> + Clone> Iterator for Filled<T, V> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.next_point().character()
    }
}

impl<T: Template + Clone, V: Iterator<Item = char> + Clone> fmt::Display for Filled<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.clone())
    }
}
