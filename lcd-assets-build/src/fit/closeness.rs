//! How closely pixels follow centre lines, as a sum of table look-ups.

use super::alphabet::Band;
use super::grid::{COLUMNS, Grid};

/// Lines are sampled on a lattice this many times finer than the pixels, which evens out their
/// density after stretching.
const FINE: f32 = 4.0;

/// The most that one pixel, or one pixel's length of line, can cost.
const FAR: f32 = 1.2;

/// The corners of a square of four pixels, in the order of their bits in a pattern.
const CORNERS: [[f32; 2]; 4] = [[1.0, 0.0], [0.0, 0.0], [1.0, 1.0], [0.0, 1.0]];

/// Both distances count, squared: from the lines to the strokes that the eye sees between
/// neighbouring pixels, and from each pixel to the lines.
pub(super) struct Closeness {
    band: Band,
    /// For the square right of and under each pixel of the band, the cost of its 16 patterns.
    squares: Vec<[f32; 16]>,
    samples: Vec<[f32; 2]>,
}

impl Closeness {
    pub(super) fn new(points: &[[f32; 2]], band: Band) -> Self {
        let mut samples = Vec::new();
        let mut seen = [0u32; 64];
        for &[x, y] in points {
            let (column, row) = ((x * FINE + 0.5) as usize, (y * FINE + 0.5) as usize);
            if seen[row] >> column & 1 == 0 {
                seen[row] |= 1 << column;
                samples.push([x, y]);
            }
        }
        let mut squares = vec![[0.0; 16]; (COLUMNS * band.rows()) as usize];
        let mut nearest = vec![FAR; squares.len()];
        let index = |x: i32, y: i32| ((y - band.top) * COLUMNS + x) as usize;
        for &[x, y] in &samples {
            let (column, row) = (x as i32, (y as i32).clamp(band.top, band.bottom));
            let costs = uncovered(x - column as f32, y - row as f32);
            for (sum, cost) in squares[index(column, row)].iter_mut().zip(costs) {
                *sum += cost / FINE;
            }
            for (column, row) in
                [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(a, b)| (column + a, row + b))
            {
                if column < COLUMNS && row <= band.bottom {
                    let (dx, dy) = (x - column as f32, y - row as f32);
                    let nearest = &mut nearest[index(column, row)];
                    *nearest = nearest.min(dx * dx + dy * dy);
                }
            }
        }
        for (square, stray) in squares.iter_mut().zip(nearest) {
            for pattern in [2, 3, 6, 7, 10, 11, 14, 15] {
                square[pattern] += stray;
            }
        }
        Self { band, squares, samples }
    }

    /// Only the pixels within the band count.
    pub(super) fn cost(&self, grid: Grid) -> f32 {
        let (rows, squares) = (grid.rows(), &self.squares[..]);
        let (mut sum, mut at, mut y) = (0.0, 0, self.band.top as usize);
        // The innermost loop of the search, written to be quick without optimisation too.
        while at < squares.len() {
            let (upper, lower) = ((rows[y] as usize) << 1, (rows[y + 1] as usize) << 3);
            sum += squares[at][upper >> 4 & 3 | lower >> 4 & 12]
                + squares[at + 1][upper >> 3 & 3 | lower >> 3 & 12]
                + squares[at + 2][upper >> 2 & 3 | lower >> 2 & 12]
                + squares[at + 3][upper >> 1 & 3 | lower >> 1 & 12]
                + squares[at + 4][upper & 3 | lower & 12];
            at += COLUMNS as usize;
            y += 1;
        }
        sum
    }

    /// The pixels that the lines pass within `reach` of, along the two axes together.
    pub(super) fn traced(&self, reach: f32) -> Grid {
        let mut grid = Grid::EMPTY;
        for &[x, y] in &self.samples {
            let (column, row) = ((x + 0.5) as i32, (y + 0.5) as i32);
            if (x - column as f32).abs() + (y - row as f32).abs() <= reach {
                grid = grid | Grid::dot(column, row);
            }
        }
        grid
    }

    /// Whether the lines are nearly their own mirror image.
    pub(super) fn is_symmetric(&self) -> bool {
        let right = (COLUMNS - 1) as f32;
        self.samples.iter().all(|&[x, y]| {
            self.samples
                .iter()
                .any(|other| (right - x - other[0]).abs() + (y - other[1]).abs() < 0.6)
        })
    }
}

/// For each pattern of a square, the squared distance from a place in it to the nearest stroke.
fn uncovered(x: f32, y: f32) -> [f32; 16] {
    let dots = CORNERS.map(|[cx, cy]| (x - cx) * (x - cx) + (y - cy) * (y - cy));
    let (top, bottom, left, right) = (y * y, (1.0 - y) * (1.0 - y), x * x, (1.0 - x) * (1.0 - x));
    let (rising, falling) = ((x + y - 1.0) * (x + y - 1.0) / 2.0, (x - y) * (x - y) / 2.0);
    [
        FAR,
        dots[0].min(FAR),
        dots[1].min(FAR),
        top,
        dots[2].min(FAR),
        right,
        falling,
        top.min(right),
        dots[3].min(FAR),
        rising,
        left,
        top.min(left),
        bottom,
        bottom.min(right),
        bottom.min(left),
        top.min(bottom).min(left).min(right),
    ]
}
