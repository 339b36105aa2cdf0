//! Finds the pixels that follow a character's centre lines best and still make that character.

use super::alphabet::Band;
use super::closeness::Closeness;
use super::grid::{COLUMNS, Grid, Topology};
use super::skeleton::Skeleton;
use super::warp::warp;

// Costs, in the units of `Closeness`: a pixel that lies one pixel away from every line costs 1.

/// A broken rule of legibility: a wrong number of pieces or holes, a blot, an unreached edge.
const BROKEN: f32 = 3.0;
/// The same where there is a model, which shows that the rules can be kept.
const FORBIDDEN: f32 = 100.0;
/// Each free end of a stroke too many or too few.
const LOOSE_END: f32 = 0.25;
/// Each of [`Grid::kinks`] that the model lacks. A wavering line is harder to read
/// than a straight one that is a little off.
const KINKS: [f32; 3] = [0.2, 0.1, 0.7];
/// Each pixel that differs from the model; the second grows with the square of their number.
const DRIFT: [f32; 2] = [0.09, 0.004];

/// Pixels further from the lines than this are a blend of two forms and look like neither.
const BLEND: f32 = 0.125;
/// How many times more drift costs where the font is a poor guide.
const STIFF: f32 = 3.0;

/// The ROM's form of the character, which the result must stay recognisable as.
pub(super) struct Model {
    pub(super) grid: Grid,
    /// Other letters, which the result must be further from.
    pub(super) rivals: Vec<Grid>,
    /// The same letter in the other case, at the same height. Each keeps to its own side of the
    /// line between the two, so that they cannot come out equal.
    pub(super) twin: Option<Grid>,
    /// The character is known by few pixels, so each change needs a strong reason.
    pub(super) fragile: bool,
    /// The pixels that must stay lit.
    pub(super) essential: Grid,
    /// The places that must stay as they are, lit or not.
    pub(super) fixed: Grid,
}

pub(super) struct Search<'a> {
    closeness: Closeness,
    band: Band,
    model: Option<&'a Model>,
    topology: Topology,
    ends: u32,
    symmetric: bool,
    stiffness: f32,
    kept: Grid,
    known_kinks: [u128; 3],
}

impl<'a> Search<'a> {
    pub(super) fn new(skeleton: &Skeleton, band: Band, model: Option<&'a Model>) -> Self {
        let grid = model.map(|model| model.grid);
        let closeness = Closeness::new(&warp(skeleton, band, grid), band);
        let symmetric =
            grid.map_or_else(|| closeness.is_symmetric(), |grid| grid == grid.mirrored());

        let topology = grid.map_or(skeleton.topology, Grid::topology);
        // Black weights close gaps that the letter must keep.
        let poor_guide = topology != skeleton.topology || model.is_some_and(|model| model.fragile);
        let stiffness = if poor_guide { STIFF } else { 1.0 };
        // A straight stroke that the font and the model agree on is not up for change.
        let kept = model.map_or(Grid::EMPTY, |model| {
            model.essential | (model.grid & closeness.traced(0.3)).mid_strokes()
        });
        Self {
            closeness,
            band,
            model,
            topology,
            ends: skeleton.ends,
            symmetric,
            stiffness,
            kept,
            known_kinks: grid.unwrap_or_default().kinks(),
        }
    }

    /// How far `grid` lies from the lines, for each of its pixels.
    pub(super) fn misfit(&self, grid: Grid) -> f32 {
        self.closeness.cost(grid) / grid.count().max(1) as f32
    }

    /// The best pixels that are not `taken`.
    pub(super) fn best(&mut self, taken: &dyn Fn(Grid) -> bool) -> Grid {
        let Some(model) = self.model else { return self.best_of_starts(taken) };
        // As costs, these tests would be met by padding the letter with stray pixels. Leaning
        // harder on the model meets them with a clean letter.
        for _ in 0..3 {
            let grid = self.best_of_starts(taken);
            let [corners, _, zigzags] = self.new_kinks(grid);
            let drift = grid.distance(model.grid);
            let blend = drift > 3 && self.misfit(grid) > BLEND;
            let mistaken =
                model.rivals.iter().any(|&rival| grid.distance(rival) <= drift + drift / 3);
            let clogged = grid.narrow_gaps() > model.grid.narrow_gaps() + 1;
            if grid == model.grid || !blend && !mistaken && !clogged && zigzags == 0 && corners <= 2
            {
                return grid;
            }
            self.stiffness *= 2.0;
        }
        if taken(model.grid) { self.best_of_starts(taken) } else { model.grid }
    }

    fn new_kinks(&self, grid: Grid) -> [u32; 3] {
        let (kinks, known) = (grid.kinks(), self.known_kinks);
        [0, 1, 2].map(|kind| (kinks[kind] & !known[kind]).count_ones())
    }

    fn best_of_starts(&self, taken: &dyn Fn(Grid) -> bool) -> Grid {
        let traced = |reach: f32| self.with_mirror(self.closeness.traced(reach));
        let starts = match self.model {
            Some(model) => vec![model.grid, traced(0.5), traced(0.35)],
            None => vec![traced(0.5), traced(0.35), traced(0.7), traced(1.0)],
        };
        let results = starts.into_iter().map(|start| self.descend(start, taken));
        results.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(Grid::EMPTY, |(grid, _)| grid)
    }

    fn with_mirror(&self, grid: Grid) -> Grid {
        if self.symmetric { grid | grid.mirrored() } else { grid }
    }

    /// What a reader would find wrong with `grid`.
    pub(super) fn flaw(&self, grid: Grid) -> Option<&'static str> {
        let (found, wanted) = (grid.topology(), self.topology);
        if self.model.is_some() {
            None
        } else if grid.blots() > 0 || found.pieces < wanted.pieces || found.holes != wanted.holes {
            Some("its strokes run together")
        } else if found.pieces > wanted.pieces {
            Some("its strokes break apart")
        } else if self.misfit(grid) > 0.3 {
            Some("it has more detail than the cell can show")
        } else {
            None
        }
    }

    /// Makes the best change until none helps.
    fn descend(&self, mut grid: Grid, taken: &dyn Fn(Grid) -> bool) -> (Grid, f32) {
        let mut cost = self.cost(grid, f32::MAX, taken);
        loop {
            let from = grid;
            for change in self.changes(from) {
                let tried = self.cost(from ^ change, cost, taken);
                if tried < cost - 1e-4 {
                    (grid, cost) = (from ^ change, tried);
                }
            }
            if grid == from {
                return (grid, cost);
            }
        }
    }

    /// Up to three pixels of a row switched, or one or two pixels moved to the next row or column.
    fn changes(&self, grid: Grid) -> Vec<Grid> {
        let mut changes = Vec::new();
        for y in self.band.top..=self.band.bottom {
            for x in 0..COLUMNS {
                let (dot, right, below) =
                    (Grid::dot(x, y), Grid::dot(x + 1, y), Grid::dot(x, y + 1));
                changes.extend([dot, dot | right, dot | right | Grid::dot(x + 2, y)]);
                if y < self.band.bottom {
                    let square = dot | right | below | Grid::dot(x + 1, y + 1);
                    let moves = |change: &Grid| 2 * (*change & grid).count() == change.count();
                    changes.extend([dot | below, square].into_iter().filter(moves));
                }
            }
        }
        changes.iter_mut().for_each(|change| *change = self.with_mirror(*change));
        changes
    }

    /// Stops adding once the sum reaches `limit`, since the later terms take longer.
    fn cost(&self, grid: Grid, limit: f32, taken: &dyn Fn(Grid) -> bool) -> f32 {
        let mut cost = self.closeness.cost(grid);
        if let Some(model) = self.model {
            let drift = grid.distance(model.grid) as f32;
            cost += self.stiffness * drift * (DRIFT[0] + drift * DRIFT[1]);
        }
        if cost >= limit {
            return cost;
        }
        cost += LOOSE_END * grid.ends().abs_diff(self.ends) as f32;

        // Without a model every kink counts, those that the character needs too.
        let share = if self.model.is_some() { 1.0 } else { 0.4 };
        let [corners, steps, zigzags] = self.new_kinks(grid);
        cost += share
            * (KINKS[0] * corners as f32 + KINKS[1] * steps as f32 + KINKS[2] * zigzags as f32);
        if cost >= limit {
            return cost;
        }
        let found = grid.topology();
        let broken = found.pieces.abs_diff(self.topology.pieces)
            + found.holes.abs_diff(self.topology.holes)
            + grid.blots()
            + self.kept.distance(self.kept & grid)
            + self.model.map_or(0, |model| ((grid ^ model.grid) & model.fixed).count())
            + u32::from(grid.top() != self.band.top)
            + u32::from(grid.bottom() != self.band.bottom);
        cost += broken as f32 * if self.model.is_some() { FORBIDDEN } else { BROKEN };
        if cost >= limit {
            return cost;
        }
        let mistaken = self.model.is_some_and(|model| {
            // The hole of e at the bottom makes a 6.
            let hole_moved =
                found.holes > 0 && (grid.enclosed() & model.grid.enclosed()).is_empty();
            hole_moved
                || model.twin.is_some_and(|twin| grid.distance(twin) <= grid.distance(model.grid))
        });
        cost + FORBIDDEN * f32::from(u8::from(mistaken) + u8::from(taken(grid)))
    }
}
