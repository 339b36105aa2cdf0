//! PNG and APNG.
//!
//! `image` cannot count an animation's frames or read those of 16 bits, and it restores the wrong
//! pixels after a cleared frame. So an animation is put together here, from its own `png` crate.

use std::io::Seek;

use image::codecs::png::PngDecoder;
use png::{BitDepth, BlendOp, Decoder, DisposeOp, FrameControl, Transformations};

use super::decoder;
use super::format::{Decoding, Format, Header, Reader, Sink, damaged};
use super::profile::Profile;
use crate::limits;
use crate::raster::image::{Image, Pixel, Samples};

pub(super) const FORMAT: Format = Format { name: "PNG", header, decode };

fn open(reader: &mut Reader) -> Decoder<&mut Reader> {
    let limits = png::Limits { bytes: limits::SOURCE_BYTES as usize };
    let mut decoder = Decoder::new_with_limits(reader, limits);
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder
}

fn header(mut reader: Reader) -> Decoding<Header> {
    let mut decoder = open(&mut reader);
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
        orientation: decoder::orientation(png.info().exif_metadata.as_deref().unwrap_or_default()),
        profile: png.info().icc_profile.as_deref().map(Vec::from),
        pixel_bytes: color.samples() as u64 * depth as u64 / 8,
        ..still
    })
}

fn frame_count(info: &png::Info<'_>) -> u32 {
    info.animation_control.map_or(1, |control| control.num_frames)
}

fn decode(mut reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let mut png = open(&mut reader).read_info().map_err(damaged)?;
    let frames = frame_count(png.info());
    if frames == 1 {
        drop(png);
        reader.rewind()?;
        return decoder::still(PngDecoder::new(reader)?, sink);
    }
    let mut buffer = vec![0; png.output_buffer_size().ok_or_else(|| damaged("its size"))?];
    // A picture for programs that show no animation may come first.
    if png.info().frame_control.is_none() {
        png.next_frame(&mut buffer).map_err(damaged)?;
    }
    let mut canvas = Image::new(png.info().width, png.info().height);
    for _ in 0..frames {
        let frame = png.next_frame(&mut buffer).map_err(damaged)?;
        if frame.bit_depth == BitDepth::Sixteen {
            decoder::narrow(&mut buffer[..frame.buffer_size()], u16::from_be_bytes);
        }
        let patch =
            Samples { width: frame.width, channels: frame.color_type.samples(), bytes: &buffer };
        let control = png.info().frame_control.ok_or_else(|| damaged("a frame has no place"))?;
        show(patch, &control, &mut canvas, sink);
    }
    Ok(())
}

/// Paints a patch, gives the frame to `sink`, and leaves `canvas` ready for the next patch. The
/// decoder has checked that the patch lies inside.
fn show(patch: Samples<'_>, control: &FrameControl, canvas: &mut Image, sink: Sink<'_>) {
    let before = (control.dispose_op == DisposeOp::Previous).then(|| canvas.clone());
    let stride = canvas.width;
    let place = |row: u32| {
        let start = ((control.y_offset + row) * stride + control.x_offset) as usize;
        start..start + control.width as usize
    };
    let mut pixels = Vec::new();
    for row in 0..control.height {
        patch.read_row(row, 0..control.width, &mut pixels);
        for (under, &pixel) in canvas.pixels[place(row)].iter_mut().zip(&pixels) {
            *under = if control.blend_op == BlendOp::Over { over(pixel, *under) } else { pixel };
        }
    }
    let parts = if control.delay_den == 0 { 100 } else { u32::from(control.delay_den) };
    sink(canvas.samples(), (u32::from(control.delay_num) * 1000 + parts / 2) / parts);
    if control.dispose_op == DisposeOp::Background {
        (0..control.height).for_each(|row| canvas.pixels[place(row)].fill([0; 4]));
    }
    if let Some(before) = before {
        *canvas = before;
    }
}

fn over(top: Pixel, under: Pixel) -> Pixel {
    match top[3] {
        0 => return under,
        255 => return top,
        _ => {}
    }
    // The shares of the two, out of 255 * 255.
    let (above, below) = (u32::from(top[3]) * 255, u32::from(under[3]) * u32::from(255 - top[3]));
    let total = above + below;
    let mix = |channel: usize| {
        let sum = u32::from(top[channel]) * above + u32::from(under[channel]) * below;
        ((sum + total / 2) / total) as u8
    };
    [mix(0), mix(1), mix(2), ((total + 127) / 255) as u8]
}
