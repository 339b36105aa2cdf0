//! GIF.

use gif::{ColorOutput, DecodeOptions, DisposalMethod, MemoryLimit};

use super::animation::{Disposal, Patch};
use super::format::{Decoding, Format, Header, Reader, Sink, damaged};
use crate::limits;
use crate::options::Area;
use crate::raster::image::{Image, Samples};

pub(super) const FORMAT: Format = Format { name: "GIF", header, decode };

fn header(reader: Reader) -> Decoding<Header> {
    let mut options = DecodeOptions::new();
    options.skip_frame_decoding(true);
    let mut decoder = options.read_info(reader).map_err(damaged)?;
    let mut whole = Header::still(decoder.width().into(), decoder.height().into());
    let (mut width, mut height) = (whole.width, whole.height);
    whole.frames = 0;
    while whole.frames <= limits::FRAMES
        && let Some(frame) = decoder.next_frame_info().map_err(damaged)?
    {
        (width, height) = (width.max(frame.width.into()), height.max(frame.height.into()));
        whole.frames += 1;
    }
    // A frame may be larger than the canvas, and is decoded before it is clipped.
    let largest = Header { width, height, ..whole };
    Ok(if largest.check().is_err() { largest } else { whole })
}

fn decode(reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let mut options = DecodeOptions::new();
    options.set_color_output(ColorOutput::RGBA);
    options.set_memory_limit(MemoryLimit::Unlimited);
    let mut decoder = options.read_info(reader).map_err(damaged)?;
    let mut canvas = Image::new(decoder.width().into(), decoder.height().into());
    while let Some(frame) = decoder.read_next_frame().map_err(damaged)? {
        let [x, y, width, height] =
            [frame.left, frame.top, frame.width, frame.height].map(u32::from);
        let patch = Patch {
            area: Area { x, y, width, height },
            samples: Samples { width, channels: 4, bytes: &frame.buffer },
            blends: true,
            disposal: match frame.dispose {
                DisposalMethod::Any | DisposalMethod::Keep => Disposal::Keep,
                DisposalMethod::Background => Disposal::Clear,
                DisposalMethod::Previous => Disposal::Restore,
            },
            milliseconds: u32::from(frame.delay) * 10,
        };
        patch.show(&mut canvas, sink);
    }
    Ok(())
}
