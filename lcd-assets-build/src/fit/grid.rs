//! The pixels of a cell as one integer, so that questions about their shape are a few shifts.

use std::ops::{BitAnd, BitOr, BitXor};

use crate::cell::Cell;

pub(super) const COLUMNS: i32 = 5;

/// Every pixel of the 16 rows. The three spare bits of each row keep shifts from wrapping.
const ALL: u128 = u128::from_le_bytes([0x1F; 16]);
const RIGHT_COLUMN: u128 = u128::from_le_bytes([1; 16]);

/// One byte a row, the top row lowest, bit 4 leftmost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Grid(u128);

/// The separate strokes of a shape, and the areas that they enclose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Topology {
    pub(super) pieces: u32,
    pub(super) holes: u32,
}

impl Grid {
    pub(super) const EMPTY: Self = Self(0);

    pub(super) fn from_rows(rows: &[u8]) -> Self {
        let mut bytes = [0; 16];
        bytes[..rows.len()].copy_from_slice(rows);
        Self(u128::from_le_bytes(bytes) & ALL)
    }

    /// One pixel, or none if the place is outside the grid.
    pub(super) fn dot(x: i32, y: i32) -> Self {
        let inside = matches!((x, y), (0..COLUMNS, 0..16));
        if inside { Self(1 << (8 * y + 4 - x)) } else { Self::EMPTY }
    }

    /// The pixels of the first `rows` rows for which `lit(x, y)` holds.
    pub(super) fn from_fn(rows: i32, lit: impl Fn(i32, i32) -> bool) -> Self {
        let places = (0..rows).flat_map(|y| (0..COLUMNS).map(move |x| (x, y)));
        places.filter(|&(x, y)| lit(x, y)).fold(Self::EMPTY, |all, (x, y)| all | Self::dot(x, y))
    }

    pub(super) fn rows(self) -> [u8; 16] {
        self.0.to_le_bytes()
    }

    /// The first `rows` rows.
    pub(super) fn cell(self, rows: usize) -> Cell {
        let all = self.rows();
        std::array::from_fn(|y| if y < rows { all[y] } else { 0 })
    }

    pub(super) fn has(self, x: i32, y: i32) -> bool {
        self.0 & Self::dot(x, y).0 != 0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub(super) fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// How many pixels differ.
    pub(super) fn distance(self, other: Self) -> u32 {
        (self.0 ^ other.0).count_ones()
    }

    /// The first row with ink; 16 if there is none.
    pub(super) fn top(self) -> i32 {
        self.0.trailing_zeros() as i32 / 8
    }

    /// The last row with ink; -1 if there is none.
    pub(super) fn bottom(self) -> i32 {
        15 - self.0.leading_zeros() as i32 / 8
    }

    /// The first and the last column with ink.
    pub(super) fn columns(self) -> (i32, i32) {
        let any = self.rows().into_iter().fold(0, |any, row| any | row);
        (any.leading_zeros() as i32 - 3, 4 - any.trailing_zeros() as i32)
    }

    /// Only the rows from `top` to `bottom`.
    pub(super) fn between(self, top: i32, bottom: i32) -> Self {
        Self(self.0 & (ALL << (8 * top)) & (ALL >> (8 * (15 - bottom))))
    }

    /// Moved down, or up if `rows` is negative.
    pub(super) fn lowered(self, rows: i32) -> Self {
        Self(if rows >= 0 { self.0 << (8 * rows) } else { self.0 >> (-8 * rows) })
    }

    /// Moved right by up to three columns, or left if `columns` is negative.
    pub(super) fn slid(self, columns: i32) -> Self {
        Self(ALL & if columns >= 0 { self.0 >> columns } else { self.0 << -columns })
    }

    /// Left and right exchanged.
    pub(super) fn mirrored(self) -> Self {
        Self(self.0.reverse_bits().swap_bytes() >> 3)
    }

    /// The pixels and their eight neighbours.
    pub(super) fn grown(self) -> Self {
        let wide = self.0 | self.0 << 1 | self.0 >> 1;
        Self((wide | wide << 8 | wide >> 8) & ALL)
    }

    /// How many 2x2 squares are all ink.
    pub(super) fn blots(self) -> u32 {
        let pairs = self.0 & self.0 >> 1;
        (pairs & pairs >> 8).count_ones()
    }

    /// Pixels that touch at a corner count as joined, as they look on the display.
    pub(super) fn topology(self) -> Topology {
        let (mut rest, mut pieces) = (self.0, 0);
        while rest != 0 {
            let (mut piece, mut before) = (1 << rest.trailing_zeros(), 0);
            while piece != before {
                before = piece;
                piece = Self(piece).grown().0 & rest;
            }
            rest ^= piece;
            pieces += 1;
        }
        // Euler's formula, with each pixel a square: corners - sides + squares = pieces - holes.
        let (wide, tall) = (self.0 | self.0 << 1, self.0 | self.0 << 8);
        let (corners, sides) =
            ((wide | wide << 8).count_ones(), wide.count_ones() + tall.count_ones());
        Topology { pieces, holes: pieces + sides - corners - self.count() }
    }

    /// How many pixels have one neighbour only: the free ends of strokes.
    pub(super) fn ends(self) -> u32 {
        let g = self.0;
        let (mut once, mut twice) = (0, 0);
        for neighbour in [g << 1, g >> 1, g << 7, g >> 7, g << 8, g >> 8, g << 9, g >> 9] {
            twice |= once & neighbour;
            once |= neighbour;
        }
        (g & once & !twice).count_ones()
    }

    /// The paper inside the holes.
    pub(super) fn enclosed(self) -> Self {
        // The spare bits of each row lie outside, and so does the top row.
        let (mut outside, mut before) = ((!ALL | 0xFF) & !self.0, 0);
        while outside != before {
            before = outside;
            outside |= (outside << 1 | outside >> 1 | outside << 8 | outside >> 8) & !self.0;
        }
        Self(!outside & !self.0)
    }

    /// How many single pixels would each close a hole. From a distance such gaps look closed.
    pub(super) fn narrow_gaps(self) -> u32 {
        let holes = self.topology().holes;
        let closes = |x, y| (self | Self::dot(x, y)).topology().holes > holes;
        Self::from_fn(self.bottom() + 1, |x, y| y >= self.top() && closes(x, y)).count()
    }

    /// Where strokes turn: in square corners, in diagonal steps, and in steps aside and back.
    pub(super) fn kinks(self) -> [u128; 3] {
        let (a, b, c, d) = (self.0, self.0 >> 1, self.0 >> 8, self.0 >> 9);
        let (one_way, other_way) = (a & d & !(b | c), b & c & !(a | d));
        let zigzags = (one_way & other_way >> 8) | (other_way & one_way >> 8);
        [a & b & (c ^ d) | c & d & (a ^ b), one_way | other_way, zigzags]
    }

    /// The pixels in the middle of three in a row or a column.
    pub(super) fn mid_strokes(self) -> Self {
        Self(self.0 & (self.0 << 1 & self.0 >> 1 | self.0 << 8 & self.0 >> 8))
    }

    /// The columns that hold three pixels one above the other.
    pub(super) fn stems(self) -> Vec<i32> {
        let runs = self.0 & self.0 >> 8 & self.0 >> 16;
        (0..COLUMNS).filter(|x| runs & RIGHT_COLUMN << (4 - x) != 0).collect()
    }

    /// The rows that hold three pixels side by side.
    pub(super) fn bars(self) -> Vec<i32> {
        let runs = (self.0 & self.0 >> 1 & self.0 >> 2).to_le_bytes();
        (0..16).filter(|&y| runs[y as usize] != 0).collect()
    }

    /// Row `y` taken out, and the rows under it moved up.
    pub(super) fn without_row(self, y: i32) -> Self {
        let above = (1 << (8 * y)) - 1;
        Self(self.0 & above | self.0 >> 8 & !above)
    }

    /// Moved to end on row `bottom`, less the rows that are missed least if it would then start
    /// above `top`.
    pub(super) fn squeezed(mut self, top: i32, bottom: i32) -> Self {
        if self.is_empty() {
            return self;
        }
        let topology = self.topology();
        while self.bottom() - self.top() > bottom - top {
            let rows = self.rows();
            let inside = self.top()..=self.bottom();
            let loss = |&y: &i32| {
                let row = rows[y as usize];
                let beside = [y - 1, y + 1].into_iter().filter(|y| inside.contains(y));
                let change = beside.map(|y| (rows[y as usize] ^ row).count_ones()).min();
                let copies = rows.iter().filter(|&&other| other == row).count() as i32;
                (self.without_row(y).topology() != topology, change, -copies, row.count_ones())
            };
            self = self.without_row(inside.clone().min_by_key(loss).unwrap_or(0));
        }
        self.lowered(bottom - self.bottom())
    }
}

impl BitOr for Grid {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Grid {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitXor for Grid {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}
