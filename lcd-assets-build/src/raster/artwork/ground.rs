//! Finding a picture's background.

use std::collections::BTreeMap;

use crate::raster::image::{Image, Pixel, distance};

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
        let border: Vec<Pixel> = picture.border().collect();
        let percent = |color: Pixel, tolerance: u8| {
            let alike = border.iter().filter(|&&pixel| distance(pixel, color) <= tolerance);
            alike.count() * 100 / border.len()
        };
        if is_flat_art(picture) {
            // Artwork that is cropped closely may hold most of the border itself.
            const WHITE: Pixel = [255; 4];
            let commonest = counted(&border).first()?.1;
            return Some(Self::Plain(if percent(WHITE, 0) >= 25 { WHITE } else { commonest }));
        }
        let median = std::array::from_fn(|channel| {
            let mut values: Vec<u8> = border.iter().map(|pixel| pixel[channel]).collect();
            *values.select_nth_unstable(border.len() / 2).1
        });
        let range = picture.pixels.iter().map(|&pixel| distance(pixel, median)).max()?;
        (percent(median, (range / 16).min(10)) >= 75).then_some(Self::Plain(median))
    }

    /// How much a pixel stands out, from 0 to 255.
    pub(super) fn contrast(self, pixel: Pixel) -> u8 {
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
