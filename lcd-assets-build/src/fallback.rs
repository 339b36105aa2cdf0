//! What an HD44780 shows for a letter that gets no slot (custom character), and its priority for
//! one.
//!
//! A fallback looks like its letter, and never like another letter of the same script: `П` is not
//! shown as `P`, which is a Cyrillic letter too. With nothing of the kind, it is `?`.

use std::collections::BTreeMap;

use lcd_assets_rom::Rom;
use unicode_normalization::char::{decompose_canonical, decompose_compatible, is_combining_mark};

use crate::cell::{Module, Shown};
use crate::fit;

/// How hard a word is to read with the fallback. Slots go to the worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Priority {
    /// The bare letter, the other case, or a near twin.
    Slight,
    /// A Latin letter or a sign that resembles it.
    Rough,
    /// A digit amid letters, or a distant likeness.
    Poor,
    /// Nothing resembles it.
    Lost,
}

/// A ROM character in the place of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fallback {
    pub(crate) code: u8,
    pub(crate) priority: Priority,
}

const NONE: Fallback = Fallback { code: b'?', priority: Priority::Lost };

/// Each character of the first string resembles the one at the same place in the second. The first
/// row whose fallback the ROM has is taken.
const LIKENESSES: &[(Priority, &str, &str)] = &[
    (Priority::Slight, "łŁøØđĐÐħĦıŧŦȷƒŀĿ", "lLoOdDDhHitTjflL"),
    (Priority::Slight, "ЗУЬηκιυχµ", "3Ybnkiuxu"),
    (Priority::Rough, "æÆœŒðŋŊĸßəƏ", "aAoOdnNkBeE"),
    (Priority::Rough, "ипгьшШєҮү", "unrbwWεYy"),
    (Priority::Rough, "αβγερςω", "aByepcw"),
    (Priority::Rough, "\\~{}|¦¡¿¢£¥€§©®«»¬¯°´¨¸·•×÷¶", "/-()!!!?cLYEScR<>--o'\",.*x/P"),
    (Priority::Rough, "←→↑↓◀▶▲▼✓", "<>^v<>^vv"),
    (Priority::Poor, "зчЧбБй", "34466ü"),
    (Priority::Poor, "δ±≤≥≠≈█", "d+<>#=#"),
];

/// Cyrillic letters whose mark may be left out in writing. Any other, such as `й` or `ї`, would
/// read as the letter that it is made from.
const OPTIONAL_MARKS: &str = "ёЁѐЀѝЍ";

/// The best that the module's ROM has for `character`.
pub(crate) fn choose(character: char, module: Module) -> Fallback {
    let direct = [itself, likeness, other_case_in_rom, bare_letter, compatible];
    let found = direct.into_iter().filter_map(|way| way(character, module));
    let best = found.min_by_key(|fallback| fallback.priority);
    best.or_else(|| likeness_of_other_case(character, module)).unwrap_or(NONE)
}

/// The ROM code that shows `character` or its twin.
fn rom_code(character: char, module: Module) -> Option<u8> {
    match module.rom {
        Some(rom) => fit::rom_code(character, rom),
        // It must be right on whichever ROM the module turns out to have.
        None => {
            let code = fit::rom_code(character, Rom::Cyrillic).filter(u8::is_ascii)?;
            (Rom::A00.character(code) == Rom::Cyrillic.character(code)).then_some(code)
        }
    }
}

/// Without a ROM named, even ASCII is stored.
fn itself(character: char, module: Module) -> Option<Fallback> {
    Some(Fallback { code: rom_code(character, module)?, priority: Priority::Slight })
}

fn likeness(character: char, module: Module) -> Option<Fallback> {
    LIKENESSES.iter().find_map(|&(priority, characters, likenesses)| {
        let place = characters.chars().position(|listed| listed == character)?;
        let code = rom_code(likenesses.chars().nth(place)?, module)?;
        Some(Fallback { code, priority })
    })
}

fn other_case_in_rom(character: char, module: Module) -> Option<Fallback> {
    itself(other_case(character)?, module)
}

fn likeness_of_other_case(character: char, module: Module) -> Option<Fallback> {
    let Fallback { code, .. } = likeness(other_case(character)?, module)?;
    Some(Fallback { code, priority: Priority::Poor })
}

fn bare_letter(character: char, module: Module) -> Option<Fallback> {
    let mut parts = Vec::new();
    decompose_canonical(character, |part| parts.push(part));
    let is_cyrillic = matches!(character, '\u{400}'..='\u{52f}');
    let is_own_letter = is_cyrillic && !OPTIONAL_MARKS.contains(character);
    // Without its stroke, `≠` would say the opposite.
    if parts[0] == character || !character.is_alphabetic() || is_own_letter {
        return None;
    }
    Some(choose(parts[0], module)).filter(|&fallback| fallback != NONE)
}

/// `²` as `2` and `…` as `.`; but not `½` as `1`, which is another number.
fn compatible(character: char, module: Module) -> Option<Fallback> {
    let mut parts = Vec::new();
    decompose_compatible(character, |part| parts.push(part));
    let first = parts[0];
    let is_spacing_accent = first == ' ' && !character.is_whitespace();
    if !first.is_ascii() || is_spacing_accent {
        return None;
    }
    let is_whole = parts[1..].iter().all(|&part| is_combining_mark(part) || part == '.');
    let is_negated = parts.contains(&'\u{338}');
    if is_negated || !is_whole && character.is_numeric() {
        return None;
    }
    let priority = if is_whole { Priority::Rough } else { Priority::Poor };
    Some(Fallback { code: rom_code(first, module)?, priority })
}

/// Only where each is the other's: `ı` and `µ` have capitals that belong to other letters.
fn other_case(letter: char) -> Option<char> {
    let swap = |letter: char| {
        let swapped: String = match letter.is_uppercase() {
            true => letter.to_lowercase().collect(),
            false => letter.to_uppercase().collect(),
        };
        swapped.parse::<char>().ok().filter(|&other| other != letter)
    };
    swap(letter).filter(|&other| swap(other) == Some(letter))
}

/// What the planner knows of one stored character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Note {
    pub(crate) priority: Priority,
    /// A stored letter that is a better fallback than the ROM's, while it has a slot.
    pub(crate) other_case: Option<char>,
    /// Whether its priority is the lowest while that letter is shown. Of two cases only one yields.
    pub(crate) yields: bool,
}

/// A note for each stored character, or none at all if they would change nothing, as for Polish.
pub(crate) fn notes(glyphs: &BTreeMap<char, Shown>, module: Module) -> BTreeMap<char, Note> {
    let stored = crate::cell::stored(glyphs).map(|(character, ..)| character);
    let priorities: BTreeMap<char, Priority> =
        stored.map(|character| (character, choose(character, module).priority)).collect();
    let note = |(&character, &priority): (&char, &Priority)| {
        let other_case = other_case(character)
            .filter(|other| priority >= Priority::Poor && priorities.contains_key(other));
        // Between equals, the small letter keeps the slot: it is the commoner, and reads better.
        let need = |letter: char| (priorities[&letter], letter.is_lowercase());
        let yields = other_case.is_some_and(|other| need(other) > need(character));
        (character, Note { priority, other_case, yields })
    };
    let notes: BTreeMap<char, Note> = priorities.iter().map(note).collect();
    let first = notes.values().next().map(|note| note.priority);
    let all_equal =
        notes.values().all(|note| Some(note.priority) == first && note.other_case.is_none());
    if all_equal { BTreeMap::new() } else { notes }
}

/// The two ROM codes that show `character`: a kana and its voicing mark, or `°` and a letter.
pub(crate) fn rom_pair(character: char, rom: Rom) -> Option<[u8; 2]> {
    let mut parts = Vec::new();
    decompose_compatible(character, |part| parts.push(part));
    let (first, second) = match parts[..] {
        [kana, '\u{3099}'] => (kana, '゛'),
        [kana, '\u{309a}'] => (kana, '゜'),
        ['°', scale] => ('°', scale),
        _ => return None,
    };
    Some([rom.code(first)?, rom.code(second)?])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn module(rom: Option<Rom>) -> Module {
        Module { rom, tall: false }
    }

    /// `text` as it looks with no slot at all.
    fn without_slots(text: &str, rom: Rom) -> String {
        let code = |character| choose(character, module(Some(rom))).code;
        text.chars().map(|character| rom.character(code(character)).unwrap()).collect()
    }

    #[test]
    fn the_table_pairs_up() {
        for (_, characters, likenesses) in LIKENESSES {
            assert_eq!(characters.chars().count(), likenesses.chars().count(), "{characters}");
        }
    }

    #[test]
    fn a_fallback_is_a_look_alike_the_other_case_or_the_bare_letter() {
        assert_eq!(without_slots("Зтмквнчпи", Rom::A00), "3TMKBH4nu");
        assert_eq!(without_slots("ąłŁŻřőİıșёÄ", Rom::A00), "alLZroIiseä");
        assert_eq!(without_slots("жящЃ", Rom::A02), "ЖЯЩ?");
        assert_eq!(without_slots("άέήτΠλ", Rom::A00), "αεnTπ?");
        assert_eq!(without_slots("²…\\½≠語\u{e000}", Rom::A00), "2./?#??");
    }

    #[test]
    fn no_fallback_reads_as_another_letter_of_its_script() {
        let alphabets = ["абвгґдеєжзиіїйклмнопрстуўфхцчшщъыьэюя", "αβγδεζηθικλμνξοπρστυφχψω"];
        for (alphabet, rom) in alphabets.into_iter().flat_map(|a| [(a, Rom::A00), (a, Rom::A02)]) {
            let both_cases = || alphabet.chars().flat_map(|c| c.to_uppercase().chain([c]));
            let mut meant = BTreeMap::new();
            for letter in both_cases() {
                let code = choose(letter, module(Some(rom))).code;
                let small = letter.to_lowercase().to_string();
                let first = meant.entry(code).or_insert(small.clone());
                assert!(code == b'?' || *first == small, "{letter} looks like {first} on {rom:?}");
            }
        }
    }

    #[test]
    fn without_a_rom_fallbacks_are_right_on_all() {
        for character in '\0'..='\u{2200}' {
            let code = choose(character, module(None)).code;
            for rom in [Rom::A00, Rom::A02, Rom::Cyrillic] {
                assert_eq!(rom.character(code), Some(code.into()), "{character}");
            }
        }
    }

    #[test]
    fn polish_letters_are_all_equal() {
        let stored = Shown::Stored { cell: [0; 11], fallback: b'?' };
        let glyphs = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ".chars().map(|letter| (letter, stored)).collect();
        for rom in [None, Some(Rom::A00), Some(Rom::A02), Some(Rom::Cyrillic)] {
            assert!(notes(&glyphs, module(rom)).is_empty());
        }
    }

    #[test]
    fn voiced_kana_and_degrees_take_two_rom_cells() {
        let pairs = ['デ', 'プ', 'ヴ', '℃', '℉'].map(|c| rom_pair(c, Rom::A00).unwrap());
        assert_eq!(pairs, [[0xc3, 0xde], [0xcc, 0xdf], [0xb3, 0xde], [0xdf, b'C'], [0xdf, b'F']]);
        assert_eq!(rom_pair('℃', Rom::A02), Some([0xb0, b'C']));
        assert_eq!([rom_pair('℃', Rom::Cyrillic), rom_pair('で', Rom::A00)], [None, None]);
    }
}
