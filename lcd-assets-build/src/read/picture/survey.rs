//! What can be learnt of a picture without decoding it: its frames, and whether it is whole.

use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};

use image::ImageFormat;

use crate::files::Stream;
use crate::limits;
use crate::read::file::Reading;

pub(super) struct Survey {
    /// The count stops just past the limit.
    pub(super) frames: u64,
    pub(super) size: Option<(u32, u32)>,
}

pub(super) fn survey(file: &mut Stream, format: ImageFormat) -> Reading<Survey> {
    let reader = BufReader::new(file);
    let survey = match format {
        ImageFormat::Gif => gif(reader),
        ImageFormat::Png => png(reader),
        ImageFormat::Jpeg => jpeg(reader).ok(),
        ImageFormat::WebP => webp(reader).ok(),
        _ => Some(Survey { frames: 1, size: None }),
    };
    let name = format!("{format:?}").to_uppercase();
    survey
        .filter(|survey| survey.frames > 0)
        .ok_or(format!("the {name} picture is cut short or damaged"))
}

fn gif(reader: impl Read) -> Option<Survey> {
    let mut options = gif::DecodeOptions::new();
    options.skip_frame_decoding(true);
    let mut decoder = options.read_info(reader).ok()?;
    let (mut width, mut height) = (decoder.width(), decoder.height());
    let mut frames = 0;
    while frames <= limits::FRAMES
        && let Some(frame) = decoder.next_frame_info().ok()?
    {
        (width, height, frames) = (width.max(frame.width), height.max(frame.height), frames + 1);
    }
    Some(Survey { frames, size: Some((width.into(), height.into())) })
}

fn png(reader: BufReader<&mut Stream>) -> Option<Survey> {
    let mut decoder = png::Decoder::new(reader);
    let size = decoder.read_header_info().ok()?.size();
    // If this fails, the size or else the decoder gives the better message.
    let animation = decoder.read_info().ok().and_then(|reader| reader.info().animation_control);
    Some(Survey {
        frames: animation.map_or(1, |control| control.num_frames.into()),
        size: Some(size),
    })
}

fn next<const N: usize>(reader: &mut impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    reader.read_exact(&mut bytes).map(|()| bytes)
}

/// Walks to the end marker, because the decoder fills a file that is cut short with grey.
fn jpeg(mut reader: BufReader<&mut Stream>) -> io::Result<Survey> {
    let mut survey = Survey { frames: 1, size: None };
    loop {
        reader.skip_until(0xff)?;
        let mut marker = 0xff;
        while marker == 0xff {
            [marker] = next(&mut reader)?;
        }
        match marker {
            0xd9 => return Ok(survey),
            0x00 | 0x01 | 0xd0..=0xd8 => {}
            0xc0..=0xc2 => {
                let [_, _, _, h0, h1, w0, w1] = next(&mut reader)?;
                let (width, height) = (u16::from_be_bytes([w0, w1]), u16::from_be_bytes([h0, h1]));
                survey.size = Some((width.into(), height.into()));
                if u64::from(width) * u64::from(height) > limits::SOURCE_PIXELS {
                    return Ok(survey);
                }
            }
            _ => {
                let length = u16::from_be_bytes(next(&mut reader)?);
                reader.seek_relative(length.saturating_sub(2).into())?;
            }
        }
    }
}

fn webp(mut reader: BufReader<&mut Stream>) -> io::Result<Survey> {
    let size = reader.seek(SeekFrom::End(0))?;
    reader.rewind()?;
    let [_, _, _, _, a, b, c, d, ..] = next::<12>(&mut reader)?;
    let stated = u32::from_le_bytes([a, b, c, d]);
    if u64::from(stated) + 8 > size {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    let mut frames = 0;
    while frames <= limits::FRAMES
        && let Ok([name @ .., a, b, c, d]) = next::<8>(&mut reader)
    {
        frames += u64::from(&name == b"ANMF");
        let length = i64::from(u32::from_le_bytes([a, b, c, d]));
        reader.seek_relative(length + length % 2)?;
    }
    Ok(Survey { frames: frames.max(1), size: None })
}
