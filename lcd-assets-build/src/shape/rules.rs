//! What a font's shaping rules make of a unit or a word.

use std::collections::HashMap;

use harfrust::{Buffer, BufferFlags, Direction, Font, Script, ShapeOptions, ShapePlan, ShaperFont};
use skrifa::GlyphId;
use skrifa::raw::TableProvider;

use super::order::is_right_to_left;
use super::unit::{Unit, complex_script};
use crate::read::font::sfnt::Face;

const JOINER: &str = "\u{200d}";
const ALEF: &str = "\u{627}";
const HEH: char = '\u{647}';

/// A glyph and its place, in the font's own units.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub(super) glyph: GlyphId,
    /// From the origin of the text.
    pub(super) x: i32,
    pub(super) y: i32,
    /// Where the pen stood. The glyph is moved from there to `x`.
    pub(super) pen: i32,
    pub(super) advance: i32,
    /// The advance that the glyph has without the rules.
    pub(super) own_advance: i32,
}

/// The shaping rules of one face.
pub(super) struct Rules {
    font: Font,
    plans: HashMap<(Option<Script>, bool), ShapePlan>,
}

impl Rules {
    /// `None` if it has none.
    pub(super) fn of(face: &Face<'_>) -> Option<Self> {
        let (file, coords) = face.instance();
        if file.gsub().is_err() && file.gpos().is_err() && file.morx().is_err() {
            return None;
        }
        let font = Font::new(file.data().as_bytes().to_vec(), file.ttc_index().unwrap_or(0))?;
        let font = font.instance_builder().normalized_coords(coords.iter().copied()).build();
        Some(Self { font, plans: HashMap::new() })
    }

    pub(super) fn units_per_em(&self) -> f32 {
        self.font.units_per_em().into()
    }

    /// The glyphs of `unit` from left to right, or `None` if the font lacks some.
    pub(super) fn unit(&mut self, unit: &Unit) -> Option<Vec<Placed>> {
        // A heh that ends a word is commoner than one that is a word, and fonts tell them apart.
        let is_lone_heh = unit.bare() == Unit::alone([HEH]) && self.shape(ALEF, unit).is_some();
        let carrier = if is_lone_heh { ALEF } else { &unit.carrier };
        let mut glyphs = self.shape(&format!("{carrier}{}", unit.text), unit)?;
        if carrier.is_empty() {
            return Some(glyphs);
        }
        // The carrier's glyphs go, and the pen no longer moves past them.
        for carried in self.shape(carrier, unit)? {
            let position = glyphs.iter().position(|placed| placed.glyph == carried.glyph);
            let gone = position.or_else(|| variant(&glyphs, carried))?;
            let advance = glyphs.remove(gone).advance;
            for later in &mut glyphs[gone..] {
                (later.x, later.pen) = (later.x - advance, later.pen - advance);
            }
        }
        Some(glyphs)
    }

    /// The glyphs of a whole word.
    pub(super) fn word(&mut self, word: &str) -> Option<Vec<Placed>> {
        self.shape(word, &Unit::default())
    }

    /// `text`, joined to its neighbours as `joined` is.
    fn shape(&mut self, text: &str, joined: &Unit) -> Option<Vec<Placed>> {
        let script = text.chars().find_map(complex_script);
        let backwards = text.chars().any(is_right_to_left);
        let direction = if backwards { Direction::RightToLeft } else { Direction::LeftToRight };
        let mut buffer = Buffer::new();
        buffer.push_str(text);
        buffer.set_pre_context(if joined.joins_previous { JOINER } else { "" });
        buffer.set_post_context(if joined.joins_next { JOINER } else { "" });
        buffer.set_direction(direction);
        buffer.set_script(script);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        let plan = (self.plans.entry((script, backwards)))
            .or_insert_with(|| ShapePlan::new(&self.font, direction, script, None, &[]));
        let font = ShaperFont::new(&self.font);
        harfrust::shape(&font, &mut buffer, ShapeOptions::new().plan(Some(plan))).ok()?;

        let mut pen = 0_i32;
        let glyphs = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
        let place = |(info, position): (&harfrust::GlyphInfo, &harfrust::GlyphPosition)| {
            let glyph = Some(GlyphId::new(info.glyph_id)).filter(|&id| id != GlyphId::NOTDEF)?;
            let placed = Placed {
                glyph,
                x: pen.saturating_add(position.x_offset),
                y: position.y_offset,
                pen,
                advance: position.x_advance,
                own_advance: font.glyph_h_advance(glyph),
            };
            pen = pen.saturating_add(position.x_advance);
            Some(placed)
        };
        glyphs.map(place).collect()
    }
}

/// Which of `glyphs` is the carrier's glyph `carried`, in a variant that the sign has caused.
fn variant(glyphs: &[Placed], carried: Placed) -> Option<usize> {
    let is_alike = |placed: &Placed| (placed.advance == 0) == (carried.advance == 0);
    glyphs.iter().position(is_alike).filter(|_| glyphs.len() > 1)
}
