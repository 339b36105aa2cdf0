//! An array for each glyph, as `lcd.createChar` takes it, and nothing else.

use super::c::Source;
use super::character_tables::CharacterTables;
use super::format::Format;
use super::liquidcrystal::usage::{Driver, libraries, rows};
use super::target::{Export, Target, Written};
use crate::cell::{Shown, stored};
use crate::content::{Content, Unpacked};
use crate::emit::art;
use crate::emit::usage::{Example, Library, c_string};
use crate::error::describe;

pub(super) static FORMAT: Format = Format {
    name: "createchar",
    title: "Arduino createChar",
    libraries: libraries!(sketch),
    glyphs: Some(glyphs),
    ..Format::EMPTY
};

/// What one call of `createChar` takes. A 5x10 cell needs two.
const ROWS: usize = 8;
const SLOTS: usize = 8;

/// An icon's array has the icon's name, and any other is called after its code point.
fn array(asset: &Unpacked, character: char) -> String {
    match asset.icons.iter().find(|icon| icon.character == character) {
        Some(icon) => icon.constant_in(&asset.name),
        None => format!("{}_U{:04X}", asset.name.to_uppercase(), u32::from(character)),
    }
}

fn glyphs(target: &Target<'_>, tables: &CharacterTables) -> Written<Export> {
    let in_rom: Vec<char> = target.asset.facts().rom_chars.chars().collect();
    let of_rom =
        format!("the ROM has {}; add --rom none for arrays of those too", describe(&in_rom));
    if tables.letters == 0 {
        return Err(format!("there is no glyph to create, since {of_rom}"));
    }
    let mut source = Source::new(target, "createChar");
    source.push("#include <stdint.h>\n");
    let length = tables.height.next_multiple_of(ROWS);
    for (&character, rows) in tables.chars.iter().zip(tables.dots.chunks(tables.height)) {
        let row = |index| format!("    0b{:05b},\n", rows.get(index).unwrap_or(&0));
        // Not `const`: LiquidCrystal rejects that, and the hd44780 library takes it to mean flash.
        let declaration = format!("uint8_t {}[{length}]", array(target.asset, character));
        source.constant(
            &art::label(character),
            &declaration,
            &(0..length).map(row).collect::<String>(),
            length,
        );
    }
    let mut export = source.close();
    if in_rom.iter().any(|character| !character.is_ascii()) {
        export.warnings.push(of_rom);
    }
    Ok(export)
}

/// Creates the glyphs that the text needs, or else the first ones, and writes them.
fn sketch(example: &Example<'_>, driver: Driver) -> String {
    let Content::Glyphs(glyphs, module) = &example.asset.content else { return String::new() };
    let step = module.rows().div_ceil(ROWS);
    let first: String = stored(glyphs).map(|glyph| glyph.0).take(SLOTS / step).collect();
    let lines = if example.has_text { &example.lines[..] } else { &[first] };

    let (mut created, mut creating, mut writing) = (Vec::new(), String::new(), String::new());
    for (row, line) in lines.iter().enumerate().take(rows(example)) {
        // Libraries differ on where a 16x4's lower rows are, but they continue the upper ones.
        let (column, row) = match (example.screen.width, row) {
            (20, _) | (_, 0 | 1) => (0, row),
            (columns, _) => (columns, row - 2),
        };
        writing += &format!("lcd.setCursor({column}, {row});\n");
        let chars: Vec<char> = line.chars().collect();
        let is_plain = |c: &char| match glyphs.get(c) {
            Some(shown) => *shown == Shown::Rom(*c as u8) && c.is_ascii(),
            None => c.is_ascii(),
        };
        for run in chars.chunk_by(|left, right| is_plain(left) && is_plain(right)) {
            let character = run[0];
            if is_plain(&character) {
                writing += &format!("lcd.print({});\n", c_string(&String::from_iter(run)));
                continue;
            }
            let mut remark = "";
            let codes = match glyphs.get(&character) {
                Some(Shown::Stored { fallback, .. }) => {
                    if !created.contains(&character) && created.len() < SLOTS / step {
                        let (code, array) = (created.len() * step, array(example.asset, character));
                        creating += &format!("lcd.createChar({code}, {array});\n");
                        if step > 1 {
                            creating +=
                                &format!("lcd.createChar({}, {array} + {ROWS});\n", code + 1);
                        }
                        created.push(character);
                    }
                    let slot = created.iter().position(|&other| other == character);
                    if slot.is_none() {
                        remark = ": a fallback, since all custom characters are in use";
                    }
                    vec![slot.map_or(*fallback, |slot| (slot * step) as u8)]
                }
                Some(Shown::Rom(code)) => vec![*code],
                Some(Shown::RomPair(codes)) => codes.to_vec(),
                None => {
                    let code = module.rom.and_then(|rom| rom.code(character));
                    if code.is_none() {
                        remark = ": a question mark, since it was not converted";
                    }
                    vec![code.unwrap_or(b'?')]
                }
            };
            for code in codes {
                writing +=
                    &format!("lcd.write(byte({code})); // {}{remark}\n", art::label(character));
            }
        }
    }
    example.sketch(&driver.device(example, "lcd").1, &(creating + &writing))
}
