//! TIFF: its first page.
//!
//! `image` reads no palette, YCbCr, grey with alpha, or grey of 2 or 4 bits, and gives CMYK only as
//! RGB. So the samples come straight from its own `tiff` crate.

use tiff::decoder::{ChunkType, Decoder, DecodingResult, Limits};
use tiff::tags::Tag;
use tiff::{ColorType, TiffError};

use super::format::{
    Decoding, Fault, Format, Header, Reader, Sink, damaged, in_memory, packed_item, unsupported,
    whole,
};
use super::profile::Profile;
use crate::limits;
use crate::raster::image::{Image, Pixel, to_byte};

pub(super) const FORMAT: Format = Format { name: "TIFF", header, decode };

/// Values of the tag that says what the samples mean.
const BLACK_IS_ZERO: u32 = 1;
const PALETTE: u16 = 3;
/// The value of the tag of extra samples when the colours are multiplied by alpha.
const PREMULTIPLIED: u16 = 1;
/// The fill order of faxes, whose bytes start at the lowest bit.
const LOWEST_BIT_FIRST: u16 = 2;
/// The planar configuration in which each channel is stored apart.
const PLANAR: u16 = 2;
/// A compression, in which the fill order does not count.
const JPEG: u16 = 7;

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
    // The decoder would give a wrong picture.
    if channels == 2 && numbers(&mut tiff, Tag::Compression)? == [JPEG] {
        return Err(unsupported("grey and alpha compressed as JPEG"));
    }
    Ok(Header {
        orientation: tiff.find_tag_unsigned(Tag::Orientation)?.unwrap_or(1),
        // As stored, and again as RGBA.
        pixel_bytes: (u64::from(channels) * u64::from(bits)).div_ceil(8) + 4,
        profile: tiff.get_tag_u8_vec(Tag::IccProfile).ok(),
        ..Header::still(width, height)
    })
}

/// Changes the one number of a tag of the first directory.
fn set_tag(file: &mut [u8], directory: usize, tag: Tag, value: u32) -> Option<()> {
    const LONG: u16 = 4;
    let little_endian = file.starts_with(b"II");
    let short = if little_endian { u16::to_le_bytes } else { u16::to_be_bytes };
    let long = if little_endian { u32::to_le_bytes } else { u32::to_be_bytes };
    // BigTIFF has wider counts and values.
    let (count, entry, value_at) =
        if file[2..4].contains(&b'+') { (8, 20, 12) } else { (2, 12, 8) };
    let mut entries = file.get_mut(directory + count..)?.chunks_exact_mut(entry);
    let entry = entries.find(|entry| entry[..2] == short(tag.to_u16()))?;
    entry[2..4].copy_from_slice(&short(LONG));
    entry[value_at..][..4].copy_from_slice(&long(value));
    Some(())
}

/// The same picture, changed to go round what the decoder rejects or gets wrong.
fn simplified(mut tiff: Decoder<Reader>) -> Decoding<Decoder<Reader>> {
    let mut changes = Vec::new();
    // It rejects a palette, but the levels of grey are the same as the indices.
    if numbers(&mut tiff, Tag::PhotometricInterpretation)? == [PALETTE] {
        changes.push((Tag::PhotometricInterpretation, BLACK_IS_ZERO));
    }
    // It takes the last tiles of all but the first channel for whole ones.
    if numbers(&mut tiff, Tag::PlanarConfiguration)? == [PLANAR]
        && let Some(tile) = tiff.find_tag_unsigned(Tag::TileLength)?
    {
        let height = tiff.dimensions()?.1.checked_next_multiple_of(tile);
        changes.push((Tag::ImageLength, height.ok_or_else(|| damaged("its tiles"))?));
    }
    // It ignores the fill order.
    let mut reversed = Vec::new();
    if numbers(&mut tiff, Tag::FillOrder)? == [LOWEST_BIT_FIRST]
        && numbers(&mut tiff, Tag::Compression)? != [JPEG]
    {
        let (starts, sizes) = match tiff.get_chunk_type() {
            ChunkType::Strip => (Tag::StripOffsets, Tag::StripByteCounts),
            ChunkType::Tile => (Tag::TileOffsets, Tag::TileByteCounts),
        };
        reversed
            .extend(tiff.get_tag_u32_vec(starts)?.into_iter().zip(tiff.get_tag_u32_vec(sizes)?));
    }
    if changes.is_empty() && reversed.is_empty() {
        return Ok(tiff);
    }
    let directory = tiff.ifd_pointer().map_or(0, |pointer| pointer.0 as usize);
    let mut file = whole(std::mem::replace(tiff.inner(), in_memory([])))?;
    for (tag, value) in changes {
        set_tag(&mut file, directory, tag, value).ok_or_else(|| damaged("its tags"))?;
    }
    // Equal strips may be stored once.
    reversed.sort_unstable();
    let mut done = 0;
    for (start, size) in reversed {
        let end = file.len().min(start.saturating_add(size) as usize);
        for byte in file.get_mut(done.max(start as usize)..end).unwrap_or_default() {
            *byte = byte.reverse_bits();
        }
        done = done.max(end);
    }
    Ok(Decoder::new(in_memory(file))?)
}

fn decode(reader: Reader, profile: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let mut tiff = Decoder::new(reader)?;
    let (width, height) = tiff.dimensions()?;
    let mut palette = Vec::new();
    if numbers(&mut tiff, Tag::PhotometricInterpretation)? == [PALETTE] {
        palette = numbers(&mut tiff, Tag::ColorMap)?;
    }
    let mut bounds = Limits::default();
    bounds.decoding_buffer_size = limits::SOURCE_BYTES as usize;
    bounds.intermediate_buffer_size = limits::PICTURE_FILE as usize;
    let mut tiff = simplified(tiff)?.with_limits(bounds);
    let premultiplied = numbers(&mut tiff, Tag::ExtraSamples)?.first() == Some(&PREMULTIPLIED);
    let stored = Stored::read(&mut tiff)?;
    let mut image = Image::new(width, height);
    for (y, row) in image.pixels.chunks_mut(width as usize).enumerate() {
        for (x, pixel) in row.iter_mut().enumerate() {
            *pixel = stored.pixel(x, y, &palette)?;
        }
        if matches!(stored.color, ColorType::CMYK(_) | ColorType::CMYKA(_)) {
            for (x, [r, g, b]) in profile.printed(row).into_iter().enumerate() {
                row[x] = [r, g, b, stored.alpha(x, y, 4)];
            }
        }
        for [color @ .., alpha] in row.iter_mut().filter(|pixel| premultiplied && pixel[3] != 0) {
            *color = color.map(|value| to_byte(value.min(*alpha).into(), (*alpha).into()));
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

    fn byte(&self, x: usize, y: usize, channel: usize) -> u8 {
        to_byte(self.sample(x, y, channel).into(), (1 << self.color.bit_depth()) - 1)
    }

    fn alpha(&self, x: usize, y: usize, channel: usize) -> u8 {
        if channel < self.color.num_samples().into() { self.byte(x, y, channel) } else { 255 }
    }

    /// Of CMYK, the four inks. `palette` is empty, or has all reds, then greens, then blues.
    fn pixel(&self, x: usize, y: usize, palette: &[u16]) -> Decoding<Pixel> {
        let byte = |channel| self.byte(x, y, channel);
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
            ColorType::CMYK(_) | ColorType::CMYKA(_) => return Ok([0, 1, 2, 3].map(byte)),
            ColorType::YCbCr(_) => {
                let [luma, blue, red] = [0, 1, 2].map(|channel| f32::from(byte(channel)));
                let (blue, red) = (blue - 128.0, red - 128.0);
                let changes = [1.402 * red, -0.344 * blue - 0.714 * red, 1.772 * blue];
                (changes.map(|change| (luma + change).round() as u8), 3)
            }
            other => return Err(unsupported(format!("{other:?}"))),
        };
        Ok([r, g, b, self.alpha(x, y, alpha_channel)])
    }
}
