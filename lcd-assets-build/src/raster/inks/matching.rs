//! The ink for a colour, without dithering.
//!
//! The nearest by distance alone is often of another hue: to a middle grey, e-paper's red is nearer
//! than black or white, and would fringe all text. So only greys and the nearest hue take part.

use crate::palette::{Ink, Palette};
use crate::raster::image::Pixel;

/// A colour with less chroma is a grey.
const COLORED: u8 = 40;

/// How far a colour is from grey.
pub(super) fn chroma([r, g, b]: [u8; 3]) -> u8 {
    r.max(g).max(b) - r.min(g).min(b)
}

/// The angle between two colours' hues, in degrees.
fn hue_gap(a: [u8; 3], b: [u8; 3]) -> f32 {
    // Hosts differ in the last bit of `atan2`, which is lost on the way back to `f32`.
    let hue = |color: [u8; 3]| {
        let [r, g, b] = color.map(f64::from);
        (3f64.sqrt() * (g - b)).atan2(2.0 * r - g - b).to_degrees()
    };
    let gap = (hue(a) - hue(b)).abs();
    gap.min(360.0 - gap) as f32
}

/// A squared distance, in which each channel counts as it does for lightness. Chroma counts too, so
/// that a vivid orange is nearer to red than to white.
fn gap(a: [u8; 3], b: [u8; 3]) -> f32 {
    let squared = |c: usize| f32::from(a[c].abs_diff(b[c])).powi(2);
    let vividness = f32::from(chroma(a).abs_diff(chroma(b))).powi(2);
    0.299 * squared(0) + 0.587 * squared(1) + 0.114 * squared(2) + 0.25 * vividness
}

pub(super) struct Matcher<'a> {
    inks: &'a [Ink],
    /// The places of the inks that stand for greys: all, unless there is a dark and a light grey.
    pub(super) for_grays: Vec<u8>,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(palette: &'a Palette) -> Self {
        let inks = &palette.inks[..];
        let grays = || inks.iter().filter(|ink| chroma(ink.color) < COLORED);
        let has_both =
            grays().any(|ink| ink.color[1] < 80) && grays().any(|ink| ink.color[1] > 150);
        let is_for_grays =
            |&place: &u8| !has_both || chroma(inks[usize::from(place)].color) < COLORED;
        Self { inks, for_grays: (0..inks.len() as u8).filter(is_for_grays).collect() }
    }

    /// The place of the ink for `pixel`. Both an ink's look and its pure colour stand for it.
    pub(super) fn nearest(&self, [r, g, b, _]: Pixel) -> u8 {
        /// Hues this close are shades of one colour.
        const SAME_HUE: f32 = 10.0;
        /// Those further apart have nothing in common: blue is better black than red.
        const OTHER_HUE: f32 = 61.0;
        let color = [r, g, b];
        let by = |measure: fn([u8; 3], [u8; 3]) -> f32, place: u8| {
            let ink = &self.inks[usize::from(place)];
            measure(color, ink.color).min(measure(color, ink.look))
        };
        let places = || 0..self.inks.len() as u8;
        let colored = places().filter(|place| !self.for_grays.contains(place));
        let best_hue = colored.map(|place| by(hue_gap, place)).fold(180.0, f32::min);
        let takes_part = |&place: &u8| {
            let look = self.inks[usize::from(place)].look;
            let has_color = chroma(color) >= COLORED.min(chroma(look) / 2);
            self.for_grays.contains(&place)
                || has_color && by(hue_gap, place) <= OTHER_HUE.min(best_hue + SAME_HUE)
        };
        places().filter(takes_part).min_by(|&a, &b| by(gap, a).total_cmp(&by(gap, b))).unwrap_or(0)
    }
}
