//! GIF. `image` cannot count frames without decoding them, so its own `gif` crate does that.

use gif::DecodeOptions;
use image::codecs::gif::GifDecoder;

use super::decoder;
use super::format::{Decoding, Format, Header, Reader, Sink, damaged, in_memory, whole};
use super::profile::Profile;
use crate::limits;

pub(super) const FORMAT: Format = Format { name: "GIF", header, decode };

const CUT: &str = "a frame reaches outside the animation's size, and is cut there";

fn header(reader: Reader) -> Decoding<Header> {
    let mut options = DecodeOptions::new();
    options.skip_frame_decoding(true);
    let mut gif = options.read_info(reader).map_err(damaged)?;
    let mut screen = Header { frames: 0, ..Header::still(gif.width().into(), gif.height().into()) };
    let mut largest = (0, 0);
    while screen.frames <= limits::FRAMES
        && let Some(frame) = gif.next_frame_info().map_err(damaged)?
    {
        let right = u32::from(frame.left.saturating_add(frame.width));
        let bottom = u32::from(frame.top.saturating_add(frame.height));
        // As in browsers, the screen grows to hold the first frame.
        if screen.frames == 0 {
            (screen.width, screen.height) = (screen.width.max(right), screen.height.max(bottom));
        } else if right > screen.width || bottom > screen.height {
            screen.warning = Some(CUT);
        }
        largest = (largest.0.max(frame.width), largest.1.max(frame.height));
        screen.frames += 1;
    }
    // A frame is decoded whole before it is cut.
    let (width, height) = (screen.width.max(largest.0.into()), screen.height.max(largest.1.into()));
    let largest = Header { frames: screen.frames, ..Header::still(width, height) };
    screen.profile = gif.icc_profile().map(Vec::from);
    Ok(if largest.check().is_err() { largest } else { screen })
}

fn decode(reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    const SCREEN_SIZE: std::ops::Range<usize> = 6..10;
    let mut bytes = whole(reader)?;
    let Header { width, height, .. } = header(in_memory(&bytes[..]))?;
    bytes[SCREEN_SIZE].copy_from_slice(&(width | height << 16).to_le_bytes());
    decoder::animation(GifDecoder::new(in_memory(bytes))?, sink)
}
