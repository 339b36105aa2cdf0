//! Text in the order in which it is shown: Arabic, Hebrew, Thai and the Indic scripts.
//!
//! Each paragraph is stored from left to right, so one line is drawn like any other text. Invisible
//! marks tell the rest: which way the text and each of its runs is read, and where words end.

mod arrange;
mod classes;
mod digits;
mod joining;

use core::fmt;

use lcd_assets_format::messages::is_layout_mark;

pub use self::arrange::shape;
pub use self::digits::Digits;
use crate::chars::starts_at_right;
use crate::padding::pad;
use crate::{IntoChars, Message};

/// Text that was shaped: a message of `include_messages!(..., shape)`, or the result of [`shape`].
/// Every call that takes text accepts it, and so does a placeholder.
///
/// If it is read from right to left, then text boxes, fields and marquees wrap, cut and scroll it
/// from the right, and [`Align::Start`](crate::Align::Start) is the right edge. That code adds
/// nothing to firmware that has no shaped text.
///
/// Its `Display` output is the characters as they are drawn, from left to right, which you can pass
/// to other libraries.
#[derive(Clone, Debug)]
#[must_use]
pub struct Shaped<I = Message>(I);

impl<I: Iterator<Item = char> + Clone> Shaped<I> {
    /// Whether its lines start at the right.
    #[inline(always)]
    pub fn is_right_to_left(&self) -> bool {
        starts_at_right(&self.0)
    }

    /// The same text with other digits in place of 0 to 9, a plural's count included.
    #[inline(always)]
    pub fn digits(self, digits: Digits) -> Shaped<impl Iterator<Item = char> + Clone> {
        Shaped(digits.in_place_of_ascii(self.0))
    }
}

#[doc(hidden)]
pub enum FromShaped {}

impl<I: Iterator<Item = char> + Clone> IntoChars<FromShaped> for Shaped<I> {
    type Chars = I;

    #[inline(always)]
    fn into_chars(self) -> I {
        self.0
    }

    #[inline(always)]
    fn __as_shaped(chars: &I) -> Option<impl Iterator<Item = char> + Clone> {
        Some(chars.clone())
    }

    #[inline(always)]
    fn __plain_or_shaped<X, P: Iterator + Clone, S: Iterator<Item = P::Item> + Clone>(
        input: X,
        _plain: impl FnOnce(X) -> P,
        shaped: impl FnOnce(X) -> S,
    ) -> impl Iterator<Item = P::Item> + Clone {
        shaped(input)
    }
}

impl<I: Iterator<Item = char> + Clone> fmt::Display for Shaped<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.0.clone().filter(|&character| !is_layout_mark(character)))
    }
}

/// Says that `text` was shaped on the host.
#[inline(always)]
pub const fn shaped<I>(text: I) -> Shaped<I> {
    Shaped(text)
}

/// The characters of a string, which unlike `str::chars` can be a constant.
#[derive(Clone, Debug)]
pub struct Literal(pub &'static str);

impl Iterator for Literal {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let mut rest = self.0.chars();
        let first = rest.next();
        self.0 = rest.as_str();
        first
    }
}

/// A checksum of the units of a set of catalogues, and of their codes.
pub struct Fingerprint<const CHECKSUM: u32>;

/// The enum `Language` of a set of shaped messages implements this for their fingerprint.
#[diagnostic::on_unimplemented(
    message = "this font was shaped for messages that the program does not have",
    label = "its characters would not be those of the messages",
    note = "make the font and the messages from the same catalogues, both with `shape`, and \
            generate both again after a change",
    note = "the messages must be in the font's crate, or in one that it uses"
)]
pub trait ShapedFor<Language> {}

/// Compiles only if there are messages with the fingerprint `F`. The compiler finds their enum.
pub const fn find_messages<F: ShapedFor<Language>, Language>() {}
