//! Frames to pages.

use std::path::Path;

use super::frames::{Frame, Source};
use super::pictures::{self, Pictures};
use crate::Job;
use crate::content::{Content, Converted};
use crate::error::{Result, excerpt};
use crate::options::{Dither, Options};
use crate::pack::pages::{Dots, pages};
use crate::raster::dither::reduce;
use crate::raster::image::{Pixel, blend, luma};
use crate::raster::line_art::{Ink, Tracing};

const ADVICE: &str = "try --threshold, --invert or --dither";

/// One frame, row by row.
struct Reduced {
    on: Vec<bool>,
    opaque: Vec<bool>,
}

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    let Pictures { sheet, groups, mut warnings } = pictures::load(job, options)?;
    job.report("reducing", 0, 0);
    let in_pages =
        |dots: &[bool]| pages(sheet.width, sheet.height, |x, y| dots[y * sheet.width + x]);
    let (mut frames, mut masks) = (Vec::new(), Vec::new());
    for Reduced { on, opaque } in groups.iter().flat_map(|group| reduced(group, options)) {
        frames.push(in_pages(&on));
        masks.extend(options.mask.then(|| in_pages(&opaque)));
    }
    let is_blank = |frame: &Vec<u8>| !options.mask && frame.iter().all(|&column| column == 0);
    if frames.iter().all(is_blank) {
        warnings.push(format!("no dot is on; {ADVICE}"));
    } else {
        // A picture of one colour is meant to be empty.
        let is_drawn =
            |group: &[Frame]| group[0].image.pixels.windows(2).any(|two| two[0] != two[1]);
        let lost = |&index: &usize| is_blank(&frames[index]) && is_drawn(&groups[index]);
        let names: Vec<&str> =
            (0..sheet.names.len()).filter(lost).map(|index| &*sheet.names[index]).collect();
        if !names.is_empty() {
            warnings.push(format!("no dot is on in {}; {ADVICE}", excerpt(&names.join(", "))));
        }
    }
    Ok(Converted { content: Content::Pages(Dots { sheet, frames, masks }), warnings })
}

/// The dots of the picture at `path` as `pages` would take them, and its width.
pub(super) fn dots_of(job: &Job, path: &Path) -> Result<(Vec<bool>, usize)> {
    let options = Options::default();
    let position = job.sources.iter().position(|source| source == path).unwrap_or(0);
    let frames = Source::new(job, path, position).load(job, &options, 1)?.frames;
    let dots = reduced(&frames, &options).flat_map(|frame| frame.on).collect();
    Ok((dots, frames[0].image.width as usize))
}

/// The `frames` of one source, which are all judged by one rule.
fn reduced<'a>(frames: &'a [Frame], options: &'a Options) -> impl Iterator<Item = Reduced> {
    let silhouette = is_silhouette(frames, options);
    frames.iter().map(move |Frame { image, tracing }| {
        let opaque: Vec<bool> = image.pixels.iter().map(|pixel| pixel[3] >= 128).collect();
        let has_holes = opaque.contains(&false);
        match tracing {
            Some(Tracing { ink: Ink::Opaque(_), dots }) if silhouette || !has_holes => {
                // No dot is on outside its mask.
                let is_on = |&ink: &bool| ink != options.invert && (ink || !options.mask);
                Reduced { on: dots.iter().map(is_on).collect(), opaque: dots.clone() }
            }
            // Lines were told from a white ground, which holes are only in a plain conversion.
            Some(Tracing { ink: ink @ (Ink::Dark | Ink::Light), dots })
                if !silhouette && !(has_holes && (options.invert || options.mask)) =>
            {
                let ink_is_on = (*ink == Ink::Dark) != options.invert;
                Reduced { on: dots.iter().map(|&ink| ink == ink_is_on).collect(), opaque }
            }
            _ => {
                let darkness = |index: usize| darkness(image.pixels[index], silhouette, options);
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

/// From 0 for a dot that is surely off to 255 for one that is surely on; `None` if it is not drawn.
fn darkness(pixel: Pixel, silhouette: bool, options: &Options) -> Option<f32> {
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
    let middle = f32::from(options.threshold.unwrap_or(128)) - 0.5;
    let shade = if shade < middle {
        shade * 127.5 / middle
    } else {
        255.0 - (255.0 - shade) * 127.5 / (255.0 - middle)
    };
    Some(if options.invert { shade } else { 255.0 - shade })
}
