//! Colour fonts. Those of PNG pictures, in CBDT or sbix, can be read.

use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrike, BitmapStrikes};
use skrifa::{GlyphId, MetadataProvider, Tag};

use super::sfnt::Face;
use super::substitutions::{Ligatures, ligatures};
use crate::error::is_invisible;
use crate::files::Reading;

/// The longest emoji, a kiss with two skin tones, has ten characters.
const LONGEST_SEQUENCE: usize = 10;
const EMOJI_SELECTOR: char = '\u{fe0f}';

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

    /// Cuts `text` into emoji, each with its glyph if the font has one. A flag, a family or a
    /// hand with a skin tone is several characters.
    pub(crate) fn emoji(&self, text: &str) -> Reading<Vec<(String, Option<GlyphId>)>> {
        let ligatures = ligatures(&self.font)?;
        let chars: Vec<char> = text.chars().filter(|&c| c != EMOJI_SELECTOR).collect();
        let (mut rest, mut found) = (&chars[..], Vec::new());
        while let [first, ..] = *rest {
            let (length, glyph) =
                self.longest_ligature(rest, &ligatures).unwrap_or_else(|| (1, self.glyph(first)));
            if !first.is_whitespace() && !is_invisible(first) {
                found.push((rest[..length].iter().collect(), glyph));
            }
            rest = &rest[length..];
        }
        Ok(found)
    }

    fn longest_ligature(
        &self,
        chars: &[char],
        ligatures: &Ligatures,
    ) -> Option<(usize, Option<GlyphId>)> {
        let start = chars.iter().take(LONGEST_SEQUENCE);
        let glyphs: Vec<GlyphId> = start.map_while(|&character| self.glyph(character)).collect();
        (2..=glyphs.len())
            .rev()
            .find_map(|length| Some((length, Some(*ligatures.get(&glyphs[..length])?))))
    }
}

/// The picture of `glyph` in the first of `strikes` that has one.
pub(crate) fn png<'a>(strikes: &[BitmapStrike<'a>], glyph: GlyphId) -> Option<&'a [u8]> {
    strikes.iter().find_map(|strike| match strike.get(glyph)?.data {
        BitmapData::Png(bytes) => Some(bytes),
        _ => None,
    })
}
