//! The size of text.

use super::{Line, lines};
use crate::arch::Utf8;
use crate::font::{Face, Pen, Placed};
use crate::{Font, IntoChars};

impl Font {
    /// The width of `text` in pixels, or of its widest line: how far drawing it advances x.
    #[inline(always)]
    pub fn measure<K>(self, text: impl IntoChars<K>) -> u16 {
        measure(self.face, text)
    }

    /// Breaks `text` into lines at most `width` wide: at spaces, at `\n`, and inside a word that is
    /// wider than a line. [`Shaped`](crate::Shaped) text gives its lines in the order in which they are read.
    #[inline(always)]
    pub fn wrap<K, T>(self, text: T, width: u16) -> impl Iterator<Item = Line<T::Chars>>
    where
        T: IntoChars<K>,
        T::Chars: Clone,
    {
        lines::<K, T>(self.face, text.into_chars(), width)
    }
}

#[inline(always)]
fn measure<K, T: IntoChars<K>>(face: Face, text: T) -> u16 {
    let chars = text.into_chars();
    match T::__as_str(&chars) {
        Some(string) => widest_line(face, Utf8::new(string)),
        None => widest_line(face, chars),
    }
}

#[inline(never)]
fn widest_line(face: Face, text: impl Iterator<Item = char>) -> u16 {
    let mut pen = Pen::new(face, 0, 0);
    let mut widest = 0;
    for character in text {
        if pen.pass(character) == Placed::NewLine {
            widest = pen.x().max(widest);
            pen.start_line(0, 0);
        }
    }
    pen.x().max(widest) as u16
}

/// The column at which `text` ends if its lines start at `x`.
pub(crate) fn end_of(face: Face, x: i16, text: &str) -> i16 {
    let mut pen = Pen::new(face, x, 0);
    for character in Utf8::new(text) {
        if pen.pass(character) == Placed::NewLine {
            pen.next_line();
        }
    }
    pen.x()
}
