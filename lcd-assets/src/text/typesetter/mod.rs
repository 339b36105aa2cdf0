//! Cutting a line of text into strips that are each painted once.
//!
//! Glyphs are opened as they come, and their patches wait. When the next would not fit, the columns
//! left of it are handed out as a strip. So most glyphs lie in one strip and are decoded once; one
//! that reaches across a cut, as kerned and slanted letters do, is decoded for both.
//!
//! A glyph may also reach back into columns that are painted. They are handed out again. If a patch
//! that lay there has been dropped since, they get only their ink, so that none is ever lost.

#[cfg(avr_assembly)]
mod avr;
#[cfg(not(avr_assembly))]
mod portable;

use super::recent::Recent;
use super::{Ending, Pen, Placed};
use crate::Rect;
use crate::font::{Face, Stamp};
use crate::raster::{Op, Patch, Raster};

/// What a strip is painted with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strip {
    /// Ink, and the background if there is one.
    Whole,
    InkOnly,
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
enum Stage {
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
    clip_left: i16,
    clip_right: i16,
    /// The pages of a strip, and the most columns that it may have.
    pages: u8,
    widest: u8,
    stage: Stage,
    /// The columns left of this one are painted, and those from there up to `due` are ready.
    painted: i16,
    due: i16,
    /// The background reaches at least this far.
    least_right: i16,
    /// Left of this column there is ink whose patch has been dropped.
    dropped_right: i16,
    patches: Recent<Patch>,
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
            painted: x,
            due: x,
            least_right: x,
            dropped_right: i16::MIN,
            patches: Recent::new(),
        }
    }

    /// Forgets the line before. This one's background reaches at least from `left` to `right`.
    #[inline(always)]
    pub(crate) fn start_background(&mut self, left: i16, right: i16) {
        self.painted = left;
        self.due = left;
        self.pen.run.ink_right = left;
        self.least_right = right;
        self.dropped_right = i16::MIN;
        self.patches.clear();
    }

    /// Starts or goes on with a line, of which `visible` can be seen. A strip has `room` bytes, and
    /// `pages` of them for each column.
    #[inline(always)]
    pub(crate) fn open(&mut self, visible: Rect, room: u8, pages: u8) {
        self.area.top = visible.top;
        self.area.bottom = visible.bottom;
        self.clip_left = visible.left;
        self.clip_right = if visible.top < visible.bottom { visible.right } else { visible.left };
        self.pages = pages;
        self.widest = room.checked_div(pages).unwrap_or(0);
        self.stage = Stage::Reading;
    }

    /// Reads on in `text` until a strip is ready, which is then [`area`](Self::area), or until the
    /// line has ended and has no more.
    #[inline(always)]
    pub(crate) fn next_strip(
        &mut self,
        text: &mut impl Iterator<Item = char>,
    ) -> Result<Strip, Ending> {
        loop {
            match self.go_on() {
                Next::Strip(strip) => return Ok(strip),
                Next::End(ending) => return Err(ending),
                Next::Character => loop {
                    let Some(character) = text.next() else { break self.end(Stage::TextEnded) };
                    self.read(character);
                    if self.stage != Stage::Reading {
                        break;
                    }
                },
            }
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
                Stage::Waiting => self.keep_patches(),
                Stage::LineEnded => return Next::End(Ending::NewLine),
                Stage::TextEnded => return Next::End(Ending::EndOfText),
            }
        }
    }

    /// The patches that the strip may show.
    #[inline(always)]
    pub(crate) fn patches(&self) -> &[Patch] {
        self.patches.as_slice()
    }

    /// How many bytes the strip's pages take.
    #[inline(always)]
    pub(crate) fn strip_bytes(&self) -> u8 {
        (self.area.width() as u8).wrapping_mul(self.pages)
    }

    /// Turns the strip's dots on in `tile`, whose row 0 is screen row `top`.
    #[inline(never)]
    pub(crate) fn stamp_strip(&self, tile: &mut [u8], top: i16, stamp: Stamp) {
        let mut dots = Raster::strip(tile, self.area.left, self.area.width() as u8, self.pages);
        let y = self.pen.y.wrapping_sub(top);
        for patch in self.patches() {
            if patch.right() > self.area.left {
                stamp(&mut dots, patch, y, Op::ON, self.pen.run.header().0);
            }
        }
    }

    #[inline(always)]
    fn read(&mut self, character: char) {
        // So `ink_left` will be where this glyph starts: at the pen, or further left.
        self.pen.run.ink_left = self.pen.run.x;
        match self.pen.place(character) {
            Placed::Glyph => self.keep_patches(),
            Placed::Nothing => {}
            Placed::NewLine => self.end(Stage::LineEnded),
        }
    }

    #[inline(never)]
    fn end(&mut self, stage: Stage) {
        self.due = self.pen.run.ink_right.max(self.pen.run.x).max(self.least_right);
        self.stage = stage;
    }

    /// Takes the next visible strip off the columns that are due.
    #[inline(always)]
    fn cut_strip(&mut self) -> Option<Strip> {
        let left = self.painted.max(self.clip_left);
        let mut right = self.due.min(self.clip_right);
        if left >= right {
            self.painted = self.painted.max(self.due);
            self.due = i16::MIN;
            return None;
        }
        let mut strip = Strip::Whole;
        if left < self.dropped_right {
            strip = Strip::InkOnly;
            right = right.min(self.dropped_right);
        }
        if right.wrapping_sub(left) as u16 > self.widest.into() {
            right = left.wrapping_add(self.widest.into());
        }
        self.area.left = left;
        self.area.right = right;
        self.painted = right;
        Some(strip)
    }
}
