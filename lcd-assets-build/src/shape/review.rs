//! Where units, put side by side, differ from what a font makes of whole words.

use std::collections::{BTreeSet, HashMap, HashSet};

use unicode_normalization::char::is_combining_mark;

use super::Shaping;
use super::cut::clusters;
use super::order::is_right_to_left;
use super::rules::{Placed, Rules};
use super::unit::{JOINER, NON_JOINER, is_complex};
use crate::error::excerpt;
use crate::script::needs_rules;

/// A word of the job's texts that the font would shape differently.
pub(super) struct Word {
    text: String,
    codes: Vec<char>,
    /// Its letters do not share a baseline, as in Nastaliq.
    slopes: bool,
}

/// The words whose `units` do not give the glyphs that the font has for them.
pub(super) fn differing(
    shaping: &Shaping,
    rules: &mut Rules,
    units: &HashMap<char, Vec<Placed>>,
) -> Vec<Word> {
    let parts_words =
        |c: char| !is_complex(c) && !is_combining_mark(c) && !matches!(c, JOINER | NON_JOINER);
    let words = shaping.texts.iter().flat_map(|text| text.typed.split(parts_words));
    let words: BTreeSet<&str> = words.filter(|word| word.starts_with(is_complex)).collect();
    let tolerance = (rules.units_per_em() / 8.0) as u32;
    let compare = |word: &str| {
        let mut clusters = clusters(&word.chars().collect::<Vec<_>>());
        if word.starts_with(is_right_to_left) {
            clusters.reverse();
        }
        let cut = clusters.iter().flat_map(|cluster| &cluster.units);
        let codes: Vec<char> = cut.map(|unit| shaping.codes.code(unit)).collect::<Option<_>>()?;
        let ours: Vec<&Vec<Placed>> = codes.iter().map(|c| units.get(c)).collect::<Option<_>>()?;
        let (ours, whole) = (ours.into_iter().flatten(), rules.word(word)?);
        let highest = |a: u32, placed: &Placed| match placed.advance {
            0 => a,
            _ => a.max(placed.y.unsigned_abs()),
        };
        let slopes = whole.iter().fold(0, highest) > ours.clone().fold(0, highest) + tolerance;
        // Arabic reads the same without the ligatures that a font may add to lam and alef.
        let has_ligature = word.starts_with(is_right_to_left) && whole.len() < ours.clone().count();
        let is_same = has_ligature
            || ours.map(|placed| placed.glyph).eq(whole.iter().map(|placed| placed.glyph));
        (slopes || !is_same).then(|| Word { text: word.to_owned(), codes, slopes })
    };
    words.into_iter().filter_map(compare).collect()
}

pub(super) fn of_words(font: &str, differing: &[Word], supplied: &[char]) -> Option<String> {
    const LISTED: usize = 3;
    let supplied: HashSet<char> = supplied.iter().copied().collect();
    let is_its_own = |word: &&Word| word.codes.iter().all(|code| supplied.contains(code));
    let words: Vec<&Word> = differing.iter().filter(is_its_own).collect();
    let quoted = words.iter().take(LISTED).map(|word| format!("\"{}\"", excerpt(&word.text)));
    let mut list = quoted.collect::<Vec<_>>().join(", ");
    if words.len() > LISTED {
        list += &format!(" and {} more words", words.len() - LISTED);
    }
    match words.len() {
        0 => None,
        count if words.iter().filter(|word| word.slopes).count() * 4 > count => Some(format!(
            "{font} sets the letters of {list} on a slope, as Nastaliq does, but they are drawn on \
             one baseline, so the words fall apart; use a Naskh or a sans font"
        )),
        _ => Some(format!(
            "{font} has special shapes for neighbouring letters in {list}; each letter or syllable \
             is drawn in its usual shape there, so a ligature may be missing or a mark may touch \
             its neighbour; check them with --text and --preview"
        )),
    }
}

/// Without rules, a font can still show joined letters and marks, but no conjuncts.
pub(super) fn of_plain_font(font: &str, shaping: &Shaping, supplied: &[char]) -> Option<String> {
    let units = supplied.iter().filter_map(|&code| shaping.codes.unit(code));
    let script = units.flat_map(|unit| unit.text.chars()).find_map(needs_rules)?;
    Some(format!(
        "{font} has no shaping rules, so the vowel signs and conjuncts of {script} come out wrong; \
         use an OpenType font for that script"
    ))
}
