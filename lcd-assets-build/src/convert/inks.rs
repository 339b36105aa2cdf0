//! Frames to a sprite in a palette's inks.

use super::pictures::{self, Pictures};
use crate::content::{Content, Converted};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::options::{Dither, Options};
use crate::pack::sprite::{Colors, Indexed, OPAQUE};
use crate::palette::{Palette, rgb565};
use crate::raster::artwork::loses_shape;
use crate::raster::image::{Image, Pixel, blend};
use crate::raster::inks::reduce_to_inks;

pub(super) fn convert(job: &Job, options: &Options, palette: &Palette) -> Result<Converted> {
    if options.soft_alpha {
        let problem = "soft edges would be mixed into colours that the palette lacks; \
            leave --alpha out, or blend them with --background";
        return Err(Error::usage(problem).on_option("alpha"));
    }
    let Pictures { sheet, groups, mut warnings, enlargement } = pictures::load(job, options)?;
    job.report("reducing", 0, 0);
    let (mut inks, mut alpha, mut incomplete) = (Vec::new(), Vec::new(), Vec::new());
    for (source, group) in groups.into_iter().enumerate() {
        for (index, mut frame) in group.into_iter().enumerate() {
            frame.follow_tracing();
            let pixels = frame.image.pixels.iter().map(|&pixel| solid(pixel, options)).collect();
            let picture = Image { pixels, ..frame.image };
            let start = inks.len();
            let places = reduce_to_inks(&picture, palette, options.dither);
            for (place, pixel) in places.into_iter().zip(&picture.pixels) {
                let is_shown = pixel[3] != 0;
                inks.push(if is_shown {
                    &palette.inks[usize::from(place)]
                } else {
                    palette.blank()
                });
                alpha.push(if is_shown { OPAQUE } else { 0 });
            }
            // Dithering leaves gaps in an outline, so there only a blank result counts.
            let is_checked = options.dither == Dither::None
                || inks[start..].iter().all(|&ink| ink == palette.blank());
            if index == 0 && is_checked && loses_shape(&picture, enlargement, &inks[start..]) {
                incomplete.push(source);
            }
        }
    }
    if !incomplete.is_empty() {
        warnings.push(format!(
            "a shape{} is lost, since it gets the ink of its background; try --color, --background or --dither",
            sheet.in_frames(&incomplete)
        ));
    }
    let in_order = |[r, g, b]: [u8; 3]| if options.bgr { [b, g, r] } else { [r, g, b] };
    let flat: Vec<u16> = inks.iter().map(|ink| rgb565(in_order(ink.color))).collect();
    let indices = inks.iter().map(|ink| ink.index).collect();
    let colors = Colors {
        sheet,
        clear: alpha.contains(&0).then(|| (flat.clone(), alpha)),
        flat,
        indexed: Some(Indexed { palette: palette.clone(), indices }),
        little_endian: options.little_endian,
        bgr: options.bgr,
    };
    Ok(Converted { content: Content::Sprite(colors), warnings })
}

/// `pixel` made opaque, or else wholly transparent.
fn solid([r, g, b, alpha]: Pixel, options: &Options) -> Pixel {
    match options.background {
        Some(under) => {
            let mixed = |value: u8, c: usize| blend(value.into(), alpha, under[c]).round() as u8;
            [mixed(r, 0), mixed(g, 1), mixed(b, 2), 255]
        }
        None if alpha < 128 => [0; 4],
        None => [r, g, b, 255],
    }
}
