//! Accents. Two rows leave no room for a font's own design, so each mark has set shapes.

use unicode_normalization::char::{compose, decompose_canonical};

use super::Capitals;
use super::alphabet::{A00_BASELINE, Band, baseline, is_drawn, last_row};
use super::grid::Grid;
use super::heads::Heads;
use super::substitute::look_alike;
use crate::cell::Module;

const ACUTE: char = '\u{301}';
const BREVE: char = '\u{306}';
const DIAERESIS: char = '\u{308}';
const CEDILLA: char = '\u{327}';
const COMMA: char = '\u{326}';

/// A breve, and the narrower shapes that stay clear of a letter right under it.
const BREVES: [[u8; 2]; 3] = [[0b10001, 0b01110], [0b10010, 0b01100], [0b01001, 0b00110]];

struct Above {
    mark: char,
    rows: [u8; 2],
    /// Three columns wide at most, to stand beside a second mark.
    narrow: [u8; 2],
}

const ABOVE: &[Above] = &[
    Above { mark: '\u{300}', rows: [0b01000, 0b00100], narrow: [0b010, 0b001] },
    Above { mark: ACUTE, rows: [0b00010, 0b00100], narrow: [0b001, 0b010] },
    Above { mark: '\u{302}', rows: [0b00100, 0b01010], narrow: [0b010, 0b101] },
    Above { mark: '\u{303}', rows: [0b01101, 0b10010], narrow: [0b011, 0b000] },
    Above { mark: '\u{304}', rows: [0b01110, 0b00000], narrow: [0b111, 0b000] },
    Above { mark: BREVE, rows: BREVES[0], narrow: [0b101, 0b010] },
    Above { mark: '\u{307}', rows: [0b00100, 0b00000], narrow: [0b001, 0b000] },
    Above { mark: DIAERESIS, rows: [0b01010, 0b00000], narrow: [0b101, 0b000] },
    Above { mark: '\u{309}', rows: [0b00110, 0b00010], narrow: [0b011, 0b001] },
    Above { mark: '\u{30A}', rows: [0b01110, 0b01010], narrow: [0b111, 0b101] },
    Above { mark: '\u{30B}', rows: [0b01001, 0b10010], narrow: [0b101, 0b101] },
    Above { mark: '\u{30C}', rows: [0b01010, 0b00100], narrow: [0b101, 0b010] },
    Above { mark: '\u{30F}', rows: [0b10010, 0b01001], narrow: [0b101, 0b101] },
    Above { mark: '\u{311}', rows: [0b01110, 0b10001], narrow: [0b010, 0b101] },
];

/// The two rows of the combining character `mark`, if it stands above; bit 4 is leftmost.
pub(crate) fn mark_pattern(mark: char) -> Option<[u8; 2]> {
    ABOVE.iter().find(|above| above.mark == mark).map(|above| above.rows)
}

struct Below {
    mark: char,
    /// Shapes for a single row, best first.
    flat: &'static [u8],
    /// The shape where the cell has rows to spare.
    deep: &'static [u8],
}

const BELOW: &[Below] = &[
    Below { mark: '\u{323}', flat: &[0b00100], deep: &[0, 0b00100] },
    Below { mark: '\u{324}', flat: &[0b01010], deep: &[0, 0b01010] },
    Below { mark: COMMA, flat: &[0b01000], deep: &[0, 0b00100, 0b01000] },
    Below { mark: CEDILLA, flat: &[0b01100, 0b00100], deep: &[0b00100, 0b00010, 0b01100] },
    Below { mark: '\u{328}', flat: &[0b00011, 0b00010], deep: &[0b00010, 0b00100, 0b00011] },
    Below { mark: '\u{331}', flat: &[0b01110], deep: &[0, 0b01110] },
];

/// A character as a base letter and the marks around it.
pub(super) struct Recipe {
    pub(super) base: char,
    above: Vec<&'static Above>,
    below: Option<&'static Below>,
    /// The mark above, if it is to have only one row.
    heads: Option<&'static Heads>,
}

impl Recipe {
    /// `None` unless the character is a letter with marks that all have shapes.
    pub(super) fn of(character: char, module: Module, capitals: Capitals) -> Option<Self> {
        let mut parts = Vec::new();
        decompose_canonical(character, |part| parts.push(part));
        let (&base, marks) = parts.split_first()?;
        let mut recipe = Self { base, above: Vec::new(), below: None, heads: None };
        for &mark in marks {
            let mark = match (base, mark) {
                // Latvian turns the cedilla of g and puts it on top, clear of the tail.
                ('g', CEDILLA) => ACUTE,
                _ => mark,
            };
            if let Some(above) = ABOVE.iter().find(|above| above.mark == mark) {
                recipe.above.push(above);
            } else if let Some(below) = BELOW.iter().find(|below| below.mark == mark) {
                recipe.below = Some(below);
            } else {
                recipe.base = compose(recipe.base, mark).filter(|&horned| is_drawn(horned))?;
            }
        }
        let is_cramped = capitals == Capitals::Tall && baseline(module) == A00_BASELINE;
        let has_horn = recipe.base != base;
        if let [only] = recipe.above[..]
            && is_cramped
            && base.is_uppercase()
            && !has_horn
        {
            recipe.heads = Heads::of(only.mark);
        }
        if recipe.has_mark_above() {
            recipe.base = match look_alike(recipe.base).unwrap_or(recipe.base) {
                'i' => 'ı',
                'j' => 'ȷ',
                _ => recipe.base,
            };
        }
        let marked = recipe.has_mark_above() || recipe.has_mark_below();
        (marked && base.is_alphabetic() && recipe.above.len() <= 2).then_some(recipe)
    }

    pub(super) fn has_mark_above(&self) -> bool {
        !self.above.is_empty()
    }

    /// The rows that the marks above take.
    pub(super) fn rows_above(&self) -> i32 {
        match self.heads {
            Some(_) => 1,
            None if self.has_mark_above() => 2,
            None => 0,
        }
    }

    pub(super) fn has_mark_below(&self) -> bool {
        self.below.is_some()
    }

    /// The rows left to a base letter that would take `band` alone.
    pub(super) fn room(&self, mut band: Band, module: Module) -> Band {
        if self.has_mark_below() && band.bottom == last_row(module) {
            band.bottom -= 1;
            // Five rows are the fewest that a, e and s can be read in.
            band.top = band.top.min(band.bottom - 4);
        }
        if self.has_mark_above() {
            band.top = band.top.max(self.rows_above());
            band.bottom = band.bottom.max(band.top);
        }
        band
    }

    /// `body` with its marks, moved `nudge` columns to the right.
    pub(super) fn dress(&self, body: Grid, module: Module, nudge: i32) -> Grid {
        let lower = self.lower(body, module).slid(nudge);
        match self.heads {
            Some(heads) if body.top() == 1 => heads.crown(body) | lower,
            _ => body | self.upper(body).slid(nudge) | lower,
        }
    }

    fn upper(&self, body: Grid) -> Grid {
        match self.above[..] {
            [] => Grid::EMPTY,
            // A mark of one row keeps one empty row between itself and the letter.
            [Above { rows: [row, 0], .. }] => {
                Grid::from_rows(&[*row]).lowered((body.top() - 2).clamp(0, 1))
            }
            [Above { mark: BREVE, .. }] => {
                let faults =
                    |mark: &Grid| ((*mark | body).blots(), (*mark | body).topology().holes);
                let shapes = BREVES.iter().map(|rows| Grid::from_rows(rows));
                shapes.min_by_key(faults).unwrap_or_default()
            }
            [only] => Grid::from_rows(&only.rows),
            [first, second, ..] if first.mark == DIAERESIS && second.rows[1] != 0 => {
                Grid::from_rows(&[0, 0b10001]) | Grid::from_rows(&second.rows)
            }
            [first, second, ..] => {
                Grid::from_rows(&first.narrow).slid(-2) | Grid::from_rows(&second.narrow)
            }
        }
    }

    fn lower(&self, body: Grid, module: Module) -> Grid {
        let Some(below) = self.below else { return Grid::EMPTY };
        let row = body.bottom().max(baseline(module) - 1) + 1;
        if row + below.deep.len() as i32 - 1 <= last_row(module) {
            return Grid::from_rows(below.deep).lowered(row);
        }
        let faults = |mark: &Grid| {
            let whole = *mark | body;
            // Under the right leg of A, a mark looks like a longer leg.
            let leg = mark.has(4, row) && body.has(4, row - 1);
            (whole.blots(), whole.topology().holes, leg)
        };
        let shapes = below.flat.iter().map(|&flat| Grid::from_rows(&[flat]).lowered(row));
        shapes.min_by_key(faults).unwrap_or_default()
    }
}
