//! Text on a page canvas.

use core::fmt;

use super::PageCanvas;
use super::line::{Flipper, LineSetter, PagePaint};
use crate::arch::{Utf8, end_if_used};
use crate::font::{Face, Pen};
use crate::raster::{Inks, Op};
use crate::text::{BoxLines, Ending, Line, Once, Source, Typesetter, box_lines};
use crate::{Align, Font, Ink, IntoChars, Rect, TextStyle};

/// Stands for the column at which a text ends, if its last line was not read.
const UNMEASURED: i16 = i16::MIN;

impl From<Font> for TextStyle<Ink> {
    #[inline(always)]
    fn from(font: Font) -> Self {
        Self::new(font, Ink::On)
    }
}

impl TextStyle<Ink> {
    #[inline(always)]
    fn paint(self) -> PagePaint {
        let paper = self.background.map_or(Op::NOTHING, Ink::op);
        PagePaint { stamp: self.font.stamp, inks: Inks::new(self.color.op(), paper) }
    }
}

impl PageCanvas<'_> {
    /// Draws `text` with the top left corner of its first line at (x, y), and returns the x at
    /// which more text would follow. `style` is a [`Font`] or a [`TextStyle`].
    ///
    /// With an anti-aliased font, only the pixels that are at least half covered are drawn.
    /// [`Ink::Invert`] flips a pixel once where glyphs overlap, unless a glyph reaches back past
    /// eight others, with accents counted as glyphs. If it reaches back onto a background of `On`
    /// or `Off` that is painted already, it flips that background, and not what lay under it.
    #[inline(always)]
    pub fn text<K>(
        &mut self,
        style: impl Into<TextStyle<Ink>>,
        x: i16,
        y: i16,
        text: impl IntoChars<K>,
    ) -> i16 {
        self.any_text(style.into(), x, y, text)
    }

    /// Draws `text` inside `area`, wrapped at words and aligned. A background fills the whole area.
    #[inline(always)]
    pub fn text_box<K, T>(
        &mut self,
        style: impl Into<TextStyle<Ink>>,
        area: Rect,
        align: Align,
        text: T,
    ) where
        T: IntoChars<K>,
        T::Chars: Clone,
    {
        let style = style.into();
        let (face, paint) = (style.font.face, style.paint());
        let mut lines = box_lines(face, area, align, text);
        if style.is_middle {
            let above = lines.move_to_middle();
            if let Some(paper) = style.background {
                self.fill(above, paper);
            }
        }
        match style.background {
            _ if paint.flips() => self.boxed_lines::<Flipper, _>(face, paint, &mut lines),
            None => self.boxed_lines::<Pen, _>(face, paint, &mut lines),
            Some(_) => self.boxed_lines::<Typesetter, _>(face, paint, &mut lines),
        }
        if let Some(paper) = style.background {
            self.fill(lines.rest.intersection(area), paper);
        }
    }

    /// A target for `write!`, which draws as [`text`](Self::text) does.
    /// Each write paints its background at once.
    #[inline(always)]
    pub fn writer(&mut self, style: impl Into<TextStyle<Ink>>, x: i16, y: i16) -> PageWriter<'_> {
        let style = style.into();
        let setter = Flipper::new(style.font.face, x, y);
        PageWriter { canvas: self.clipped(self.bounds()), paint: style.paint(), setter }
    }

    #[inline(always)]
    fn any_text<K, T: IntoChars<K>>(
        &mut self,
        style: TextStyle<Ink>,
        x: i16,
        y: i16,
        text: T,
    ) -> i16 {
        let chars = text.into_chars();
        let Some(string) = T::__as_str(&chars) else {
            return self.styled_text(style, x, y, Once(chars));
        };
        match self.styled_text(style, x, y, Utf8::new(string)) {
            UNMEASURED if Utf8::SKIPS => end_if_used(style.font.face, x, string),
            end => end,
        }
    }

    #[inline(always)]
    fn styled_text(&mut self, style: TextStyle<Ink>, x: i16, y: i16, text: impl Source) -> i16 {
        let (face, paint) = (style.font.face, style.paint());
        match style.background {
            _ if paint.flips() => self.new_text::<Flipper, _>(face, paint, x, y, text),
            None => self.new_text::<Pen, _>(face, paint, x, y, text),
            Some(_) => self.new_text::<Typesetter, _>(face, paint, x, y, text),
        }
    }

    /// Gives the column at which the text ends, or [`UNMEASURED`]. On AVR the arguments just fit
    /// the registers, which keeps each of a program's calls short.
    #[inline(never)]
    fn new_text<S: LineSetter, T: Source>(
        &mut self,
        face: Face,
        paint: PagePaint,
        x: i16,
        y: i16,
        mut text: T,
    ) -> i16 {
        let mut setter = S::new(face, x, y);
        loop {
            let (pen, clip) = (setter.pen(), self.bounds());
            if T::SKIPS && pen.y >= clip.bottom {
                return UNMEASURED;
            }
            if T::SKIPS && pen.line_bottom() <= clip.top {
                if !text.skip_line() {
                    return UNMEASURED;
                }
            } else if setter.draw(self, paint, &mut text) == Ending::EndOfText {
                return setter.pen().x();
            }
            next_line(&mut setter);
        }
    }

    #[inline(never)]
    fn boxed_lines<S: LineSetter, I: Iterator<Item = char>>(
        &mut self,
        face: Face,
        paint: PagePaint,
        lines: &mut BoxLines<impl Iterator<Item = (Line<I>, Align)>>,
    ) {
        let mut canvas = self.clipped(lines.area);
        let mut setter = S::new(face, 0, 0);
        while let Some(mut line) = lines.next_within(canvas.bounds()) {
            setter.pen().start_line(line.x, line.y);
            setter.start(lines.rest.left, lines.rest.right);
            setter.draw(&mut canvas, paint, &mut line.text);
        }
    }

    /// Goes on where `setter` stopped.
    fn more_text(&mut self, setter: &mut impl LineSetter, paint: PagePaint, text: &str) {
        let mut text = Utf8::new(text);
        while setter.draw(self, paint, &mut text) == Ending::NewLine {
            next_line(setter);
        }
    }
}

#[inline]
fn next_line(setter: &mut impl LineSetter) {
    setter.pen().next_line();
    let x = setter.pen().x();
    setter.start(x, x);
}

/// Draws formatted text on a [`PageCanvas`]; see [`PageCanvas::writer`].
pub struct PageWriter<'a> {
    canvas: PageCanvas<'a>,
    paint: PagePaint,
    /// It holds the two simpler setters, which serve unless the text flips.
    setter: Flipper,
}

impl PageWriter<'_> {
    /// The x at which more text would follow.
    pub fn x(&self) -> i16 {
        self.setter.line.pen.x()
    }
}

impl fmt::Write for PageWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.paint.flips() {
            self.canvas.more_text(&mut self.setter, self.paint, text);
        } else if self.paint.inks.paper() == Op::NOTHING {
            self.canvas.more_text(&mut self.setter.line.pen, self.paint, text);
        } else {
            self.canvas.more_text(&mut self.setter.line, self.paint, text);
        }
        Ok(())
    }
}
