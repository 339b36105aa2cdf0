//! Finding a picture's background.

use std::collections::BTreeMap;

use crate::raster::image::{Image, Pixel, distance, luma};

/// What artwork stands on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ground {
    Transparent,
    Plain(Pixel),
}

impl Ground {
    /// `None` for a photo.
    pub(crate) fn of(picture: &Image) -> Option<Self> {
        let clear = picture.pixels.iter().filter(|pixel| pixel[3] < 128).count();
        if clear * 200 >= picture.pixels.len() {
            return Some(Self::Transparent);
        }
        let outer = Self::plain(picture, picture.border().collect())?;
        Some(Self::Plain(inside_frame(picture, outer).unwrap_or(outer)))
    }

    /// The one colour that most of `border` has.
    fn plain(picture: &Image, border: Vec<Pixel>) -> Option<Pixel> {
        let percent = |color: Pixel, tolerance: u8| {
            let alike = border.iter().filter(|&&pixel| distance(pixel, color) <= tolerance);
            alike.count() * 100 / border.len()
        };
        if is_flat_art(picture) {
            // Artwork that is cropped closely may hold most of the border itself.
            const WHITE: Pixel = [255; 4];
            let commonest = counted(&border).first()?.1;
            return Some(if percent(WHITE, 0) >= 25 { WHITE } else { commonest });
        }
        let median = std::array::from_fn(|channel| {
            let mut values: Vec<u8> = border.iter().map(|pixel| pixel[channel]).collect();
            *values.select_nth_unstable(border.len() / 2).1
        });
        let range = picture.pixels.iter().map(|&pixel| distance(pixel, median)).max()?;
        (percent(median, (range / 16).min(10)) >= 75).then_some(median)
    }

    /// How much a pixel stands out, from 0 to 255.
    pub(crate) fn contrast(self, pixel: Pixel) -> u8 {
        match self {
            Self::Transparent => pixel[3],
            Self::Plain(color) => {
                (u16::from(distance(pixel, color)) * u16::from(pixel[3]) / 255) as u8
            }
        }
    }

    /// A contrast below this is noise or a soft shadow.
    pub(super) fn noise(self) -> u8 {
        match self {
            Self::Transparent => 96,
            Self::Plain(_) => 20,
        }
    }
}

/// The background inside a thin, dark frame of the colour `outer`, if that is what the border is.
fn inside_frame(picture: &Image, outer: Pixel) -> Option<Pixel> {
    let (width, height) = (picture.width as usize, picture.height as usize);
    let inset = (width.min(height) / 16).max(2);
    let (right, bottom) = (width.checked_sub(inset + 1)?, height.checked_sub(inset + 1)?);
    if right <= 4 * inset || bottom <= 4 * inset {
        return None;
    }
    let across = (inset..=right).flat_map(|x| [(x, inset), (x, bottom)]);
    let down = (inset..=bottom).flat_map(|y| [(inset, y), (right, y)]);
    let ring: Vec<Pixel> = across.chain(down).map(|(x, y)| picture.pixels[y * width + x]).collect();
    let percent = |pixels: &[Pixel], color| {
        pixels.iter().filter(|&&pixel| distance(pixel, color) <= 20).count() * 100 / pixels.len()
    };
    let inner = Ground::plain(picture, ring.clone())?;
    let is_frame = luma(inner).saturating_sub(luma(outer)) > 20
        && percent(&ring, inner) >= 90
        && percent(&picture.pixels, inner) >= 40;
    is_frame.then_some(inner)
}

/// Each colour after its count, the commonest first.
fn counted(pixels: &[Pixel]) -> Vec<(usize, Pixel)> {
    let mut counts = BTreeMap::new();
    for run in pixels.chunk_by(|a, b| a == b) {
        *counts.entry(run[0]).or_insert(0) += run.len();
    }
    let mut counts: Vec<(usize, Pixel)> = counts.into_iter().map(|(color, n)| (n, color)).collect();
    counts.sort_unstable_by(|a, b| b.cmp(a));
    counts
}

/// Whether most of what shows is areas of a few exact colours.
pub(crate) fn is_flat_art(picture: &Image) -> bool {
    const FEW: usize = 8;
    let shown: Vec<Pixel> =
        picture.pixels.iter().copied().filter(|pixel| pixel[3] >= 128).collect();
    // This spares a photo the counting. A tiny picture has few pixels to an area.
    let changes = shown.windows(2).filter(|two| two[0] != two[1]).count();
    if changes * 5 > shown.len() * 2 && shown.len() > 32 * 32 {
        return false;
    }
    let common: usize = counted(&shown).iter().take(FEW).map(|color| color.0).sum();
    common * 4 >= shown.len() * 3
}
