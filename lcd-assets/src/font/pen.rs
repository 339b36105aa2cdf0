//! Moving along a line of text.

use core::ops::Range;

use super::{Face, Header, NO_GLYPH};
use crate::Rect;
use crate::raster::{Column, Patch};

/// Outside these columns, those of a glyph could wrap round. So text stops there.
const NEAR: Range<Column> = -0x7e00..0x7d00;

/// Opens one glyph after another. All is kept in one place, so that a decoder takes one pointer.
#[repr(C)]
pub(crate) struct Pen {
    /// The last glyph's own pixels, and those of the glyph that it is drawn over: an accent, and its
    /// letter. One that has no pixels is zero wide.
    pub(crate) patches: [Patch; 2],
    /// The column at which the next glyph is opened.
    pub(crate) x: Column,
    /// Each glyph widens these to hold its pixels.
    pub(crate) ink_left: Column,
    pub(crate) ink_right: Column,
    face: Face,
    /// The glyph that the next one is kerned against, or [`NO_GLYPH`].
    pub(crate) previous: u16,
    /// The top of the line.
    pub(crate) y: i16,
    /// Where lines start.
    margin: i16,
}

/// What a character turned out to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Placed {
    /// Its patches are now the pen's.
    Glyph,
    Nothing,
    /// The pen stays where the line ends.
    NewLine,
}

impl Pen {
    #[inline(always)]
    pub(crate) fn new(face: Face, x: i16, y: i16) -> Self {
        let blank = || Patch { x: 0, width: 0, top: 0, rows: 0, spare: 0, pixels: face.header.0 };
        let (patches, margin, x) = ([blank(), blank()], x, x.into());
        Self { patches, x, ink_left: x, ink_right: x, face, previous: NO_GLYPH, y, margin }
    }

    #[inline]
    pub(crate) fn header(&self) -> Header {
        self.face.header
    }

    /// The column at which the next glyph goes.
    #[inline]
    pub(crate) fn x(&self) -> i16 {
        self.x as i16
    }

    #[inline]
    pub(crate) fn start_line(&mut self, x: i16, y: i16) {
        self.x = x.into();
        self.y = y;
        self.previous = NO_GLYPH;
    }

    #[inline]
    pub(crate) fn next_line(&mut self) {
        self.start_line(self.margin, self.line_bottom());
    }

    /// One past the line's last row. Long text stops at the far edge of the coordinates, and does
    /// not come round again.
    #[inline]
    pub(crate) fn line_bottom(&self) -> i16 {
        self.y.wrapping_add(self.header().line_height().into()).max(self.y)
    }

    /// The rows of the line that are inside `clip`, as wide as it. It may be inside out.
    #[inline]
    pub(crate) fn line_within(&self, clip: Rect) -> Rect {
        Rect { top: clip.top.max(self.y), bottom: clip.bottom.min(self.line_bottom()), ..clip }
    }

    /// Opens the glyph of `character` at the pen, and moves past it.
    #[inline(always)]
    pub(crate) fn place(&mut self, character: char) -> Placed {
        let header = self.header();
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
        if !NEAR.contains(&self.x) {
            return Placed::Nothing;
        }
        (self.face.open)(self, number);
        Placed::Glyph
    }

    /// [`place`](Self::place) for those who do not draw, and care more for bytes than for cycles.
    #[inline(never)]
    pub(crate) fn pass(&mut self, character: char) -> Placed {
        self.place(character)
    }
}
