//! TIFF: its first page.

use std::io::{BufReader, Cursor, Read, Seek, SeekFrom};

use tiff::decoder::{Decoder, DecodingResult, Limits};
use tiff::tags::Tag;
use tiff::{ColorType, TiffError};

use super::exif;
use super::format::{
    Decoding, Fault, Format, Header, Reader, Sink, damaged, packed_item, to_byte, unsupported,
};
use crate::files::Stream;
use crate::limits;
use crate::raster::image::{Image, Pixel};

pub(super) const FORMAT: Format = Format { name: "TIFF", header, decode };

/// Values of the tag that says what the samples mean.
const BLACK_IS_ZERO: u16 = 1;
const PALETTE: u16 = 3;
/// The value of the tag of extra samples when the colours are multiplied by alpha.
const PREMULTIPLIED: u16 = 1;

impl From<TiffError> for Fault {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::UnsupportedError(cause) => unsupported(cause),
            _ => damaged(error),
        }
    }
}

/// The numbers of a tag; none if it is missing.
fn numbers(tiff: &mut Decoder<Reader>, tag: Tag) -> Decoding<Vec<u16>> {
    Ok(tiff.find_tag_unsigned_vec(tag)?.unwrap_or_default())
}

fn header(reader: Reader) -> Decoding<Header> {
    let mut tiff = Decoder::new(reader)?;
    let (width, height) = tiff.dimensions()?;
    let channels: u16 = tiff.find_tag_unsigned(Tag::SamplesPerPixel)?.unwrap_or(1);
    let bits = numbers(&mut tiff, Tag::BitsPerSample)?.into_iter().max().unwrap_or(1);
    Ok(Header {
        orientation: tiff.find_tag_unsigned(Tag::Orientation)?.unwrap_or(1),
        // As stored, and again as RGBA.
        pixel_bytes: (u64::from(channels) * u64::from(bits)).div_ceil(8) + 4,
        ..Header::still(width, height)
    })
}

/// The decoder refuses a palette, so such a file is relabelled as grey, whose levels are the indices.
fn as_grey(mut reader: Reader) -> Decoding<Reader> {
    let mut bytes = Vec::new();
    reader.seek(SeekFrom::Start(0))?;
    reader.read_to_end(&mut bytes)?;
    if let Some((at, PALETTE)) = exif::short_tag(&bytes, Tag::PhotometricInterpretation.to_u16()) {
        let order = if bytes.starts_with(b"II") { u16::to_le_bytes } else { u16::to_be_bytes };
        bytes[at..at + 2].copy_from_slice(&order(BLACK_IS_ZERO));
    }
    Ok(BufReader::new(Stream::Memory(Cursor::new(bytes.into()))))
}

fn decode(reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut tiff = Decoder::new(reader)?;
    let mut palette = Vec::new();
    if tiff.find_tag_unsigned(Tag::PhotometricInterpretation)? == Some(PALETTE) {
        palette = numbers(&mut tiff, Tag::ColorMap)?;
        let nothing = BufReader::new(Stream::Memory(Cursor::default()));
        tiff = Decoder::new(as_grey(std::mem::replace(tiff.inner(), nothing))?)?;
    }
    let mut bounds = Limits::default();
    bounds.decoding_buffer_size = limits::SOURCE_BYTES as usize;
    bounds.intermediate_buffer_size = limits::PICTURE_FILE as usize;
    let mut tiff = tiff.with_limits(bounds);
    let premultiplied = numbers(&mut tiff, Tag::ExtraSamples)?.first() == Some(&PREMULTIPLIED);
    let stored = Stored::read(&mut tiff)?;
    let (width, height) = tiff.dimensions()?;
    let mut image = Image::new(width, height);
    for (y, row) in image.pixels.chunks_mut(width as usize).enumerate() {
        for (x, pixel) in row.iter_mut().enumerate() {
            *pixel = stored.pixel(x, y, &palette)?;
            if premultiplied && pixel[3] != 0 {
                let alpha = pixel[3];
                pixel[..3]
                    .iter_mut()
                    .for_each(|value| *value = to_byte((*value).min(alpha).into(), alpha.into()));
            }
        }
    }
    sink(image.samples(), 0);
    Ok(())
}

/// The samples as the file has them.
struct Stored {
    color: ColorType,
    samples: DecodingResult,
    /// The bytes from a row to the next.
    row_stride: usize,
    /// The bytes from a channel to the next, if each is stored apart.
    plane_stride: Option<usize>,
}

impl Stored {
    fn read(tiff: &mut Decoder<Reader>) -> Decoding<Self> {
        let color = tiff.colortype()?;
        let mut samples = DecodingResult::U8(Vec::new());
        let layout = tiff.read_image_to_buffer(&mut samples)?;
        let whole = matches!(samples, DecodingResult::U8(_) | DecodingResult::U16(_));
        if !whole || !matches!(color.bit_depth(), 1 | 2 | 4 | 8 | 16) {
            return Err(unsupported(format!("{color:?}")));
        }
        let row_stride = layout.row_stride.map_or(0, usize::from);
        let plane_stride = layout.plane_stride.filter(|_| layout.planes > 1).map(usize::from);
        Ok(Self { color, samples, row_stride, plane_stride })
    }

    fn sample(&self, x: usize, y: usize, channel: usize) -> u16 {
        let row = y * self.row_stride;
        let (start, index) = match self.plane_stride {
            Some(stride) => (channel * stride + row, x),
            None => (row, x * usize::from(self.color.num_samples()) + channel),
        };
        match &self.samples {
            DecodingResult::U16(samples) => samples[start / 2 + index],
            DecodingResult::U8(bytes) => {
                packed_item(&bytes[start..], index, self.color.bit_depth().into()).into()
            }
            _ => 0,
        }
    }

    /// `palette` is empty, or has all the reds, then the greens, then the blues.
    fn pixel(&self, x: usize, y: usize, palette: &[u16]) -> Decoding<Pixel> {
        let most = (1 << self.color.bit_depth()) - 1;
        let byte = |channel| to_byte(self.sample(x, y, channel).into(), most);
        let has = |channel: usize| channel < self.color.num_samples().into();
        let ([r, g, b], alpha_channel) = match self.color {
            _ if !palette.is_empty() => {
                let (index, colors) = (usize::from(self.sample(x, y, 0)), palette.len() / 3);
                if index >= colors {
                    return Err(damaged("a colour is not in the palette"));
                }
                ([0, 1, 2].map(|part| to_byte(palette[part * colors + index].into(), 0xffff)), 1)
            }
            ColorType::Gray(_)
            | ColorType::GrayA(_)
            | ColorType::Multiband { num_samples: 2, .. } => ([byte(0); 3], 1),
            ColorType::RGB(_) | ColorType::RGBA(_) => ([0, 1, 2].map(byte), 3),
            ColorType::CMYK(_) | ColorType::CMYKA(_) => {
                let paper = |channel| u32::from(255 - byte(channel));
                ([0, 1, 2].map(|ink| to_byte(paper(ink) * paper(3), 255 * 255)), 4)
            }
            ColorType::YCbCr(_) => {
                let [luma, blue, red] = [0, 1, 2].map(|channel| f32::from(byte(channel)));
                let (blue, red) = (blue - 128.0, red - 128.0);
                let changes = [1.402 * red, -0.344 * blue - 0.714 * red, 1.772 * blue];
                (changes.map(|change| (luma + change).round() as u8), 3)
            }
            other => return Err(unsupported(format!("{other:?}"))),
        };
        Ok([r, g, b, if has(alpha_channel) { byte(alpha_channel) } else { 255 }])
    }
}
