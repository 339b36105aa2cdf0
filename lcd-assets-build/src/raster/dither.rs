//! Dithering, and reducing one channel to the levels that a display has.

use crate::options::Dither;

/// Where a pixel's error goes: columns ahead, rows down, and its share.
type Spread = &'static [(isize, usize, f32)];

const FLOYD_STEINBERG: Spread =
    &[(1, 0, 7.0 / 16.0), (-1, 1, 3.0 / 16.0), (0, 1, 5.0 / 16.0), (1, 1, 1.0 / 16.0)];
/// A quarter of the error is dropped, which keeps highlights and shadows clean.
const ATKINSON: Spread =
    &[(1, 0, 0.125), (2, 0, 0.125), (-1, 1, 0.125), (0, 1, 0.125), (1, 1, 0.125), (0, 2, 0.125)];

/// The 8x8 ordered threshold at (x, y), between 0 and 1.
pub(super) fn bayer(x: usize, y: usize) -> f32 {
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1);
    (rank as f32 + 0.5) / 64.0
}

/// Gives `quantize` each pixel's place and the error that earlier pixels left it, in `N` channels.
/// It answers with its own error, if it passes any on.
pub(super) fn diffuse<const N: usize>(
    (width, height): (usize, usize),
    dither: Dither,
    mut quantize: impl FnMut(usize, usize, [f32; N]) -> Option<[f32; N]>,
) {
    let spread = match dither {
        Dither::FloydSteinberg => FLOYD_STEINBERG,
        Dither::Atkinson => ATKINSON,
        Dither::None | Dither::Bayer => &[],
    };
    let mut errors = [(); 3].map(|()| vec![[0.0; N]; width]);
    for y in 0..height {
        // Back and forth, so that errors do not pile up into diagonal streaks.
        let ahead = if y % 2 == 0 { 1 } else { -1 };
        for step in 0..width {
            let x = if ahead == 1 { step } else { width - 1 - step };
            let Some(own) = quantize(x, y, errors[0][x]) else { continue };
            for &(dx, dy, share) in spread {
                if let Some(error) = errors[dy].get_mut(x.wrapping_add_signed(dx * ahead)) {
                    (0..N).for_each(|channel| error[channel] += own[channel] * share);
                }
            }
        }
        errors[0].fill([0.0; N]);
        errors.rotate_left(1);
    }
}

/// Levels from 0 to `top` for a picture whose `value` at each index is from 0 to 255. A pixel with
/// no value is transparent: it gets level 0, and takes no part in dithering.
pub(crate) fn reduce(
    (width, height): (usize, usize),
    top: u8,
    dither: Dither,
    value: impl Fn(usize) -> Option<f32>,
) -> Vec<u8> {
    let top = f32::from(top);
    let mut levels = vec![0; width * height];
    diffuse((width, height), dither, |x, y, [error]| {
        let value = value(y * width + x)?;
        let exact = value * top / 255.0;
        let nearest = (exact + 0.5) as u8;
        // A colour that the display has stays flat.
        let flat = (f32::from(nearest) * 255.0 / top - value).abs() < 0.75;
        let (level, left_over) = match dither {
            _ if flat => (nearest, None),
            Dither::None => (nearest, None),
            Dither::Bayer => ((exact + bayer(x, y)) as u8, None),
            Dither::FloydSteinberg | Dither::Atkinson => {
                let level = (exact + error).round().clamp(0.0, top);
                (level as u8, Some([exact + error - level]))
            }
        };
        levels[y * width + x] = level;
        left_over
    });
    levels
}
