//! `--compose`: the letters that no source has, and their kerning.

use std::collections::BTreeMap;

use super::Gathering;
use super::renderer::{Renderer, renderer};
use crate::compose::{self, MadeLetter};
use crate::convert::sources::{Shapes, Source};
use crate::error::Result;
use crate::raster::bitmap::Bitmap;
use crate::read::font::kerning_pairs;

const WITHOUT: &str = "add a second font, choose other characters, or add --skip-missing";

impl Gathering<'_> {
    /// What to do about the characters that are still missing.
    pub(super) fn advice(&self, sources: &[Source<'_>]) -> String {
        let can_be_made = |&&character: &&char| {
            let base = |source: &Source<'_>| compose::base_of(character, &|base| source.has(base));
            sources.iter().any(|source| base(source).is_some())
        };
        match self.missing.iter().filter(can_be_made).count() {
            count if count == 0 || self.options.compose => WITHOUT.into(),
            count if count == self.missing.len() => {
                "add --compose to make such letters from the font's own, or add a second font, \
                 choose other characters, or add --skip-missing"
                    .into()
            }
            count => format!("--compose would make {count} of them; for the others, {WITHOUT}"),
        }
    }

    /// Makes those of the missing letters whose base `source` has. It has `supplied` some as they are.
    pub(super) fn compose_from(&mut self, source: &Source<'_>, supplied: &[char]) -> Result<()> {
        // Its warnings were given when the source was first drawn.
        let Renderer { line, size, draw } =
            renderer(source, self.options, &self.missing, &mut Vec::new())?;
        let is_small = |glyph: &Bitmap| glyph.width.max(glyph.height) as i32 <= source.glyph_side;
        let font = |character| draw(character).ok().flatten().filter(is_small);
        let full = (1 << self.options.bpp.unwrap_or(1)) - 1;
        let made = compose::compose(&font, full, &self.missing);

        // The characters that kern as each of the font's own does.
        let mut kin: BTreeMap<char, Vec<char>> = BTreeMap::new();
        for (character, made) in std::mem::take(&mut self.missing).into_iter().zip(made) {
            let Some(MadeLetter { glyph, base }) = made else {
                self.missing.push(character);
                continue;
            };
            self.insert(source, character, glyph)?;
            self.composed.insert(character);
            kin.entry(base).or_default().push(character);
        }
        if kin.is_empty() {
            return Ok(());
        }
        self.make_room(source, Some(line.scaled(self.scale())))?;
        let (Shapes::Sfnt(face), Some(size), false) =
            (&source.shapes, size, self.options.no_kerning)
        else {
            return Ok(());
        };
        for &character in supplied.iter().filter(|&&character| self.kerns(character)) {
            kin.entry(character).or_default().push(character);
        }
        let bases: Vec<char> = kin.keys().copied().collect();
        for (left, right, by) in kerning_pairs(face, &bases, size) {
            let pairs = kin[&left].iter().flat_map(|&a| kin[&right].iter().map(move |&b| (a, b)));
            let is_new = |(a, b): &(char, char)| (*a, *b) != (left, right);
            let by = by.saturating_mul(self.scale());
            self.pairs.extend(pairs.filter(is_new).map(|(a, b)| (a, b, by)));
        }
        Ok(())
    }
}
