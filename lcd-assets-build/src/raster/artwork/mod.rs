//! Telling artwork from its background, whatever their colours.
//!
//! Ink is what differs from the background. That alone would turn a badge with letters on it into a
//! solid shape, so details inside the ink are then cut out of it.

mod details;
mod ground;
mod levels;

pub(crate) use ground::{Ground, is_flat_art};
pub(crate) use levels::dividing_level;

use super::image::Image;
use super::line_art;
use super::scale::scale;
use crate::options::Area;
use levels::highest_within;

/// How finely a picture is looked at.
#[derive(Clone, Copy)]
pub(crate) struct Sampling {
    /// The samples across a pixel of the result. The number is odd.
    pub(crate) fineness: usize,
    /// The samples across a pixel of the source, and so across a soft edge.
    pub(crate) blur: usize,
    /// Whether each pixel of the source is whole pixels of the result.
    pub(crate) is_crisp: bool,
}

impl Sampling {
    /// For a result of `size` from a `source` of pixels, or else from a drawing.
    pub(crate) fn new((width, height): (u32, u32), source: Option<Area>) -> Self {
        const MOST_SAMPLES: usize = 250_000;
        let is_crisp = source.is_some_and(|source| {
            width.is_multiple_of(source.width) && height.is_multiple_of(source.height)
        });
        let affordable = (MOST_SAMPLES / (width as usize * height as usize)).isqrt();
        let fineness = if is_crisp { 1 } else { (affordable.clamp(1, 7) - 1) | 1 };
        let across = |source: Area| (width as usize * fineness).div_ceil(source.width as usize);
        Self { fineness, blur: source.filter(|_| !is_crisp).map_or(1, across), is_crisp }
    }
}

/// Row by row, which pixels of the result have ink. `fine` is the picture at `sampling`'s fineness.
pub(crate) fn find_ink(fine: &Image, ground: Ground, sampling: Sampling) -> Vec<bool> {
    let mut ink = differing(fine, ground, sampling.blur);
    details::cut_out(&mut ink, fine, ground, sampling);
    if sampling.fineness == 1 {
        return ink;
    }
    let pixels = ink.iter().map(|&ink| [0, 0, 0, if ink { 255 } else { 0 }]).collect();
    let Image { width, height, .. } = *fine;
    let fine = Image { width, height, pixels };
    let size = (width / sampling.fineness as u32, height / sampling.fineness as u32);
    let small = scale(fine.samples(), Area::whole(width, height), size, |_| {});
    match line_art::trace(&small, &fine, u32::MAX) {
        Some(tracing) => tracing.dots,
        None => small.pixels.iter().map(|pixel| pixel[3] >= 128).collect(),
    }
}

/// The pixels that differ from the background. An edge lies at half of its own shape's contrast, so
/// that a pale shape keeps its size as a dark one does.
fn differing(picture: &Image, ground: Ground, blur: usize) -> Vec<bool> {
    /// JPEG leaves ripples this many pixels from an edge, of up to an eighth of its contrast.
    const RIPPLES: usize = 6;
    let width = picture.width as usize;
    let contrasts: Vec<u8> = picture.pixels.iter().map(|&pixel| ground.contrast(pixel)).collect();
    let strongest = contrasts.iter().copied().max().unwrap_or(0);
    let least = ground.noise().min(strongest / 2).max(4);
    let shape = highest_within(&contrasts, width, blur);
    let around = highest_within(&contrasts, width, blur * RIPPLES);
    let is_ink = |index: usize| {
        contrasts[index] >= least.max(shape[index].div_ceil(2)).max(around[index] / 8)
    };
    (0..contrasts.len()).map(is_ink).collect()
}

/// Whether a shape that stands out in `picture` has become the same as its background in `result`,
/// which has a value for each pixel. Its edges are `blur` pixels wide, which is 1 unless it was enlarged.
pub(crate) fn loses_shape<T: Copy + PartialEq>(picture: &Image, blur: usize, result: &[T]) -> bool {
    /// A shape with less contrast could be a shadow, and one with a shorter outline a speck.
    const VISIBLE: u8 = 40;
    const SHORTEST: usize = 6;
    let Some(ground) = Ground::of(picture) else { return false };
    let width = picture.width as usize;
    let contrasts: Vec<u8> = picture.pixels.iter().map(|&pixel| ground.contrast(pixel)).collect();
    let Some(bare) = contrasts.iter().position(|&contrast| contrast < 4) else { return false };
    let kept: Vec<bool> = result.iter().map(|&value| value != result[bare]).collect();
    let is_bare: Vec<bool> = contrasts.iter().map(|&contrast| contrast < ground.noise()).collect();
    let (near_kept, near_bare) =
        (highest_within(&kept, width, blur), highest_within(&is_bare, width, 2));
    // Only outlines count: a light fill inside a dark outline is meant to be empty.
    let visible = VISIBLE.max(ground.noise());
    let outline =
        || (0..kept.len()).filter(|&index| contrasts[index] >= visible && near_bare[index]);
    let lost = outline().filter(|&index| !near_kept[index]).count();
    lost >= SHORTEST && lost * 20 >= outline().count()
}
