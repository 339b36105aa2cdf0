//! Moving along a line of text.

use crate::Font;
use crate::chars::{is_invisible, is_no_break_space};
use crate::font::{Face, Kern, Measure, NO_GLYPH};

/// The place of the next glyph.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) face: Face,
    kern: Option<Kern>,
    pub(crate) x: i16,
    /// The top of the line.
    pub(crate) y: i16,
    /// Where lines start.
    margin: i16,
    pub(crate) previous: u16,
}

impl Pen {
    #[inline(always)]
    pub(crate) fn new(font: Font, x: i16, y: i16) -> Self {
        let mut pen = Self::unloaded(font, x, y);
        pen.face.load();
        pen
    }

    /// A pen whose face is still to be loaded. Done where the pen stays, that saves copying it.
    #[inline(always)]
    pub(crate) fn unloaded(font: Font, x: i16, y: i16) -> Self {
        Self { face: Face::new(font.flash), kern: font.kern, x, y, margin: x, previous: NO_GLYPH }
    }

    #[inline(always)]
    pub(crate) fn start_line(&mut self, x: i16, y: i16) {
        (self.x, self.y, self.previous) = (x, y, NO_GLYPH);
    }

    #[inline(always)]
    pub(crate) fn next_line(&mut self) {
        self.start_line(self.margin, forward(self.y, self.face.line_height()));
    }

    /// Moves to where `character` is drawn and gives its glyph, if it has one.
    #[inline]
    pub(crate) fn select(&mut self, character: char) -> Option<u16> {
        let code = u8::try_from(character).unwrap_or(0xff);
        let glyph = match self.face.common(code) {
            Some(glyph) => glyph,
            None if code == b'\r' => return None,
            None if code == b'\n' => {
                self.next_line();
                return None;
            }
            None if is_invisible(character) => return None,
            None => match self.face.find(character) {
                NO_GLYPH if is_no_break_space(character) => {
                    self.face.common(b' ').unwrap_or(self.face.replacement())
                }
                NO_GLYPH => self.face.replacement(),
                glyph => glyph,
            },
        };
        if let Some(kern) = self.kern {
            kern(self, glyph);
        }
        Some(glyph)
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self, distance: u8) {
        self.x = forward(self.x, distance);
    }

    /// Moves past `character` without drawing it.
    pub(crate) fn pass(&mut self, character: char, measure: Measure) {
        if let Some(glyph) = self.select(character) {
            self.advance(measure(&self.face, glyph).advance);
        }
    }
}

/// Long text stops at the far edge of the coordinates, and does not come round again.
#[inline(always)]
fn forward(from: i16, distance: u8) -> i16 {
    from.wrapping_add(distance.into()).max(from)
}
