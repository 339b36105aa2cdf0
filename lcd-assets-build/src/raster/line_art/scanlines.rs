//! Thin lines and thin gaps, as they cross the lines through the pixels' centres.

use std::ops::Range;

use super::plane::{Plane, Point};

#[derive(Clone, Copy)]
enum Axis {
    Across,
    Down,
}

/// A row or a column of the fine drawing.
#[derive(Clone, Copy)]
struct Scanline<'a> {
    drawing: &'a Plane,
    /// The samples across a pixel.
    fineness: usize,
    axis: Axis,
    /// Which row or column of samples.
    at: usize,
}

/// Those through the centres of all rows and columns of pixels.
fn scanlines(drawing: &Plane, fineness: usize) -> impl Iterator<Item = Scanline<'_>> {
    let through_centres = move |axis, count| {
        (fineness / 2..count).step_by(fineness).map(move |at| Scanline {
            drawing,
            fineness,
            axis,
            at,
        })
    };
    through_centres(Axis::Across, drawing.height).chain(through_centres(Axis::Down, drawing.width))
}

impl Scanline<'_> {
    fn len(self) -> usize {
        match self.axis {
            Axis::Across => self.drawing.width,
            Axis::Down => self.drawing.height,
        }
    }

    fn point(self, along: usize, at: usize) -> Point {
        match self.axis {
            Axis::Across => (along, at),
            Axis::Down => (at, along),
        }
    }

    fn has_ink(self, along: usize) -> bool {
        self.drawing.get(self.point(along, self.at))
    }

    /// The pixel that is `index` pixels along.
    fn dot(self, index: usize) -> Point {
        self.point(index, self.at / self.fineness)
    }

    /// Ink and paper by turns.
    fn runs(self) -> Vec<Range<usize>> {
        let mut runs = Vec::new();
        let mut start = 0;
        for end in 1..=self.len() {
            if end == self.len() || self.has_ink(end) != self.has_ink(start) {
                runs.push(start..end);
                start = end;
            }
        }
        runs
    }

    /// The scanline at right angles through the middle of `run`, and its own run there, as far as
    /// two pixels each way.
    fn crossing(self, run: &Range<usize>) -> (Self, Range<usize>) {
        let axis = match self.axis {
            Axis::Across => Axis::Down,
            Axis::Down => Axis::Across,
        };
        let other = Self { axis, at: (run.start + run.end) / 2, ..self };
        let is_same = |along: &usize| other.has_ink(*along) == other.has_ink(self.at);
        let before = (0..self.at).rev().take(2 * self.fineness).take_while(is_same).count();
        let after = (self.at..other.len()).take(2 * self.fineness + 1).take_while(is_same).count();
        (other, self.at - before..self.at + after)
    }

    /// Whether `run` is nearer to one pixel than to two.
    fn is_thin(self, run: &Range<usize>) -> bool {
        2 * run.len() < 3 * self.fineness
    }

    /// The index of the pixel that has the middle of `run`. Between two, it is the one further from
    /// the picture's centre, which keeps a symmetric icon symmetric and its inside open. But the
    /// crest of a curve takes the inner one, or a circle would get four points.
    fn middle_dot(self, run: &Range<usize>) -> usize {
        // In half samples.
        let middle = run.start + run.end;
        let dot =
            |position: usize| (position / (2 * self.fineness)).min(self.len() / self.fineness - 1);
        let (before, after) = (dot(middle.saturating_sub(2)), dot(middle + 1));
        let (outer, inner) =
            if middle <= self.len() + 1 { (before, after) } else { (after, before) };
        if outer != inner && self.is_crest(run) { inner } else { outer }
    }

    /// Whether the line that `run` cuts has bent towards the picture's centre two pixels to each
    /// side.
    fn is_crest(self, run: &Range<usize>) -> bool {
        let from_centre = |run: &Range<usize>| (run.start + run.end).abs_diff(self.len());
        let has_bent = |at: usize| {
            let beside = Self { at, ..self };
            let is_same_line = |other: &Range<usize>| {
                beside.has_ink(other.start) == self.has_ink(run.start)
                    && other.start <= run.end
                    && run.start <= other.end
            };
            beside.runs().into_iter().find(is_same_line).is_some_and(|other| {
                other.len() <= run.len() + self.fineness / 2
                    && from_centre(&other) + self.fineness / 4 <= from_centre(run)
            })
        };
        let (reach, lines) = (2 * self.fineness, self.drawing.cells.len() / self.len());
        (reach..lines.saturating_sub(reach)).contains(&self.at)
            && has_bent(self.at - reach)
            && has_bent(self.at + reach)
    }

    /// Whether the thin `run` goes through the middle of a line, and does not just graze it.
    fn cuts_through(self, run: &Range<usize>) -> bool {
        let (other, crossing) = self.crossing(run);
        let depth = (self.at - crossing.start).min(crossing.end - 1 - self.at);
        if !other.is_thin(&crossing) {
            return 4 * depth >= self.fineness;
        }
        let is_cross_section = run.len() <= crossing.len() && 4 * (depth + 1) > crossing.len();
        is_cross_section || other.middle_dot(&crossing) == self.at / self.fineness
    }

    /// The indices of the pixels whose centres `run` reaches.
    fn dots_reached(self, run: &Range<usize>) -> impl Iterator<Item = usize> {
        let reach = run.start.saturating_sub(1)..(run.end + 1).min(self.len());
        let centres = reach.filter(move |along| along % self.fineness == self.fineness / 2);
        centres.map(move |along| along / self.fineness)
    }
}

/// Whether the drawing is a halftone or hatching too fine for the pixels, whose lines mean a shade.
pub(super) fn is_texture(drawing: &Plane, fineness: usize) -> bool {
    let (mut all, mut crowded) = (0, 0);
    for line in scanlines(drawing, fineness) {
        let runs = line.runs();
        all += runs.len();
        let is_crowded =
            |three: &&[Range<usize>]| 2 * (three[2].end - three[0].start) < 3 * fineness;
        crowded += runs.windows(3).filter(is_crowded).count();
    }
    crowded * 3 > all
}

/// Gives each thin line one pixel across, and opens each thin gap between two solid parts.
pub(super) fn correct(dots: &mut Plane, drawing: &Plane, fineness: usize) {
    // Set last, so that clearing beside one line cannot cut another.
    let mut lines = Vec::new();
    for line in scanlines(drawing, fineness) {
        let runs = line.runs();
        for (index, run) in runs.iter().enumerate().filter(|(_, run)| line.is_thin(run)) {
            if !line.cuts_through(run) {
                continue;
            }
            let middle = line.dot(line.middle_dot(run));
            let is_solid = |index: usize| runs.get(index).is_some_and(|run| !line.is_thin(run));
            let is_cross_section = run.len() <= line.crossing(run).1.len();
            if line.has_ink(run.start) {
                lines.push(middle);
                if is_cross_section {
                    line.dots_reached(run).for_each(|index| dots.set(line.dot(index), false));
                }
            } else if is_cross_section && is_solid(index.wrapping_sub(1)) && is_solid(index + 1) {
                dots.set(middle, false);
            }
        }
    }
    lines.into_iter().for_each(|dot| dots.set(dot, true));
}
