//! QOI.

use super::format::{Decoding, Format, Header, Reader, Sink, damaged, next};
use crate::raster::image::Samples;

pub(super) const FORMAT: Format = Format { name: "QOI", header, decode };

fn header(mut reader: Reader) -> Decoding<Header> {
    let _signature: [u8; 4] = next(&mut reader)?;
    let width = u32::from_be_bytes(next(&mut reader)?);
    let height = u32::from_be_bytes(next(&mut reader)?);
    Ok(Header::still(width, height))
}

fn decode(reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut decoder = qoi::Decoder::from_stream(reader).map_err(damaged)?;
    let bytes = decoder.decode_to_vec().map_err(damaged)?;
    let (width, channels) = (decoder.header().width, decoder.channels().as_u8().into());
    sink(Samples { width, channels, bytes: &bytes }, 0);
    Ok(())
}
