//! From the `image` crate's decoders to our headers and frames.

use image::error::UnsupportedErrorKind;
use image::metadata::Orientation;
use image::{AnimationDecoder, ImageDecoder, ImageError};

use super::format::{Decoding, Fault, Header, Sink, damaged, unsupported};
use crate::raster::image::{Samples, to_byte};

impl From<ImageError> for Fault {
    fn from(error: ImageError) -> Self {
        match error {
            ImageError::Unsupported(cause) => match cause.kind() {
                UnsupportedErrorKind::GenericFeature(feature) => unsupported(feature),
                _ => unsupported(cause),
            },
            ImageError::IoError(cause) => cause.into(),
            // The outer error only adds the format's name.
            _ => std::error::Error::source(&error).map_or_else(|| damaged(&error), damaged),
        }
    }
}

/// The header of a format that has one frame and no metadata.
pub(super) fn header(decoder: impl ImageDecoder) -> Header {
    let (width, height) = decoder.dimensions();
    let pixel_bytes = decoder.color_type().bytes_per_pixel().into();
    Header { pixel_bytes, ..Header::still(width, height) }
}

/// The orientation in EXIF data; 1 is upright.
pub(super) fn orientation(exif: &[u8]) -> u16 {
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    Orientation::from_exif_chunk(exif).map_or(1, |orientation| orientation.to_exif().into())
}

/// Decodes the one frame.
pub(super) fn still(decoder: impl ImageDecoder, sink: Sink<'_>) -> Decoding<()> {
    let ((width, height), color) = (decoder.dimensions(), decoder.color_type());
    // A damaged file could give the decoder another size than it gave our own look at its header.
    Header::still(width, height).check().map_err(damaged)?;
    let mut bytes = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut bytes)?;
    if color.bytes_per_pixel() > color.channel_count() {
        narrow(&mut bytes, u16::from_ne_bytes);
    }
    sink(Samples { width, channels: color.channel_count().into(), bytes: &bytes }, 0);
    Ok(())
}

/// Turns samples of 16 bits into bytes, which fill the first half of the buffer.
pub(super) fn narrow(bytes: &mut [u8], sample: fn([u8; 2]) -> u16) {
    for index in 0..bytes.len() / 2 {
        bytes[index] = to_byte(sample([bytes[2 * index], bytes[2 * index + 1]]).into(), 0xffff);
    }
}

/// Decodes each frame in turn.
pub(super) fn animation<'a>(decoder: impl AnimationDecoder<'a>, sink: Sink<'_>) -> Decoding<()> {
    for frame in decoder.into_frames() {
        let frame = frame?;
        let (time, parts) = frame.delay().numer_denom_ms();
        let pixels = frame.buffer();
        sink(Samples { width: pixels.width(), channels: 4, bytes: pixels }, time / parts);
    }
    Ok(())
}
