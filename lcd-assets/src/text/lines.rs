//! Wrapping at words.

use super::{Align, Breaks, Role, Ruler};
use crate::IntoChars;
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

/// The lines of a text of the type `T`.
#[inline(always)]
pub(crate) fn lines<K, T: IntoChars<K, Chars: Clone>>(
    face: Face,
    text: T::Chars,
    width: u16,
) -> impl Iterator<Item = Line<T::Chars>> {
    let shaped = |lines| ShapedLines::new(lines, Align::Start).map(|(line, _)| line);
    T::__plain_or_shaped(Lines::new(face, text, width), |lines| lines, shaped)
}

/// The same, each with its alignment.
#[inline(always)]
pub(super) fn aligned_lines<K, T: IntoChars<K, Chars: Clone>>(
    face: Face,
    text: T::Chars,
    width: u16,
    align: Align,
) -> impl Iterator<Item = (Line<T::Chars>, Align)> + Clone {
    /// Its type does not depend on `T`, so all kinds of string share their code.
    fn at<I>(align: Align) -> impl Fn(Line<I>) -> (Line<I>, Align) + Clone {
        move |line| (line, align)
    }
    T::__plain_or_shaped(
        Lines::new(face, text, width),
        move |lines| lines.map(at(align)),
        move |lines| ShapedLines::new(lines, align),
    )
}

#[derive(Clone)]
struct Lines<I> {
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
    fn new(face: Face, text: I, width: u16) -> Self {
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

/// The lines of shaped text, each with its alignment.
#[derive(Clone)]
struct ShapedLines<I> {
    /// It stays at the start of the text.
    whole: Lines<I>,
    align: Align,
    breaks: Breaks,
}

impl<I: Iterator<Item = char> + Clone> ShapedLines<I> {
    #[inline(always)]
    fn new(whole: Lines<I>, align: Align) -> Self {
        Self { whole, align, breaks: Breaks::default() }
    }

    /// Finds the next line, and leaves `rest` at its start.
    #[inline(never)]
    fn advance(&mut self, rest: &mut I) -> bool {
        let Lines { rest: text, face, width } = &self.whole;
        let mut ruler = PenRuler { text, rest, pen: Pen::new(*face, 0, 0) };
        let has_line = self.breaks.advance(&mut ruler, *width);
        ruler.seek(self.breaks.line_start);
        has_line
    }
}

impl<I: Iterator<Item = char> + Clone> Iterator for ShapedLines<I> {
    type Item = (Line<I>, Align);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let mut chars = self.whole.rest.clone();
        if !self.advance(&mut chars) {
            return None;
        }
        let Breaks { line_start, line_end, line_width, is_right_to_left, .. } = self.breaks;
        let line = Line { chars, count: line_end - line_start, width: line_width.max(0) as u16 };
        Some((line, self.align.for_direction(is_right_to_left)))
    }
}

struct PenRuler<'a, I> {
    text: &'a I,
    rest: &'a mut I,
    pen: Pen,
}

impl<I: Iterator<Item = char> + Clone> Ruler for PenRuler<'_, I> {
    #[inline(never)]
    fn seek(&mut self, index: usize) {
        self.pen.start_line(0, 0);
        self.rest.clone_from(self.text);
        for _ in 0..index {
            self.rest.next();
        }
    }

    #[inline(never)]
    fn step(&mut self) -> Role {
        match self.rest.next() {
            Some(character) => Role::of(character, self.pen.pass(character) == Placed::Glyph),
            None => Role::End,
        }
    }

    #[inline(always)]
    fn x(&self) -> i16 {
        self.pen.x()
    }
}
