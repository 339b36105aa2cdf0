//! A rasterised character.

use std::ops::Range;

/// The pixels of one character, placed against the pen, which stands on the baseline.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Bitmap {
    /// From the pen to the first column.
    pub(crate) left: i32,
    /// How many rows, counted from the first, lie above the baseline.
    pub(crate) top: i32,
    pub(crate) width: usize,
    pub(crate) height: usize,
    /// How far the pen moves.
    pub(crate) advance: i32,
    /// Row by row; zero is paper. One-bit sources use 1 for ink.
    pub(crate) levels: Vec<u8>,
}

impl Bitmap {
    /// With no advance, from the level of each pixel, in the coordinates of [`Self::at`].
    pub(crate) fn in_box(
        columns: Range<i32>,
        rows: Range<i32>,
        level: impl Fn(i32, i32) -> u8,
    ) -> Self {
        let (left, top, width, height) = (columns.start, -rows.start, columns.len(), rows.len());
        let pixels = rows.flat_map(|y| columns.clone().map(move |x| (x, y)));
        Self {
            left,
            top,
            width,
            height,
            advance: 0,
            levels: pixels.map(|(x, y)| level(x, y)).collect(),
        }
    }

    /// A cropped bitmap with no advance, from the level of each pixel.
    pub(crate) fn from_fn(
        columns: Range<i32>,
        rows: Range<i32>,
        level: impl Fn(i32, i32) -> u8,
    ) -> Self {
        Self::in_box(columns, rows, level).cropped()
    }

    pub(crate) fn moved(&self, right: i32, down: i32) -> Self {
        Self { left: self.left + right, top: self.top - down, ..self.clone() }
    }

    /// The ink of both, and the advance of `self`.
    pub(crate) fn with(&self, other: &Self) -> Self {
        let both = |a: Range<i32>, b: Range<i32>| a.start.min(b.start)..a.end.max(b.end);
        let (columns, rows) =
            (both(self.columns(), other.columns()), both(self.rows(), other.rows()));
        let joined = Self::from_fn(columns, rows, |x, y| self.at(x, y).max(other.at(x, y)));
        Self { advance: self.advance, ..joined }
    }

    pub(crate) fn columns(&self) -> Range<i32> {
        self.left..self.left + self.width as i32
    }

    pub(crate) fn rows(&self) -> Range<i32> {
        -self.top..self.height as i32 - self.top
    }

    /// The level `x` pixels right of the pen and `y` rows down; row 0 is the first under the
    /// baseline.
    pub(crate) fn at(&self, x: i32, y: i32) -> u8 {
        let (column, row) = ((x - self.left) as usize, (y + self.top) as usize);
        if column < self.width && row < self.height {
            self.levels[row * self.width + column]
        } else {
            0
        }
    }

    /// Every pixel with ink, as `x`, `y` and level, in the coordinates of [`Self::at`].
    pub(crate) fn ink(&self) -> impl Iterator<Item = (i32, i32, u8)> + '_ {
        self.levels.iter().enumerate().filter(|(_, level)| **level != 0).map(|(i, &level)| {
            (self.left + (i % self.width) as i32, (i / self.width) as i32 - self.top, level)
        })
    }

    /// Each pixel as a square of `scale` pixels.
    pub(crate) fn enlarged(&self, scale: usize) -> Self {
        let (width, height, times) = (self.width * scale, self.height * scale, scale as i32);
        let level = |i: usize| self.levels[i / width / scale * self.width + i % width / scale];
        Self {
            left: self.left * times,
            top: self.top * times,
            width,
            height,
            advance: self.advance * times,
            levels: (0..width * height).map(level).collect(),
        }
    }

    /// Its levels, which run up to `from`, as the nearest of those up to `to`; cropped. However
    /// faint a glyph is, its darkest pixels stay.
    pub(crate) fn with_levels(mut self, from: u8, to: u8) -> Self {
        let nearest = |level: u8| {
            let (level, from, to) = (u32::from(level), u32::from(from), u32::from(to));
            ((2 * level * to + from) / (2 * from)) as u8
        };
        let darkest = self.levels.iter().copied().max().unwrap_or(0);
        for level in self.levels.iter_mut().filter(|level| **level != 0) {
            *level = nearest(*level).max(u8::from(*level == darkest));
        }
        self.cropped()
    }

    /// The same pixels without empty rows and columns around them.
    pub(crate) fn cropped(&self) -> Self {
        let (mut x0, mut y0, mut x1, mut y1) = (i32::MAX, i32::MAX, i32::MIN, i32::MIN);
        for (x, y, _) in self.ink() {
            (x0, y0, x1, y1) = (x0.min(x), y0.min(y), x1.max(x + 1), y1.max(y + 1));
        }
        if x0 > x1 {
            return Self { advance: self.advance, ..Self::default() };
        }
        Self { advance: self.advance, ..Self::in_box(x0..x1, y0..y1, |x, y| self.at(x, y)) }
    }
}
