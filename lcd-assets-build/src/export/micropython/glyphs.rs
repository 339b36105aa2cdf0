//! A module that shows text on an HD44780: the tables, and a class.

use std::fmt::Write;

use super::module::Module;
use crate::export::character_tables::CharacterTables;
use crate::export::target::{Export, Target, Written};

pub(super) fn glyphs(target: &Target<'_>, tables: &CharacterTables) -> Written<Export> {
    let mut module = Module::new(target);
    module.constant("HEIGHT", "int", tables.height);
    module.constant("_LETTERS", "int", tables.letters);
    let about = "The entries: the letters that need a custom character, then the rest.";
    module.string(about, "_CHARS", &tables.chars);
    module.bytes("Each entry's ROM code; for a letter, its fallback's.", "_CODES", &tables.codes);
    let about = "The second ROM code of the last entries, which take two cells.";
    module.bytes(about, "_SECOND_CODES", &tables.second_codes);
    module.bytes("Each letter's rows, top first, bit 4 leftmost.", "_DOTS", &tables.dots);
    let about = "Each letter's priority for a custom character. Bit 0 lowers it while its other case is shown.";
    module.bytes(about, "_HARMS", &tables.priorities);
    let other_cases: Vec<u8> = tables.other_cases.iter().flat_map(|it| it.to_le_bytes()).collect();
    let about =
        "For each letter, the number of the letter that can be its fallback, or 0; low byte first.";
    module.bytes(about, "_OTHER_CASES", &other_cases);
    let joins = tables.joins.iter().flatten().filter_map(|&place| char::from_u32(place.into()));
    let about = "In threes: a letter, a combining mark, and what they make.";
    module.string(about, "_JOINS", &joins.collect::<Vec<char>>());
    module.push(include_str!("glyphs.py"));
    Ok(module.finish())
}

impl Module<'_> {
    /// Adds a `str` constant, written in escapes.
    fn string(&mut self, about: &str, name: &str, chars: &[char]) {
        self.push(&format!("\n# {about}\n{name}: str = (\n    \""));
        for (index, &character) in chars.iter().enumerate() {
            if index > 0 && index % 12 == 0 {
                self.push("\"\n    \"");
            }
            self.flash_bytes += character.len_utf8();
            let _ = match u32::from(character) {
                point @ ..=0xffff => write!(self.text, "\\u{point:04x}"),
                point => write!(self.text, "\\U{point:08x}"),
            };
        }
        self.push("\"\n)\n");
    }
}
