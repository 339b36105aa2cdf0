//! PNG and APNG. Gamma and colour profiles are ignored.

use png::{BitDepth, BlendOp, Decoder, DisposeOp, Transformations};

use super::animation::{Disposal, Patch};
use super::exif;
use super::format::{Decoding, Format, Header, Reader, Sink, damaged, to_byte};
use crate::limits;
use crate::options::Area;
use crate::raster::image::{Image, Samples};

pub(super) const FORMAT: Format = Format { name: "PNG", header, decode };

fn decoder(reader: Reader) -> Decoder<Reader> {
    let limits = png::Limits { bytes: limits::SOURCE_BYTES as usize };
    let mut decoder = Decoder::new_with_limits(reader, limits);
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    decoder
}

fn header(reader: Reader) -> Decoding<Header> {
    let mut decoder = decoder(reader);
    let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
    let still = Header::still(width, height);
    // The size gives the better message.
    if still.check().is_err() {
        return Ok(still);
    }
    let png = decoder.read_info().map_err(damaged)?;
    let (color, depth) = png.output_color_type();
    Ok(Header {
        frames: frame_count(png.info()).into(),
        orientation: exif::orientation(png.info().exif_metadata.as_deref()),
        pixel_bytes: color.samples() as u64 * depth as u64 / 8,
        ..still
    })
}

fn frame_count(info: &png::Info<'_>) -> u32 {
    info.animation_control.map_or(1, |control| control.num_frames)
}

fn decode(reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut png = decoder(reader).read_info().map_err(damaged)?;
    let mut buffer = vec![0; png.output_buffer_size().ok_or_else(|| damaged("its size"))?];
    let frames = frame_count(png.info());
    if frames == 1 {
        sink(next_frame(&mut png, &mut buffer)?, 0);
        return Ok(());
    }
    // A picture for programs that show no animation may come first.
    if png.info().frame_control.is_none() {
        next_frame(&mut png, &mut buffer)?;
    }
    let mut canvas = Image::new(png.info().width, png.info().height);
    for _ in 0..frames {
        let samples = next_frame(&mut png, &mut buffer)?;
        let control = png.info().frame_control.ok_or_else(|| damaged("a frame has no place"))?;
        let png::FrameControl { x_offset: x, y_offset: y, width, height, .. } = control;
        let parts = if control.delay_den == 0 { 100 } else { u32::from(control.delay_den) };
        let patch = Patch {
            area: Area { x, y, width, height },
            samples,
            blends: control.blend_op == BlendOp::Over,
            disposal: match control.dispose_op {
                DisposeOp::None => Disposal::Keep,
                DisposeOp::Background => Disposal::Clear,
                DisposeOp::Previous => Disposal::Restore,
            },
            milliseconds: (u32::from(control.delay_num) * 1000 + parts / 2) / parts,
        };
        patch.show(&mut canvas, sink);
    }
    Ok(())
}

fn next_frame<'a>(png: &mut png::Reader<Reader>, buffer: &'a mut [u8]) -> Decoding<Samples<'a>> {
    let frame = png.next_frame(buffer).map_err(damaged)?;
    if frame.bit_depth == BitDepth::Sixteen {
        for index in 0..frame.buffer_size() / 2 {
            let wide = u16::from_be_bytes([buffer[2 * index], buffer[2 * index + 1]]);
            buffer[index] = to_byte(wide.into(), 0xffff);
        }
    }
    Ok(Samples { width: frame.width, channels: frame.color_type.samples(), bytes: buffer })
}
