//! The pieces of text that each become one glyph.

use std::collections::HashMap;
use std::sync::LazyLock;

use harfrust::Script;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::error::is_invisible;

pub(super) const NON_JOINER: char = '\u{200c}';
pub(super) const JOINER: char = '\u{200d}';
pub(super) const LAM: char = '\u{644}';
/// The letters that make one shape with a lam before them.
pub(super) const ALEFS: [char; 4] = ['\u{622}', '\u{623}', '\u{625}', '\u{627}'];

/// A letter with its marks, a syllable, or a sign that stands apart from its syllable, and all that
/// decides its shape. No font has a say in it, so messages and fonts find the same units.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Unit {
    /// As it was typed.
    pub(super) text: String,
    /// A sign is drawn as it is after these characters, which are no part of it.
    pub(super) carrier: String,
    pub(super) joins_previous: bool,
    pub(super) joins_next: bool,
}

/// The presentation forms of each Arabic letter, and of lam with each alef: isolated, final,
/// initial and medial, or the first two of those.
static FORMS: LazyLock<HashMap<String, Vec<char>>> = LazyLock::new(|| {
    let mut forms: HashMap<String, Vec<char>> = HashMap::new();
    // The last two forms of alef maksura lie in the block before its first two.
    for form in ('\u{fe80}'..='\u{fefc}').chain('\u{fb50}'..='\u{fbff}') {
        let letters: String = form.nfkc().collect();
        let is_one_letter = letters.chars().count() == 1 && !letters.starts_with(form);
        if is_one_letter || letters.starts_with(LAM) {
            forms.entry(letters).or_default().push(form);
        }
    }
    forms
});

impl Unit {
    pub(super) fn alone(text: impl IntoIterator<Item = char>) -> Self {
        Self { text: text.into_iter().collect(), ..Self::default() }
    }

    /// The unit that `character` shows: itself, or the letter of a presentation form.
    pub(super) fn of(character: char) -> Self {
        let is_form = matches!(character, '\u{fb50}'..='\u{fefc}');
        let text: String = if is_form { character.nfkc().collect() } else { String::new() };
        match FORMS.get(&text).and_then(|forms| forms.iter().position(|&form| form == character)) {
            Some(form) => Self {
                text,
                joins_previous: form % 2 == 1,
                joins_next: form >= 2,
                carrier: String::new(),
            },
            None => Self::alone([character]),
        }
    }

    /// The code that Unicode has for it, if any: its presentation form, or its one character.
    pub(super) fn standard_code(&self) -> Option<char> {
        let form = usize::from(self.joins_previous) + 2 * usize::from(self.joins_next);
        if let Some(forms) = FORMS.get(&self.text) {
            return forms.get(form).copied();
        }
        let mut chars = self.text.chars();
        chars.next().filter(|_| chars.next().is_none() && form == 0 && self.carrier.is_empty())
    }

    /// Whether it is drawn through the font's rules, and is not an ordinary character.
    pub(super) fn is_shaped(&self) -> bool {
        self.text.chars().nth(1).is_some() || self.text.chars().any(is_complex)
    }

    /// The same letter, joined in the same way, without its marks.
    pub(super) fn bare(&self) -> Self {
        let is_letter = |&c: &char| !is_combining_mark(c) && !is_invisible(c);
        Self { text: self.text.chars().filter(is_letter).collect(), ..self.clone() }
    }
}

/// Every presentation form that text with `letters` can need.
pub(super) fn forms_of(letters: &[char]) -> Vec<char> {
    let mut forms: Vec<char> = (FORMS.iter())
        .filter(|(text, _)| text.chars().all(|letter| letters.contains(&letter)))
        .flat_map(|(_, forms)| forms.iter().copied())
        .collect();
    forms.sort_unstable();
    forms
}

/// The script of `character`, unless its letters just follow each other from left to right.
pub(super) fn complex_script(character: char) -> Option<Script> {
    const SIMPLE: [Script; 16] = [
        Script::COMMON,
        Script::INHERITED,
        Script::UNKNOWN,
        Script::LATIN,
        Script::GREEK,
        Script::CYRILLIC,
        Script::ARMENIAN,
        Script::GEORGIAN,
        Script::ETHIOPIC,
        Script::CHEROKEE,
        Script::BRAILLE,
        Script::HAN,
        Script::BOPOMOFO,
        Script::HIRAGANA,
        Script::KATAKANA,
        Script::HANGUL,
    ];
    /// The Arabic stroke that lengthens a word. Several scripts share it.
    const TATWEEL: char = '\u{640}';
    match character {
        ..'\u{590}' => None,
        TATWEEL => Some(Script::ARABIC),
        _ => Some(harfrust::unicode::script(character.into())).filter(|s| !SIMPLE.contains(s)),
    }
}

/// Whether `character` is a letter or a mark of such a script. Its digits and signs are ordinary.
pub(super) fn is_complex(character: char) -> bool {
    complex_script(character).is_some()
        && (character.is_alphabetic() || is_combining_mark(character))
}
