//! One line of text on a page canvas: straight onto it, or strip by strip onto a background.

use super::PageCanvas;
use crate::Rect;
use crate::arch::{Stamp, stamp_ink, with_tile};
use crate::font::{Face, Pen, Placed};
use crate::raster::{Column, Inks, Op};
use crate::text::{Ending, Strip, Typesetter};

/// The bytes in which a strip is put together: two 16x32 glyphs that do not start on a page.
const TILE: usize = 160;

/// A font's decoder, and what is done with its pixels.
#[derive(Clone, Copy)]
pub(super) struct PagePaint {
    pub(super) stamp: Stamp,
    pub(super) inks: Inks,
}

impl PagePaint {
    #[inline(always)]
    pub(super) fn flips(self) -> bool {
        self.inks.ink() == Op::INVERT || self.inks.paper() == Op::INVERT
    }

    #[inline(always)]
    fn of(self, strip: Strip) -> Self {
        let paper = if strip == Strip::Whole { self.inks.paper() } else { Op::NOTHING };
        Self { inks: Inks::new(self.inks.ink(), paper), ..self }
    }
}

/// A way to draw lines. Firmware links only those that it uses.
pub(super) trait LineSetter {
    fn new(face: Face, x: i16, y: i16) -> Self;

    fn pen(&mut self) -> &mut Pen;

    /// Starts a line at the pen. Any background reaches at least from `left` to `right`.
    fn start(&mut self, left: i16, right: i16);

    /// Draws up to the end of the line or of the text.
    fn draw(
        &mut self,
        canvas: &mut PageCanvas<'_>,
        paint: PagePaint,
        text: &mut impl Iterator<Item = char>,
    ) -> Ending;
}

/// Transparent text.
impl LineSetter for Pen {
    #[inline(always)]
    fn new(face: Face, x: i16, y: i16) -> Self {
        Pen::new(face, x, y)
    }

    #[inline]
    fn pen(&mut self) -> &mut Pen {
        self
    }

    #[inline]
    fn start(&mut self, _: i16, _: i16) {}

    #[inline(always)]
    fn draw(
        &mut self,
        canvas: &mut PageCanvas<'_>,
        PagePaint { stamp, inks }: PagePaint,
        text: &mut impl Iterator<Item = char>,
    ) -> Ending {
        self.ink_left = i16::MAX.into();
        self.ink_right = i16::MIN.into();
        let ending = loop {
            let Some(character) = text.next() else { break Ending::EndOfText };
            match self.place(character) {
                Placed::Glyph => {}
                Placed::Nothing => continue,
                Placed::NewLine => break Ending::NewLine,
            }
            let [own, base] = &self.patches;
            if own.width != 0 {
                stamp_ink(&mut canvas.raster, own, self.y, inks.ink(), self.header().0, stamp);
            }
            if base.width != 0 {
                stamp_ink(&mut canvas.raster, base, self.y, inks.ink(), self.header().0, stamp);
            }
        };
        let (left, right) = (self.ink_left as i16, self.ink_right as i16);
        canvas.raster.mark(&Rect { left, top: self.y, right, bottom: self.line_bottom() });
        ending
    }
}

/// Text on a background. Each byte is written once, with its final pixels, so that letters that stay
/// as they were are not sent again.
impl LineSetter for Typesetter {
    #[inline(always)]
    fn new(face: Face, x: i16, y: i16) -> Self {
        Typesetter::new(face, x, y)
    }

    #[inline]
    fn pen(&mut self) -> &mut Pen {
        &mut self.pen
    }

    #[inline]
    fn start(&mut self, left: i16, right: i16) {
        self.start_background(left, right);
    }

    #[inline(always)]
    fn draw(
        &mut self,
        canvas: &mut PageCanvas<'_>,
        paint: PagePaint,
        text: &mut impl Iterator<Item = char>,
    ) -> Ending {
        open_line(self, canvas);
        loop {
            match self.next_strip(text, |_| ()) {
                Ok(strip) => paint_strip(self, canvas, paint.of(strip)),
                Err(ending) => return ending,
            }
        }
    }
}

/// Text whose ink or paper flips pixels. Where glyphs overlap, each pixel must still flip only once.
pub(super) struct Flipper {
    pub(super) line: Typesetter,
    /// The leftmost column of the line that has been painted.
    first: Column,
}

impl LineSetter for Flipper {
    #[inline(always)]
    fn new(face: Face, x: i16, y: i16) -> Self {
        Self { line: Typesetter::new(face, x, y), first: Column::MAX }
    }

    fn pen(&mut self) -> &mut Pen {
        &mut self.line.pen
    }

    fn start(&mut self, left: i16, right: i16) {
        self.line.start_background(left, right);
        self.first = Column::MAX;
    }

    fn draw(
        &mut self,
        canvas: &mut PageCanvas<'_>,
        paint: PagePaint,
        text: &mut impl Iterator<Item = char>,
    ) -> Ending {
        open_line(&mut self.line, canvas);
        let mut paint = |line: &Typesetter, strip| paint_strip(line, canvas, paint.of(strip));
        loop {
            match self.line.next_strip(text, |line| line.take_back(self.first, &mut paint)) {
                Ok(strip) => paint(&self.line, strip),
                Err(ending) => return ending,
            }
            self.first = self.first.min(self.line.area.left.into());
        }
    }
}

/// How many pages the rows of `area`, which are those of a line, touch: at least one.
#[inline(always)]
fn pages(area: Rect) -> u8 {
    let below_first_row = (area.height() as u8).wrapping_sub(1);
    below_first_row / 8 + (area.top as u8 % 8 + below_first_row % 8) / 8 + 1
}

#[inline(never)]
fn open_line(line: &mut Typesetter, canvas: &PageCanvas<'_>) {
    let visible = line.pen.line_within(canvas.bounds());
    line.open(visible, TILE as u8, pages(visible));
}

/// The tile has a stack frame to itself, as an AVR reaches only the first 64 bytes of one quickly.
#[inline(never)]
fn paint_strip(line: &Typesetter, canvas: &mut PageCanvas<'_>, paint: PagePaint) {
    with_tile::<TILE, _>(line.strip_bytes(), |tile| paint_through(line, canvas, paint, tile));
}

#[inline(never)]
fn paint_through(
    line: &Typesetter,
    canvas: &mut PageCanvas<'_>,
    paint: PagePaint,
    tile: &mut [u8],
) {
    line.stamp_strip(tile, line.area.top & !7, paint.stamp);
    canvas.raster.merge(&line.area, tile, paint.inks);
}
