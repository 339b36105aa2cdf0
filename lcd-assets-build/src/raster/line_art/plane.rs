//! A rectangle of pixels or of samples, each with ink or without.

/// A column and a row.
pub(super) type Point = (usize, usize);

pub(super) struct Plane {
    pub(super) width: usize,
    pub(super) height: usize,
    /// Row by row.
    pub(super) cells: Vec<bool>,
}

impl Plane {
    pub(super) fn index(&self, (x, y): Point) -> usize {
        y * self.width + x
    }

    pub(super) fn get(&self, point: Point) -> bool {
        self.cells[self.index(point)]
    }

    pub(super) fn set(&mut self, point: Point, ink: bool) {
        let index = self.index(point);
        self.cells[index] = ink;
    }

    /// Every point that has ink.
    pub(super) fn inked(&self) -> Vec<Point> {
        let mut points = Vec::new();
        for (y, row) in self.cells.chunks(self.width).enumerate() {
            points.extend((0..self.width).filter(|&x| row[x]).map(|x| (x, y)));
        }
        points
    }

    /// Calls `each` with `point` and the points around it.
    pub(super) fn around(&self, (x, y): Point, mut each: impl FnMut(Point)) {
        for y in y.saturating_sub(1)..self.height.min(y + 2) {
            for x in x.saturating_sub(1)..self.width.min(x + 2) {
                each((x, y));
            }
        }
    }
}

/// The steps from one point to another, where a diagonal is one step.
pub(super) fn steps(from: Point, to: Point) -> usize {
    from.0.abs_diff(to.0).max(from.1.abs_diff(to.1))
}
