//! The size of text.

use super::{Line, Lines, Pen, Placed, Utf8};
use crate::font::Face;
use crate::{Font, IntoChars};

impl Font {
    /// The width of `text`, or of its widest line: how far drawing it moves the pen.
    #[inline(always)]
    pub fn measure<K>(self, text: impl IntoChars<K>) -> u16 {
        measure(self.face, text)
    }

    /// Breaks `text` into lines at most `width` wide: at spaces, at `\n`, and inside a word that is
    /// wider than a line.
    #[inline(always)]
    pub fn wrap<K, T>(self, text: T, width: u16) -> impl Iterator<Item = Line<T::Chars>>
    where
        T: IntoChars<K>,
        T::Chars: Clone,
    {
        Lines::new(self.face, text.into_chars(), width)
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
