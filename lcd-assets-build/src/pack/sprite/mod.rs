//! Colour pictures: the smallest of three encodings.

mod delta;
mod indexed;
mod palette;

use lcd_assets_format::picture::sprite::{ALPHA, DELTA, KEYED, PALETTE, RAW, RAW_LITTLE};

pub(crate) use self::indexed::Indexed;
#[cfg(feature = "export")]
pub(crate) use self::indexed::bits_for;
use super::nibbles::Nibbles;
use super::sheet::{Sheet, with_streams};

pub(crate) const OPAQUE: u8 = 15;

/// A sprite's pixels, frame after frame.
pub(crate) struct Colors {
    pub(crate) sheet: Sheet,
    /// Blended onto the background, for the raw layout.
    pub(crate) flat: Vec<u16>,
    /// Each pixel's own colour and its alpha from 0 to 15; `None` if the picture has no alpha.
    pub(crate) clear: Option<(Vec<u16>, Vec<u8>)>,
    /// With `--palette`, the inks that those colours stand for.
    pub(crate) indexed: Option<Indexed>,
    pub(crate) little_endian: bool,
    pub(crate) bgr: bool,
}

impl Colors {
    pub(crate) fn raw(&self, pixels: &[u16]) -> Vec<u8> {
        let order = if self.little_endian { u16::to_le_bytes } else { u16::to_be_bytes };
        pixels.iter().flat_map(|&pixel| order(pixel)).collect()
    }
}

/// `None` if the sprite needs offsets that do not fit. `progress` hears the pixels done.
pub(crate) fn pack(colors: &Colors, compress: bool, progress: &dyn Fn(usize)) -> Option<Vec<u8>> {
    let sheet = &colors.sheet;
    let size = sheet.width * sheet.height;
    let (mut flags, mut key, mut alphas) = (0, None, Vec::new());
    let mut filled = Vec::new();
    if let Some((pixels, alpha)) = &colors.clear {
        let opaque = alpha.iter().all(|&level| level == OPAQUE);
        if !opaque && alpha.iter().all(|&level| level == 0 || level == OPAQUE) {
            key = unused_color(pixels, alpha);
        }
        flags = if opaque {
            0
        } else if key.is_some() {
            KEYED
        } else {
            ALPHA
        };
        // A hidden pixel may have any colour, and the previous one is the cheapest.
        let mut last = 0;
        filled.extend(pixels.iter().zip(alpha).map(|(&pixel, &level)| {
            last = if level == 0 { key.unwrap_or(last) } else { pixel };
            last
        }));
        if flags == ALPHA {
            alphas = alpha.chunks(size).map(levels).collect();
        }
    }
    let pixels = if colors.clear.is_none() { &colors.flat } else { &filled };
    let assemble = |encoding: u8, table: &[u8], frames: Vec<Vec<u8>>| {
        let mut bytes = sheet.header(flags | encoding);
        bytes.extend(key.iter().flat_map(|key| key.to_le_bytes()));
        bytes.extend_from_slice(table);
        if alphas.is_empty() && encoding <= RAW_LITTLE {
            frames.iter().for_each(|frame| bytes.extend_from_slice(frame));
            return Some(bytes);
        }
        let mut alphas = alphas.iter().cloned();
        let streams: Vec<_> =
            frames.into_iter().flat_map(|frame| [Some(frame), alphas.next()]).flatten().collect();
        with_streams(bytes, &streams)
    };
    let raw = if colors.little_endian { RAW_LITTLE } else { RAW };
    let raw = assemble(raw, &[], pixels.chunks(size).map(|frame| colors.raw(frame)).collect());
    if !compress {
        return raw;
    }
    let indexed =
        palette::encode(pixels, size).and_then(|(table, frames)| assemble(PALETTE, &table, frames));
    let frames = pixels.chunks(size).enumerate();
    let frames = frames
        .map(|(i, frame)| delta::encode(frame, sheet.width, |done| progress(i * size + done)));
    [raw, indexed, assemble(DELTA, &[], frames.collect())]
        .into_iter()
        .flatten()
        .min_by_key(Vec::len)
}

/// The colour to stand for transparency: one that no visible pixel has, so no colour is lost.
pub(crate) fn unused_color(pixels: &[u16], alpha: &[u8]) -> Option<u16> {
    let mut used = vec![false; 1 << 16];
    for (&pixel, _) in pixels.iter().zip(alpha).filter(|(_, level)| **level != 0) {
        used[usize::from(pixel)] = true;
    }
    used.iter().position(|used| !used).map(|color| color as u16)
}

fn levels(alpha: &[u8]) -> Vec<u8> {
    let mut nibbles = Nibbles::default();
    for run in
        alpha.chunk_by(|a, b| a == b && matches!(*a, 0 | OPAQUE)).flat_map(|run| run.chunks(256))
    {
        nibbles.nibble(run[0]);
        if matches!(run[0], 0 | OPAQUE) {
            nibbles.number((run.len() - 1) as u8);
        }
    }
    nibbles.bytes
}
