//! Pictures on their way to the editor, and back from it.

use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Asset, Error};
use lcd_assets_preview::Picture;
use serde_json::{Value, json};

use crate::answer::Answer;

/// The editor takes no larger picture, so that a stroke stays quick.
const MOST_PIXELS: usize = 1 << 21;
const MOST_FRAMES: usize = 256;

/// The frames of a converted picture.
pub(crate) fn pixels(asset: &Asset) -> Result<Answer, Error> {
    let Facts { width, height, frames, names, delays, palette, .. } = asset.facts();
    if !names.is_empty() {
        return Err(Error::new("To fix pixels, open one picture at a time."));
    } else if width * height * frames > MOST_PIXELS || frames > MOST_FRAMES {
        return Err(Error::new(format!(
            "The editor takes up to {MOST_FRAMES} frames, and 2 megapixels in all."
        )));
    }
    let rgba = asset.unpacked().pixels();
    let inks = palette.into_iter().flat_map(|palette| &palette.inks).map(|ink| ink.color);
    let layout =
        json!({ "width": width, "height": height, "delays": delays, "inks": Vec::from_iter(inks) });
    Ok((layout, rgba.into_flattened()))
}

/// An edited picture as a file that the command can read.
pub(crate) struct Painting {
    pub(crate) png: Vec<u8>,
    /// How many frames stand one under another. An animation keeps its frames apart, and has 1.
    pub(crate) stacked: usize,
}

impl Painting {
    pub(crate) fn new(layout: &Value, rgba: &[u8]) -> Result<Self, Error> {
        let side = |name| layout[name].as_u64().map_or(1, |side| side.max(1) as usize);
        let (width, frame_size) = (side("width"), side("width") * side("height"));
        let picture = |pixels: &[[u8; 4]]| {
            let height = pixels.len() / width;
            Picture::from_fn(width as u32, height as u32, |x, y| {
                pixels[y as usize * width + x as usize]
            })
        };
        let (pixels, _) = rgba.as_chunks();
        let delays: Vec<u16> =
            serde_json::from_value(layout["delays"].clone()).map_err(Error::new)?;
        let (png, stacked) = if delays.is_empty() {
            (picture(pixels).to_png(), pixels.len() / frame_size)
        } else {
            (Picture::to_animated_png(pixels.chunks(frame_size).map(picture).zip(delays)), 1)
        };
        Ok(Self { png: png.map_err(Error::new)?, stacked })
    }
}
