//! What the driver remembers of the controller. It does no I/O.
//!
//! All of it is inlined: with a constant module, the compiler then works the commands out, and drops
//! double buffering from firmware that never turns it on.

use core::ops::Range;

use lcd_assets::PageChange;

use super::command::{BIAS, BOOSTER, POWER_ON, RESET, RESISTOR_RATIO};
use super::{Bias, Module};
use crate::pages::{self, CONTRAST, DISPLAY_OFF, INVERTED, PAGES, ROWS, START_LINE};

/// Half of the controller's RAM, in pages.
pub(crate) const HALF: u8 = PAGES / 2;

/// Neighbouring columns of a page.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    start: u8,
    end: u8,
}

impl Stretch {
    /// Joined with any other, it gives that one.
    const NONE: Self = Self { start: u8::MAX, end: 0 };

    fn join(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

/// What has changed from one frame to the next, in half of the RAM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Difference([Stretch; HALF as usize]);

impl Difference {
    pub(crate) const NONE: Self = Self([Stretch::NONE; _]);

    /// `None` if there are no changes.
    #[inline(always)]
    pub(crate) fn of<'a>(changes: impl Iterator<Item = PageChange<'a>>) -> Option<Self> {
        let (mut difference, mut any) = (Self::NONE, false);
        for change in changes {
            any = true;
            if let Some(stretch) = difference.0.get_mut(usize::from(change.page())) {
                let start = change.column();
                *stretch = stretch.join(Stretch { start, end: start + change.bytes().len() as u8 });
            }
        }
        any.then_some(difference)
    }

    /// The columns of `page` from the first to the last that either difference has.
    #[inline(always)]
    pub(crate) fn columns_with(&self, other: &Self, page: u8) -> Range<u8> {
        let page = usize::from(page % HALF);
        let Stretch { start, end } = self.0[page].join(other.0[page]);
        start..end
    }
}

/// The part of the RAM that drawing goes to.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) width: u8,
    first_page: u8,
    first_column: u8,
}

impl Target {
    /// The RAM's page and column for those of the picture.
    #[inline(always)]
    pub(crate) fn in_ram(self, page: u8, column: u8) -> (u8, u8) {
        ((self.first_page + page) % PAGES, self.first_column + column)
    }
}

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) module: Module,
    pub(crate) turned: bool,
    pub(crate) scroll: u8,
    pub(crate) double_buffered: bool,
    /// The RAM page that is on the display as page 0.
    pub(crate) front: u8,
    /// The RAM may not match the buffer, so the next flush sends everything.
    pub(crate) stale: bool,
    /// Where the hidden half lags behind the shown one.
    pub(crate) behind: Difference,
}

impl State {
    #[inline(always)]
    pub(crate) const fn new(module: Module) -> Self {
        Self {
            // Field by field: copied whole, a constant would stay in an AVR's RAM, and bring `memcpy`.
            module: Module { contrast: 0, ..module }.with_contrast(module.contrast),
            turned: false,
            scroll: 0,
            double_buffered: false,
            front: 0,
            stale: true,
            behind: Difference::NONE,
        }
    }

    /// The RAM page that drawing goes to as page 0.
    #[inline(always)]
    pub(crate) fn back(&self) -> u8 {
        if self.double_buffered { HALF - self.front } else { self.front }
    }

    #[inline(always)]
    pub(crate) fn target(&self) -> Target {
        Target {
            width: self.module.width,
            first_page: self.back(),
            first_column: self.module.offset,
        }
    }

    #[inline(always)]
    pub(crate) fn start_line(&self) -> u8 {
        START_LINE + (self.module.start_line + self.front * 8).wrapping_add(self.scroll) % ROWS
    }

    #[inline(always)]
    pub(crate) fn directions(&self) -> [u8; 2] {
        pages::directions(self.module.columns_reversed, self.module.rows_reversed)
    }

    #[inline(always)]
    pub(crate) fn start_up(&self) -> [u8; 13] {
        let [columns, rows] = self.directions();
        [
            RESET,
            DISPLAY_OFF,
            self.start_line(),
            columns,
            rows,
            INVERTED,
            BIAS + u8::from(self.module.bias == Bias::Seventh),
            POWER_ON,
            BOOSTER,
            0,
            RESISTOR_RATIO + self.module.ratio,
            CONTRAST,
            self.module.contrast,
        ]
    }
}
