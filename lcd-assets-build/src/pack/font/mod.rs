//! Proportional fonts: the header, the character map, and the choice of encoding.

mod bands;
mod bases;
mod columns;
mod gray;
mod kerning;
mod plain;
mod records;

use lcd_assets_format::font::{GRAY, KERNED, PACKED, PLAIN, RANGE_SIZE, header};

use super::offset_bytes;
use crate::native::Native;
use crate::raster::bitmap::Bitmap;

/// A font before packing. All ink lies within the line, and every measure fits its field.
#[derive(Clone, Default)]
pub(crate) struct Typeface {
    pub(crate) ascent: i32,
    pub(crate) descent: i32,
    pub(crate) bpp: u8,
    /// In code point order, cropped, with levels from 0 to `2^bpp - 1`.
    pub(crate) glyphs: Vec<(char, Bitmap)>,
    /// The left glyph, the right glyph and the change of distance, in order.
    pub(crate) kerning: Vec<(u16, u16, i8)>,
    /// The source's `A`, `1`, `g` and `(`, taken or not, by which other libraries place a line.
    #[cfg_attr(not(feature = "export"), expect(dead_code, reason = "only the exports read it"))]
    pub(crate) landmarks: Vec<(char, Bitmap)>,
    /// The letters that were made of others.
    pub(crate) composed: String,
    /// What the first source keeps, if it is another library's array.
    #[cfg_attr(not(feature = "export"), expect(dead_code, reason = "only the exports read it"))]
    pub(crate) native: Option<Native>,
}

/// Where a glyph's pixels lie: left, width, advance, top and height.
type Frame = [u8; 5];

/// What an encoding adds to the header and the character map.
struct Body {
    encoding: u8,
    unit: u8,
    /// The columns, dictionary or code trees, which follow the header.
    lead: Vec<u8>,
    frames: Vec<Frame>,
    index: Index,
}

enum Index {
    Entries(Vec<u8>),
    Records(Vec<Vec<u8>>),
}

impl Typeface {
    /// What stands for a missing character in a font without `?`.
    pub(crate) fn hollow_box(&self) -> Bitmap {
        let height = (self.ascent * 3 / 4).max(3).min(self.ascent + self.descent).max(1) as usize;
        let width = (height * 2 / 3).max(3);
        let edge = |i: usize| {
            (i / width).is_multiple_of((height - 1).max(1)) || (i % width).is_multiple_of(width - 1)
        };
        let levels =
            (0..width * height).map(|i| if edge(i) { (1 << self.bpp) - 1 } else { 0 }).collect();
        Bitmap {
            left: 0,
            top: self.ascent.min(height as i32),
            width,
            height,
            advance: width as i32 + 1,
            levels,
        }
    }

    /// Drops the least kerning that lets the rest fit the format, and says whether any was dropped.
    pub(crate) fn fit_kerning(&mut self) -> bool {
        let before = self.kerning.len();
        while kerning::pack(&self.kerning).is_none() {
            let least = self.kerning.iter().map(|pair| pair.2.unsigned_abs()).min();
            self.kerning.retain(|pair| Some(pair.2.unsigned_abs()) != least);
        }
        self.kerning.len() != before
    }
}

/// `None` if the font needs offsets that do not fit.
pub(crate) fn pack(font: &Typeface) -> Option<Vec<u8>> {
    let question = font.glyphs.iter().position(|glyph| glyph.0 == '?');
    let hollow = question.is_none().then(|| font.hollow_box());
    let glyphs: Vec<&Bitmap> = font.glyphs.iter().map(|glyph| &glyph.1).chain(&hollow).collect();
    let replacement = question.unwrap_or(font.glyphs.len());
    let parts = bases::split(&font.glyphs, &glyphs);
    if font.bpp > 1 {
        return assemble(font, replacement, gray::body(&parts, font));
    }
    let packed = assemble(font, replacement, columns::body(&parts, font.ascent));
    let plain =
        plain::body(&glyphs, font.ascent).and_then(|body| assemble(font, replacement, body));
    // Plain columns draw in two thirds of the time, with less code; that is worth a few bytes.
    plain
        .filter(|plain| packed.as_ref().is_none_or(|packed| plain.len() * 10 <= packed.len() * 11))
        .or(packed)
}

fn assemble(font: &Typeface, replacement: usize, body: Body) -> Option<Vec<u8>> {
    let mut ranges = Vec::new();
    let mut first = 0u16;
    for run in font.glyphs.chunk_by(|a, b| a.0 as u32 + 1 == b.0 as u32 && b.0 as u16 != 0) {
        ranges.extend(first.to_le_bytes());
        ranges.extend(&(run[0].0 as u32).to_le_bytes()[..3]);
        first += run.len() as u16;
    }
    ranges.extend(first.to_le_bytes());

    let mut bytes = vec![0; header::SIZE];
    let mut section = |contents: &[u8]| {
        bytes.extend_from_slice(contents);
        bytes.len() - contents.len()
    };
    section(&body.lead);
    let (index_at, frames_at, ranges_at);
    match &body.index {
        Index::Entries(entries) => {
            (index_at, frames_at) = (section(entries), section(body.frames.as_flattened()));
            ranges_at = section(&ranges);
        }
        Index::Records(records) => {
            (frames_at, ranges_at) = (section(body.frames.as_flattened()), section(&ranges));
            index_at = ranges_at + ranges.len();
            section(&records::indexed(records, body.unit, index_at)?);
        }
    }
    let kerning = kerning::pack(&font.kerning)?;
    let kerning_at = if kerning.is_empty() { 0 } else { section(&kerning) };

    let flags = body.encoding | if kerning.is_empty() { 0 } else { KERNED };
    let mut fields = vec![flags, (font.ascent + font.descent) as u8, font.ascent as u8, body.unit];
    for word in [replacement, frames_at, ranges_at, ranges.len() / RANGE_SIZE] {
        fields.extend(u16::try_from(word).ok()?.to_le_bytes());
    }
    for offset in [index_at, kerning_at] {
        fields.extend(offset_bytes(offset)?.into_iter().chain([0]));
    }
    // The first range again, as far as it is below U+00FF: most text then needs no search.
    let first = font.glyphs.first().map_or(0xff, |glyph| (glyph.0 as usize).min(0xff));
    let count = font
        .glyphs
        .iter()
        .zip(first..0xff)
        .take_while(|(glyph, code)| glyph.0 as usize == *code)
        .count();
    fields.extend([first as u8, count as u8]);
    bytes[..header::SIZE].copy_from_slice(&fields);
    Some(bytes)
}

/// The items of `all`, the most frequent first, each with its count.
fn by_frequency<T: Ord>(all: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = std::collections::BTreeMap::new();
    all.for_each(|item| *counts.entry(item).or_insert(0) += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    counts
}
