//! Stretches centre lines over the pixels, so that straight strokes land on rows and columns.

use super::alphabet::Band;
use super::grid::{COLUMNS, Grid};
use super::skeleton::Skeleton;

/// The points of `skeleton`, in pixels. Strokes go where `model` has them, if it has any near.
pub(super) fn warp(skeleton: &Skeleton, band: Band, model: Option<Grid>) -> Vec<[f32; 2]> {
    let (left, right) = columns(skeleton, model);
    let across = Axis::new(skeleton, 0, [left, right], &model.map_or(Vec::new(), Grid::stems));
    let down =
        Axis::new(skeleton, 1, [band.top, band.bottom], &model.map_or(Vec::new(), Grid::bars));
    skeleton.points.iter().map(|&[x, y]| [across.map(x), down.map(y)]).collect()
}

/// Letters take the whole width, as the ROM's do, unless they are as narrow as l and i.
fn columns(skeleton: &Skeleton, model: Option<Grid>) -> (i32, i32) {
    let width = skeleton.size()[0] / skeleton.x_height;
    let middle = COLUMNS / 2;
    match model {
        Some(model) if width < 0.1 => {
            let stem = model.stems().first().copied().unwrap_or(middle);
            (stem, stem)
        }
        Some(model) => model.columns(),
        None if width < 0.1 => (middle, middle),
        None if width < 0.38 => (middle - 1, middle + 1),
        None => (0, COLUMNS - 1),
    }
}

/// Source pixels to the cell's pixels: straight between the knots, and level beyond them.
struct Axis {
    knots: Vec<(f32, f32)>,
}

impl Axis {
    fn new(skeleton: &Skeleton, axis: usize, [first, last]: [i32; 2], wanted: &[i32]) -> Self {
        let (low, high) = (skeleton.low[axis], skeleton.high[axis]);
        let (first, last) = (first as f32, last as f32);
        if high - low < 1.0 {
            return Self { knots: vec![(low, ((first + last) / 2.0).floor())] };
        }
        let mut knots: Vec<(f32, f32)> = Vec::new();
        for &at in &skeleton.straights[axis] {
            let even = first + (at - low) / (high - low) * (last - first);
            let gap = |line: &f32| (line - even).abs();
            let near = wanted.iter().map(|&line| line as f32).filter(|line| gap(line) < 1.05);
            // What sticks out a little beyond an outer stroke is a serif or a tail.
            let edge = [first, last].into_iter().find(|edge| gap(edge) < 0.75);
            let line =
                near.min_by(|a, b| gap(a).total_cmp(&gap(b))).or(edge).unwrap_or(even.round());
            if knots.iter().all(|&(other, taken)| (at - other) * (line - taken) > 0.0) {
                knots.push((at, line));
            }
        }
        for (at, line) in [(low, first), (high, last)] {
            if knots.iter().all(|&(other, taken)| taken != line && other != at) {
                knots.push((at, line));
            }
        }
        knots.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self { knots }
    }

    fn map(&self, at: f32) -> f32 {
        let mut from = self.knots[0];
        if at <= from.0 {
            return from.1;
        }
        for &to in &self.knots[1..] {
            if at <= to.0 {
                return from.1 + (to.1 - from.1) * (at - from.0) / (to.0 - from.0);
            }
            from = to;
        }
        from.1
    }
}
