//! TrueType and OpenType faces, through `skrifa`.

use std::collections::HashMap;

use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrike, BitmapStrikes};
use skrifa::charmap::Charmap;
use skrifa::instance::{Location, Size};
use skrifa::outline::{
    DrawSettings, Engine, HintingInstance, HintingOptions, OutlineGlyphCollection, SmoothMode,
    Target,
};
use skrifa::raw::{FileRef, TableProvider};
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag};

use super::scan_type::scan_type;
use super::substitutions;
use crate::files::Reading;
use crate::options::Hinting;
use crate::raster::bitmap::Bitmap;
use crate::raster::mono::Dropouts;
use crate::raster::outline::Outline;

const DAMAGED: &str = "the TrueType or OpenType font is cut short or damaged";

pub(crate) struct Face<'a> {
    pub(super) font: FontRef<'a>,
    pub(super) location: Location,
    charmap: Charmap<'a>,
    /// The characters whose glyph is not the one in `charmap`.
    assigned: HashMap<char, GlyphId>,
    outlines: OutlineGlyphCollection<'a>,
}

/// Fails if the file ends inside any of its faces.
pub(crate) fn face_count(bytes: &[u8]) -> Reading<usize> {
    let inside =
        |start: u32, length: u32| u64::from(start) + u64::from(length) <= bytes.len() as u64;
    let mut count = 0;
    // Faces have directories of their own, so that more records than this can only be repeats.
    let mut records = bytes.len() / 16;
    for font in FileRef::new(bytes).map_err(|_| DAMAGED)?.fonts() {
        let font = font.map_err(|_| DAMAGED)?;
        let tables = font.table_directory().table_records();
        records = records.checked_sub(tables.len()).ok_or(DAMAGED)?;
        if tables.is_empty() || !tables.iter().all(|table| inside(table.offset(), table.length())) {
            return Err(DAMAGED.into());
        }
        count += 1;
    }
    Ok(count)
}

impl<'a> Face<'a> {
    pub(crate) fn open(bytes: &'a [u8], index: u32) -> Reading<Self> {
        let font = FontRef::from_index(bytes, index).map_err(|_| DAMAGED)?;
        if !font.head().is_ok_and(|head| head.units_per_em() > 0) || font.cmap().is_err() {
            return Err(DAMAGED.into());
        }
        let (charmap, outlines) = (font.charmap(), font.outline_glyphs());
        Ok(Self {
            location: Location::default(),
            charmap,
            assigned: HashMap::new(),
            outlines,
            font,
        })
    }

    /// Each axis with its lowest and highest value.
    pub(crate) fn axes(&self) -> Vec<(String, f32, f32)> {
        let name = |tag: Tag| tag.to_string().trim_end().to_owned();
        self.font
            .axes()
            .iter()
            .map(|axis| (name(axis.tag()), axis.min_value(), axis.max_value()))
            .collect()
    }

    /// Weight and width that are not among `axes` are regular, as in a browser: a font's own
    /// default is often just its first master.
    pub(crate) fn set_axes(&mut self, axes: &[(String, f32)]) {
        // Older fonts count both in units of their own, around 1.
        let is_standard = |&(tag, _): &(&str, f32)| {
            self.axes().iter().any(|(name, _, highest)| name == tag && *highest >= 50.0)
        };
        let regular = [("wght", 400.0), ("wdth", 100.0)].into_iter().filter(is_standard);
        // Of two settings for one axis, the last counts.
        let settings = regular.chain(axes.iter().map(|(tag, value)| (tag.as_str(), *value)));
        self.location = self.font.axes().location(settings);
    }

    /// Takes the digits of the feature `tnum`, if the font has it.
    pub(crate) fn use_tabular_digits(&mut self) -> Reading<()> {
        let (digits, mut glyphs): (Vec<char>, Vec<GlyphId>) =
            ('0'..='9').filter_map(|digit| Some((digit, self.glyph(digit)?))).unzip();
        substitutions::make_tabular(&self.font, &mut glyphs)?;
        self.assigned.extend(digits.into_iter().zip(glyphs));
        Ok(())
    }

    /// The font, and where its axes are set.
    #[cfg(feature = "shape")]
    pub(crate) fn instance(&self) -> (&FontRef<'a>, &[skrifa::instance::NormalizedCoord]) {
        (&self.font, self.location.coords())
    }

    /// Makes `glyph` the glyph of `character`.
    pub(crate) fn assign(&mut self, character: char, glyph: GlyphId) {
        self.assigned.insert(character, glyph);
    }

    pub(crate) fn glyph(&self, character: char) -> Option<GlyphId> {
        let glyph = self.assigned.get(&character).copied().or_else(|| self.charmap.map(character));
        glyph.filter(|&glyph| glyph != GlyphId::NOTDEF)
    }

    /// Each character of the font with its glyph.
    pub(crate) fn mappings(&self) -> impl Iterator<Item = (char, GlyphId)> {
        // The ranges of a damaged table can overlap, any number of times.
        let mappings = self.charmap.mappings().take(char::MAX as usize);
        let mappings = mappings.filter(|&(_, glyph)| glyph != GlyphId::NOTDEF);
        mappings.filter_map(|(code, glyph)| Some((char::from_u32(code)?, glyph)))
    }

    /// A file of bitmaps may still have outline tables, but they are empty.
    pub(crate) fn has_outlines(&self) -> bool {
        let letters = ['A', 'a', '0'].into_iter().filter(|&letter| self.glyph(letter).is_some());
        let others = self.charmap.mappings().map(|(code, _)| code).filter_map(char::from_u32);
        let mut sample =
            letters.chain(others.filter(|&other| other > ' ').take(64)).take(3).peekable();
        let drawn =
            |character| self.outline(character, 100.0).is_some_and(|o| o.bounds().is_some());
        self.outlines.format().is_some()
            && (self.strikes().is_empty() || sample.peek().is_none() || sample.any(drawn))
    }

    /// The unhinted outline, at `size` units to the em.
    pub(crate) fn outline(&self, character: char, size: f32) -> Option<Outline> {
        let glyph = self.glyph(character)?;
        let mut outline = Outline::default();
        let settings = DrawSettings::unhinted(Size::new(size), &self.location);
        self.outlines.get(glyph)?.draw(settings, &mut outline).ok()?;
        let metrics = self.font.glyph_metrics(Size::new(size), &self.location);
        outline.advance = metrics.advance_width(glyph)?;
        Some(outline)
    }

    /// `None` if no hinting is wanted, or if the font's hinting program fails.
    pub(crate) fn hinter(
        &self,
        size: f32,
        hinting: Hinting,
        mono: bool,
    ) -> Option<HintingInstance> {
        let target = match hinting {
            Hinting::None => return None,
            Hinting::Auto if mono => Target::Mono,
            Hinting::Full => Target::Mono,
            Hinting::Auto | Hinting::Light => SmoothMode::Light.into(),
        };
        let options = HintingOptions { engine: Engine::AutoFallback, target };
        HintingInstance::new(&self.outlines, Size::new(size), &self.location, options).ok()
    }

    pub(crate) fn hinted(&self, character: char, hinter: &HintingInstance) -> Option<Outline> {
        let glyph = self.glyph(character)?;
        let mut outline = Outline::default();
        let settings = DrawSettings::hinted(hinter, false);
        let adjusted = self.outlines.get(glyph)?.draw(settings, &mut outline).ok()?;
        let metrics = self.font.glyph_metrics(hinter.size(), &self.location);
        outline.advance = adjusted.advance_width.or_else(|| metrics.advance_width(glyph))?;
        Some(outline)
    }

    /// The dropout rule that the font's hinting asks for.
    pub(crate) fn dropouts(&self, size: f32) -> Dropouts {
        let programs = [b"prep", b"fpgm"]
            .map(|tag| self.font.table_data(Tag::new(tag)).map_or(&[][..], |data| data.as_bytes()));
        let rule = scan_type(programs);
        // FreeType, which fonts are tested against, rounds to 64ths from this size up.
        let slack = if size >= 24.0 { 1.0 / 128.0 } else { 1.0 / 2048.0 };
        Dropouts { nearest: rule >= 4, stubs: rule & 1 == 0, slack }
    }

    /// The rows above and below the baseline.
    pub(crate) fn line(&self, size: f32) -> (i32, i32) {
        let metrics = self.font.metrics(Size::new(size), &self.location);
        (metrics.ascent.round() as i32, (-metrics.descent).round() as i32)
    }

    /// The monochrome and grey strikes.
    pub(crate) fn strikes(&self) -> Vec<BitmapStrike<'a>> {
        BitmapStrikes::with_format(&self.font, BitmapFormat::Ebdt)
            .iter()
            .flat_map(BitmapStrikes::iter)
            .collect()
    }

    /// The rows above and below the baseline in the strike of `size`.
    pub(crate) fn strike_line(&self, size: f32) -> (i32, i32) {
        let own = self.font.eblc().ok().and_then(|table| {
            let strike =
                table.bitmap_sizes().iter().find(|strike| f32::from(strike.ppem_y()) == size)?;
            Some((i32::from(strike.hori.ascender()), i32::from(strike.hori.descender()).abs()))
        });
        own.filter(|line| line.0 > 0).unwrap_or_else(|| self.line(size))
    }

    /// The glyph with one bit per pixel.
    pub(crate) fn strike_glyph(
        &self,
        strike: &BitmapStrike<'_>,
        character: char,
    ) -> Option<Bitmap> {
        self.strike_shades(strike, character, 1)
    }

    /// The glyph with levels from 0 to `full`.
    pub(crate) fn strike_shades(
        &self,
        strike: &BitmapStrike<'_>,
        character: char,
        full: u8,
    ) -> Option<Bitmap> {
        let id = self.glyph(character)?;
        let Some(glyph) = strike.get(id) else {
            // Strikes often leave out the glyphs that have no pixels.
            let metrics = self.font.glyph_metrics(Size::new(strike.ppem()), &self.location);
            let advance = metrics.advance_width(id).filter(|_| character.is_whitespace())?;
            return Some(Bitmap { advance: advance.round() as i32, ..Bitmap::default() });
        };
        let BitmapData::Mask(mask) = glyph.data else { return None };
        let levels = mask.decode(glyph.width, glyph.height).ok()?;
        let bitmap = Bitmap {
            left: glyph.inner_bearing_x as i32,
            top: glyph.inner_bearing_y as i32,
            width: glyph.width as usize,
            height: glyph.height as usize,
            advance: glyph.advance? as i32,
            levels,
        };
        Some(bitmap.with_levels(u8::MAX, full))
    }
}
