//! Shaped text in the cells of an HD44780.

use std::collections::BTreeMap;

use crate::cell::Shown;
use crate::error::{Error, Result};
use crate::options::Options;
use crate::shape::Shaping;

/// The letter whose cell shows each wanted character: its own, or that of a unit without its marks.
pub(super) struct Letters(Vec<(char, Option<char>)>);

impl Letters {
    pub(super) fn new(
        shaping: Option<&Shaping>,
        wanted: &[char],
        options: &Options,
    ) -> Result<Self> {
        let letter = |code: char| shaping.map_or(Some(code), |shaping| shaping.letter(code));
        let syllable = wanted.iter().find(|&&code| letter(code).is_none());
        if let (Some(shaping), Some(&code), false) = (shaping, syllable, options.skip_missing) {
            return Err(Error::new(format!(
                "an HD44780 cannot show \"{}\": a cell has no room for a syllable or its marks; \
                 use `font` and a graphic display, or add --skip-missing",
                shaping.typed(code)
            ))
            .on_option("shape"));
        }
        Ok(Self(wanted.iter().map(|&code| (code, letter(code))).collect()))
    }

    /// Each once, in the order in which they were wanted.
    pub(super) fn to_draw(&self) -> Vec<char> {
        let mut seen = std::collections::HashSet::new();
        self.0.iter().filter_map(|pair| pair.1).filter(|&letter| seen.insert(letter)).collect()
    }

    /// The cells by the wanted characters, and those that have none.
    pub(super) fn assign(
        &self,
        drawn: &BTreeMap<char, Shown>,
    ) -> (BTreeMap<char, Shown>, Vec<char>) {
        let (mut glyphs, mut missing) = (BTreeMap::new(), Vec::new());
        for &(code, letter) in &self.0 {
            match letter.and_then(|letter| drawn.get(&letter)) {
                Some(shown) => _ = glyphs.insert(code, *shown),
                None => missing.push(code),
            }
        }
        (glyphs, missing)
    }
}
