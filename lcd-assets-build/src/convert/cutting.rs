//! Where a picture's frames lie, and what size they get.

use crate::error::{Blame, Error, Result};
use crate::limits;
use crate::options::{Area, Options, Resize};
use crate::raster::view::View;
use crate::read::picture::{Body, Picture};

/// How one source becomes frames: upright, cropped, cut, turned, flipped and scaled.
pub(super) struct Cutting {
    /// The frames of a sheet, in the picture as it is stored.
    pub(super) areas: Vec<Area>,
    /// From the stored picture to the result.
    pub(super) view: View,
    /// Of each frame as it is scaled. With `--cover`, a few pixels may be left to cut off.
    pub(super) size: (u32, u32),
}

/// Makes an error of a problem with the source.
pub(super) type Fault<'a> = &'a dyn Fn(String) -> Error;

impl Cutting {
    pub(super) fn new(picture: &Picture, options: &Options, fault: Fault<'_>) -> Result<Self> {
        let upright = picture.upright;
        let (width, height) = upright.size((picture.width, picture.height));
        let crop = options.crop.unwrap_or(Area::whole(width, height));
        if crop.x.saturating_add(crop.width) > width || crop.y.saturating_add(crop.height) > height
        {
            let Area { x, y, width: w, height: h } = crop;
            let problem = format!(
                "the crop {w}x{h}+{x}+{y} is not inside the picture, which is {width}x{height}"
            );
            return Err(fault(problem).on_option("crop"));
        }
        let (columns, rows) = options.frames.unwrap_or((1, 1));
        let divide = |length, parts, measure, name| {
            share(length, parts, options.gap).ok_or_else(|| {
                let gaps = match options.gap {
                    0 => String::new(),
                    gap => format!(" with gaps of {gap}"),
                };
                let problem = format!(
                    "a sheet {length} pixels {measure} does not divide into {parts} {name} of frames{gaps}; \
                     check --frames and --gap, or use --crop"
                );
                fault(problem).on_option("frames")
            })
        };
        let cell = (
            divide(crop.width, columns, "wide", "columns")?,
            divide(crop.height, rows, "high", "rows")?,
        );

        let view = upright.then_options(options);
        // A drawing's size is rounded to whole pixels, which must not change its shape.
        let stretch = match &picture.body {
            Body::Drawing(drawing) => {
                f64::from(drawing.size.0) / f64::from(width) * f64::from(height)
                    / f64::from(drawing.size.1)
            }
            Body::Pixels(_) => 1.0,
        };
        let shape_of = |(w, h): (u32, u32)| view.size((f64::from(w) * stretch, f64::from(h)));
        let whole = upright.size(cell);
        let (across, down) = view.size(excess(shape_of(whole), options));
        let margin = ((f64::from(whole.0) * across) as u32, (f64::from(whole.1) * down) as u32);
        let stored = (whole.0 - 2 * margin.0, whole.1 - 2 * margin.1);
        let shape = shape_of(stored);
        let size = resized(shape, options).unwrap_or(view.size(stored));
        let count = (u64::from(columns) * u64::from(rows)).saturating_mul(picture.frames as u64);
        check_result(size, count, options, fault)?;

        let area = |index: u32| {
            let x = crop.x + index % columns * cell.0.saturating_add(options.gap);
            let y = crop.y + index / columns * cell.1.saturating_add(options.gap);
            let Area { x, y, .. } =
                upright.stored(Area { x, y, width: cell.0, height: cell.1 }, (width, height));
            Area { x: x + margin.0, y: y + margin.1, width: stored.0, height: stored.1 }
        };
        Ok(Self { areas: (0..columns * rows).map(area).collect(), view, size })
    }
}

/// The length of each of `parts` equal parts of `length` with gaps between them.
fn share(length: u32, parts: u32, gap: u32) -> Option<u32> {
    let left = length.checked_sub(gap.checked_mul(parts - 1)?)?;
    (left > 0 && left.is_multiple_of(parts)).then(|| left / parts)
}

/// The share of the width, and of the height, that `--cover` cuts off at each end.
fn excess((width, height): (f64, f64), options: &Options) -> (f64, f64) {
    let Some(Resize::Cover(w, h)) = options.resize else { return (0.0, 0.0) };
    let kept = f64::from(w) / f64::from(h) * height / width;
    // Rounding must not cut off a pixel less, or the last one.
    let each_end = |kept: f64| ((1.0 - kept) / 2.0 + 1e-12).clamp(0.0, 0.5 - 1e-9);
    (each_end(kept), each_end(1.0 / kept))
}

fn resized((width, height): (f64, f64), options: &Options) -> Option<(u32, u32)> {
    let other =
        |length: f64, from: f64, to: u32| ((length * f64::from(to) / from).round() as u32).max(1);
    let with_width = |w| (w, other(height, width, w));
    let with_height = |h| (other(width, height, h), h);
    let is_wider_than = |w: u32, h: u32| width * f64::from(h) > height * f64::from(w);
    Some(match options.resize? {
        Resize::To(Some(w), Some(h)) => (w, h),
        Resize::To(Some(w), None) => with_width(w),
        Resize::To(None, h) => with_height(h?),
        Resize::Fit(w, h) if is_wider_than(w, h) => with_width(w),
        Resize::Fit(_, h) => with_height(h),
        Resize::Cover(w, h) if is_wider_than(w, h) => with_height(h),
        Resize::Cover(w, _) => with_width(w),
    })
}

/// Rejects `count` frames of `size` if they are over a limit.
pub(super) fn check_result(
    size: (u32, u32),
    count: u64,
    options: &Options,
    fault: Fault<'_>,
) -> Result<()> {
    if count > limits::FRAMES {
        let problem = format!("{count} frames are over the limit of {}", limits::FRAMES);
        return Err(fault(problem).on_option("frames"));
    }
    let (width, height) = size;
    if width.max(height) <= limits::ASSET_SIDE
        && u64::from(width) * u64::from(height) * count <= limits::ASSET_PIXELS
    {
        return Ok(());
    }
    let (side, total) = (limits::ASSET_SIDE, limits::ASSET_PIXELS / 1_000_000);
    let frames = if count > 1 { format!(" in {count} frames") } else { String::new() };
    let error = fault(format!(
        "the result is {width}x{height}{frames}, over the limit of {side} pixels a side and {total} megapixels in all; use --resize"
    ));
    let option = match options.resize {
        Some(Resize::To(..)) => "resize",
        Some(Resize::Fit(..)) => "fit",
        Some(Resize::Cover(..)) => "cover",
        None => return Err(error),
    };
    Err(error.blame(Blame::Option(option, 0)))
}
