//! Strokes of the font's thickness and slant, as pixels.

use std::ops::Range;

use super::style::Style;
use crate::raster::bitmap::Bitmap;

pub(super) type Point = [f32; 2];

/// The samples along each side of a pixel that has shades.
const SAMPLES: i32 = 4;
/// The straight pieces that stand for one curve.
const PIECES: usize = 8;

/// An elliptical nib.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub(super) width: f32,
    pub(super) height: f32,
}

impl Pen {
    /// A nib of at least one pixel, and of whole pixels where there are no shades.
    pub(super) fn new(style: &Style, width: f32, height: f32) -> Self {
        let fit = |side: f32| if style.is_smooth { side.max(1.0) } else { side.round().max(1.0) };
        Self { width: fit(width), height: fit(height) }
    }

    /// Whether the nib covers `point` on its way along `path`.
    pub(super) fn covers(self, path: &[Point], point: Point) -> bool {
        let scaled = |[x, y]: Point| [(x - point[0]) / self.width, (y - point[1]) / self.height];
        path.windows(2).any(|ends| {
            let ([x, y], [to_x, to_y]) = (scaled(ends[0]), scaled(ends[1]));
            let (dx, dy) = (to_x - x, to_y - y);
            let along = (-(x * dx + y * dy) / (dx * dx + dy * dy).max(1e-6)).clamp(0.0, 1.0);
            let (x, y) = (x + along * dx, y + along * dy);
            // A little over a half, so that a stroke of one pixel has no holes.
            x * x + y * y <= 0.51 * 0.51
        })
    }

    /// A path whose points run from 0 to 1 each way, so that its stroke just fills the box.
    pub(super) fn within(
        self,
        path: &[Point],
        columns: &Range<i32>,
        rows: &Range<i32>,
    ) -> Vec<Point> {
        let place = |share: f32, side: &Range<i32>, nib: f32| {
            side.start as f32 + nib / 2.0 + share * (side.len() as f32 - nib).max(0.0)
        };
        path.iter()
            .map(|&[x, y]| [place(x, columns, self.width), place(y, rows, self.height)])
            .collect()
    }
}

/// The points along quadratic curves: a start, and then a control point and an end for each.
pub(super) fn curves(points: &[Point]) -> Vec<Point> {
    let curve = |points: &[Point]| {
        let (start, control, end) = (points[0], points[1], points[2]);
        (0..=PIECES).map(move |piece| {
            let t = piece as f32 / PIECES as f32;
            let mix = |i: usize| {
                (1.0 - t) * ((1.0 - t) * start[i] + 2.0 * t * control[i]) + t * t * end[i]
            };
            [mix(0), mix(1)]
        })
    };
    points.windows(3).step_by(2).flat_map(curve).collect()
}

/// The pixels of an upright shape that lies within the box, once it leans about row `pivot`.
pub(super) fn paint(
    style: &Style,
    (columns, rows): (Range<i32>, Range<i32>),
    pivot: f32,
    is_inside: impl Fn(Point) -> bool,
) -> Bitmap {
    let samples = if style.is_smooth { SAMPLES } else { 1 };
    let level = |x: i32, y: i32| {
        let is_inked = |&index: &i32| {
            let offset = |step: i32| (step as f32 + 0.5) / samples as f32;
            let (x, y) = (x as f32 + offset(index % samples), y as f32 + offset(index / samples));
            // Without shades, whole rows are moved, so that a stroke keeps its thickness.
            let lean = style.lean_at(y - pivot);
            is_inside([x - if style.is_smooth { lean } else { lean.round() }, y])
        };
        let inked = (0..samples * samples).filter(is_inked).count() as i32;
        (inked * i32::from(style.ink) / (samples * samples)) as u8
    };
    let farthest = (rows.start as f32 - pivot).abs().max((rows.end as f32 - pivot).abs());
    let margin = (farthest * style.slant.abs()).ceil() as i32;
    Bitmap::from_fn(columns.start - margin..columns.end + margin, rows, level)
}
