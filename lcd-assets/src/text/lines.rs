//! Wrapping at words.

use crate::font::{Face, Pen, Placed};

/// One line from [`Font::wrap`](crate::Font::wrap): an iterator over its characters, which any text call takes.
#[derive(Clone, Debug)]
pub struct Line<I> {
    chars: I,
    count: usize,
    width: u16,
}

impl<I> Line<I> {
    /// The line's width in pixels, without the spaces at which it was broken.
    pub fn width(&self) -> u16 {
        self.width
    }
}

impl<I: Iterator<Item = char>> Iterator for Line<I> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.count = self.count.checked_sub(1)?;
        self.chars.next()
    }
}

#[derive(Clone)]
pub(crate) struct Lines<I> {
    rest: I,
    face: Face,
    width: i16,
}

/// A place at which a line could end.
#[derive(Clone, Copy, Default)]
struct End {
    characters: usize,
    width: i16,
}

impl<I> Lines<I> {
    #[inline(always)]
    pub(crate) fn new(face: Face, text: I, width: u16) -> Self {
        Self { rest: text, face, width: i16::try_from(width).unwrap_or(i16::MAX) }
    }
}

impl<I: Iterator<Item = char> + Clone> Lines<I> {
    /// Finds where the next line ends, and moves on to the line after it.
    #[inline(never)]
    fn next_end(&mut self) -> Option<End> {
        let mut pen = Pen::new(self.face, 0, 0);
        let mut read: usize = 0;
        // After the last character that is not a space.
        let mut last_ink = End::default();
        // After the last whole word, with the text from the word that follows it.
        let mut last_word: Option<(End, I)> = None;
        loop {
            let from_here = self.rest.clone();
            let Some(character) = self.rest.next() else {
                return (read != 0).then_some(last_ink);
            };
            match pen.pass(character) {
                Placed::NewLine => return Some(last_ink),
                Placed::Glyph if character != ' ' => {
                    let after_space = last_ink.characters != 0 && last_ink.characters != read;
                    if pen.x() > self.width && read != 0 {
                        let (end, rest) = match last_word {
                            Some(word) if !after_space => word,
                            _ => (last_ink, from_here),
                        };
                        self.rest = rest;
                        return Some(end);
                    }
                    if after_space {
                        last_word = Some((last_ink, from_here));
                    }
                    last_ink = End { characters: read.saturating_add(1), width: pen.x() };
                }
                // An invisible character belongs to the letter before it.
                Placed::Nothing if character != '\r' && last_ink.characters == read => {
                    last_ink.characters = read.saturating_add(1);
                }
                Placed::Glyph | Placed::Nothing => {}
            }
            read = read.saturating_add(1);
        }
    }
}

impl<I: Iterator<Item = char> + Clone> Iterator for Lines<I> {
    type Item = Line<I>;

    #[inline(always)]
    fn next(&mut self) -> Option<Line<I>> {
        let chars = self.rest.clone();
        let end = self.next_end()?;
        Some(Line { chars, count: end.characters, width: end.width.max(0) as u16 })
    }
}
