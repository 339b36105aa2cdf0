//! Cropping and scaling, a row at a time.

use super::image::{Image, Samples};
use crate::options::Area;

/// The source pixels that make one pixel of the result: the first, and the weight of each.
type Taps = (usize, Vec<f32>);

/// How a picture is enlarged by a whole number. Other enlargements always interpolate.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Enlarging {
    /// Into squares, which keeps pixel art crisp.
    Crisp,
    Smooth,
}

/// Shrinking averages the covered area.
fn taps(from: u32, to: u32, enlarging: Enlarging) -> Vec<Taps> {
    let step = f64::from(from) / f64::from(to);
    let one = |index: u32| {
        if to > from && (enlarging == Enlarging::Smooth || !to.is_multiple_of(from)) {
            let centre = ((f64::from(index) + 0.5) * step - 0.5).clamp(0.0, f64::from(from - 1));
            let share = centre.fract() as f32;
            return (
                centre as usize,
                if share == 0.0 { vec![1.0] } else { vec![1.0 - share, share] },
            );
        }
        // In units of 1 / `to` of a source pixel, so that edges are exact.
        let (from, to) = (u64::from(from), u64::from(to));
        let (start, end) = (u64::from(index) * from, u64::from(index + 1) * from);
        let weight =
            |pixel: u64| (end.min((pixel + 1) * to) - start.max(pixel * to)) as f32 / from as f32;
        ((start / to) as usize, (start / to..end.div_ceil(to)).map(weight).collect())
    };
    (0..to).map(one).collect()
}

/// `area` of `picture`, at the given size. Colours are weighted by their alpha, so that whatever
/// hides in transparent pixels leaves no fringe. `progress` hears each finished row.
pub(crate) fn scale(
    picture: Samples<'_>,
    area: Area,
    size: (u32, u32),
    progress: impl Fn(usize),
) -> Image {
    resample(picture, area, size, Enlarging::Crisp, &progress)
}

/// As [`scale`], for finding the edges that lie between a picture's pixels.
pub(crate) fn scale_smoothly(picture: Samples<'_>, area: Area, size: (u32, u32)) -> Image {
    resample(picture, area, size, Enlarging::Smooth, &|_| {})
}

fn resample(
    picture: Samples<'_>,
    area: Area,
    (width, height): (u32, u32),
    enlarging: Enlarging,
    progress: &dyn Fn(usize),
) -> Image {
    let mut pixels = Vec::with_capacity(width as usize * height as usize);
    let mut row = Vec::new();
    let read_row = |y: usize, row: &mut _| {
        picture.read_row(area.y + y as u32, area.x..area.x + area.width, row);
    };
    let same = (width, height) == (area.width, area.height);
    let across = taps(area.width, width, enlarging);
    let mut sums = vec![[0.0f32; 4]; width as usize];
    for (y, (first, weights)) in taps(area.height, height, enlarging).into_iter().enumerate() {
        progress(y);
        if same {
            read_row(y, &mut row);
            pixels.extend_from_slice(&row);
            continue;
        }
        sums.fill([0.0; 4]);
        for (source, down) in (first..).zip(weights) {
            read_row(source, &mut row);
            for (sum, (first, weights)) in sums.iter_mut().zip(&across) {
                let mut part = [0.0f32; 4];
                for (&[r, g, b, a], weight) in row[*first..].iter().zip(weights) {
                    let ink = a as f32 * weight;
                    part = [
                        part[0] + r as f32 * ink,
                        part[1] + g as f32 * ink,
                        part[2] + b as f32 * ink,
                        part[3] + ink,
                    ];
                }
                *sum = [0, 1, 2, 3].map(|channel| sum[channel] + part[channel] * down);
            }
        }
        for &[r, g, b, alpha] in &sums {
            // With no alpha this is NaN, which becomes zero.
            pixels.push([r / alpha, g / alpha, b / alpha, alpha].map(|value| value.round() as u8));
        }
    }
    Image { width, height, pixels }
}
