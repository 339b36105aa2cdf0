//! WebP.

use std::io::{Seek, SeekFrom};

use image_webp::WebPDecoder;

use super::exif;
use super::format::{Decoding, Format, Header, Reader, Sink, damaged, next, next_u32};
use crate::limits::MEGABYTE;
use crate::raster::image::Samples;

pub(super) const FORMAT: Format = Format { name: "WebP", header, decode };

fn header(mut reader: Reader) -> Decoding<Header> {
    let _signature: [u8; 4] = next(&mut reader)?;
    let stated = u64::from(next_u32(&mut reader)?) + 8;
    if stated > reader.seek(SeekFrom::End(0))? {
        return Err(damaged("it ends too soon"));
    }
    reader.rewind()?;
    let mut decoder = WebPDecoder::new(reader).map_err(damaged)?;
    decoder.set_memory_limit(MEGABYTE as usize);
    let (width, height) = decoder.dimensions();
    Ok(Header {
        frames: decoder.num_frames().max(1).into(),
        orientation: exif::orientation(decoder.exif_metadata().ok().flatten().as_deref()),
        ..Header::still(width, height)
    })
}

fn decode(reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut decoder = WebPDecoder::new(reader).map_err(damaged)?;
    let (width, channels) = (decoder.dimensions().0, if decoder.has_alpha() { 4 } else { 3 });
    let mut bytes = vec![0; decoder.output_buffer_size().ok_or_else(|| damaged("its size"))?];
    for _ in 0..decoder.num_frames().max(1) {
        let milliseconds = if decoder.is_animated() {
            decoder.read_frame(&mut bytes)
        } else {
            decoder.read_image(&mut bytes).map(|()| 0)
        };
        sink(Samples { width, channels, bytes: &bytes }, milliseconds.map_err(damaged)?);
    }
    Ok(())
}
