//! The colours that mixing some inks can give.
//!
//! Dithering towards a colour outside them would pile up an error that no ink can repay, and spill
//! it over what comes next. So each pixel first becomes the nearest colour that can be mixed.

use crate::palette::Palette;

/// Red, green and blue, from 0 to 255.
pub(super) type Color = [f32; 3];

/// The nearest mix is worked out for a grid of this many steps a channel, and interpolated.
const STEPS: usize = 17;
const STEP: usize = 255 / STEPS;

pub(super) fn color_of([r, g, b]: [u8; 3]) -> Color {
    [r.into(), g.into(), b.into()]
}

fn difference(a: Color, b: Color) -> Color {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

fn dot(a: Color, b: Color) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn between(a: Color, b: Color, share: f32) -> Color {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share]
}

/// The colour nearest to `color` on the line from `from` to `to`.
pub(super) fn nearest_on_line(color: Color, from: Color, to: Color) -> Color {
    let line = difference(to, from);
    between(
        from,
        to,
        (dot(difference(color, from), line) / dot(line, line).max(1e-6)).clamp(0.0, 1.0),
    )
}

pub(super) struct Gamut {
    /// Each ink's place in the palette and its look, from the darkest.
    inks: Vec<(u8, Color)>,
    /// The nearest mix for each point of the grid that has been needed.
    grid: Vec<Option<Color>>,
}

impl Gamut {
    /// Of the inks at these `places` of `palette`.
    pub(super) fn new(palette: &Palette, places: &[u8]) -> Self {
        let ink = |&place: &u8| (place, color_of(palette.inks[usize::from(place)].look));
        let mut inks: Vec<(u8, Color)> = places.iter().map(ink).collect();
        inks.sort_by_key(|ink| dot(ink.1, [3.0, 6.0, 1.0]) as u32);
        Self { inks, grid: vec![None; (STEPS + 1).pow(3)] }
    }

    fn nearest(&self, color: Color) -> usize {
        let (mut best, mut least) = (0, f32::MAX);
        for (index, ink) in self.inks.iter().enumerate() {
            let gap = difference(ink.1, color);
            if dot(gap, gap) < least {
                (best, least) = (index, dot(gap, gap));
            }
        }
        best
    }

    pub(super) fn nearest_ink(&self, color: Color) -> (u8, Color) {
        self.inks[self.nearest(color)]
    }

    pub(super) fn nearest_mix(&mut self, color: [u8; 3]) -> Color {
        let cell = color.map(|value| (usize::from(value) / STEP).min(STEPS - 1));
        let share = |c: usize| (usize::from(color[c]) - cell[c] * STEP) as f32 / STEP as f32;
        let mut along_blue = |red: usize, green: usize| {
            let [low, high] =
                [0, 1].map(|blue| self.at([cell[0] + red, cell[1] + green, cell[2] + blue]));
            between(low, high, share(2))
        };
        let [low, high] =
            [0, 1].map(|red| between(along_blue(red, 0), along_blue(red, 1), share(1)));
        between(low, high, share(0))
    }

    /// Frank and Wolfe's method: it moves again and again towards the ink that helps most.
    fn at(&mut self, point @ [red, green, blue]: [usize; 3]) -> Color {
        const ROUNDS: usize = 150;
        let inks = &self.inks;
        *self.grid[(red * (STEPS + 1) + green) * (STEPS + 1) + blue].get_or_insert_with(|| {
            let wanted = point.map(|steps| (steps * STEP) as f32);
            (0..ROUNDS).fold(inks[0].1, |mix, _| {
                let help = |ink: &&(u8, Color)| dot(ink.1, difference(wanted, mix));
                let best = inks.iter().max_by(|a, b| help(a).total_cmp(&help(b)));
                best.map_or(mix, |ink| nearest_on_line(wanted, mix, ink.1))
            })
        })
    }

    /// Ordered dithering: of a handful of inks that average to `color`, the one at `rank`, which is
    /// from 0 for the darkest to 1 for the lightest.
    pub(super) fn pattern(&self, color: Color, rank: f32) -> u8 {
        const HANDFUL: usize = 32;
        let (mut chosen, mut excess) = ([0; HANDFUL], [0.0; 3]);
        for ink in &mut chosen {
            let wanted = difference(color, excess);
            *ink = self.nearest(wanted);
            excess = difference(self.inks[*ink].1, wanted);
        }
        chosen.sort_unstable();
        self.inks[chosen[(rank * HANDFUL as f32) as usize]].0
    }
}
