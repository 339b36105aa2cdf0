//! Small 1 bpp fonts: columns stored as they are drawn.

use lcd_assets_format::font::OFFSET_BITS;

use super::bands::{PADDINGS, Padding, bands};
use super::{Body, Frame, Index, PLAIN};
use crate::raster::bitmap::Bitmap;

/// Packing wins for glyphs with more columns than this on average, and for fonts with more in all.
const MOST_COLUMNS: (usize, usize) = (10, 2048);
/// A frame's offset must fit a byte.
const MOST_FRAMES: usize = 52;

pub(super) fn body(glyphs: &[&Bitmap], ascent: i32) -> Option<Body> {
    let columns: usize = glyphs.iter().map(|glyph| glyph.width * glyph.height.div_ceil(8)).sum();
    if columns > (MOST_COLUMNS.0 * glyphs.len()).clamp(256, MOST_COLUMNS.1) {
        return None;
    }
    let bodies = PADDINGS.into_iter().filter_map(|padding| padded(glyphs, ascent, padding));
    bodies.min_by_key(|body| body.lead.len() + 5 * body.frames.len())
}

fn padded(glyphs: &[&Bitmap], ascent: i32, padding: Padding) -> Option<Body> {
    let glyphs: Vec<(Frame, Vec<u8>)> =
        glyphs.iter().map(|glyph| bands(glyph, ascent, padding)).collect();
    let mut frames: Vec<Frame> = glyphs.iter().map(|glyph| glyph.0).collect();
    frames.sort_unstable();
    frames.dedup();
    let (lead, offsets) = overlapped(&glyphs);
    if frames.len() > MOST_FRAMES || offsets.iter().any(|&offset| offset >= 1 << OFFSET_BITS) {
        return None;
    }
    let entry = |((frame, _), offset): (&(Frame, Vec<u8>), usize)| {
        ((frames.partition_point(|other| other < frame) << OFFSET_BITS | offset) as u16)
            .to_le_bytes()
    };
    let index = Index::Entries(glyphs.iter().zip(offsets).flat_map(entry).collect());
    Some(Body { encoding: PLAIN, unit: 0, lead, frames, index })
}

/// All glyphs' columns in one string, and where each starts. A glyph that is part of the string
/// already is not stored again, and the next to be added is one that starts as the string ends.
fn overlapped(glyphs: &[(Frame, Vec<u8>)]) -> (Vec<u8>, Vec<usize>) {
    let (mut all, mut offsets) = (Vec::<u8>::new(), vec![0; glyphs.len()]);
    let mut waiting: Vec<usize> = (0..glyphs.len()).filter(|&i| !glyphs[i].1.is_empty()).collect();
    waiting.sort_by_key(|&i| glyphs[i].1.len());
    // For each byte, the places where it stands.
    let mut places: Vec<Vec<usize>> = vec![Vec::new(); 256];
    while let Some(longest) = waiting.len().checked_sub(1) {
        let tail = &all[all.len().saturating_sub(4)..];
        let overlap = |columns: &[u8]| {
            (0..tail.len())
                .find(|&i| tail[i] == columns[0] && columns.starts_with(&tail[i..]))
                .map_or(0, |i| tail.len() - i)
        };
        let best = waiting.iter().enumerate().map(|(at, &i)| (overlap(&glyphs[i].1), at)).max();
        let (shared, at) = best.unwrap_or((0, longest));
        let glyph = waiting.remove(at);
        let columns = &glyphs[glyph].1;
        let known = places[usize::from(columns[0])]
            .iter()
            .copied()
            .find(|&at| all[at..].starts_with(columns));
        offsets[glyph] = known.unwrap_or(all.len() - shared);
        for &column in columns[shared..].iter().filter(|_| known.is_none()) {
            places[usize::from(column)].push(all.len());
            all.push(column);
        }
    }
    (all, offsets)
}
