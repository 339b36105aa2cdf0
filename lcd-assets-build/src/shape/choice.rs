//! Which characters a shaped font holds: the codes of units, in place of what was typed.

use std::collections::{BTreeSet, HashSet};

use unicode_normalization::char::is_combining_mark;

use super::messages::has_conversions;
use super::order::is_right_to_left;
use super::texts::Text;
use super::unit::{forms_of, is_complex};
use super::{Shaping, is_placeholder, units};
use crate::error::{Error, Result, describe, excerpt, is_invisible};
use crate::options::Options;
use crate::read::chars::Wanted;

/// The comma, semicolon, question mark and lengthening stroke of Arabic text.
const ARABIC_SIGNS: [char; 4] = ['\u{60c}', '\u{61b}', '\u{61f}', '\u{640}'];

/// A letter of Urdu and one of Persian, each with those that the language's texts have besides its
/// alphabet.
const COMPANIONS: [(char, &str); 2] = [('ٹ', "آںئؤ"), ('پ', "يكۀ")];

/// Whether the options ask for `character` itself, and not for a text that has it.
fn is_listed(options: &Options, character: char) -> bool {
    options.ranges.iter().any(|range| range.contains(&character.into()))
        || options.languages.iter().any(|letters| letters.contains(character))
}

/// What text that is shaped at run time needs, for the letters of `--lang` and `--range`.
pub(super) fn for_any_text(options: &Options) -> Vec<char> {
    let is_asked = |&letter: &char| is_listed(options, letter) && letter.is_alphabetic();
    let hebrew = ('\u{5d0}'..='\u{5f2}').filter(is_asked);
    let is_companion = |letter: char| {
        COMPANIONS.iter().any(|(of, letters)| letters.contains(letter) && is_asked(of))
    };
    let arabic: Vec<char> = ('\u{621}'..='\u{6d3}')
        .filter(|letter| is_asked(letter) || is_companion(*letter))
        .collect();
    hebrew.chain(forms_of(&arabic)).collect()
}

impl Shaping {
    /// Puts the codes of the units in place of the letters and marks that they are made of.
    pub(crate) fn choose(&self, wanted: &mut Wanted, options: &Options) -> Result<()> {
        let is_private = |&&code: &&char| self.has(code) && !is_complex(code);
        let mut clashes = wanted.chars.iter().filter(is_private);
        if let Some(&code) = clashes.find(|code| !wanted.optional.contains(code)) {
            return Err(Error::new(format!(
                "{} was asked for, but shaping needs that code for \"{}\"; put icons into a font \
                 of their own, or into the messages",
                describe(&[code]),
                self.typed(code),
            )));
        }
        let typed: HashSet<char> = self.texts.iter().flat_map(|text| text.typed.chars()).collect();
        wanted.warnings.extend(self.doubts(&typed, options));
        let is_replaced = |character: char| {
            (is_complex(character) || is_combining_mark(character))
                && typed.contains(&character)
                && !(options.all || is_listed(options, character))
        };
        wanted.chars.retain(|&character| !is_replaced(character));
        wanted.optional.retain(|&character| !is_replaced(character));

        let (mut required, mut optional) = (BTreeSet::new(), BTreeSet::new());
        for text in &self.texts {
            let units = units(&text.typed).filter(|unit| unit.text.chars().all(is_drawn));
            let codes = units.filter_map(|unit| self.codes.code(&unit));
            if text.is_source { &mut optional } else { &mut required }
                .extend(codes.filter(|&code| self.has(code) || is_combining_mark(code)));
        }
        let any_text = for_any_text(options);
        if typed.iter().chain(&any_text).any(|&character| is_right_to_left(character)) {
            let mirror = |&character| unicode_bidi_mirroring::get_mirrored(character);
            optional.extend(wanted.chars.iter().filter_map(mirror));
        }
        if any_text.iter().any(|&form| form >= '\u{fb50}') {
            optional.extend(ARABIC_SIGNS);
        }
        // Few bitmap fonts have all the rarer forms, which come before Arabic's own.
        let (usual, rarer): (Vec<char>, Vec<char>) =
            any_text.iter().partition(|&&c| c >= '\u{fe80}');
        required.extend(usual);
        optional.extend(rarer);

        let present: HashSet<char> = wanted.chars.iter().copied().collect();
        wanted.optional.extend(optional.iter().filter(|code| !present.contains(code)));
        wanted.optional.retain(|code| !required.contains(code));
        wanted.chars.extend(required.union(&optional).filter(|code| !present.contains(code)));
        Ok(())
    }

    /// What will not be drawn as it was meant. `typed` has the characters of all texts.
    fn doubts(&self, typed: &HashSet<char>, options: &Options) -> Vec<String> {
        let mut doubts = Vec::new();
        let is_format = |text: &&Text| {
            !text.in_catalogue
                && text.typed.contains(is_right_to_left)
                && has_conversions(&text.typed)
        };
        if let Some(text) = self.texts.iter().find(is_format) {
            doubts.push(format!(
                "\"{}\" has a printf conversion, which is reordered like any text, so printf can \
                 no longer fill it; draw the value separately, or use messages with placeholders",
                excerpt(&text.typed)
            ));
        }
        let is_syllabic = |c: char| ('\u{900}'..='\u{dff}').contains(&c);
        let is_asked = options.languages.iter().any(|letters| letters.contains(is_syllabic));
        if is_asked && !typed.iter().any(|&character| is_syllabic(character)) {
            doubts.push(
                "single letters cannot spell an Indic script; give the texts with --chars or \
                 --chars-from"
                    .into(),
            );
        }
        doubts
    }

    /// The characters to name in an error, for the `missing` codes. `has` tells those of the fonts.
    pub(crate) fn lacking(&self, missing: &[char], has: impl Fn(char) -> bool) -> Vec<char> {
        let mut lacking = BTreeSet::new();
        for &code in missing {
            let typed: Vec<char> = self.typed(code).chars().filter(|&c| !is_invisible(c)).collect();
            match typed.iter().any(|&character| !has(character)) {
                true => lacking.extend(typed.iter().filter(|&&character| !has(character))),
                // A bitmap font may have the letter, but not its joined forms.
                false => match self.letter(code) {
                    Some(letter) => _ = lacking.insert(letter),
                    None => lacking.extend(typed),
                },
            }
        }
        lacking.into_iter().collect()
    }

    /// The character that shows `code` without its marks, if one can: an HD44780's cell has no room
    /// for them.
    pub(crate) fn letter(&self, code: char) -> Option<char> {
        match self.codes.unit(code) {
            Some(unit) if unit.text.starts_with(|c| is_complex(c) && !is_right_to_left(c)) => {
                unit.standard_code()
            }
            Some(unit) => unit.bare().standard_code(),
            None => Some(code),
        }
    }
}

fn is_drawn(character: char) -> bool {
    !is_placeholder(character) && !character.is_control()
}
