//! Wrapping text that starts at the right.

use super::{Geometry, Screen, Written};
use crate::text::{Breaks, Role, Ruler};

/// Measures text in cells.
struct CellRuler<I, F> {
    text: I,
    rest: I,
    cells: F,
    x: i16,
}

impl<I: Iterator<Item = char> + Clone, F: Fn(char) -> u8> Ruler for CellRuler<I, F> {
    fn seek(&mut self, index: usize) {
        (self.rest, self.x) = (self.text.clone(), 0);
        self.rest.by_ref().take(index).for_each(drop);
    }

    fn step(&mut self) -> Role {
        let Some(character) = self.rest.next() else { return Role::End };
        let cells = if matches!(character, '\n' | '\r') { 0 } else { (self.cells)(character) };
        self.x = self.x.saturating_add(cells.into());
        Role::of(character, cells != 0)
    }

    fn x(&self) -> i16 {
        self.x
    }
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Each row ends at the right edge. The first has the room from the cursor on. If there is
    /// none, as after another such text, it starts on the next row.
    pub(super) fn wrap_from_right(&mut self, text: impl Iterator<Item = char> + Clone) -> Written {
        // The text's first character is its mark of direction.
        if self.column >= G::COLUMNS && text.clone().nth(1).is_some_and(|next| next != '\n') {
            self.put('\n');
        }
        let (mut all, mut breaks) = (Written { fits: true, missing: None }, Breaks::default());
        let (mut width, mut is_first) = (G::COLUMNS.saturating_sub(self.column), true);
        loop {
            let cells = |character| self.cells(character);
            let mut ruler = CellRuler { text: text.clone(), rest: text.clone(), cells, x: 0 };
            if !breaks.advance(&mut ruler, width.into()) {
                return all;
            }
            if !core::mem::take(&mut is_first) {
                self.put('\n');
            }
            self.column = G::COLUMNS.saturating_sub(breaks.line_width as u8);
            let line = text.clone().take(breaks.line_end).skip(breaks.line_start);
            let Written { fits, missing } = self.write(line.filter(|&character| character != '\r'));
            all = Written { fits: all.fits && fits, missing: all.missing.or(missing) };
            width = G::COLUMNS;
        }
    }
}
