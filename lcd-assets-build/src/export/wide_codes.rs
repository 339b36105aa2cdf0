//! Characters above U+FFFF, for the libraries whose codes have 16 bits.

use std::collections::BTreeMap;

use crate::content::{Icon, Unpacked};
use crate::error::describe;
use crate::pack::font::Typeface;

/// The private-use character that stands for each one that is too high.
#[derive(Default)]
pub(super) struct WideCodes(BTreeMap<char, char>);

impl WideCodes {
    /// Those for which no code is left keep their own, and the format rejects them.
    pub(super) fn of(font: &Typeface) -> Self {
        let is_free =
            |code: &char| font.glyphs.binary_search_by_key(code, |glyph| glyph.0).is_err();
        let wide =
            font.glyphs.iter().map(|glyph| glyph.0).filter(|&character| character > '\u{ffff}');
        Self(wide.zip(('\u{e000}'..='\u{f8ff}').filter(is_free)).collect())
    }

    pub(super) fn code(&self, character: char) -> char {
        self.0.get(&character).copied().unwrap_or(character)
    }

    /// `font` with the new codes, if there are any. Such formats have no kerning.
    pub(super) fn font(&self, font: &Typeface) -> Option<Typeface> {
        self.0.first_key_value()?;
        let mut font = Typeface { kerning: Vec::new(), ..font.clone() };
        font.glyphs.iter_mut().for_each(|glyph| glyph.0 = self.code(glyph.0));
        font.glyphs.sort_by_key(|glyph| glyph.0);
        Some(font)
    }

    /// The asset's icons at their new codes, and one for each moved character that has no name.
    pub(super) fn icons(&self, asset: &Unpacked) -> Vec<Icon> {
        let unnamed =
            self.0.keys().filter(|&&wide| asset.icons.iter().all(|icon| icon.character != wide));
        let all = asset.icons.iter().cloned().chain(unnamed.map(|&wide| Icon::new("", wide)));
        all.map(|icon| Icon { character: self.code(icon.character), ..icon }).collect()
    }

    pub(super) fn warning(&self, library: &str) -> Option<String> {
        let (wide, codes): (Vec<char>, Vec<char>) = self.0.iter().unzip();
        (!wide.is_empty()).then(|| {
            format!(
                "the codes of {library} have 16 bits, so print {} as {}; a source file has a constant for each",
                describe(&wide),
                describe(&codes)
            )
        })
    }
}
