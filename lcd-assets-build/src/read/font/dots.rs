//! A bitmap font in memory, whatever file it came from.

use std::collections::HashMap;

use super::charset::Charset;
use super::names::Names;
use crate::error::excerpt;
use crate::files::Reading;
use crate::native::Native;
use crate::raster::bitmap::Bitmap;

/// No real glyph is near this, and it keeps sums of metrics in range.
const LARGEST: i32 = 4096;

/// Where a glyph's rows are in [`DotFont::bits`]. Glyphs may share them, so a small file cannot
/// take much memory.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Entry {
    pub(super) left: i32,
    pub(super) top: i32,
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) advance: i32,
    pub(super) start: usize,
    /// From a row to the next, and from one byte of a row to the next.
    pub(super) steps: (usize, usize),
}

#[derive(Debug, Default)]
pub(crate) struct DotFont {
    pub(crate) ascent: i32,
    pub(crate) descent: i32,
    /// Why characters beyond ASCII are missing, if it is not known what their codes mean.
    pub(crate) unmapped: Option<String>,
    /// A warning on how the font was read.
    pub(crate) doubt: Option<&'static str>,
    /// What it keeps, if it is another library's array.
    pub(crate) native: Option<Native>,
    /// The bits of a pixel, if there are several: 2, 4 or 8.
    pub(super) gray_bits: Option<usize>,
    /// The name of each glyph that has one.
    pub(crate) names: Vec<(String, char)>,
    /// The leftmost pixel of a byte is in its highest bits.
    pub(super) bits: Vec<u8>,
    entries: HashMap<char, Entry>,
    /// The rows of the glyphs that are drawn as HD44780 cells; bit 4 is leftmost.
    pub(super) cells: HashMap<char, Vec<u8>>,
}

impl DotFont {
    /// Adds a glyph, unless the character has one. Its rows must be in `bits` by now.
    pub(super) fn add(&mut self, character: char, entry: Entry) -> Reading<()> {
        let Entry { left, top, width, height, advance, start, steps } = entry;
        let name = || format!("the glyph for U+{:04X}", character as u32);
        if [left, top, advance].iter().any(|n| !(-LARGEST..=LARGEST).contains(n))
            || [width, height].iter().any(|n| !(0..=LARGEST).contains(n))
        {
            return Err(format!(
                "{} is {width}x{height} at ({left}, {top}): damaged, or over the limit of 255 pixels",
                name()
            ));
        }
        if width > 0 && height > 0 {
            let last =
                (height as usize - 1) * steps.0 + (width as usize - 1) * self.depth() / 8 * steps.1;
            if start.saturating_add(last) >= self.bits.len() {
                return Err(format!("{} is cut short", name()));
            }
        }
        self.entries.entry(character).or_insert(entry);
        Ok(())
    }

    pub(super) fn finish(mut self) -> Reading<Self> {
        self.ascent = self.ascent.clamp(0, LARGEST);
        self.descent = self.descent.clamp(0, LARGEST);
        match self.unmapped {
            _ if !self.entries.is_empty() => Ok(self),
            Some(reason) => Err(reason),
            None => Err("the font has no characters".into()),
        }
    }

    /// Notes whether the codes have a known meaning. `declared` is what the file calls them.
    pub(super) fn note_charset(&mut self, charset: Charset, declared: &str) {
        let problem = match declared {
            "" => "the font does not say what its codes beyond ASCII mean".into(),
            _ => format!("the font's charset `{}` is not a known one", excerpt(declared)),
        };
        self.unmapped =
            charset.is_unknown().then(|| format!("{problem}: name its encoding with --encoding"));
    }

    /// The bits of a pixel.
    pub(super) fn depth(&self) -> usize {
        self.gray_bits.unwrap_or(1)
    }

    pub(crate) fn names(&self) -> Names<char> {
        Names::new(self.names.iter().cloned())
    }

    pub(crate) fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.entries.keys().copied()
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.values()
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.entries.contains_key(&character)
    }

    /// The 8 or 11 rows of `character`, if it is drawn as an HD44780 cell.
    pub(crate) fn cell(&self, character: char) -> Option<&[u8]> {
        self.cells.get(&character).map(Vec::as_slice)
    }

    /// The glyph with one bit per pixel.
    pub(crate) fn glyph(&self, character: char) -> Option<Bitmap> {
        self.shades(character, 1)
    }

    /// The glyph with levels from 0 to `full`.
    pub(crate) fn shades(&self, character: char, full: u8) -> Option<Bitmap> {
        let Entry { left, top, width, height, advance, start, steps } =
            *self.entries.get(&character)?;
        let (width, height) = (width as usize, height as usize);
        let depth = self.depth();
        let darkest = u8::MAX >> (8 - depth);
        let dot = |x: usize, y: usize| {
            let bit = x * depth;
            self.bits[start + y * steps.0 + bit / 8 * steps.1] >> (8 - depth - bit % 8) & darkest
        };
        let levels = (0..width * height).map(|i| dot(i % width, i / width)).collect();
        Some(Bitmap { left, top, width, height, advance, levels }.with_levels(darkest, full))
    }
}
