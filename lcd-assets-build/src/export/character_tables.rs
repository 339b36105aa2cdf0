//! HD44780 glyphs as the parallel tables that the C and the Python screen read.

use std::collections::BTreeMap;

use crate::cell::{Module, Shown, stored};
use crate::fallback;
use crate::pack::glyphs::{joins, pack_priority};

/// There is an entry for each character that is not shown by its own ASCII code: first the letters
/// that need a slot, in code point order, then what takes one ROM cell, then what takes two.
#[derive(Default)]
pub(super) struct CharacterTables {
    /// The rows of a cell.
    pub(super) height: usize,
    /// How many entries need a slot. A letter's number is its entry's plus one.
    pub(super) letters: usize,
    pub(super) chars: Vec<char>,
    /// Each entry's ROM code, or its fallback's.
    pub(super) codes: Vec<u8>,
    /// For the entries that take two cells.
    pub(super) second_codes: Vec<u8>,
    /// Each letter's rows.
    pub(super) dots: Vec<u8>,
    /// For each letter, or for none if they are all equal.
    pub(super) priorities: Vec<u8>,
    /// Likewise: the number of the letter that can be its fallback, or zero.
    pub(super) other_cases: Vec<u16>,
    /// A letter, a combining mark, and what they make.
    pub(super) joins: Vec<[u16; 3]>,
}

impl CharacterTables {
    pub(super) fn new(glyphs: &BTreeMap<char, Shown>, module: Module) -> Self {
        let mut tables = Self { height: module.rows(), joins: joins(glyphs), ..Self::default() };
        for (character, cell, fallback) in stored(glyphs) {
            tables.add(character, fallback);
            tables.dots.extend(&cell[..tables.height]);
        }
        tables.letters = tables.chars.len();
        for note in fallback::notes(glyphs, module).into_values() {
            let entry = note.other_case.and_then(|other| tables.chars.binary_search(&other).ok());
            tables.priorities.push(pack_priority(note));
            tables.other_cases.push(entry.map_or(0, |entry| entry as u16 + 1));
        }

        let ascii = (' '..='~').filter_map(|character| {
            Some((character, Shown::Rom(module.rom?.code(character).unwrap_or(b'?'))))
        });
        let unasked = module.unasked().map(|(character, code)| (character, Shown::Rom(code)));
        // Half way to a letter with two marks, there may be one that the asset lacks.
        let joined = tables.joins.iter().filter_map(|join| char::from_u32(join[2].into()));
        let joined = joined.map(|character| (character, Shown::Rom(b'?')));
        let all: BTreeMap<char, Shown> =
            ascii.chain(unasked).chain(joined).chain(glyphs.clone()).collect();
        for (&character, &shown) in &all {
            if let Shown::Rom(code) = shown
                && !(character.is_ascii() && character as u8 == code)
            {
                tables.add(character, code);
            }
        }
        for (&character, &shown) in &all {
            if let Shown::RomPair([first, second]) = shown {
                tables.add(character, first);
                tables.second_codes.push(second);
            }
        }
        tables
    }

    fn add(&mut self, character: char, code: u8) {
        self.chars.push(character);
        self.codes.push(code);
    }
}
