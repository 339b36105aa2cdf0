//! JPEG.
//!
//! `image` gets rare layouts wrong without an error, and gives CMYK only as RGB, when it is too late
//! for its profile. Those files go to `jpeg-decoder`, which is slower.

use std::collections::BTreeMap;
use std::io::{BufRead, Read};

use image::codecs::jpeg::JpegDecoder;

use super::decoder;
use super::format::{
    Decoding, Format, Header, Reader, Sink, damaged, in_memory, next, unsupported, whole,
};
use super::profile::Profile;
use crate::raster::image::Samples;

pub(super) const FORMAT: Format =
    Format { name: "JPEG", header: |mut reader| Ok(Layout::read(&mut reader)?.header), decode };

const HUFFMAN_TABLES: u8 = 0xc4;
const PROGRESSIVE: u8 = 0xc2;
const END: u8 = 0xd9;
const SCAN: u8 = 0xda;
const EXIF: u8 = 0xe1;
const ICC: u8 = 0xe2;

struct Layout {
    header: Header,
    /// For each component, its blocks across and down in a unit: a nibble each.
    sampling: Vec<u8>,
    progressive: bool,
    /// Whether a scan has only some of the components.
    has_partial_scan: bool,
    has_tables: bool,
}

impl Layout {
    /// Walks to the end marker, because the decoders fill a file that is cut short with grey.
    fn read(reader: &mut Reader) -> Decoding<Self> {
        let mut layout = Self {
            header: Header::still(0, 0),
            sampling: Vec::new(),
            progressive: false,
            has_partial_scan: false,
            has_tables: false,
        };
        let mut profile = BTreeMap::new();
        while let Some((marker, segment)) = next_segment(reader)? {
            match (marker, &segment[..]) {
                (EXIF, [b'E', b'x', b'i', b'f', ..]) => {
                    layout.header.orientation = decoder::orientation(&segment);
                }
                (ICC, _) => {
                    if let Some([index, _count, part @ ..]) = segment.strip_prefix(b"ICC_PROFILE\0")
                    {
                        profile.insert(*index, part.to_vec());
                    }
                }
                (HUFFMAN_TABLES, _) => layout.has_tables = true,
                (SCAN, &[count, ..]) => {
                    layout.has_partial_scan |= usize::from(count) < layout.sampling.len();
                }
                (0xc0..=PROGRESSIVE, [precision, h0, h1, w0, w1, _count, components @ ..]) => {
                    if !layout.sampling.is_empty() {
                        return Err(damaged("it has two sizes"));
                    }
                    layout.header.width = u16::from_be_bytes([*w0, *w1]).into();
                    layout.header.height = u16::from_be_bytes([*h0, *h1]).into();
                    if layout.header.check().is_err() {
                        return Ok(layout);
                    }
                    if *precision != 8 {
                        return Err(unsupported(format!("{precision} bits a sample")));
                    }
                    layout.sampling = components.iter().copied().skip(1).step_by(3).collect();
                    layout.progressive = marker == PROGRESSIVE;
                }
                _ => {}
            }
        }
        if layout.sampling.is_empty() {
            return Err(damaged("it has no size"));
        }
        let parts: Vec<Vec<u8>> = profile.into_values().collect();
        layout.header.profile = (!parts.is_empty()).then(|| parts.concat());
        Ok(layout)
    }

    /// Whether it is a layout that cameras and editors write, which `image` decodes right.
    fn is_usual(&self) -> bool {
        let blocks = |sampling: &u8| (sampling >> 4, sampling & 15);
        let first = blocks(&self.sampling[0]);
        let is_usual =
            |(across, down): (u8, u8)| across != 3 && across <= first.0 && down <= first.1;
        (self.progressive || !self.has_partial_scan)
            && self.sampling.iter().map(blocks).all(is_usual)
    }
}

/// A marker and its data; `None` at the end marker.
fn next_segment(reader: &mut Reader) -> Decoding<Option<(u8, Vec<u8>)>> {
    reader.skip_until(0xff)?;
    let mut marker = 0xff;
    while marker == 0xff {
        [marker] = next(reader)?;
    }
    let length = match marker {
        END => return Ok(None),
        0x00 | 0x01 | 0xd0..=0xd8 => 0,
        0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf => {
            return Err(unsupported("lossless, hierarchical or arithmetic coding"));
        }
        _ => u16::from_be_bytes(next(reader)?).saturating_sub(2),
    };
    let mut segment = vec![0; length.into()];
    reader.read_exact(&mut segment)?;
    Ok(Some((marker, segment)))
}

fn decode(mut reader: Reader, profile: &Profile, sink: Sink<'_>) -> Decoding<()> {
    /// The mark of a video's frame, which tells a decoder to use the standard's own tables.
    const VIDEO_FRAME: &[u8] = b"\xff\xe0\x00\x10AVI1\0\0\0\0\0\0\0\0\0\0";
    let layout = Layout::read(&mut reader)?;
    let mut file = whole(reader)?;
    if !layout.has_tables {
        file.splice(2..2, VIDEO_FRAME.iter().copied());
    }
    let is_cmyk = layout.sampling.len() == 4;
    if layout.is_usual() && !(is_cmyk && matches!(profile, Profile::Cmyk(_))) {
        return decoder::still(JpegDecoder::new(in_memory(file))?, sink);
    }
    let mut jpeg = jpeg_decoder::Decoder::new(&file[..]);
    let fault = |error| match error {
        jpeg_decoder::Error::Unsupported(_) => unsupported(error),
        _ => damaged(error),
    };
    jpeg.read_info().map_err(fault)?;
    let Header { width, height, .. } = layout.header;
    if jpeg.info().map(|info| (info.width.into(), info.height.into())) != Some((width, height)) {
        return Err(damaged("it has two sizes"));
    }
    let mut bytes = jpeg.decode().map_err(fault)?;
    if is_cmyk {
        bytes = profile.printed(bytes.as_chunks().0).into_flattened();
    }
    sink(Samples { width, channels: layout.sampling.len().min(3), bytes: &bytes }, 0);
    Ok(())
}
