//! Picture files of every format, told apart by their content.

mod survey;
mod svg;

use std::io::BufReader;

use image::codecs::{gif::GifDecoder, png::PngDecoder, webp::WebPDecoder};
use image::metadata::Orientation;
use image::{AnimationDecoder, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};

pub(crate) use svg::Drawing;

use super::file::{self, Reading};
use crate::files::{Input, Stream};
use crate::limits;

/// What makes a file in a folder of pictures one of them.
pub(crate) const EXTENSIONS: &[&str] = &[
    "apng", "bmp", "gif", "ico", "jpeg", "jpg", "pam", "pbm", "pgm", "png", "pnm", "ppm", "qoi",
    "svg", "svgz", "tga", "tif", "tiff", "webp", "xbm",
];

/// A picture whose header has been read, so that its size can be judged before it is decoded.
pub(crate) struct Picture {
    /// As stored, before `orientation`.
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) orientation: Orientation,
    pub(crate) frames: usize,
    pub(crate) body: Body,
}

pub(crate) enum Body {
    Pixels(Pixels),
    #[cfg_attr(not(feature = "svg"), expect(dead_code))]
    Drawing(Drawing),
}

pub(crate) struct Pixels {
    input: Input,
    format: ImageFormat,
    animated: bool,
}

fn damaged(format: ImageFormat, error: &ImageError) -> String {
    let name = format!("{format:?}").to_uppercase();
    let cause = error.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    match error {
        ImageError::Unsupported(_) => {
            format!("this kind of {name} picture cannot be read ({cause}); save it as PNG")
        }
        ImageError::Limits(_) => format!(
            "the {name} picture is over the limit of {} megapixels",
            limits::SOURCE_PIXELS / 1_000_000
        ),
        _ => format!("the {name} picture is cut short or damaged ({cause})"),
    }
}

pub(crate) fn open(input: &Input) -> Reading<Picture> {
    let mut file = file::open(input, limits::PICTURE_FILE)?;
    let head = file::head(&mut file)?;
    let format = match image::guess_format(&head) {
        Ok(format) => format,
        Err(_) if svg::is_svg(&head) => return svg::open(input),
        Err(_) if super::font::is_font(&head) => {
            return Err("it is a font, not a picture; use `font` or `glyphs`".into());
        }
        // TGA has no signature, but few other files start with a colour map flag and a picture type.
        Err(_) if matches!(head[..], [_, 0 | 1, 1..=3 | 9..=11, ..]) => ImageFormat::Tga,
        Err(_) => return Err(
            "it is not a picture of a known format (PNG, BMP, JPEG, GIF, TGA, PNM, WebP or SVG)"
                .into(),
        ),
    };
    let survey = survey::survey(&mut file, format)?;
    if let Some((width, height)) = survey.size {
        check_size(width, height, survey.frames)?;
    }
    let pixels = Pixels { input: input.clone(), format, animated: survey.frames > 1 };
    let mut decoder = pixels.decoder()?;
    let (width, height) = decoder.dimensions();
    check_size(width, height, survey.frames)?;
    if decoder.total_bytes() > limits::SOURCE_BYTES {
        return Err(file::over_limit(
            "its pixels take",
            decoder.total_bytes(),
            limits::SOURCE_BYTES,
        ));
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    drop(decoder);
    Ok(Picture {
        width,
        height,
        orientation,
        frames: survey.frames as usize,
        body: Body::Pixels(pixels),
    })
}

fn check_size(width: u32, height: u32, frames: u64) -> Reading<()> {
    let pixels = u64::from(width) * u64::from(height);
    let limit = if frames > 1 { limits::ANIMATION_PIXELS } else { limits::SOURCE_PIXELS };
    let over = |what: String, limit: u64| {
        Err(format!("{what}, over the limit of {} megapixels", limit / 1_000_000))
    };
    match pixels {
        0 => Err("the picture has no pixels".into()),
        _ if frames > limits::FRAMES => {
            Err(format!("it has more frames than the limit of {}", limits::FRAMES))
        }
        _ if pixels > limit => over(format!("it is {width}x{height}"), limit),
        _ if pixels * frames > limits::TOTAL_SOURCE_PIXELS => {
            over(format!("it has {frames} frames of {width}x{height}"), limits::TOTAL_SOURCE_PIXELS)
        }
        _ => Ok(()),
    }
}

impl Pixels {
    fn reader(&self) -> Reading<BufReader<Stream>> {
        file::open(&self.input, limits::PICTURE_FILE).map(BufReader::new)
    }

    fn decoder(&self) -> Reading<impl ImageDecoder + '_> {
        let reader = ImageReader::with_format(self.reader()?, self.format);
        reader.into_decoder().map_err(|error| damaged(self.format, &error))
    }

    /// Hands each whole frame to `each`, with its time in milliseconds if it is of an animation.
    pub(crate) fn decode(&self, mut each: impl FnMut(&DynamicImage, Option<u16>)) -> Reading<()> {
        let damaged = |error| damaged(self.format, &error);
        if !self.animated {
            each(&DynamicImage::from_decoder(self.decoder()?).map_err(damaged)?, None);
            return Ok(());
        }
        let reader = self.reader()?;
        let frames = match self.format {
            ImageFormat::Gif => GifDecoder::new(reader).map(AnimationDecoder::into_frames),
            ImageFormat::Png => PngDecoder::new(reader)
                .and_then(PngDecoder::apng)
                .map(AnimationDecoder::into_frames),
            _ => WebPDecoder::new(reader).map(AnimationDecoder::into_frames),
        };
        for frame in frames.map_err(damaged)?.take(limits::FRAMES as usize) {
            let frame = frame.map_err(damaged)?;
            let (time, parts) = frame.delay().numer_denom_ms();
            let delay = (f64::from(time) / f64::from(parts.max(1))).round() as u16;
            each(&frame.into_buffer().into(), Some(delay));
        }
        Ok(())
    }
}
