//! Text in a field of a character display, broken into rows as `Screen::write_wrapped` breaks it.
//!
//! The runtime wraps only at a module's edge, and a field can have any size. A test of the previews
//! holds the two to the same results.

use crate::read::chars::NO_BREAK_SPACES;

/// One cell of a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A character, or the first cell of one.
    Character(char),
    /// The second cell of the character before.
    Rest,
}

const BLANK: Place = Place::Character(' ');

/// Where the characters of a text went.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The rows that were reached, each up to its last cell that was written.
    pub rows: Vec<Vec<Place>>,
    /// Whether nothing but spaces fell outside the field.
    pub fits: bool,
}

struct Cursor {
    width: usize,
    height: usize,
    column: usize,
    row: usize,
    rows: Vec<Vec<Place>>,
}

/// Lays `text` out in `width` by `height` cells, both at least 1. `cells` tells how many a character
/// takes: 0, 1 or 2.
pub fn lay_out(text: &str, width: usize, height: usize, cells: impl Fn(char) -> usize) -> Layout {
    let mut cursor = Cursor { width, height, column: 0, row: 0, rows: vec![Vec::new()] };
    let (mut word, mut fits) = (0, true);
    for character in text.chars() {
        match character {
            '\n' => cursor.next_row(),
            '\r' => cursor.column = 0,
            ' ' => _ = cursor.put(BLANK),
            _ => {
                let cells = cells(character);
                if cells > width.saturating_sub(cursor.column) {
                    cursor.wrap(std::mem::take(&mut word));
                }
                for place in [Place::Character(character), Place::Rest].into_iter().take(cells) {
                    let is_space = NO_BREAK_SPACES.contains(&character);
                    fits &= cursor.put(place) || is_space;
                }
                continue;
            }
        }
        word = cursor.column;
    }
    Layout { rows: cursor.rows, fits }
}

impl Cursor {
    fn next_row(&mut self) {
        (self.column, self.row) = (0, self.row + 1);
        if self.row < self.height {
            self.rows.push(Vec::new());
        }
    }

    /// Returns whether the cell is inside the field.
    fn put(&mut self, place: Place) -> bool {
        let column = self.column;
        self.column += 1;
        let row = self.rows.get_mut(self.row).filter(|_| column < self.width);
        let Some(row) = row else { return false };
        match row.get_mut(column) {
            Some(cell) => *cell = place,
            None => row.push(place),
        }
        true
    }

    /// Goes to the next row, if there is one, taking along the word that starts at column `word`.
    fn wrap(&mut self, word: usize) {
        if self.row + 1 >= self.height {
            return;
        }
        let end = self.column.min(self.width);
        // A word that fills the row is broken instead.
        let start = if word == 0 { end } else { word.min(end) };
        let moved = self.rows[self.row][start..end].to_vec();
        self.rows[self.row][start..end].fill(BLANK);
        self.next_row();
        for place in moved {
            self.put(place);
        }
    }
}
