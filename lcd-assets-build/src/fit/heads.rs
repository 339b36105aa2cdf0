//! Marks on a capital that leaves them one row.
//!
//! Such a mark touches its letter, so its shape depends on the letter's top. It may reach into the
//! letter, and may bend the top row.

use super::grid::Grid;

/// The first three rows of a marked capital, where they are not simply the letter's.
#[derive(Clone, Copy)]
struct Head {
    /// The row above the letter.
    mark: u8,
    /// What takes the place of a closed top, or is added to an open one.
    top: Option<u8>,
    /// Added to the letter's second row, if there is room.
    tip: u8,
}

/// A mark that only lies on the letter.
const fn on(mark: u8) -> Head {
    Head { mark, top: None, tip: 0 }
}

/// A mark that crosses the top, and ends inside the letter.
const fn through(mark: u8) -> Head {
    Head { mark, top: None, tip: 0b00100 }
}

/// A mark whose second row is the letter's first.
const fn sharing(mark: u8, top: u8) -> Head {
    Head { mark, top: Some(top), tip: 0 }
}

/// One mark on each kind of top.
pub(super) struct Heads {
    mark: char,
    /// As on A, C and O.
    round: Head,
    /// As on E, S and Z.
    flat: Head,
    /// As on N, U and Y.
    open: Head,
}

/// A macron and a hook are not here: on a letter they are only a thicker top.
const HEADS: &[Heads] = &[
    // Grave and acute.
    Heads { mark: '\u{300}', round: through(0b01000), flat: on(0b01000), open: on(0b01000) },
    Heads {
        mark: '\u{301}',
        round: through(0b00010),
        flat: on(0b00010),
        open: sharing(0b00100, 0b00100),
    },
    // Circumflex.
    Heads {
        mark: '\u{302}',
        round: Head { mark: 0b00100, top: Some(0b01010), tip: 0b10101 },
        flat: sharing(0b00100, 0b11011),
        open: sharing(0b00100, 0b01010),
    },
    // Tilde.
    Heads {
        mark: '\u{303}',
        round: on(0b11001),
        flat: sharing(0b01100, 0b10011),
        open: sharing(0b01101, 0b00010),
    },
    // Breve. A closed top is its bowl.
    Heads {
        mark: '\u{306}',
        round: on(0b10001),
        flat: on(0b10001),
        open: sharing(0b00100, 0b00100),
    },
    // Dot and diaeresis.
    Heads { mark: '\u{307}', round: on(0b00100), flat: on(0b00100), open: on(0b00100) },
    Heads { mark: '\u{308}', round: on(0b01010), flat: on(0b01010), open: on(0b01010) },
    // Double acute.
    Heads { mark: '\u{30B}', round: on(0b00101), flat: on(0b00101), open: on(0b00101) },
    // Caron.
    Heads {
        mark: '\u{30C}',
        round: on(0b01010),
        flat: on(0b01010),
        open: sharing(0b01010, 0b00100),
    },
];

impl Heads {
    pub(super) fn of(mark: char) -> Option<&'static Self> {
        HEADS.iter().find(|heads| heads.mark == mark)
    }

    /// `body`, which starts on row 1, under the mark.
    pub(super) fn crown(&self, body: Grid) -> Grid {
        let top = body.between(1, 1);
        let is_open = !top.has(2, 1);
        let head = match top.count() {
            _ if is_open => self.open,
            ..=3 => self.round,
            _ => self.flat,
        };
        let letter = match head.top {
            Some(_) if !is_open => body ^ top,
            _ => body,
        };
        let marked = letter | Grid::from_rows(&[head.mark, head.top.unwrap_or(0)]);
        let tipped = marked | Grid::from_rows(&[0, 0, head.tip]);
        // Over the bar of A or G, the end of an accent only clutters the letter.
        let has_room = head.top.is_some() || !(body.has(2, 3) || body.has(2, 4));
        if has_room && tipped.blots() == marked.blots() { tipped } else { marked }
    }
}
