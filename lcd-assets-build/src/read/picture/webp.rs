//! WebP. `image` does not give the number of frames, so its own `image-webp` crate does that.

use std::io::{Seek, SeekFrom};

use image::codecs::webp::WebPDecoder;

use super::decoder;
use super::format::{Decoding, Format, Header, Reader, Sink, damaged, next, next_u32};
use super::profile::Profile;
use crate::limits;

pub(super) const FORMAT: Format = Format { name: "WebP", header, decode };

fn header(mut reader: Reader) -> Decoding<Header> {
    let _signature: [u8; 4] = next(&mut reader)?;
    let stated = u64::from(next_u32(&mut reader)?) + 8;
    if stated > reader.seek(SeekFrom::End(0))? {
        return Err(damaged("it ends too soon"));
    }
    reader.rewind()?;
    let mut webp = image_webp::WebPDecoder::new(reader).map_err(damaged)?;
    webp.set_memory_limit(limits::PROFILE as usize);
    let (width, height) = webp.dimensions();
    Ok(Header {
        frames: webp.num_frames().max(1).into(),
        orientation: decoder::orientation(&webp.exif_metadata().ok().flatten().unwrap_or_default()),
        profile: webp.icc_profile().unwrap_or_else(|_| Some(Vec::new())),
        ..Header::still(width, height)
    })
}

fn decode(reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let webp = WebPDecoder::new(reader)?;
    if webp.has_animation() { decoder::animation(webp, sink) } else { decoder::still(webp, sink) }
}
