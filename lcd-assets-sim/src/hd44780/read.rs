//! The display read back as the characters that a program wrote.

use lcd_assets::{Glyph, Glyphs};

use super::Model;
use crate::Rom;

/// The scripts that share the shapes of some letters.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Latin,
    Greek,
    Cyrillic,
}

fn script(character: char) -> Option<Script> {
    match character {
        _ if !character.is_alphabetic() => None,
        '\u{370}'..='\u{3ff}' => Some(Script::Greek),
        '\u{400}'..='\u{52f}' => Some(Script::Cyrillic),
        ..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => Some(Script::Latin),
        _ => None,
    }
}

/// The characters that look like one cell, or one pair of cells; the likeliest first.
struct Readings(Vec<char>);

impl Readings {
    /// The script, if they are all letters of one.
    fn script(&self) -> Option<Script> {
        let first = script(self.0[0]);
        first.filter(|_| self.0.iter().all(|&other| script(other) == first))
    }

    fn choose(&self, wanted: Option<Script>) -> char {
        let fits = |&character: &char| wanted.is_some() && script(character) == wanted;
        self.0.iter().copied().find(fits).unwrap_or(self.0[0])
    }
}

impl Model {
    /// Reads the display's rows back as text, for a program that uses `glyphs`. Trailing spaces are
    /// removed.
    ///
    /// It uses only the pixels and the ROM codes, so a fallback reads as the character that is
    /// really shown. A custom character (a CGRAM slot) whose pixels are not in the asset reads as
    /// its icon's character, U+0000 to U+0007. A shape that scripts share, such as `P`, takes the
    /// script of its word, or else a script other than Latin that the display has.
    pub fn read(&self, glyphs: Glyphs) -> Vec<String> {
        let mut legend: Vec<(char, Glyph)> = glyphs
            .chars()
            .filter_map(|character| Some((character, glyphs.get(character)?)))
            .collect();
        // An asset shows its ROM's `°` without listing it.
        if let Some(degree @ Glyph::Rom(code)) = glyphs.get('°') {
            let uses_code = |glyph: &Glyph| match glyph {
                Glyph::RomPair(codes) => codes.contains(&code),
                other => *other == degree,
            };
            if shown_as(&legend, uses_code).is_empty() {
                legend.push(('°', degree));
            }
        }
        let rows = self.lock().panel.rows();
        let rows: Vec<Vec<Readings>> = (0..rows).map(|row| self.readings(row, &legend)).collect();
        let scripts = || rows.iter().flatten().filter_map(Readings::script);
        let of_the_display = scripts().find(|&script| script != Script::Latin);
        let read_word = |word: &[Readings]| {
            let script = word.iter().find_map(Readings::script).or(of_the_display);
            word.iter().map(|cell| cell.choose(script)).collect::<String>()
        };
        let read_row = |row: &Vec<Readings>| {
            let words = row.split_inclusive(|cell| !cell.0[0].is_alphabetic());
            words.map(read_word).collect::<String>().trim_end_matches(' ').to_owned()
        };
        rows.iter().map(read_row).collect()
    }

    fn readings(&self, row: u8, legend: &[(char, Glyph)]) -> Vec<Readings> {
        let (panel, rom) = {
            let module = self.lock();
            (module.panel, module.rom)
        };
        let mut cells = Vec::new();
        let mut columns = 0..panel.columns();
        while let Some(column) = columns.next() {
            let code = self.code(column, row).unwrap_or(b' ');
            let next = self.code(column + 1, row);
            if let Some(pair) = next.and_then(|next| pair(legend, [code, next])) {
                columns.next();
                cells.push(Readings(vec![pair]));
            } else if code < 0x10 {
                let slot = if panel.cell_rows() > 8 { code % 8 / 2 } else { code % 8 };
                cells.push(slot_readings(legend, slot, &self.dots(column, row)));
            } else {
                cells.push(rom_readings(legend, rom, code));
            }
        }
        cells
    }
}

fn shown_as(legend: &[(char, Glyph)], test: impl Fn(&Glyph) -> bool) -> Vec<char> {
    legend.iter().filter(|(_, glyph)| test(glyph)).map(|&(character, _)| character).collect()
}

/// `°C` stays two characters for an asset that has `°` as well as `℃`.
fn pair(legend: &[(char, Glyph)], codes: [u8; 2]) -> Option<char> {
    let has_first = !shown_as(legend, |glyph| *glyph == Glyph::Rom(codes[0])).is_empty();
    let pair = shown_as(legend, |glyph| *glyph == Glyph::RomPair(codes)).first().copied();
    pair.filter(|_| !(has_first && codes[1].is_ascii()))
}

fn slot_readings(legend: &[(char, Glyph)], slot: u8, dots: &[u8]) -> Readings {
    // The asset's cell may be shorter or taller than the module's.
    let same = |rows: &[u8]| (0..dots.len()).all(|row| *rows.get(row).unwrap_or(&0) == dots[row]);
    let letters = shown_as(legend, |glyph| matches!(glyph, Glyph::Stored(it) if same(it.rows())));
    Readings(if letters.is_empty() { vec![slot.into()] } else { letters })
}

/// ASCII needs no entry in an asset, and so is always possible; the ROM's other characters do.
fn rom_readings(legend: &[(char, Glyph)], rom: Rom, code: u8) -> Readings {
    let mut characters = shown_as(legend, |glyph| *glyph == Glyph::Rom(code));
    let own = rom.character(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    if own.is_ascii() || characters.is_empty() {
        characters.insert(0, own);
    }
    Readings(characters)
}
