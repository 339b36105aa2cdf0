//! Colour fonts. Those of PNG pictures, in CBDT or sbix, can be read.

use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrike, BitmapStrikes};
use skrifa::{GlyphId, MetadataProvider, Tag};

use super::sfnt::Face;

impl<'a> Face<'a> {
    /// The strikes of colour pictures, the largest first.
    pub(crate) fn color_strikes(&self) -> Vec<BitmapStrike<'a>> {
        let formats = [BitmapFormat::Cbdt, BitmapFormat::Sbix].into_iter();
        let tables = formats.filter_map(|format| BitmapStrikes::with_format(&self.font, format));
        let mut strikes: Vec<_> =
            tables.flat_map(|table| table.iter().take(crate::limits::STRIKES)).collect();
        strikes.sort_by(|a, b| b.ppem().total_cmp(&a.ppem()));
        strikes
    }

    /// Whether the font has colour glyphs that are drawings, which cannot be read.
    pub(crate) fn has_color_drawings(&self) -> bool {
        [b"COLR", b"SVG "].iter().any(|tag| self.font.table_data(Tag::new(tag)).is_some())
    }

    /// Whether `character` may have a colour glyph, in which case an empty outline only holds its
    /// place.
    pub(crate) fn may_be_colored(&self, character: char) -> bool {
        let Some(glyph) = self.glyph(character) else { return false };
        self.font.color_glyphs().get(glyph).is_some()
            || self.font.table_data(Tag::new(b"SVG ")).is_some()
            || png(&self.color_strikes(), glyph).is_some()
    }
}

/// The picture of `glyph` in the first of `strikes` that has one.
pub(crate) fn png<'a>(strikes: &[BitmapStrike<'a>], glyph: GlyphId) -> Option<&'a [u8]> {
    strikes.iter().find_map(|strike| match strike.get(glyph)?.data {
        BitmapData::Png(bytes) => Some(bytes),
        _ => None,
    })
}
