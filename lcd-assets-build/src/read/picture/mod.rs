//! Picture files of every format, told apart by their content.
//!
//! The `image` crate decodes them. Each format's file reads the header first, for the limits, and
//! says where it goes round that crate. XBM and SVG are formats that it does not have.

mod bmp;
#[cfg(feature = "svg")]
mod css;
mod decoder;
mod foreign;
mod format;
mod gif;
mod ico;
mod jpeg;
mod png;
mod pnm;
mod profile;
#[cfg_attr(not(feature = "svg"), path = "without_svg.rs")]
mod svg;
mod tga;
#[cfg(feature = "tiff")]
mod tiff;
mod webp;
mod xbm;

use std::io::BufReader;

use format::{Format, Header, Reader, next};
use image::codecs::qoi::QoiDecoder;
pub(crate) use profile::Profile;
pub(crate) use svg::Drawing;

use super::{file, font};
use crate::files::{Input, Reading};
use crate::limits;
use crate::options::Options;
use crate::raster::image::Samples;
use crate::raster::view::View;

const UNKNOWN: &str = "it is not a picture of a known format \
    (PNG, BMP, JPEG, GIF, TGA, PNM, WebP, ICO, QOI, TIFF, XBM or SVG)";

/// A picture whose header has been read, so that its size can be checked before it is decoded.
pub(crate) struct Picture {
    /// As stored, before `upright`.
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) upright: View,
    pub(crate) frames: usize,
    pub(crate) body: Body,
    /// What is left out or ignored.
    pub(crate) warnings: Vec<String>,
}

pub(crate) enum Body {
    Pixels(Pixels),
    #[cfg_attr(not(feature = "svg"), expect(dead_code))]
    Drawing(Drawing),
}

pub(crate) struct Pixels {
    input: Input,
    format: &'static Format,
    frames: usize,
    pub(crate) profile: Profile,
}

const QOI: Format = Format {
    name: "QOI",
    header: |mut reader| {
        let _signature: [u8; 4] = next(&mut reader)?;
        let [width, height] = [next(&mut reader)?, next(&mut reader)?].map(u32::from_be_bytes);
        Ok(Header::still(width, height))
    },
    decode: |reader, _, sink| decoder::still(QoiDecoder::new(reader)?, sink),
};

fn is_tiff(head: &[u8]) -> bool {
    matches!(head, [b'I', b'I', b'*' | b'+', 0, ..] | [b'M', b'M', 0, b'*' | b'+', ..])
}

/// The format whose signature a file starts with.
fn signed_format(head: &[u8]) -> Option<&'static Format> {
    Some(match head {
        [0x89, b'P', b'N', b'G', b'\r', b'\n', 0x1a, b'\n', ..] => &png::FORMAT,
        [0xff, 0xd8, 0xff, ..] => &jpeg::FORMAT,
        [b'G', b'I', b'F', b'8', ..] => &gif::FORMAT,
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => &webp::FORMAT,
        [b'B', b'M', ..] => &bmp::FORMAT,
        [b'P', b'1'..=b'7', ..] => &pnm::FORMAT,
        [b'q', b'o', b'i', b'f', ..] => &QOI,
        #[cfg(feature = "tiff")]
        _ if is_tiff(head) => &tiff::FORMAT,
        _ => return None,
    })
}

/// Whether a file that starts with `head` is plainly a picture of pixels.
pub(crate) fn has_signature(head: &[u8]) -> bool {
    signed_format(head).is_some() || ico::is_icon(head) || is_tiff(head)
}

/// `options` choose among the sizes of an icon file, and give a drawing its `currentColor`.
pub(crate) fn open(input: &Input, options: &Options) -> Reading<Picture> {
    let head = file::head(&mut input.open(limits::PICTURE_FILE)?)?;
    if let Some(format) = signed_format(&head) {
        return open_as(input.clone(), format);
    }
    if ico::is_icon(&head) {
        let (entry, format) = ico::choose(input, options)?;
        return open_as(entry, format);
    }
    if head.starts_with(b"\x1f\x8b") {
        let unpacked = file::gunzip(&text_bytes(input)?, limits::TEXT_FILE)?;
        return if is_svg(&unpacked) { svg::open(&unpacked, options) } else { Err(UNKNOWN.into()) };
    }
    if is_svg(&head) {
        return svg::open(&text_bytes(input)?, options);
    }
    if let Some(explanation) = foreign::explain(&head) {
        return Err(explanation);
    }
    if file::is_font(&head) || font::is_grid(&head) {
        return Err("it is a font, not a picture; use `font` or `glyphs`, or take a colour font's emoji with --chars".into());
    }
    if is_tiff(&head) {
        return Err(
            "it is a TIFF picture; turn on the feature `tiff` of this crate in Cargo.toml".into()
        );
    }
    if tga::could_be(&head) {
        return open_as(input.clone(), &tga::FORMAT);
    }
    if xbm::could_be(&ascii(&head)) {
        return open_as(Input::bytes("", ascii(&text_bytes(input)?)), &xbm::FORMAT);
    }
    Err(UNKNOWN.into())
}

fn text_bytes(input: &Input) -> Reading<Vec<u8>> {
    file::rest(input.open(limits::TEXT_FILE)?)
}

/// The ASCII of text in any encoding, with or without a byte-order mark.
fn ascii(bytes: &[u8]) -> String {
    let wide = encoding_rs::Encoding::for_bom(bytes).map(|(encoding, _)| encoding.decode(bytes).0);
    let mut bytes = wide.map_or_else(|| bytes.to_vec(), |text| text.into_owned().into_bytes());
    bytes.retain(|&byte| matches!(byte, 1..128));
    String::from_utf8(bytes).unwrap_or_default()
}

fn is_svg(bytes: &[u8]) -> bool {
    let head = ascii(&bytes[..bytes.len().min(4096)]);
    let head = head.trim_start();
    head.starts_with('<') && head.contains("<svg")
        || head.starts_with("<?xml")
        || head.starts_with("<!--")
}

fn open_as(input: Input, format: &'static Format) -> Reading<Picture> {
    let header = (format.header)(reader(&input)?).map_err(|fault| fault.explain(format.name))?;
    header.check()?;
    let Header { width, height, orientation, .. } = header;
    let frames = header.frames as usize;
    let mut warnings: Vec<String> = header.warning.into_iter().map(String::from).collect();
    let profile = header.profile.map_or(Some(Profile::Srgb), |icc| Profile::read(&icc));
    warnings.extend(profile.is_none().then(|| profile::UNUSABLE.into()));
    let body = Body::Pixels(Pixels { input, format, frames, profile: profile.unwrap_or_default() });
    Ok(Picture { width, height, upright: View::upright(orientation), frames, body, warnings })
}

fn reader(input: &Input) -> Reading<Reader> {
    input.open(limits::PICTURE_FILE).map(BufReader::new)
}

impl Pixels {
    /// Hands each whole frame to `each`, with its time in milliseconds if it is of an animation.
    pub(crate) fn decode(&self, each: &mut dyn FnMut(Samples<'_>, Option<u16>)) -> Reading<()> {
        let mut count = 0;
        let mut counted = |samples: Samples<'_>, delay: u32| {
            count += 1;
            let delay = u16::try_from(delay).unwrap_or(u16::MAX);
            each(samples, (self.frames > 1).then_some(delay));
        };
        (self.format.decode)(reader(&self.input)?, &self.profile, &mut counted)
            .map_err(|fault| fault.explain(self.format.name))?;
        if count != self.frames {
            return Err("the animation is cut short or damaged".into());
        }
        Ok(())
    }
}
