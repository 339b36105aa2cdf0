//! Telling line art from other pictures, and its ink from its paper.

use super::Lines;
use super::plane::Plane;
use crate::raster::image::{Image, Pixel, luma, sole_color};

/// Tones this close to the paper's are paper: JPEG leaves such ripples beside a line.
const RIPPLE: u8 = 32;

/// The two tones of a drawing. A tone is from 0 for paper to 255 for ink, as far as it can go.
pub(super) struct Tones {
    pub(super) ink: Lines,
    paper: u8,
    full: u8,
}

fn on_white(pixel: Pixel) -> u8 {
    let darkness = u32::from(255 - luma(pixel)) * u32::from(pixel[3]);
    255 - ((darkness + 127) / 255) as u8
}

fn tone(ink: Lines, pixel: Pixel) -> u8 {
    match ink {
        Lines::Opaque(_) => pixel[3],
        Lines::Dark | Lines::Any => 255 - on_white(pixel),
        Lines::Light => on_white(pixel),
    }
}

/// The value that `percent` of `values` are not above.
fn percentile(values: impl Iterator<Item = u8>, percent: usize) -> Option<u8> {
    let mut counts = [0; 256];
    values.for_each(|value| counts[usize::from(value)] += 1);
    let wanted = (counts.iter().sum::<usize>() * percent).div_ceil(100).max(1);
    let mut seen = 0;
    (0..=255).find(|&value| {
        seen += counts[usize::from(value)];
        seen >= wanted
    })
}

/// A quick look at the small picture, which spares most photos and all pixel art a close one.
pub(super) fn may_be_blurred_lines(picture: &Image) -> bool {
    let is_between = |value: u8| value != 0 && value != 255;
    let is_blurred = |&pixel: &Pixel| is_between(pixel[3]) || is_between(on_white(pixel));
    let is_paper = |&&pixel: &&Pixel| !(64..192).contains(&on_white(pixel));
    picture.pixels.iter().any(is_blurred)
        && picture.pixels.iter().filter(is_paper).count() * 8 >= picture.pixels.len()
}

impl Tones {
    /// `None` unless `fine` has two tones on either side of the threshold, with others only at the
    /// edges between them. Such an edge is `blur` samples wide.
    pub(super) fn of_line_art(fine: &Image, blur: usize) -> Option<Self> {
        let (width, height) = fine.size();
        let ink = match sole_color(fine.pixels.iter()) {
            Some(color) => Lines::Opaque(color),
            None if percentile(fine.border().map(on_white), 50)? >= 128 => Lines::Dark,
            None => Lines::Light,
        };
        let tones: Vec<u8> = fine.pixels.iter().map(|&pixel| tone(ink, pixel)).collect();
        let paper = percentile(tones.iter().copied(), 1)?;
        let marked = || tones.iter().copied().filter(|&tone| tone > paper.saturating_add(RIPPLE));
        let full = percentile(marked(), 90)?;
        // A line that was too thin for the source's own pixels is already pale.
        if paper >= 64 || full < 112 {
            return None;
        }
        let quarter = (full - paper) / 4;
        let is_shading = |index: usize| {
            let (x, y) = (index % width, index / width);
            let (left, right) = (x.saturating_sub(blur), (x + blur).min(width - 1));
            let (top, bottom) = (y.saturating_sub(blur), (y + blur).min(height - 1));
            let near = [(left, y), (right, y), (x, top), (x, bottom)];
            near.iter().all(|&(x, y)| tones[y * width + x].abs_diff(tones[index]) < quarter / 2)
        };
        let middle = paper + quarter..=full - quarter;
        let shaded =
            (0..tones.len()).filter(|&index| middle.contains(&tones[index]) && is_shading(index));
        (shaded.count() * 50 <= marked().count()).then_some(Self { ink, paper, full })
    }

    /// Where the drawing has ink. A line that lay between two of the source's pixels is at half
    /// strength in both, so the level is a little under that.
    pub(super) fn inked(&self, fine: &Image) -> Plane {
        let range = u32::from(self.full - self.paper);
        self.above(fine, self.paper + (range * 2 / 5) as u8)
    }

    /// The pixels that a plain threshold gives.
    pub(super) fn at_threshold(&self, picture: &Image) -> Plane {
        self.above(picture, 127)
    }

    fn above(&self, picture: &Image, level: u8) -> Plane {
        let (width, height) = picture.size();
        let cells = picture.pixels.iter().map(|&pixel| tone(self.ink, pixel) > level).collect();
        Plane { width, height, cells }
    }
}
