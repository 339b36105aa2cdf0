//! Packing pixels that no file holds, so that the runtime's tests can make any asset that the
//! formats allow. The types are plain, and do not change when the converter's own do.

use super::font::Typeface;
use super::messages::{Record, Units};
use super::pages::Dots;
use super::sheet::Sheet;
use super::sprite::Colors;
use crate::raster::bitmap::Bitmap;

/// The pixels of one character, placed against the pen, which stands on the baseline.
#[derive(Clone, Debug)]
pub struct Glyph {
    /// From the pen to the first column.
    pub left: i32,
    /// How many rows lie above the baseline.
    pub top: i32,
    /// Its columns.
    pub width: usize,
    /// Its rows.
    pub height: usize,
    /// How far the pen moves.
    pub advance: i32,
    /// Row by row, from 0 for the background to `2^bpp - 1`.
    pub levels: Vec<u8>,
}

/// A font to pack.
#[derive(Clone, Debug)]
pub struct Face {
    /// The rows of a line above the baseline.
    pub ascent: i32,
    /// The rows below it.
    pub descent: i32,
    /// The bits of a level.
    pub bpp: u8,
    /// In code point order.
    pub glyphs: Vec<(char, Glyph)>,
    /// The left glyph, the right glyph and the change of distance, in order.
    pub kerning: Vec<(u16, u16, i8)>,
}

/// A picture to pack.
#[derive(Clone, Debug)]
pub struct Picture<P> {
    /// The columns of a frame.
    pub width: usize,
    /// Its rows.
    pub height: usize,
    /// The pixels of each frame, row by row.
    pub frames: Vec<Vec<P>>,
    /// Milliseconds for each frame, or empty.
    pub delays: Vec<u16>,
}

/// One message to pack.
#[derive(Clone, Debug)]
pub enum Text<'a> {
    /// A message without a count.
    Single(&'a str),
    /// The forms that the language's rule chooses from.
    Plural(&'a [String]),
    /// An untranslated `msgid` and `msgid_plural`.
    SourcePlural([&'a str; 2]),
}

/// The bytes of a font, if the format can hold it.
pub fn font(face: &Face) -> Option<Vec<u8>> {
    let Face { ascent, descent, bpp, glyphs, kerning } = face.clone();
    let cropped = |(character, Glyph { left, top, width, height, advance, levels })| {
        (character, Bitmap { left, top, width, height, advance, levels }.cropped())
    };
    let glyphs = glyphs.into_iter().map(cropped).collect();
    super::font::pack(&Typeface { ascent, descent, bpp, glyphs, kerning, ..Typeface::default() })
}

/// The bytes of a one-bit picture. Each pixel says whether it is on, and whether it is in the mask.
pub fn pages(picture: &Picture<(bool, bool)>, masked: bool) -> Vec<u8> {
    let Picture { width, height, .. } = *picture;
    let plane = |bit: fn((bool, bool)) -> bool| {
        let frames = picture.frames.iter();
        frames.map(|f| super::pages::pages(width, height, |x, y| bit(f[y * width + x]))).collect()
    };
    let masks = if masked { plane(|pixel| pixel.1) } else { Vec::new() };
    let dots = Dots { sheet: sheet(picture), frames: plane(|pixel| pixel.0), masks };
    super::pages::pack(&dots, true)
}

/// The bytes of a sprite, if the format can hold it. Each pixel is RGB565 and an alpha up to 15.
pub fn sprite(
    picture: &Picture<(u16, u8)>,
    little_endian: bool,
    compress: bool,
) -> Option<Vec<u8>> {
    let (flat, alpha): (Vec<u16>, Vec<u8>) = picture.frames.iter().flatten().copied().unzip();
    let has_alpha = alpha.iter().any(|&level| level != super::sprite::OPAQUE);
    let clear = has_alpha.then(|| (flat.clone(), alpha));
    let colors =
        Colors { sheet: sheet(picture), flat, clear, indexed: None, little_endian, bgr: false };
    super::sprite::pack(&colors, compress, &|_| {})
}

/// The bytes of one language's messages.
pub fn messages(texts: &[Text<'_>]) -> Vec<u8> {
    let units = |text: &str| {
        let mut units = Units::default();
        units.push_text(text);
        units
    };
    let record = |text: &Text<'_>| match *text {
        Text::Single(text) => Record::Single(units(text)),
        Text::Plural(forms) => Record::Plural(forms.iter().map(|form| units(form)).collect()),
        Text::SourcePlural(forms) => Record::SourcePlural(forms.map(units)),
    };
    let records: Vec<_> = texts.iter().map(record).collect();
    super::messages::pack(&records, lcd_assets_format::messages::LOGICAL_ORDER)
}

fn sheet<P>(picture: &Picture<P>) -> Sheet {
    let Picture { width, height, .. } = *picture;
    let (frames, delays) = (picture.frames.len(), picture.delays.clone());
    Sheet { width, height, frames, delays, ..Sheet::default() }
}
