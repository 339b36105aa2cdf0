//! The lines of a text box, each with its place.

use super::lines::aligned_lines;
use super::{Align, Line};
use crate::font::Face;
use crate::{IntoChars, Rect};

/// A line, and the top left corner of its text.
pub(crate) struct BoxLine<I> {
    pub(crate) text: Line<I>,
    pub(crate) x: i16,
    pub(crate) y: i16,
}

/// The lines of a text box that can be seen.
pub(crate) struct BoxLines<L> {
    lines: L,
    line_height: u8,
    pub(crate) area: Rect,
    /// The part of the box that has had no line yet.
    pub(crate) rest: Rect,
}

#[inline(always)]
pub(crate) fn box_lines<K, T: IntoChars<K, Chars: Clone>>(
    face: Face,
    area: Rect,
    align: Align,
    text: T,
) -> BoxLines<impl Iterator<Item = (Line<T::Chars>, Align)> + Clone> {
    BoxLines {
        lines: aligned_lines::<K, T>(face, text.into_chars(), area.width(), align),
        line_height: face.header.line_height(),
        area,
        rest: area,
    }
}

/// The top of text that is `height` high and in the middle of `area`, which may be less high.
#[inline(always)]
pub(crate) fn top_in_middle(area: Rect, height: u16) -> i16 {
    match area.height().checked_sub(height) {
        Some(spare) => area.top.wrapping_add_unsigned(spare / 2),
        None => area.top.saturating_sub_unsigned((height - area.height()).div_ceil(2)),
    }
}

impl<I, L: Iterator<Item = (Line<I>, Align)>> BoxLines<L> {
    /// Moves the lines to the middle of the box, and gives the part of it that is left above them.
    pub(crate) fn move_to_middle(&mut self) -> Rect
    where
        L: Clone,
    {
        let line_height = u16::from(self.line_height);
        let height =
            self.lines.clone().fold(0, |height: u16, _| height.saturating_add(line_height));
        let overflows = height > self.area.height() && height > line_height;
        self.rest.top = if overflows { self.area.top } else { top_in_middle(self.area, height) };
        Rect { bottom: self.rest.top.max(self.area.top), ..self.area }
    }

    /// The next line that reaches into `clip`, which is inside the box. Lines above it are only
    /// wrapped, and those below it are not even read.
    #[inline(always)]
    pub(crate) fn next_within(&mut self, clip: Rect) -> Option<BoxLine<I>> {
        while !clip.is_empty() && self.rest.top < clip.bottom {
            let (text, align) = self.lines.next()?;
            let y = self.rest.top;
            self.rest.top = y.saturating_add(self.line_height.into()).min(self.rest.bottom);
            if self.rest.top > clip.top {
                return Some(BoxLine { x: align.start(self.rest, text.width()), y, text });
            }
        }
        None
    }
}
