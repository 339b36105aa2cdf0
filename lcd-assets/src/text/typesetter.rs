//! Cutting a line of text into strips that are each painted once.
//!
//! Glyphs are opened as they come, and their patches wait. When the next would not fit, the columns
//! left of it are handed out as a strip. So most glyphs lie in one strip and are decoded once; one
//! that reaches across a cut, as kerned and slanted letters do, is decoded for both.
//!
//! A glyph may also reach back into columns that are painted. They are handed out again. If a patch
//! that lay there has been dropped since, they get only their ink, so that none is ever lost.

use crate::Rect;
use crate::arch::{Recent, Stamp, divide, keep_patches};
use crate::font::{Face, Pen, Placed};
use crate::raster::{Column, Op, Raster};

/// How many patches are kept: a power of two.
pub(crate) const KEPT: usize = 8;

/// Why a line ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    NewLine,
    EndOfText,
}

/// What a strip is painted with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strip {
    /// Ink, and the background if there is one.
    Whole,
    InkOnly,
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Stage {
    Reading,
    /// A patch of the newest glyph is kept once the columns that are due are painted.
    Waiting,
    LineEnded,
    TextEnded,
}

enum Next {
    Strip(Strip),
    Character,
    End(Ending),
}

/// Lays out one line at a time. The ring comes last, since an AVR reaches only the first 64 bytes of
/// a struct in one instruction.
#[repr(C)]
pub(crate) struct Typesetter {
    pub(crate) pen: Pen,
    /// The strip that was handed out last.
    pub(crate) area: Rect,
    /// The columns that can be seen.
    clip_left: Column,
    clip_right: Column,
    /// The pages of a strip, and the most columns that it may have.
    pages: u8,
    pub(crate) widest: u8,
    pub(crate) stage: Stage,
    /// The columns left of this one are painted, and those from there up to `due` are ready.
    pub(crate) painted: Column,
    pub(crate) due: Column,
    /// The background reaches at least this far.
    least_right: Column,
    /// Left of this column there is ink whose patch has been dropped.
    pub(crate) dropped_right: Column,
    pub(crate) patches: Recent,
}

impl Typesetter {
    #[inline(always)]
    pub(crate) fn new(face: Face, x: i16, y: i16) -> Self {
        Self {
            pen: Pen::new(face, x, y),
            area: Rect { left: 0, top: 0, right: 0, bottom: 0 },
            clip_left: 0,
            clip_right: 0,
            pages: 0,
            widest: 0,
            stage: Stage::Reading,
            painted: x.into(),
            due: x.into(),
            least_right: x.into(),
            dropped_right: Column::MIN,
            patches: Recent::new(),
        }
    }

    /// Forgets the line before. This one's background reaches at least from `left` to `right`.
    #[inline]
    pub(crate) fn start_background(&mut self, left: i16, right: i16) {
        let left = left.into();
        self.painted = left;
        self.due = left;
        self.pen.ink_right = left;
        self.least_right = right.into();
        self.dropped_right = Column::MIN;
        self.patches = Recent::new();
    }

    /// Starts or goes on with a line, of which `visible` can be seen. A strip has `room` bytes, and
    /// `pages` of them for each column.
    #[inline]
    pub(crate) fn open(&mut self, visible: Rect, room: u8, pages: u8) {
        self.area.top = visible.top;
        self.area.bottom = visible.bottom;
        self.clip_left = visible.left.into();
        self.clip_right =
            if visible.top < visible.bottom { visible.right.into() } else { Column::MIN };
        self.pages = pages;
        self.widest = divide(room, pages);
        self.stage = Stage::Reading;
    }

    /// Reads on in `text` until a strip is ready, which is then [`area`](Self::area), or until the
    /// line has ended and has no more. `opened` runs for each glyph before it is kept.
    #[inline(always)]
    pub(crate) fn next_strip(
        &mut self,
        text: &mut impl Iterator<Item = char>,
        mut opened: impl FnMut(&mut Self),
    ) -> Result<Strip, Ending> {
        loop {
            match self.go_on() {
                Next::Strip(strip) => return Ok(strip),
                Next::End(ending) => return Err(ending),
                Next::Character => loop {
                    let Some(character) = text.next() else { break self.end(Stage::TextEnded) };
                    self.read(character, &mut opened);
                    if self.stage != Stage::Reading {
                        break;
                    }
                },
            }
        }
    }

    /// For inks that painting twice undoes: has `paint` go once more over the painted columns that the
    /// glyph just opened reaches back into, but not left of `first`. They then count as unpainted.
    pub(crate) fn take_back(&mut self, first: Column, mut paint: impl FnMut(&Self, Strip)) {
        let left = self.pen.ink_left.max(first);
        if left < self.painted {
            self.due = core::mem::replace(&mut self.painted, left);
            while let Some(strip) = self.cut_strip() {
                paint(self, strip);
            }
            self.painted = left;
        }
    }

    /// Does all that can be done without another character.
    #[inline(never)]
    fn go_on(&mut self) -> Next {
        loop {
            if let Some(strip) = self.cut_strip() {
                return Next::Strip(strip);
            }
            match self.stage {
                Stage::Reading => return Next::Character,
                Stage::Waiting => keep_patches(self),
                Stage::LineEnded => return Next::End(Ending::NewLine),
                Stage::TextEnded => return Next::End(Ending::EndOfText),
            }
        }
    }

    /// How many bytes the strip's pages take.
    #[inline]
    pub(crate) fn strip_bytes(&self) -> u8 {
        (self.area.width() as u8).wrapping_mul(self.pages)
    }

    /// Turns the strip's pixels on in `tile`, whose row 0 is screen row `top`.
    #[inline(never)]
    pub(crate) fn stamp_strip(&self, tile: &mut [u8], top: i16, stamp: Stamp) {
        let mut pixels = Raster::strip(tile, self.area.left, self.area.width() as u8, self.pages);
        let y = self.pen.y.wrapping_sub(top);
        for patch in self.patches.iter() {
            if patch.right() > self.area.left.into() {
                stamp(&mut pixels, patch, y, Op::ON, self.pen.header().0);
            }
        }
    }

    #[inline(always)]
    fn read(&mut self, character: char, opened: impl FnOnce(&mut Self)) {
        // So `ink_left` will be where this glyph starts: at the pen, or further left.
        self.pen.ink_left = self.pen.x;
        match self.pen.place(character) {
            Placed::Glyph => {
                opened(self);
                keep_patches(self);
            }
            Placed::Nothing => {}
            Placed::NewLine => self.end(Stage::LineEnded),
        }
    }

    #[inline(never)]
    fn end(&mut self, stage: Stage) {
        self.due = self.pen.ink_right.max(self.pen.x).max(self.least_right);
        self.stage = stage;
    }

    /// Takes the next visible strip off the columns that are due.
    #[inline(always)]
    fn cut_strip(&mut self) -> Option<Strip> {
        let left = self.painted.max(self.clip_left);
        let mut right = self.due.min(self.clip_right);
        if left >= right {
            self.painted = self.painted.max(self.due);
            self.due = Column::MIN;
            return None;
        }
        let mut strip = Strip::Whole;
        if left < self.dropped_right {
            strip = Strip::InkOnly;
            right = right.min(self.dropped_right);
        }
        if right.wrapping_sub(left) as usize > self.widest.into() {
            right = left.wrapping_add(self.widest.into());
        }
        self.area.left = left as i16;
        self.area.right = right as i16;
        self.painted = right;
        Some(strip)
    }
}
