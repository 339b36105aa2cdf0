//! Frames to sprites and to pages.

use std::path::Path;

use image::RgbaImage;

use super::frames::{self, Frames};
use crate::Job;
use crate::content::{Content, Converted};
use crate::error::{Blame, Error, Result};
use crate::options::{Dither, Options};
use crate::pack::pages::{self, Dots};
use crate::pack::sprite::{Colors, OPAQUE};
use crate::raster::dither::reduce;

fn load(job: &Job, options: &Options) -> Result<Frames> {
    match &job.sources[..] {
        [path] => frames::load(job, path, options),
        others => Err(Error::usage(format!(
            "{} takes one picture, not {}",
            job.kind.command(),
            others.len()
        ))
        .blame(Blame::Source(1))),
    }
}

fn pixels(picture: &RgbaImage) -> &[[u8; 4]] {
    picture.as_raw().as_chunks().0
}

fn size(picture: &RgbaImage) -> (usize, usize) {
    (picture.width() as usize, picture.height() as usize)
}

/// `value` at `alpha` over `under`.
fn blend(value: f32, alpha: u8, under: u8) -> f32 {
    (value * f32::from(alpha) + f32::from(under) * f32::from(255 - alpha)) / 255.0
}

pub(crate) fn sprite(job: &Job, options: &Options) -> Result<Converted> {
    let Frames { sheet, pictures, mut warnings } = load(job, options)?;
    let rgb565 = |value: &dyn Fn([u8; 4], usize) -> Option<f32>| -> Vec<u16> {
        let mut colors = Vec::with_capacity(sheet.width * sheet.height * sheet.frames);
        for picture in &pictures {
            let (order, pixels) =
                (if options.bgr { [2, 1, 0] } else { [0, 1, 2] }, pixels(picture));
            let [r, g, b] = order.map(|c| {
                reduce(size(picture), if c == 1 { 63 } else { 31 }, options.dither, |i| {
                    value(pixels[i], c)
                })
            });
            colors.extend(
                (0..r.len())
                    .map(|i| u16::from(r[i]) << 11 | u16::from(g[i]) << 5 | u16::from(b[i])),
            );
        }
        colors
    };
    let under = options.background.unwrap_or([0; 3]);
    job.report("reducing", 0, 0);
    let flat =
        rgb565(&|pixel, channel| Some(blend(pixel[channel].into(), pixel[3], under[channel])));
    let level = |alpha: u8| match alpha {
        _ if options.soft_alpha => ((u16::from(alpha) + 8) / 17) as u8,
        ..128 => 0,
        128.. => OPAQUE,
    };
    let all = || pictures.iter().flat_map(pixels);
    let mut clear = None;
    if options.background.is_none() && all().any(|pixel| pixel[3] != 255) {
        let alpha: Vec<u8> = all().map(|pixel| level(pixel[3])).collect();
        if alpha.iter().all(|&level| level == 0) {
            warnings.push(
                "every pixel is transparent; use --alpha 4 or --background for a faint picture"
                    .into(),
            );
        }
        let straight =
            rgb565(&|pixel, channel| (level(pixel[3]) != 0).then_some(pixel[channel].into()));
        clear = Some((straight, alpha));
    }
    drop(pictures);
    let colors =
        Colors { sheet, flat, clear, little_endian: options.little_endian, bgr: options.bgr };
    Ok(Converted { content: Content::Sprite(colors), warnings })
}

fn luma([r, g, b, _]: [u8; 4]) -> f32 {
    ((299 * u32::from(r) + 587 * u32::from(g) + 114 * u32::from(b) + 500) / 1000) as f32
}

/// Whether the shape of a picture is only in its alpha: what shows is one shade, or is all light.
fn is_silhouette(pictures: &[RgbaImage], options: &Options) -> bool {
    let all = || pictures.iter().flat_map(pixels);
    if all().all(|pixel| pixel[3] >= 128) {
        return false;
    }
    let shades = all().filter(|pixel| pixel[3] >= 128).map(|&pixel| luma(pixel));
    let (darkest, lightest) =
        shades.fold((255.0f32, 0.0f32), |(low, high), shade| (low.min(shade), high.max(shade)));
    let plain = options.dither == Dither::None && options.threshold.is_none();
    let one_shade = lightest - darkest <= 16.0;
    (one_shade && (plain || darkest > 230.0 || lightest < 25.0))
        || (plain && !options.invert && darkest >= 128.0)
}

/// Which dots of each picture are on.
fn dots<'a>(
    pictures: &'a [RgbaImage],
    options: &'a Options,
) -> impl Iterator<Item = Vec<bool>> + 'a {
    let silhouette = is_silhouette(pictures, options);
    let threshold = f32::from(options.threshold.unwrap_or(128));
    pictures.iter().map(move |picture| {
        let pixels = pixels(picture);
        // From 0 for a dot that is surely off to 255 for one that is surely on.
        let darkness = |index: usize| {
            let pixel = pixels[index];
            let value = match (silhouette, options.invert) {
                _ if options.mask && pixel[3] < 128 => return None,
                (true, false) => f32::from(255 - pixel[3]),
                (true, true) => f32::from(pixel[3]),
                (false, _) if pixel[3] == 0 => return None,
                (false, invert) => {
                    let shade = if options.mask {
                        luma(pixel)
                    } else {
                        blend(luma(pixel), pixel[3], if invert { 0 } else { 255 })
                    };
                    // The threshold becomes the middle, and black and white stay as they are.
                    let middle = threshold - 0.5;
                    let shade = if shade < middle {
                        shade * 127.5 / middle
                    } else {
                        255.0 - (255.0 - shade) * 127.5 / (255.0 - middle)
                    };
                    if invert { 255.0 - shade } else { shade }
                }
            };
            Some(255.0 - value)
        };
        reduce(size(picture), 1, options.dither, darkness)
            .into_iter()
            .map(|level| level == 1)
            .collect()
    })
}

pub(crate) fn pages(job: &Job, options: &Options) -> Result<Converted> {
    let Frames { sheet, pictures, mut warnings } = load(job, options)?;
    let (width, height) = (sheet.width, sheet.height);
    job.report("reducing", 0, 0);
    let frames: Vec<_> = dots(&pictures, options)
        .map(|on| pages::pages(width, height, |x, y| on[y * width + x]))
        .collect();
    let mask =
        |picture| pages::pages(width, height, |x, y| pixels(picture)[y * width + x][3] >= 128);
    let masks = pictures.iter().filter(|_| options.mask).map(mask).collect();
    if frames.iter().flatten().all(|&column| column == 0) && !options.mask {
        warnings.push("no dot is on; try --threshold, --invert or --dither".into());
    }
    let dots = Dots { sheet, frames, masks };
    Ok(Converted { content: Content::Pages(dots), warnings })
}

/// The dots of the picture at `path` as `pages` would take them, and its width.
pub(super) fn dots_of(job: &Job, path: &Path) -> Result<(Vec<bool>, usize)> {
    let options = Options::default();
    let frames = frames::load(job, path, &options)?;
    Ok((dots(&frames.pictures, &options).flatten().collect(), frames.sheet.width))
}
