//! What lies inside the ink: letters on a badge, or the line where two colours meet.

use super::Sampling;
use super::ground::Ground;
use super::levels::{dividing_level, highest_within};
use crate::raster::image::{Image, distance, luma};

/// Two shades or colours that are closer than this count as one.
const DISTINCT: u8 = 56;

/// Takes the details out of `ink`, which has a value for each of `picture`'s pixels.
pub(super) fn cut_out(ink: &mut [bool], picture: &Image, ground: Ground, sampling: Sampling) {
    let width = picture.width as usize;
    // At the edge of a shape its colour is mixed with a plain background's.
    let edge = if ground == Ground::Transparent { 0 } else { sampling.blur };
    let (inside, past_outline) = (inner(ink, width, edge), inner(ink, width, sampling.fineness));
    let details = enclosed(&inside, picture, ground);
    // A detail that reaches the edge leaves the outline whole.
    (0..ink.len()).for_each(|index| ink[index] &= !(details[index] && past_outline[index]));
    // Pixel art has no room for lines between its colours.
    if !sampling.is_crisp {
        part_colors(ink, &inner(ink, width, sampling.blur), picture, sampling.blur.div_ceil(2));
    }
}

/// The ink that is further than `margin` from its edge.
fn inner(ink: &[bool], width: usize, margin: usize) -> Vec<bool> {
    let bare: Vec<bool> = ink.iter().map(|ink| !ink).collect();
    highest_within(&bare, width, margin).into_iter().map(|near_edge| !near_edge).collect()
}

/// Connected pixels of the ink that are all light, or all dark.
#[derive(Default)]
struct Region {
    pixels: Vec<usize>,
    /// The lengths of its outline against the other shade, and against the background.
    enclosed: usize,
    open: usize,
}

impl Region {
    /// The region around `start`. `is_light` is `None` outside the ink.
    fn grow(start: usize, is_light: &[Option<bool>], width: usize, seen: &mut [bool]) -> Self {
        let mut region = Self { pixels: vec![start], ..Self::default() };
        seen[start] = true;
        let mut done = 0;
        while let Some(&index) = region.pixels.get(done) {
            let left = if index % width == 0 { usize::MAX } else { index - 1 };
            let right = if (index + 1) % width == 0 { usize::MAX } else { index + 1 };
            for next in [left, right, index.wrapping_sub(width), index + width] {
                match is_light.get(next).copied().flatten() {
                    None => region.open += 1,
                    shade if shade != is_light[start] => region.enclosed += 1,
                    _ if seen[next] => {}
                    _ => {
                        seen[next] = true;
                        region.pixels.push(next);
                    }
                }
            }
            done += 1;
        }
        region
    }

    /// The width of a stroke with its area and outline.
    fn thickness(&self) -> usize {
        2 * self.pixels.len() / (self.enclosed + self.open)
    }
}

/// The regions that the other shade mostly encloses, if they are strokes of the rarer shade or are
/// as light as paper.
fn enclosed(inner: &[bool], picture: &Image, ground: Ground) -> Vec<bool> {
    const PAPER: usize = 176;
    let shades: Vec<u8> = picture.pixels.iter().map(|&pixel| luma(pixel)).collect();
    let mut details = vec![false; inner.len()];
    let inked = || (0..inner.len()).filter(|&index| inner[index]);
    let Some((level, DISTINCT..)) = dividing_level(inked().map(|index| shades[index])) else {
        return details;
    };
    let is_light: Vec<Option<bool>> =
        (0..inner.len()).map(|index| inner[index].then_some(shades[index] >= level)).collect();
    let (width, widest_stroke) = (picture.width as usize, inked().count().isqrt() / 6);
    let light_is_rarer =
        inked().filter(|&index| shades[index] >= level).count() * 2 < inked().count();
    let mut seen = vec![false; inner.len()];
    for start in inked() {
        if seen[start] {
            continue;
        }
        let region = Region::grow(start, &is_light, width, &mut seen);
        // What lies around it came before it. The middle of an O is no part of the O.
        let in_detail = start.checked_sub(width).is_some_and(|above| details[above]);
        let light: usize = region.pixels.iter().map(|&index| usize::from(shades[index])).sum();
        let is_paper = ground == Ground::Transparent && light >= PAPER * region.pixels.len();
        let is_stroke =
            is_light[start] == Some(light_is_rarer) && region.thickness() <= widest_stroke;
        if (is_paper || is_stroke) && !in_detail && region.enclosed >= 3 * region.open {
            region.pixels.iter().for_each(|&index| details[index] = true);
        }
    }
    details
}

/// Clears a line wherever the colours at `reach` to either side are distinct.
fn part_colors(ink: &mut [bool], inner: &[bool], picture: &Image, reach: usize) {
    let (width, height) = picture.size();
    let are_distinct = |a: usize, b: usize| {
        inner[a] && inner[b] && distance(picture.pixels[a], picture.pixels[b]) >= DISTINCT
    };
    for y in reach..height.saturating_sub(reach) {
        for index in (reach..width.saturating_sub(reach)).map(|x| y * width + x) {
            if [reach, reach * width].iter().any(|step| are_distinct(index - step, index + step)) {
                ink[index] = false;
            }
        }
    }
}
