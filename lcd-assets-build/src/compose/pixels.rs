//! Measuring, cutting and joining bitmaps whose levels run up to [`FULL`].
//!
//! Coordinates are those of [`Bitmap::at`]: `x` from the pen, and `y` down from the baseline.

use std::ops::Range;

use crate::raster::bitmap::Bitmap;

pub(super) const FULL: u8 = u8::MAX;

/// Neighbouring pixels of a row that have ink.
#[derive(Clone, Copy)]
pub(super) struct Run {
    /// Where its ink is centred.
    pub(super) centre: f32,
    /// How many whole pixels its ink would fill.
    pub(super) weight: f32,
}

impl Run {
    pub(super) fn start(self) -> f32 {
        self.centre - self.weight / 2.0
    }

    pub(super) fn end(self) -> f32 {
        self.centre + self.weight / 2.0
    }
}

impl Bitmap {
    /// From rows of `#` and `.` with spaces between them.
    pub(super) fn from_art(art: &str) -> Self {
        let rows: Vec<&[u8]> = art.split(' ').map(str::as_bytes).collect();
        let level = |x: i32, y: i32| FULL * u8::from(rows[y as usize][x as usize] == b'#');
        Self::from_fn(0..rows[0].len() as i32, 0..rows.len() as i32, level)
    }

    pub(super) fn is_blank(&self) -> bool {
        self.width == 0
    }

    /// The least level that counts as part of a stroke, and not as its soft edge.
    fn solid_level(&self) -> u8 {
        (self.levels.iter().copied().max().unwrap_or(0) / 5 * 2).max(1)
    }

    /// The pixels that are not a soft edge.
    pub(super) fn solid(&self) -> Self {
        let least = self.solid_level();
        let level = |x, y| Some(self.at(x, y)).filter(|&level| level >= least).unwrap_or(0);
        Self::from_fn(self.columns(), self.rows(), level)
    }

    pub(super) fn runs(&self, y: i32) -> Vec<Run> {
        let pixels: Vec<(i32, u8)> = self.columns().map(|x| (x, self.at(x, y))).collect();
        let run = |pixels: &[(i32, u8)]| {
            let share = |level: u8| f32::from(level) / f32::from(FULL);
            let weight: f32 = pixels.iter().map(|&(_, level)| share(level)).sum();
            let moment: f32 =
                pixels.iter().map(|&(x, level)| (x as f32 + 0.5) * share(level)).sum();
            Run { centre: moment / weight, weight }
        };
        pixels.split(|&(_, level)| level == 0).filter(|run| !run.is_empty()).map(run).collect()
    }

    /// Where the ink of `rows` starts and ends, once a slope of `slant` about the baseline is undone.
    pub(super) fn upright_span(&self, rows: Range<i32>, slant: f32) -> Option<(f32, f32)> {
        let span = |y: i32| {
            let (runs, lean) = (self.runs(y), slant * -(y as f32 + 0.5));
            Some((runs.first()?.start() - lean, runs.last()?.end() - lean))
        };
        rows.filter_map(span).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// With its first column at `x` and its first row at `y`.
    pub(super) fn placed(&self, x: i32, y: i32) -> Self {
        Self { left: x, top: -y, ..self.clone() }
    }

    pub(super) fn part(&self, columns: Range<i32>, rows: Range<i32>) -> Self {
        Self { advance: self.advance, ..Self::from_fn(columns, rows, |x, y| self.at(x, y)) }
    }

    pub(super) fn above(&self, y: i32) -> Self {
        self.part(self.columns(), self.rows().start..y)
    }

    /// From row `y` down.
    pub(super) fn below(&self, y: i32) -> Self {
        self.part(self.columns(), y..self.rows().end)
    }

    /// Left for right, in the same box.
    pub(super) fn mirrored(&self) -> Self {
        let levels = self.levels.chunks(self.width.max(1)).flat_map(|row| row.iter().rev());
        Self { levels: levels.copied().collect(), ..self.clone() }
    }

    /// Half a turn, in the same box.
    pub(super) fn turned(&self) -> Self {
        Self { levels: self.levels.iter().rev().copied().collect(), ..self.clone() }
    }

    /// Top for bottom, in the same box.
    pub(super) fn flipped(&self) -> Self {
        self.turned().mirrored()
    }

    /// Rows for columns.
    pub(super) fn transposed(&self) -> Self {
        Self::from_fn(self.rows(), self.columns(), |x, y| self.at(y, x))
    }

    /// Whether their strokes have fewer than `gap` pixels between them, corners included.
    pub(super) fn is_near(&self, other: &Self, gap: i32) -> bool {
        let other = other.solid();
        let around = |x: i32, y: i32| {
            (y - gap..=y + gap).any(|y| (x - gap..=x + gap).any(|x| other.at(x, y) > 0))
        };
        self.solid().ink().any(|(x, y, _)| around(x, y))
    }

    /// The first row without a stroke that has strokes above and below it.
    pub(super) fn first_gap(&self) -> Option<i32> {
        let solid = self.solid();
        solid.rows().find(|&y| solid.runs(y).is_empty())
    }

    /// Whether it is made of squares of `side` pixels.
    pub(super) fn has_blocks_of(&self, side: i32) -> bool {
        self.advance % side == 0 && self.reduced(side).enlarged(side as usize) == *self
    }

    /// One pixel for each square of `side` pixels.
    pub(super) fn reduced(&self, side: i32) -> Self {
        let reduce = |range: Range<i32>| range.start / side..range.end / side;
        let level = |x, y| self.at(x * side, y * side);
        let reduced = Self::from_fn(reduce(self.columns()), reduce(self.rows()), level);
        Self { advance: self.advance / side, ..reduced }
    }
}
