//! What new strokes must match, measured on the font's own letters.

use super::Lookup;
use super::pixels::FULL;
use crate::raster::bitmap::Bitmap;

pub(super) struct Style {
    /// The rows of a small letter without ascender.
    pub(super) x_height: i32,
    /// The first of those rows.
    pub(super) x_top: i32,
    pub(super) cap_height: i32,
    /// The thickness of an upright stroke.
    pub(super) stem: f32,
    /// The thickness of a level stroke.
    pub(super) bar: f32,
    /// How far an upright stroke leans to the right in one row.
    pub(super) slant: f32,
    /// Whether edges have shades.
    pub(super) is_smooth: bool,
    /// The level of a new stroke. A hairline of less than a pixel is drawn as a whole one, paler.
    pub(super) ink: u8,
    pub(super) is_monospaced: bool,
    /// The empty columns, 0 or 1, that keep a letter from the one before it and the one after it.
    pub(super) margins: (i32, i32),
}

fn median(values: impl Iterator<Item = f32>) -> Option<f32> {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values.get(values.len().saturating_sub(1) / 2).copied()
}

/// The rows of a letter that are clear of its serifs.
fn middle_rows(letter: &Bitmap) -> std::ops::Range<i32> {
    let margin = (letter.height as i32 + 1) / 4;
    letter.rows().start + margin..letter.rows().end - margin
}

fn stroke_weights(letter: &Bitmap) -> Vec<f32> {
    middle_rows(letter).flat_map(|y| letter.runs(y)).map(|run| run.weight).collect()
}

/// The slope of the line that best fits the first stroke of each row.
fn lean(letter: &Bitmap) -> Option<f32> {
    let margin = (letter.height as i32 + 3) / 6;
    let rows = letter.rows().start + margin..letter.rows().end - margin;
    let edge = |y: i32| Some((y as f32, letter.runs(y).first()?.start()));
    let points: Vec<(f32, f32)> = rows.filter_map(edge).collect();
    let middle = points.iter().map(|point| point.0).sum::<f32>() / points.len() as f32;
    let spread: f32 = points.iter().map(|(y, _)| (y - middle) * (y - middle)).sum();
    (spread > 0.0).then(|| points.iter().map(|(y, x)| (middle - y) * x).sum::<f32>() / spread)
}

impl Style {
    /// `any` is a letter to go by, where the font has none of the usual ones.
    pub(super) fn measure(font: Lookup<'_>, any: &Bitmap) -> Self {
        let all = |letters: &str| letters.chars().filter_map(font).collect::<Vec<_>>();
        let first = |letters: &str| letters.chars().find_map(font).map(|letter| letter.solid());
        let capital = first("HEZTIOAUНЕОΗΕΟ");
        let small = first("xzuvnoeacsхнеоиκοεα");
        let cap_height = capital.as_ref().unwrap_or(any).height as i32;
        let (x_top, x_height) = match (&small, &capital) {
            (Some(small), _) => (small.rows().start, small.height as i32),
            (None, capital) => (capital.as_ref().unwrap_or(any).rows().start, cap_height),
        };
        let mut upright = all("lIhnuUoНПнпиΗΙηι");
        upright.push(any.clone());
        let stem = median(upright.iter().flat_map(stroke_weights)).unwrap_or(1.0);
        let level = all("oOeEzоОеοΟ").into_iter().map(|letter| letter.transposed());
        let bar = median(level.flat_map(|letter| stroke_weights(&letter))).unwrap_or(stem);
        let slant = median(all("HLEbhkDPНЕПΗΕ").iter().filter_map(lean)).unwrap_or(0.0);
        let advances: Vec<i32> =
            all("ilmoeIMWE.шШГιω").iter().map(|letter| letter.advance).collect();
        let round = all("noOнο").into_iter().next().unwrap_or_else(|| any.clone());
        let (round, advance) = (round.solid().columns(), round.advance);
        let mut levels = upright.iter().flat_map(|letter| &letter.levels);
        let is_smooth = levels.any(|level| (1..FULL).contains(level));
        Self {
            x_height: x_height.min(cap_height.max(x_height * 3 / 4)),
            x_top,
            cap_height: cap_height.max(x_height),
            stem,
            bar: bar.min(stem),
            slant: if slant.abs() < 0.07 { 0.0 } else { slant.clamp(-0.5, 0.5) },
            is_smooth,
            ink: if is_smooth {
                (f32::from(FULL) * (stem * 1.15).clamp(0.6, 1.0)) as u8
            } else {
                FULL
            },
            is_monospaced: advances.len() > 2 && advances.iter().all(|&other| other == advances[0]),
            margins: (round.start.clamp(0, 1), (advance - round.end).clamp(0, 1)),
        }
    }

    /// `share` of the x-height, in whole pixels.
    pub(super) fn of_x_height(&self, share: f32) -> i32 {
        (self.x_height as f32 * share).round() as i32
    }

    /// The empty rows between a letter and its mark.
    pub(super) fn gap(&self) -> i32 {
        self.of_x_height(0.12).max(1)
    }

    /// The rows of an acute or a circumflex. Capitals have flatter marks, to keep the line low.
    pub(super) fn mark_rows(&self, is_capital: bool) -> i32 {
        let rows = self.of_x_height(0.33).max(if self.stem > 3.5 { 4 } else { 2 });
        if is_capital && rows > 4 { rows * 5 / 6 } else { rows }
    }

    /// The thickness of an upright stroke in whole pixels.
    pub(super) fn stem_pixels(&self) -> i32 {
        (self.stem.round() as i32).max(1)
    }

    pub(super) fn bar_pixels(&self) -> i32 {
        (self.bar.round() as i32).max(1)
    }

    /// How far right of its foot an upright stroke is at `y`.
    pub(super) fn lean_at(&self, y: f32) -> f32 {
        -y * self.slant
    }
}
