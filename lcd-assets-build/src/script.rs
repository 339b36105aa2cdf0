//! The scripts that need more than one glyph after another, from left to right.

use std::ops::RangeInclusive;

use unicode_normalization::char::is_combining_mark;

/// What a script needs, and does not get.
#[derive(Clone, Copy)]
enum Need {
    RightToLeft,
    Joining,
    Clusters,
    Stacking,
}

impl Need {
    fn limit(self) -> &'static str {
        match self {
            Self::RightToLeft => {
                "is written right to left, but text is drawn left to right, so it comes out reversed"
            }
            Self::Joining => {
                "joins its letters and is not written left to right, but text is drawn left to right \
                 with no shaping, so it comes out reversed and unjoined"
            }
            Self::Clusters => {
                "reorders and combines its letters, but text is drawn with no shaping, so vowel \
                 signs and conjuncts come out wrong"
            }
            Self::Stacking => {
                "stacks marks on its letters, but text is drawn with no shaping, so marks can merge \
                 or take a cell of their own"
            }
        }
    }
}

/// By Unicode's blocks.
const SCRIPTS: &[(RangeInclusive<char>, &str, Need)] = &[
    ('\u{590}'..='\u{5ff}', "Hebrew", Need::RightToLeft),
    ('\u{600}'..='\u{6ff}', "Arabic", Need::Joining),
    ('\u{700}'..='\u{74f}', "Syriac", Need::Joining),
    ('\u{750}'..='\u{77f}', "Arabic", Need::Joining),
    ('\u{780}'..='\u{7bf}', "Thaana", Need::RightToLeft),
    ('\u{7c0}'..='\u{7ff}', "N'Ko", Need::Joining),
    ('\u{800}'..='\u{83f}', "Samaritan", Need::RightToLeft),
    ('\u{840}'..='\u{85f}', "Mandaic", Need::Joining),
    ('\u{870}'..='\u{8ff}', "Arabic", Need::Joining),
    ('\u{900}'..='\u{97f}', "Devanagari", Need::Clusters),
    ('\u{980}'..='\u{9ff}', "Bengali", Need::Clusters),
    ('\u{a00}'..='\u{a7f}', "Gurmukhi", Need::Clusters),
    ('\u{a80}'..='\u{aff}', "Gujarati", Need::Clusters),
    ('\u{b00}'..='\u{b7f}', "Odia", Need::Clusters),
    ('\u{b80}'..='\u{bff}', "Tamil", Need::Clusters),
    ('\u{c00}'..='\u{c7f}', "Telugu", Need::Clusters),
    ('\u{c80}'..='\u{cff}', "Kannada", Need::Clusters),
    ('\u{d00}'..='\u{d7f}', "Malayalam", Need::Clusters),
    ('\u{d80}'..='\u{dff}', "Sinhala", Need::Clusters),
    ('\u{e00}'..='\u{e7f}', "Thai", Need::Stacking),
    ('\u{e80}'..='\u{eff}', "Lao", Need::Stacking),
    ('\u{f00}'..='\u{fff}', "Tibetan", Need::Stacking),
    ('\u{1000}'..='\u{109f}', "Myanmar", Need::Clusters),
    ('\u{1780}'..='\u{17ff}', "Khmer", Need::Clusters),
    ('\u{1800}'..='\u{18af}', "Mongolian", Need::Joining),
    ('\u{1b00}'..='\u{1b7f}', "Balinese", Need::Clusters),
    ('\u{a980}'..='\u{a9df}', "Javanese", Need::Clusters),
    ('\u{fb1d}'..='\u{fb4f}', "Hebrew", Need::RightToLeft),
    // The presentation forms are joined already.
    ('\u{fb50}'..='\u{fdff}', "Arabic", Need::RightToLeft),
    ('\u{fe70}'..='\u{fefc}', "Arabic", Need::RightToLeft),
    ('\u{1e900}'..='\u{1e95f}', "Adlam", Need::Joining),
];

/// The script of a letter or a mark that needs shaping. Digits and signs, such as ฿, need none.
fn script_of(character: char) -> Option<(&'static str, Need)> {
    if character < '\u{590}' {
        return None;
    }
    let (_, name, need) = SCRIPTS.iter().find(|(block, ..)| block.contains(&character))?;
    (character.is_alphabetic() || is_combining_mark(character)).then_some((name, *need))
}

/// The name of the script of `character`, if a font without shaping rules cannot show it.
#[cfg(feature = "shape")]
pub(crate) fn needs_rules(character: char) -> Option<&'static str> {
    script_of(character).filter(|(_, need)| matches!(need, Need::Clusters)).map(|(name, _)| name)
}

/// One sentence for each script among `chars` that will not be shown as it is written.
pub(crate) fn script_limits(chars: impl Iterator<Item = char>) -> Vec<String> {
    let mut seen = Vec::new();
    let mut limits = Vec::new();
    for (name, need) in chars.filter_map(script_of) {
        if !seen.contains(&name) {
            seen.push(name);
            limits.push(format!("{name} {}; add --shape", need.limit()));
        }
    }
    limits
}

/// Why `text` will not be shown as it is written, if its script needs shaping or runs right to left.
pub fn script_limit(text: &str) -> Option<String> {
    script_limits(text.chars()).into_iter().next()
}
