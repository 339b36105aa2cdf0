//! Advice for a logo that `--fit` leaves small, because most of its file is empty.

use crate::options::{Options, Resize};
use crate::raster::artwork::Ground;
use crate::raster::image::Image;

/// The least contrast of a pixel that is part of the logo, and not a shadow or JPEG's noise.
const VISIBLE: u8 = 32;

/// A warning with the crop that would at least double the logo. `scaled` is the whole of a picture
/// whose upright size is `source`.
pub(super) fn advice(scaled: &Image, source: (u32, u32), options: &Options) -> Option<String> {
    let Some(Resize::Fit(room_across, room_down)) = options.resize else { return None };
    let is_moved = options.turns > 0 || options.flip_h || options.flip_v;
    if is_moved || options.crop.is_some() {
        return None;
    }
    let ground = Ground::of(scaled)?;
    let places = (0..).zip(&scaled.pixels).filter(|&(_, &pixel)| ground.contrast(pixel) >= VISIBLE);
    let (columns, rows): (Vec<u32>, Vec<u32>) =
        places.map(|(index, _)| (index % scaled.width, index / scaled.width)).unzip();
    let (across, down) = (Span::of(&columns, scaled.width)?, Span::of(&rows, scaled.height)?);
    if 2 * across.length > room_across || 2 * down.length > room_down {
        return None;
    }
    let (x, y) = (across.scaled(scaled.width, source.0), down.scaled(scaled.height, source.1));
    Some(format!(
        "its empty margins take most of the space; --crop {}x{}+{}+{} makes it larger",
        x.length, y.length, x.start, y.start
    ))
}

/// Some of a picture's columns or rows.
struct Span {
    start: u32,
    length: u32,
}

impl Span {
    /// All of `places`, and one more at each end, where a faint edge may lie.
    fn of(places: &[u32], side: u32) -> Option<Self> {
        let start = places.iter().min()?.saturating_sub(1);
        Some(Self { start, length: (places.iter().max()? + 2).min(side) - start })
    }

    /// The same part of a side of another length.
    fn scaled(&self, from: u32, to: u32) -> Self {
        let stretch = |place: u32| u64::from(place) * u64::from(to);
        let start = (stretch(self.start) / u64::from(from)) as u32;
        Self {
            start,
            length: stretch(self.start + self.length).div_ceil(from.into()) as u32 - start,
        }
    }
}
