//! What the driver remembers of the controller. It does no I/O.

use lcd_assets::{Ink, PageBuffer, PageCanvas, Rect};

use super::Module;
use super::command::*;

/// Half of the controller's RAM, in pages.
pub(crate) const HALF: u8 = 4;

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) module: Module,
    pub(crate) turned: bool,
    pub(crate) scroll: u8,
    pub(crate) double_buffered: bool,
    /// The RAM page that is on the glass as page 0.
    pub(crate) front: u8,
    /// How many more flushes must send everything, because the RAM does not match the buffer.
    pub(crate) stale: u8,
    /// For each page of the hidden half, the columns in which it lags behind the shown one.
    behind: [(u8, u8); HALF as usize],
}

impl State {
    pub(crate) const fn new(module: Module) -> Self {
        Self {
            module,
            turned: false,
            scroll: 0,
            double_buffered: false,
            front: 0,
            stale: 1,
            behind: [(0, 0); _],
        }
    }

    /// The RAM page that drawing goes to as page 0.
    pub(crate) fn back(&self) -> u8 {
        if self.double_buffered { HALF - self.front } else { self.front }
    }

    pub(crate) fn invalidate(&mut self) {
        self.stale = 1 + u8::from(self.double_buffered);
    }

    pub(crate) fn start_line(&self) -> u8 {
        START_LINE + (self.module.start_line + self.front * 8).wrapping_add(self.scroll) % 64
    }

    pub(crate) fn directions(&self) -> [u8; 2] {
        let Module { columns_reversed, rows_reversed, .. } = self.module;
        [COLUMNS_REVERSED + u8::from(columns_reversed), ROWS_REVERSED + 8 * u8::from(rows_reversed)]
    }

    /// The columns of `page` that a flush sends as one stretch: all of them, or with two buffers
    /// those that changed in this frame or in the one before.
    pub(crate) fn stretch<const W: usize, const P: usize>(
        &mut self,
        buffer: &PageBuffer<W, P>,
        page: u8,
    ) -> (u8, u8) {
        let join = |a: (u8, u8), b: (u8, u8)| (a.0.min(b.0), a.1.max(b.1));
        let changes = buffer.changes().filter(|change| change.page() == page);
        let now = changes
            .map(|c| (c.column(), c.column() + c.bytes().len() as u8))
            .fold((u8::MAX, 0), join);
        let before =
            self.behind.get_mut(usize::from(page)).map(|behind| core::mem::replace(behind, now));
        before.filter(|_| self.stale == 0).map_or((0, W as u8), |before| join(before, now))
    }
}

pub(crate) fn address(page: u8, column: u8) -> [u8; 3] {
    [PAGE + page, COLUMN_HIGH + (column >> 4), COLUMN_LOW + (column & 15)]
}

pub(crate) fn test_pattern(canvas: &mut PageCanvas<'_>, module: Module) {
    canvas.outline(Rect::new(0, 0, module.width(), module.height()), Ink::On);
    canvas.fill(Rect::new(2, 2, 12, 8), Ink::On);
    canvas.line(0, module.height() as i16 - 1, module.width() as i16 - 1, 0, Ink::On);
}
