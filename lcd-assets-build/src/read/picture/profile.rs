//! ICC profiles, which say what colours a picture's numbers stand for.

use std::sync::Arc;

use moxcms::{ColorProfile, DataColorSpace, Layout, Transform8BitExecutor, TransformOptions};

use crate::raster::image::{Image, Pixel, to_byte};

pub(super) const UNUSABLE: &str =
    "its colour profile is damaged or of an unknown kind, so its colours are taken as sRGB";

/// The way from a picture's numbers to sRGB.
#[derive(Default)]
pub(crate) enum Profile {
    #[default]
    Srgb,
    /// The level for each level.
    Gray(Vec<u8>),
    Rgb(Arc<Transform8BitExecutor>),
    Cmyk(Arc<Transform8BitExecutor>),
}

impl Profile {
    /// `None` if the profile cannot be used.
    pub(super) fn read(icc: &[u8]) -> Option<Self> {
        let source = ColorProfile::new_from_slice(icc).ok()?;
        let transform = |from: Layout, to: Layout| {
            let options = TransformOptions::default();
            source.create_transform_8bit(from, &ColorProfile::new_srgb(), to, options).ok()
        };
        let (profile, unchanged) = match source.color_space {
            DataColorSpace::Gray => {
                let levels: Vec<u8> = (0..=255).collect();
                let mut colors = [[0; 3]; 256];
                let transform = transform(Layout::Gray, Layout::Rgb)?;
                transform.transform(&levels, colors.as_flattened_mut()).ok()?;
                let mapped = colors.map(|[_, green, _]| green);
                (Self::Gray(mapped.into()), are_alike(&levels, &mapped))
            }
            DataColorSpace::Rgb => {
                let transform = transform(Layout::Rgba, Layout::Rgba)?;
                let probe = probe().concat();
                let mut mapped = probe.clone();
                transform.transform(&probe, &mut mapped).ok()?;
                (Self::Rgb(transform), are_alike(&probe, &mapped))
            }
            // The colour manager has one layout for any four channels.
            DataColorSpace::Cmyk => (Self::Cmyk(transform(Layout::Rgba, Layout::Rgb)?), false),
            _ => return None,
        };
        Some(if unchanged { Self::Srgb } else { profile })
    }

    /// Converts a grey or RGB picture. This comes after scaling, when there are few pixels left, and
    /// after `--transparent`, whose colour is the one that is stored.
    pub(crate) fn apply(&self, mut image: Image) -> Image {
        let is_gray = |&[r, g, b, _]: &Pixel| r == g && g == b;
        match self {
            Self::Gray(levels) if image.pixels.iter().all(is_gray) => {
                for pixel in &mut image.pixels {
                    let level = levels[usize::from(pixel[0])];
                    pixel[..3].fill(level);
                }
            }
            Self::Rgb(transform) => {
                let stored = image.pixels.concat();
                // Only buffers of unlike sizes can fail.
                _ = transform.transform(&stored, image.pixels.as_flattened_mut());
            }
            _ => {}
        }
        image
    }

    /// The colours of amounts of cyan, magenta, yellow and black ink.
    pub(super) fn printed(&self, inks: &[[u8; 4]]) -> Vec<[u8; 3]> {
        let ideal = |&[c, m, y, k]: &[u8; 4]| {
            [c, m, y].map(|ink| to_byte(u32::from(255 - ink) * u32::from(255 - k), 255 * 255))
        };
        let Self::Cmyk(transform) = self else { return inks.iter().map(ideal).collect() };
        let mut colors = vec![[0; 3]; inks.len()];
        _ = transform.transform(inks.as_flattened(), colors.as_flattened_mut());
        colors
    }
}

/// Colours that show whether a profile differs from sRGB. None is near the edge of the range, where
/// wider colours would be clipped to the same numbers, and the curve magnifies rounding.
fn probe() -> Vec<Pixel> {
    const STEPS: [u8; 3] = [70, 140, 210];
    let colors = (0..27).map(|i| [STEPS[i % 3], STEPS[i / 3 % 3], STEPS[i / 9], 255]);
    colors.chain((0..=255).step_by(15).map(|level| [level, level, level, 255])).collect()
}

/// The many sRGB profiles differ by rounding, which must not change a picture's exact colours.
fn are_alike(before: &[u8], after: &[u8]) -> bool {
    before.iter().zip(after).all(|(before, after)| before.abs_diff(*after) <= 2)
}
