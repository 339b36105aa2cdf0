//! Glyphs that follow each other on a line.

use super::{Face, Header};
use crate::raster::{Column, Patch};

/// No glyph has this number.
pub(crate) const NO_GLYPH: u16 = u16::MAX;

/// Opens one glyph after another. All is kept in one place, so that a decoder takes one pointer.
#[repr(C)]
pub(crate) struct Run {
    /// The last glyph's own dots, and those of the glyph that it is drawn over: an accent, and its
    /// letter. One that has no dots is zero wide.
    pub(crate) patches: [Patch; 2],
    /// The column at which the next glyph is opened.
    pub(crate) x: Column,
    /// Each glyph widens these to hold its dots.
    pub(crate) ink_left: Column,
    pub(crate) ink_right: Column,
    pub(crate) face: Face,
    /// The glyph that the next one is kerned against, or [`NO_GLYPH`].
    pub(crate) previous: u16,
}

impl Run {
    #[inline(always)]
    pub(crate) fn new(face: Face, x: Column) -> Self {
        let blank = || Patch { x: 0, width: 0, top: 0, rows: 0, spare: 0, dots: face.header.0 };
        let patches = [blank(), blank()];
        Self { patches, x, ink_left: x, ink_right: x, previous: NO_GLYPH, face }
    }

    #[inline(always)]
    pub(crate) fn header(&self) -> Header {
        self.face.header
    }

    /// Opens glyph `number` and moves past it.
    #[inline(always)]
    pub(crate) fn open(&mut self, number: u16) {
        (self.face.open)(self, number);
    }
}
