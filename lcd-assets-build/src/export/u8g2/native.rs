//! Giving a font that came from u8g2 its own codes and boxes back.

use std::ops::Range;

use crate::native::{Boxes, Native};
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

/// The header's bytes that hold the box mode, and the reach of `A`, `g` and `(`.
const MODE: usize = 1;
const REACH: Range<usize> = 13..17;
/// The bytes that hold the box around all glyphs.
const BOUNDS: Range<usize> = 9..13;

/// The glyphs at their first codes and in their first boxes, if the font came from u8g2.
pub(super) fn restored(font: &Typeface) -> Option<Typeface> {
    let Some(Native::U8g2 { boxes, codes }) = &font.native else { return None };
    let restore = |(character, glyph): &(char, Bitmap)| {
        let code = codes.get(character).map_or(*character, |&code| code.into());
        (
            code,
            boxes.as_ref().map_or_else(|| glyph.clone(), |boxes| boxed(boxes, *character, glyph)),
        )
    };
    let mut glyphs: Vec<_> = font.glyphs.iter().map(restore).collect();
    glyphs.sort_by_key(|glyph| glyph.0);
    if boxes.as_ref().is_some_and(|boxes| boxes.mode != 0 && has_new_glyphs(boxes, font)) {
        // Solid text must wipe out the accent that stood there before.
        let rows = glyphs.iter().map(|(_, glyph)| glyph.rows()).reduce(union).unwrap_or(0..0);
        glyphs
            .iter_mut()
            .for_each(|(_, glyph)| *glyph = padded(glyph, glyph.columns(), rows.clone()));
    }
    Some(Typeface { glyphs, landmarks: font.landmarks.clone(), ..Typeface::default() })
}

/// Puts back what places a line of text. `bytes` is the encoded font.
pub(super) fn restore_header(font: &Typeface, bytes: &mut [u8]) {
    let Some(Native::U8g2 { boxes: Some(boxes), .. }) = &font.native else { return };
    let metrics = boxes.metrics.map(|value| value as u8);
    bytes[MODE] = boxes.mode;
    bytes[REACH].copy_from_slice(&metrics[BOUNDS.len()..]);
    if !has_new_glyphs(boxes, font) {
        bytes[BOUNDS].copy_from_slice(&metrics[..BOUNDS.len()]);
    }
}

fn has_new_glyphs(boxes: &Boxes, font: &Typeface) -> bool {
    font.glyphs.iter().any(|(character, _)| !boxes.of_glyphs.contains_key(character))
}

fn boxed(boxes: &Boxes, character: char, glyph: &Bitmap) -> Bitmap {
    let [columns, rows] = match boxes.of_glyphs.get(&character) {
        Some(own) => own.clone(),
        None if boxes.mode != 0 => [0..glyph.advance, glyph.rows()],
        None => return glyph.clone(),
    };
    padded(glyph, union(columns, glyph.columns()), union(rows, glyph.rows()))
}

fn union(a: Range<i32>, b: Range<i32>) -> Range<i32> {
    match (a.is_empty(), b.is_empty()) {
        (_, true) => a,
        (true, _) => b,
        _ => a.start.min(b.start)..a.end.max(b.end),
    }
}

fn padded(glyph: &Bitmap, columns: Range<i32>, rows: Range<i32>) -> Bitmap {
    Bitmap { advance: glyph.advance, ..Bitmap::in_box(columns, rows, |x, y| glyph.at(x, y)) }
}
