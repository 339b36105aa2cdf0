//! The names of a font's glyphs, as users find them in an icon set's catalogue.

use std::collections::HashMap;

use skrifa::{GlyphId, MetadataProvider};

use super::sfnt::Face;
use super::substitutions::ligatures;
use crate::error::suggestion;
use crate::files::Reading;

/// What each name stands for: a glyph's number or a character.
pub(crate) struct Names<T> {
    exact: HashMap<String, T>,
    /// Style sheets write `arrow-left` where the font has `arrow_left`.
    loose: HashMap<String, T>,
}

impl<T: Copy> Names<T> {
    /// Of two equal names, the first counts.
    pub(crate) fn new(names: impl Iterator<Item = (String, T)>) -> Self {
        let (mut exact, mut loose) = (HashMap::new(), HashMap::new());
        for (name, meaning) in names {
            loose.entry(loosened(&name)).or_insert(meaning);
            exact.entry(name).or_insert(meaning);
        }
        Self { exact, loose }
    }

    pub(crate) fn get(&self, name: &str) -> Option<T> {
        self.exact.get(name).or_else(|| self.loose.get(&loosened(name))).copied()
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &str> {
        self.exact.keys().map(String::as_str)
    }
}

fn loosened(name: &str) -> String {
    name.to_lowercase().replace(['-', ' '], "_")
}

/// What to try in place of `name`, which is none of `known`.
pub(crate) fn advice(name: &str, known: &[&str]) -> String {
    // Style sheets put the set's own prefix before each name, as in `fa-house`.
    let bare = name.split_once('-').map(|(_, rest)| loosened(rest));
    let unprefixed = known.iter().find(|known| Some(loosened(known)) == bare);
    let similar = known.iter().copied().filter(|known| known.len().abs_diff(name.len()) <= 3);
    let mut longer: Vec<&str> =
        known.iter().copied().filter(|known| known.contains(name)).collect();
    longer.sort_unstable_by_key(|known| (known.len(), *known));
    let longer = longer.first().map(|known| format!("did you mean `{known}`?"));
    (unprefixed.map(|known| format!("did you mean `{known}`?")))
        .or_else(|| suggestion(name, similar))
        .or(longer)
        .unwrap_or_else(|| {
            "some fonts do not keep their names, so select the glyph by its code with --range"
                .into()
        })
}

impl Face<'_> {
    /// The words that ligatures turn into icons, and the names in `post` or `CFF`.
    pub(crate) fn names(&self) -> Reading<Names<GlyphId>> {
        // Icon fonts give both cases of a letter one glyph, and the later entry stays.
        let letters: HashMap<GlyphId, char> =
            (' '..='~').filter_map(|letter| Some((self.glyph(letter)?, letter))).collect();
        let spell = |(sequence, glyph): (Vec<GlyphId>, GlyphId)| {
            let word = sequence.iter().map(|part| letters.get(part)).collect::<Option<String>>()?;
            Some((word, glyph))
        };
        let mut words: Vec<_> = ligatures(&self.font)?.into_iter().filter_map(spell).collect();
        words.sort_unstable();
        let stored = self.font.glyph_names().iter();
        let stored =
            stored.filter(|(glyph, name)| *glyph != GlyphId::NOTDEF && !name.is_synthesized());
        let stored = stored.map(|(glyph, name)| (name.as_str().to_owned(), glyph));
        Ok(Names::new(words.into_iter().chain(stored)))
    }
}
