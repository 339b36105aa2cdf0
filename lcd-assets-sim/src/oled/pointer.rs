//! Where the next byte of data goes.

use super::Controller;
use crate::Fault;

/// The SSD1306's addressing modes. An SH1106 has only `Page`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Horizontal,
    Vertical,
    Page,
}

/// A counter that runs from `first` to `last`.
#[derive(Clone, Copy)]
pub(super) struct Counter {
    pub(super) at: usize,
    pub(super) first: usize,
    last: usize,
}

impl Counter {
    pub(super) fn new(first: usize, last: usize) -> Self {
        Self { at: first, first, last }
    }

    /// Gives whether it has come round.
    fn step(&mut self) -> bool {
        let round = self.at == self.last;
        self.at = if round { self.first } else { self.at + 1 };
        round
    }
}

pub(super) struct Pointer {
    controller: Controller,
    pub(super) mode: Mode,
    pub(super) column: Counter,
    pub(super) page: Counter,
}

impl Pointer {
    pub(super) fn new(controller: Controller) -> Self {
        let column = Counter::new(0, controller.columns() - 1);
        Self { controller, mode: Mode::Page, column, page: Counter::new(0, 7) }
    }

    /// Gives the page and the column for a byte, and moves on.
    pub(super) fn advance(&mut self) -> Result<(usize, usize), Fault> {
        let (page, column) = (self.page.at, self.column.at);
        if column > self.column.last {
            let last = self.column.last;
            return Err(Fault::new(format!("data for column {column}, but the last is {last}")));
        }
        if self.mode != Mode::Page && page > self.page.last {
            let last = self.page.last;
            return Err(Fault::new(format!("data for page {page}, but the last is {last}")));
        }
        match (self.controller, self.mode) {
            (Controller::Sh1106, _) => self.column.at += 1,
            (_, Mode::Page) => _ = self.column.step(),
            (_, Mode::Horizontal) => _ = self.column.step() && self.page.step(),
            (_, Mode::Vertical) => _ = self.page.step() && self.column.step(),
        }
        Ok((page, column))
    }
}
