//! Where characters come from, and whether they can be skipped.

use crate::arch::{SKIPS_LINES, Utf8};

/// The characters of a text.
pub(crate) trait Source: Iterator<Item = char> + Sized {
    /// Whether the text can be read again, so that lines may be left unread.
    const SKIPS: bool = false;

    /// Moves to the start of the next line, and says whether there is one.
    fn skip_line(&mut self) -> bool {
        self.any(|character| character == '\n')
    }
}

/// Text that can be read only once.
pub(crate) struct Once<I>(pub(crate) I);

impl<I: Iterator<Item = char>> Iterator for Once<I> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        self.0.next()
    }
}

impl<I: Iterator<Item = char>> Source for Once<I> {}

impl Source for Utf8<'_> {
    const SKIPS: bool = SKIPS_LINES;

    #[inline]
    fn skip_line(&mut self) -> bool {
        self.skip_past_newline()
    }
}
