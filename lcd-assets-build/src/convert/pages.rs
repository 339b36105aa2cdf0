//! Frames to pages.

use std::path::Path;

use super::frames::{Frame, Source};
use super::pictures::{self, Pictures};
use crate::Job;
use crate::content::{Content, Converted};
use crate::error::Result;
use crate::options::{Dither, Options, Threshold};
use crate::pack::pages::{Dots, pages};
use crate::raster::artwork::{Ground, dividing_level, loses_shape};
use crate::raster::dither::reduce;
use crate::raster::image::{Pixel, blend, luma};
use crate::raster::line_art::{Lines, Tracing};

/// One frame, row by row.
struct Reduced {
    on: Vec<bool>,
    opaque: Vec<bool>,
}

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    let Pictures { mut sheet, groups, mut warnings, enlargement } = pictures::load(job, options)?;
    job.report("reducing", 0, 0);
    let in_pages =
        |dots: &[bool]| pages(sheet.width, sheet.height, |x, y| dots[y * sheet.width + x]);
    let (mut frames, mut masks) = (Vec::new(), Vec::new());
    // Whoever gives a threshold has chosen what to lose, and a mask keeps every shape.
    let is_default = options.threshold.is_none() && options.dither == Dither::None && !options.mask;
    let mut incomplete = Vec::new();
    for group in &groups {
        for (index, Reduced { on, opaque }) in reduced(group, options).enumerate() {
            let is_checked = is_default && index == 0 && on.contains(&true);
            if is_checked && loses_shape(&group[0].image, enlargement, &on) {
                incomplete.push(frames.len());
            }
            frames.push(in_pages(&on));
            masks.extend(options.mask.then(|| in_pages(&opaque)));
        }
    }
    if !incomplete.is_empty() {
        warnings.push(format!(
            "a shape{} is lost, since it is on the same side of the threshold as its background; --threshold auto keeps it",
            sheet.in_frames(&incomplete)
        ));
    }
    // Whoever names a dither, even `none`, has chosen.
    let is_undithered = options.threshold == Some(Threshold::Auto) && !job.has_option("dither");
    if is_undithered && sheet.is_photo && has_many_shades(&groups[0][0]) {
        warnings.push(
            "it looks like a photo, which --dither atkinson usually suits better than a threshold"
                .into(),
        );
    }
    sheet.is_negative_when_lit = !options.invert
        && (sheet.is_photo
            || options.threshold != Some(Threshold::Auto) && is_on_dark(&groups[0][0]));
    let advice = match options.threshold {
        Some(Threshold::Auto) => "nothing in it differs from its background",
        _ => "try --threshold auto, --invert or --dither",
    };
    let is_blank = |frame: &Vec<u8>| !options.mask && frame.iter().all(|&column| column == 0);
    if frames.iter().all(is_blank) {
        warnings.push(format!("no pixel is on; {advice}"));
    } else {
        // A picture of one colour is meant to be empty.
        let is_lost =
            |&index: &usize| is_blank(&frames[index]) && groups[index][0].image.is_drawn();
        let lost: Vec<usize> = (0..sheet.names.len()).filter(is_lost).collect();
        if !lost.is_empty() {
            warnings.push(format!("no pixel is on{}; {advice}", sheet.in_frames(&lost)));
        }
    }
    Ok(Converted { content: Content::Pages(Dots { sheet, frames, masks }), warnings })
}

/// An icon may have them too, but has too few pixels for dithering to show them.
fn has_many_shades(frame: &Frame) -> bool {
    const ICON_PIXELS: usize = 32 * 32;
    const MANY: usize = 48;
    let pixels = &frame.image.pixels;
    let mut is_used = [false; 256];
    pixels.iter().for_each(|&pixel| is_used[usize::from(luma(pixel))] = true);
    pixels.len() > ICON_PIXELS && is_used.iter().filter(|&&is_used| is_used).count() >= MANY
}

fn is_on_dark(frame: &Frame) -> bool {
    frame.image.is_drawn()
        && matches!(Ground::of(&frame.image), Some(Ground::Plain(color)) if luma(color) < 128)
}

/// The pixels of the picture at `path` as `pages` would take them, and its width.
pub(super) fn dots_of(job: &Job, path: &Path) -> Result<(Vec<bool>, usize)> {
    let options = Options::default();
    let position = job.sources.iter().position(|source| source == path).unwrap_or(0);
    let frames = Source::new(job, path, position).load(job, &options, 1)?.frames;
    let dots = reduced(&frames, &options).flat_map(|frame| frame.on).collect();
    Ok((dots, frames[0].image.width as usize))
}

/// The `frames` of one source, which are all converted by one rule.
fn reduced<'a>(frames: &'a [Frame], options: &'a Options) -> impl Iterator<Item = Reduced> {
    let silhouette = is_silhouette(frames, options);
    let threshold = match options.threshold {
        Some(Threshold::Level(level)) => level,
        Some(Threshold::Auto) => {
            let shown = frames.iter().flat_map(|frame| &frame.image.pixels).filter(|p| p[3] >= 128);
            dividing_level(shown.map(|&pixel| luma(pixel))).map_or(128, |(level, _)| level)
        }
        None => 128,
    };
    frames.iter().map(move |Frame { image, tracing }| {
        let opaque: Vec<bool> = image.pixels.iter().map(|pixel| pixel[3] >= 128).collect();
        let has_holes = opaque.contains(&false);
        match tracing {
            Some(Tracing { ink: Lines::Any, dots }) => {
                let opaque: Vec<bool> = opaque.iter().zip(dots).map(|(a, ink)| a | ink).collect();
                let is_on = |(&ink, &opaque): (&bool, &bool)| {
                    ink != options.invert && (opaque || !options.mask)
                };
                Reduced { on: dots.iter().zip(&opaque).map(is_on).collect(), opaque }
            }
            Some(Tracing { ink: Lines::Opaque(_), dots }) if silhouette || !has_holes => {
                // No pixel is on outside its mask.
                let is_on = |&ink: &bool| ink != options.invert && (ink || !options.mask);
                Reduced { on: dots.iter().map(is_on).collect(), opaque: dots.clone() }
            }
            // Lines were told from a white ground, which holes are only in a plain conversion.
            Some(Tracing { ink: ink @ (Lines::Dark | Lines::Light), dots })
                if !silhouette && !(has_holes && (options.invert || options.mask)) =>
            {
                let ink_is_on = (*ink == Lines::Dark) != options.invert;
                Reduced { on: dots.iter().map(|&ink| ink == ink_is_on).collect(), opaque }
            }
            _ => {
                let darkness =
                    |index: usize| darkness(image.pixels[index], silhouette, threshold, options);
                let levels = reduce(image.size(), 1, options.dither, darkness);
                Reduced { on: levels.into_iter().map(|level| level == 1).collect(), opaque }
            }
        }
    })
}

/// Whether the shape of a picture is only in its alpha: what shows is one shade, or is all light.
fn is_silhouette(frames: &[Frame], options: &Options) -> bool {
    let all = || frames.iter().flat_map(|frame| &frame.image.pixels);
    if all().all(|pixel| pixel[3] >= 128) {
        return false;
    }
    let shades = all().filter(|pixel| pixel[3] >= 128).map(|&pixel| luma(pixel));
    let (darkest, lightest) =
        shades.fold((255, 0), |(low, high), shade| (shade.min(low), shade.max(high)));
    let plain = options.dither == Dither::None && options.threshold.is_none();
    let one_shade = lightest.saturating_sub(darkest) <= 16;
    (one_shade && (plain || darkest > 230 || lightest < 25))
        || (plain && !options.invert && darkest >= 128)
}

/// From 0 for a pixel that is surely off to 255 for one that is surely on; `None` if it is not
/// drawn.
fn darkness(pixel: Pixel, silhouette: bool, threshold: u8, options: &Options) -> Option<f32> {
    let alpha = pixel[3];
    if options.mask && alpha < 128 {
        return None;
    }
    if silhouette {
        return Some(if options.invert { 255 - alpha } else { alpha }.into());
    }
    if alpha == 0 {
        return None;
    }
    let own = f32::from(luma(pixel));
    let shade =
        if options.mask { own } else { blend(own, alpha, if options.invert { 0 } else { 255 }) };
    // The threshold becomes the middle, and black and white stay as they are.
    let middle = f32::from(threshold) - 0.5;
    let shade = if shade < middle {
        shade * 127.5 / middle
    } else {
        255.0 - (255.0 - shade) * 127.5 / (255.0 - middle)
    };
    Some(if options.invert { shade } else { 255.0 - shade })
}
