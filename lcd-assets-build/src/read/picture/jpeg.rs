//! JPEG.

use std::io::{BufRead, Read};

use zune_jpeg::JpegDecoder;
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::exif;
use super::format::{Decoding, Fault, Format, Header, Reader, Sink, damaged, next, unsupported};
use crate::raster::image::Samples;

pub(super) const FORMAT: Format = Format { name: "JPEG", header, decode };

const END: u8 = 0xd9;
const EXIF: u8 = 0xe1;

/// Walks to the end marker, because the decoder fills a file that is cut short with grey.
fn header(mut reader: Reader) -> Decoding<Header> {
    let (mut size, mut orientation) = (None, 1);
    loop {
        reader.skip_until(0xff)?;
        let mut marker = 0xff;
        while marker == 0xff {
            [marker] = next(&mut reader)?;
        }
        match marker {
            END => break,
            // These have no length.
            0x00 | 0x01 | 0xd0..=0xd8 => continue,
            0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf => {
                return Err(unsupported("lossless, hierarchical or arithmetic coding"));
            }
            _ => {}
        }
        let mut segment = vec![0; u16::from_be_bytes(next(&mut reader)?).saturating_sub(2).into()];
        reader.read_exact(&mut segment)?;
        match (marker, &segment[..]) {
            (EXIF, [b'E', b'x', b'i', b'f', ..]) => orientation = exif::orientation(Some(&segment)),
            (0xc0..=0xc2, &[_precision, h0, h1, w0, w1, ..]) => {
                let [width, height] = [[w0, w1], [h0, h1]].map(u16::from_be_bytes);
                if size.replace(Header::still(width.into(), height.into())).is_some() {
                    return Err(damaged("it has two sizes"));
                }
                if size.as_ref().is_some_and(|size| size.check().is_err()) {
                    break;
                }
            }
            _ => {}
        }
    }
    Ok(Header { orientation, ..size.ok_or_else(|| damaged("it has no size"))? })
}

fn fault(error: DecodeErrors) -> Fault {
    match error {
        DecodeErrors::Unsupported(_) => unsupported(error),
        _ => damaged(error),
    }
}

fn decode(mut reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    let options = DecoderOptions::default().set_strict_mode(false);
    let options = options.set_max_width(usize::MAX).set_max_height(usize::MAX);
    let open = |options| JpegDecoder::new_with_options(ZCursor::new(&bytes[..]), options);
    let mut headers = open(options);
    headers.decode_headers().map_err(fault)?;
    let (width, height) = headers.dimensions().unwrap_or_default();
    // The decoder could find another size than the walk did.
    Header::still(width as u32, height as u32).check().map_err(damaged)?;
    let color = match headers.input_colorspace() {
        Some(ColorSpace::Luma) => ColorSpace::Luma,
        _ => ColorSpace::RGB,
    };
    let pixels = open(options.jpeg_set_out_colorspace(color)).decode().map_err(fault)?;
    sink(Samples { width: width as u32, channels: color.num_components(), bytes: &pixels }, 0);
    Ok(())
}
