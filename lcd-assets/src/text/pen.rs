//! Moving along a line of text.

use core::ops::Range;

use crate::Rect;
use crate::font::{Face, NO_GLYPH, Run};
use crate::raster::Column;

/// Outside these columns, those of a glyph could wrap round. So text stops there.
const NEAR: Range<Column> = -0x7e00..0x7d00;

/// The place of the next glyph, and the glyph before it.
#[repr(C)]
pub(crate) struct Pen {
    pub(crate) run: Run,
    /// The top of the line.
    pub(crate) y: i16,
    /// Where lines start.
    margin: i16,
}

/// What a character turned out to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Placed {
    /// Its patches are now the run's.
    Glyph,
    Nothing,
    /// The pen stays where the line ends.
    NewLine,
}

/// Why a line ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    NewLine,
    EndOfText,
}

impl Pen {
    #[inline(always)]
    pub(crate) fn new(face: Face, x: i16, y: i16) -> Self {
        Self { run: Run::new(face, x.into()), y, margin: x }
    }

    /// The column at which the next glyph goes.
    #[inline(always)]
    pub(crate) fn x(&self) -> i16 {
        self.run.x as i16
    }

    #[inline(always)]
    pub(crate) fn start_line(&mut self, x: i16, y: i16) {
        self.run.x = x.into();
        self.y = y;
        self.run.previous = NO_GLYPH;
    }

    #[inline(always)]
    pub(crate) fn next_line(&mut self) {
        self.start_line(self.margin, self.line_bottom());
    }

    /// One past the line's last row. Long text stops at the far edge of the coordinates, and does
    /// not come round again.
    #[inline(always)]
    pub(crate) fn line_bottom(&self) -> i16 {
        self.y.wrapping_add(self.run.header().line_height().into()).max(self.y)
    }

    /// The rows of the line that are inside `clip`, as wide as it. It may be inside out.
    #[inline(always)]
    pub(crate) fn line_within(&self, clip: Rect) -> Rect {
        Rect { top: clip.top.max(self.y), bottom: clip.bottom.min(self.line_bottom()), ..clip }
    }

    /// Opens the glyph of `character` at the pen, and moves past it.
    #[inline(always)]
    pub(crate) fn place(&mut self, character: char) -> Placed {
        let header = self.run.header();
        let ascii = u8::try_from(character).ok().filter(u8::is_ascii);
        let number = match (ascii.and_then(|ascii| header.common(ascii)), ascii) {
            (Some(number), _) => number,
            (None, Some(b'\n')) => return Placed::NewLine,
            (None, Some(b'\r')) => return Placed::Nothing,
            (None, _) => match header.glyph_for(character) {
                NO_GLYPH => return Placed::Nothing,
                number => number,
            },
        };
        if !NEAR.contains(&self.run.x) {
            return Placed::Nothing;
        }
        self.run.open(number);
        Placed::Glyph
    }

    /// [`place`](Self::place) for those who do not draw, and care more for bytes than for cycles.
    #[inline(never)]
    pub(crate) fn pass(&mut self, character: char) -> Placed {
        self.place(character)
    }
}
