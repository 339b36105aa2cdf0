//! The lines of a text box, each with its place.

use super::{Align, Line, Lines};
use crate::Rect;
use crate::font::Face;

/// A line, and the top left corner of its text.
pub(crate) struct BoxLine<I> {
    pub(crate) text: Line<I>,
    pub(crate) x: i16,
    pub(crate) y: i16,
}

/// The lines of a text box that can be seen.
pub(crate) struct BoxLines<I> {
    lines: Lines<I>,
    line_height: u8,
    align: Align,
    pub(crate) area: Rect,
    /// The part of the box that has had no line yet.
    pub(crate) rest: Rect,
}

impl<I: Iterator<Item = char> + Clone> BoxLines<I> {
    #[inline(always)]
    pub(crate) fn new(face: Face, area: Rect, align: Align, text: I) -> Self {
        let lines = Lines::new(face, text, area.width());
        Self { lines, line_height: face.header.line_height(), align, area, rest: area }
    }

    /// Moves the lines to the middle of the box, and gives the part of it that is left above them.
    pub(crate) fn centre(&mut self) -> Rect {
        let line_height = u16::from(self.line_height);
        let height =
            self.lines.clone().fold(0, |height: u16, _| height.saturating_add(line_height));
        self.rest.top = match self.area.height().checked_sub(height) {
            Some(spare) => self.area.top.wrapping_add_unsigned(spare / 2),
            None if height > line_height => self.area.top,
            None => {
                self.area.top.saturating_sub_unsigned((height - self.area.height()).div_ceil(2))
            }
        };
        Rect { bottom: self.rest.top.max(self.area.top), ..self.area }
    }

    /// The next line that reaches into `clip`, which is inside the box. Lines above it are only
    /// wrapped, and those below it are not even read.
    #[inline(always)]
    pub(crate) fn next_within(&mut self, clip: Rect) -> Option<BoxLine<I>> {
        while !clip.is_empty() && self.rest.top < clip.bottom {
            let text = self.lines.next()?;
            let y = self.rest.top;
            self.rest.top = y.saturating_add(self.line_height.into()).min(self.rest.bottom);
            if self.rest.top > clip.top {
                return Some(BoxLine { x: self.align.start(self.rest, text.width()), y, text });
            }
        }
        None
    }
}
