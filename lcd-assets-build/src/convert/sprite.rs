//! Frames to sprites.

use super::frames::Frame;
use super::pictures::{self, Pictures};
use crate::Job;
use crate::content::{Content, Converted};
use crate::error::Result;
use crate::options::Options;
use crate::pack::sprite::{Colors, OPAQUE};
use crate::raster::dither::reduce;
use crate::raster::image::{Image, Pixel, blend};

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    if let Some(palette) = &options.palette {
        return super::inks::convert(job, options, palette);
    }
    let Pictures { sheet, groups, mut warnings, .. } = pictures::load(job, options)?;
    let mut frames: Vec<Frame> = groups.into_iter().flatten().collect();
    job.report("reducing", 0, 0);
    let under = options.background.unwrap_or([0; 3]);
    let flat = reduce_frames(&frames, options, &|pixel, channel| {
        Some(blend(pixel[channel].into(), pixel[3], under[channel]))
    });
    let level = |alpha: u8| match alpha {
        _ if options.soft_alpha => ((u16::from(alpha) + 8) / 17) as u8,
        ..128 => 0,
        128.. => OPAQUE,
    };
    let has_alpha =
        frames.iter().flat_map(|frame| &frame.image.pixels).any(|pixel| pixel[3] != 255);
    frames.iter_mut().for_each(Frame::follow_tracing);
    let all = || frames.iter().flat_map(|frame| &frame.image.pixels);
    let mut clear = None;
    if options.background.is_none() && has_alpha {
        let alpha: Vec<u8> = all().map(|pixel| level(pixel[3])).collect();
        if alpha.iter().all(|&level| level == 0) {
            let warning =
                "every pixel is transparent; use --alpha 4 or --background for a faint picture";
            warnings.push(warning.into());
        }
        let straight = reduce_frames(&frames, options, &|pixel, channel| {
            (level(pixel[3]) != 0).then_some(pixel[channel].into())
        });
        clear = Some((straight, alpha));
    }
    let colors = Colors {
        sheet,
        flat,
        clear,
        indexed: None,
        little_endian: options.little_endian,
        bgr: options.bgr,
    };
    Ok(Converted { content: Content::Sprite(colors), warnings })
}

/// `value` gives a channel of a pixel, or `None` if the pixel is not drawn.
fn reduce_frames(
    frames: &[Frame],
    options: &Options,
    value: &dyn Fn(Pixel, usize) -> Option<f32>,
) -> Vec<u16> {
    const GREEN: usize = 1;
    let channel = |image: &Image, channel: usize| {
        let top = if channel == GREEN { 63 } else { 31 };
        reduce(image.size(), top, options.dither, |index| value(image.pixels[index], channel))
    };
    let order = if options.bgr { [2, 1, 0] } else { [0, 1, 2] };
    let mut colors = Vec::with_capacity(frames.iter().map(|frame| frame.image.pixels.len()).sum());
    for Frame { image, .. } in frames {
        let [r, g, b] = order.map(|index| channel(image, index));
        colors.extend(
            (0..r.len()).map(|i| u16::from(r[i]) << 11 | u16::from(g[i]) << 5 | u16::from(b[i])),
        );
    }
    colors
}
