//! The glyphs of a unit, drawn into one.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use skrifa::GlyphId;
use unicode_normalization::char::is_combining_mark;

use super::rules::{Placed, Rules};
use super::unit::Unit;
use super::{Shaping, review};
use crate::error::{Result, is_invisible};
use crate::raster::bitmap::Bitmap;
use crate::read::font::sfnt::Face;

/// Draws a character of one font, if the font has it.
type Draw<'a> = &'a dyn Fn(char) -> Result<Option<Bitmap>>;

/// How one font draws the units of a job.
pub(crate) struct ShapedFont<'a> {
    shaping: &'a Shaping,
    /// For a font with shaping rules: its units to the em, and the glyphs of each unit that it has.
    shaped: Option<(f32, HashMap<char, Vec<Placed>>)>,
    /// The words that come out differently from what the rules make of them whole.
    differing: Vec<review::Word>,
}

/// The character of the last plane through which `glyph` is drawn, since most glyphs of a shaped
/// word have none.
fn handle(glyph: GlyphId) -> char {
    char::from_u32(0x10_0000 + glyph.to_u32()).unwrap_or(char::MAX)
}

impl Shaping {
    /// Shapes the units with the rules of `face`. A bitmap font has none.
    pub(crate) fn shaped_font(
        &self,
        face: Option<&mut Face<'_>>,
        wanted: &[char],
    ) -> ShapedFont<'_> {
        let mut shaped_font = ShapedFont { shaping: self, shaped: None, differing: Vec::new() };
        let Some(face) = face else { return shaped_font };
        let Some(mut rules) = Rules::of(face) else { return shaped_font };
        let shape = |&code: &char| Some((code, rules.unit(self.codes.unit(code)?)?));
        let units: HashMap<char, Vec<Placed>> = wanted.iter().filter_map(shape).collect();
        for placed in units.values().flatten() {
            face.assign(handle(placed.glyph), placed.glyph);
        }
        shaped_font.differing = review::differing(self, &mut rules, &units);
        shaped_font.shaped = Some((rules.units_per_em(), units));
        shaped_font
    }

    /// The numbers of each unit's glyphs in the font file `font`, to compare with other shapers.
    pub(crate) fn glyph_numbers(&self, font: &[u8], codes: &[char]) -> HashMap<char, Vec<u32>> {
        let shaped_font = self.shaped_font(Face::open(font, 0).ok().as_mut(), codes);
        let numbers = |glyphs: Vec<Placed>| glyphs.iter().map(|at| at.glyph.to_u32()).collect();
        let units = shaped_font.shaped.into_iter().flat_map(|(_, units)| units);
        units.map(|(code, glyphs)| (code, numbers(glyphs))).collect()
    }
}

impl ShapedFont<'_> {
    /// The glyph of `code`, which may be a unit's. `size` is the font's em in pixels.
    pub(crate) fn draw(
        &self,
        code: char,
        size: Option<f32>,
        draw: Draw<'_>,
    ) -> Result<Option<Bitmap>> {
        let Some(unit) = self.shaping.codes.unit(code) else { return draw(code) };
        match (&self.shaped, size) {
            (Some((em, units)), Some(size)) => match units.get(&code) {
                Some(glyphs) => placed(glyphs, size / em, draw),
                None => Ok(None),
            },
            _ => overlaid(unit, draw),
        }
    }

    /// Characters whose outlines show what kind of font it is: the units' glyphs, then `others`.
    pub(crate) fn sample(&self, others: &[char]) -> Vec<char> {
        let units = self.shaped.iter().flat_map(|(_, units)| units.values().flatten());
        let handles: BTreeSet<char> = units.map(|placed| handle(placed.glyph)).collect();
        handles.into_iter().chain(others.iter().copied()).collect()
    }

    /// What will look wrong, if the font at `path` supplies the characters `supplied`.
    pub(crate) fn warning(&self, path: &Path, supplied: &[char]) -> Option<String> {
        let name = &path.display().to_string();
        match self.shaped {
            Some(_) => review::of_words(name, &self.differing, supplied),
            None => review::of_plain_font(name, self.shaping, supplied),
        }
    }
}

/// Glyphs where the font's rules put them. `scale` is in pixels for a unit of the font.
fn placed(glyphs: &[Placed], scale: f32, draw: Draw<'_>) -> Result<Option<Bitmap>> {
    let pixels = |units: i32| (units as f32 * scale).round() as i32;
    // Hinting changes advances, so the pen goes by those of the drawn glyphs, and joins stay closed.
    let (mut parts, mut pen) = (Vec::new(), 0);
    for placed in glyphs {
        let Some(glyph) = draw(handle(placed.glyph))? else { return Ok(None) };
        let advance = match placed.advance {
            0 => 0,
            advance => glyph.advance + pixels(advance.saturating_sub(placed.own_advance)),
        };
        parts.push((glyph, pen + pixels(placed.x - placed.pen), pixels(placed.y)));
        pen += advance;
    }
    Ok(merged(&parts, pen))
}

/// A unit in a font without rules: the letters in a row, with each mark over the last of them.
fn overlaid(unit: &Unit, draw: Draw<'_>) -> Result<Option<Bitmap>> {
    if let Some(code) = unit.standard_code() {
        let is_isolated =
            !unit.joins_previous && !unit.joins_next && unit.text.chars().count() == 1;
        return match (draw(code)?, unit.text.chars().next()) {
            (None, Some(letter)) if is_isolated => draw(letter),
            (glyph, _) => Ok(glyph),
        };
    }
    let bare = unit.bare();
    let (mut parts, mut start, mut pen) = (Vec::new(), 0, 0);
    let mut rest: Vec<char> = unit.text.chars().filter(|&c| !is_invisible(c)).collect();
    if bare.standard_code().is_some() {
        let Some(letter) = overlaid(&bare, draw)? else { return Ok(None) };
        pen = letter.advance;
        parts.push((letter, 0, 0));
        rest.retain(|&c| is_combining_mark(c));
    } else if unit.joins_previous || unit.joins_next {
        return Ok(None);
    }
    for character in rest {
        let Some(glyph) = draw(character)? else { return Ok(None) };
        let advance = glyph.advance;
        // A mark with no advance lies to the left of the pen, or else has a cell like a letter's.
        if !is_nonspacing(character) {
            parts.push((glyph, pen, 0));
            (start, pen) = (pen, pen + advance);
        } else if glyph.left < 0 {
            parts.push((glyph, pen, 0));
        } else {
            parts.push((glyph, if pen == 0 { -advance } else { start }, 0));
        }
    }
    Ok(merged(&parts, pen))
}

fn is_nonspacing(character: char) -> bool {
    unicode_bidi::bidi_class(character) == unicode_bidi::BidiClass::NSM
}

/// One glyph of `parts`, each moved right and up. `None` if they are absurdly far apart.
fn merged(parts: &[(Bitmap, i32, i32)], advance: i32) -> Option<Bitmap> {
    const REACH: i32 = 4096;
    if parts.iter().any(|(_, x, y)| x.unsigned_abs().max(y.unsigned_abs()) > REACH as u32) {
        return None;
    }
    let add =
        |all: Bitmap, (glyph, right, up): &(Bitmap, i32, i32)| all.with(&glyph.moved(*right, -up));
    Some(Bitmap { advance: advance.max(0), ..parts.iter().fold(Bitmap::default(), add) })
}
