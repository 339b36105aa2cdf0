//! Icons and other filled shapes, which are known by their silhouette and not by their strokes.

use super::alphabet::{Band, baseline};
use super::face::{Face, spans};
use super::grid::{COLUMNS, Grid, Topology};
use super::image::{Image, MARGIN, Rendering};
use crate::cell::Module;
use crate::raster::outline::Outline;

/// The rows of a capital, and so of the largest icon.
const FULL_HEIGHT: f32 = 7.0;

/// How much taller than its true shape an icon may be drawn, to gain a row of detail.
const STRETCH: f32 = 1.2;

/// How far a shape stops short of the outer edge of its outer pixels. Those then see only its tips
/// and notches, which is what tells a heart from a shield.
const INSET: f32 = 0.25;

/// A silhouette whose pixels are on average this far from all ink or all paper is a guess.
const ROUGH: f32 = 0.33;

/// The pixels of the smallest piece or hole that a viewer would miss.
const DETAIL: u32 = 12;

/// The pixels that a symbol is given.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) band: Band,
    /// Odd, so that the symbol is centred.
    pub(super) columns: i32,
}

impl Frame {
    /// As large beside the ROM's capitals as the symbol is beside the font's, if the cell allows.
    pub(super) fn new(rendering: &Rendering, face: &Face, module: Module) -> Self {
        let dot = face.cap_height / FULL_HEIGHT;
        let [width, height] = rendering.size().map(|side| side / dot);
        let shrink = (COLUMNS as f32 / width).min(FULL_HEIGHT / height).min(1.0);
        let odd = |size: f32| 2 * (size / 2.0) as i32 + 1;
        let columns = odd(width * shrink * STRETCH).min(COLUMNS);
        let image = &rendering.image.0;
        let last = (rendering.size()[1] * rendering.scale + 2.0 * MARGIN - 0.5) as usize;
        let uneven: u32 = (0..=last).map(|y| (image[y] ^ image[last - y]).count_ones()).sum();
        // A shape that is the same upside down needs a middle row.
        let rows = if uneven < rendering.image.area() / 3 {
            odd(height * shrink * 1.1)
        } else {
            (height * (shrink * STRETCH).min(1.0)).round() as i32
        };
        let rows = rows.clamp(1, FULL_HEIGHT as i32);
        let middle = (rendering.low[1] + rendering.high[1]) / 2.0 / dot;
        let middle = if shrink < 0.8 { FULL_HEIGHT / 2.0 } else { middle };
        let lift =
            (middle - rows as f32 / 2.0 - 0.01).round().clamp(0.0, FULL_HEIGHT - rows as f32);
        let bottom = baseline(module) - lift as i32;
        Self { band: Band { top: bottom - rows + 1, bottom }, columns }
    }
}

/// The pixels that the shape covers most, and whether they do it justice.
pub(super) fn silhouette(rendering: &Rendering, frame: Frame) -> (Grid, bool) {
    let mut best = thresholded(rendering, frame);
    if frame.band.rows() == 6 {
        // The row gained by stretching does not suit every shape.
        let band = Band { bottom: frame.band.bottom - 1, ..frame.band };
        let lower = thresholded(rendering, Frame { band, ..frame });
        best = if lower.1 < 1.1 * best.1 { lower } else { best };
    }
    let parts = |topology: Topology| topology.pieces + topology.holes;
    let lost = parts(rendering.image.topology(DETAIL)).saturating_sub(parts(best.0.topology()));
    (best.0, best.1 < ROUGH && lost < 2)
}

/// The pixels of the best threshold, and their mean error.
fn thresholded(rendering: &Rendering, frame: Frame) -> (Grid, f32) {
    let cover = coverage(rendering, frame);
    let (columns, rows) = (frame.columns, frame.band.rows());
    let at =
        |x: i32, y: i32| cover[y.clamp(0, rows - 1) as usize][x.clamp(0, columns - 1) as usize];
    // Sharpening keeps the slits and spikes that are narrower than a pixel.
    let sharp = |x: i32, y: i32| {
        let around = (at(x - 1, y) + at(x + 1, y) + at(x, y - 1) + at(x, y + 1)) / 4.0;
        at(x, y) + (at(x, y) - around)
    };
    let [width, height] = rendering.size().map(|side| side * rendering.scale);
    let dot_area = width * height / (columns * rows) as f32;
    let wanted = rendering.image.topology((0.5 * dot_area) as u32);
    let error = |grid: Grid| -> f32 {
        let places = (0..rows).flat_map(|y| (0..columns).map(move |x| (x, y)));
        places
            .map(|(x, y)| (f32::from(u8::from(grid.has(x, y))) - sharp(x, y).clamp(0.0, 1.0)).abs())
            .sum()
    };
    let cost = |grid: Grid| {
        let found = grid.topology();
        let changed = found.pieces.abs_diff(wanted.pieces) + found.holes.abs_diff(wanted.holes);
        let shrunk = (rows - Band::of(grid).rows()).max(0);
        let featureless = grid.count() as i32 == columns * rows && wanted.holes + wanted.pieces > 1;
        error(grid) + 0.7 * (changed + shrunk as u32 + 8 * u32::from(featureless)) as f32
    };
    let (grid, cost) = [0.5, 0.44, 0.56, 0.38, 0.62, 0.3, 0.7, 0.8, 0.9, 0.2, 0.0]
        .map(|level| Grid::from_fn(rows, |x, y| x < columns && sharp(x, y) > level))
        .into_iter()
        .filter(|grid| !grid.is_empty())
        .map(|grid| (grid, cost(grid)))
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap_or((Grid::dot(0, 0), f32::MAX));
    let placed = grid.slid((COLUMNS - columns) / 2).lowered(frame.band.top);
    let whole = grid.topology().pieces <= wanted.pieces.max(1);
    (placed, if whole { cost / (columns * rows) as f32 } else { f32::MAX })
}

/// The share of each pixel that is ink, row by row.
fn coverage(rendering: &Rendering, frame: Frame) -> Vec<Vec<f32>> {
    let [width, height] = rendering.size().map(|side| side * rendering.scale);
    let part = |index: i32, parts: i32, length: f32| {
        let share =
            |index: i32| ((index as f32 - INSET) / (parts as f32 - 2.0 * INSET)).clamp(0.0, 1.0);
        let edge = |index: i32| (MARGIN + length * share(index)).round() as usize;
        edge(index)..edge(index + 1).max(edge(index) + 1)
    };
    let (lines, _) = rendering.image.thinned();
    let share = |x: i32, y: i32| {
        let (across, down) = (part(x, frame.columns, width), part(y, frame.band.rows(), height));
        let mask = (1u64 << across.end) - (1 << across.start);
        let area = (across.len() * down.len()) as f32;
        let count = |image: &Image| {
            image.0[down.clone()].iter().map(|row| (row & mask).count_ones()).sum::<u32>() as f32
        };
        let ink = count(&rendering.image) / area;
        // A thin line through a pixel covers little of it, yet must show.
        ink + (1.0 - ink) * 0.45 * (count(&lines) / area.sqrt()).min(1.0)
    };
    let mut cover: Vec<Vec<f32>> =
        (0..frame.band.rows()).map(|y| (0..frame.columns).map(|x| share(x, y)).collect()).collect();
    let mirrored = cover.iter().map(|row| row.iter().rev().copied().collect()).collect();
    even_out(&mut cover, mirrored);
    let flipped = cover.iter().rev().cloned().collect();
    even_out(&mut cover, flipped);
    cover
}

/// Makes a near symmetry exact, so that no threshold can fall between two matching pixels.
fn even_out(cover: &mut [Vec<f32>], reflection: Vec<Vec<f32>>) {
    let other = || reflection.iter().flatten();
    if cover.iter().flatten().zip(other()).all(|(a, b)| (a - b).abs() < 0.22) {
        cover.iter_mut().flatten().zip(other()).for_each(|(a, b)| *a = (*a + b) / 2.0);
    }
}

/// A box-drawing or block character, which must reach the edges of the cell to meet the next one.
/// `None` for any other, or if the font lacks the character that shows where those edges are.
pub(super) fn tile(
    character: char,
    shape: &Outline,
    outline: &dyn Fn(char) -> Option<Outline>,
    module: Module,
) -> Option<Grid> {
    let rows = module.rows() as i32;
    let (origin, step) = match character {
        '\u{2500}'..='\u{256C}' | '\u{2574}'..='\u{257F}' => {
            let (low, high) = outline('─')?.bounds()?;
            // The two strokes of a double line go on either side of the single one.
            let step = match outline('═').and_then(|double| double.bounds()) {
                Some((_, top)) => top[1] - high[1],
                None => (high[0] - low[0]) / 6.0,
            };
            let middle = [(low[0] + high[0]) / 2.0, (low[1] + high[1]) / 2.0];
            ([middle[0] - 2.0 * step, middle[1] + 3.0 * step], [step, step])
        }
        '\u{2580}'..='\u{2590}' | '\u{2594}'..='\u{259F}' => {
            let (low, high) = outline('█')?.bounds()?;
            let step = [(high[0] - low[0]) / COLUMNS as f32, (high[1] - low[1]) / rows as f32];
            ([low[0] + 0.45 * step[0], high[1] - 0.5 * step[1]], step)
        }
        '░' | '▒' | '▓' => {
            let lit = |x: i32, y: i32| match character {
                '▒' => (x + y) % 2 == 0,
                _ => ((x + 2 * y) % 4 == 0) == (character == '░'),
            };
            return Some(Grid::from_fn(rows, lit));
        }
        _ => return None,
    };
    let line = character < '\u{2580}';
    let grid = Grid::from_fn(rows, |x, y| {
        // Beyond the middle a line only runs on, however many rows the cell has.
        let y = if line { y.min(6) } else { y };
        let (x, y) = (origin[0] + x as f32 * step[0], origin[1] - y as f32 * step[1]);
        spans(shape, y).iter().any(|span| span[0] <= x && x < span[1])
    });
    (!grid.is_empty()).then_some(grid)
}
