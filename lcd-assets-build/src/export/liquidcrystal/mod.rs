//! A header that shows UTF-8 on an HD44780: the tables, a C99 core, and a class for Arduino.

mod template;
pub(super) mod usage;

use self::template::fill_in;
use super::c::{PROGMEM, Source, lines};
use super::character_tables::CharacterTables;
use super::format::Format;
use super::target::{Export, Target, Written};

pub(super) static FORMAT: Format = Format {
    name: "liquidcrystal",
    title: "Arduino LiquidCrystal",
    libraries: usage::LIBRARIES,
    glyphs: Some(glyphs),
    ..Format::EMPTY
};

const CORE: &str = include_str!("screen.h");
const CLASS: &str = include_str!("print.h");

fn glyphs(target: &Target<'_>, tables: &CharacterTables) -> Written<Export> {
    let named = |template: &str| fill_in(template, target.name());
    let mut source = Source::new(target, "LiquidCrystal");
    source.push(PROGMEM);
    source.push("#include <string.h>\n\n");
    let has_planes = tables.chars.iter().any(|&character| character > '\u{ffff}');
    source.define("HEIGHT", tables.height);
    source.define("ENTRIES", tables.chars.len());
    source.define("LETTERS", tables.letters);
    source.define("PAIRS", tables.second_codes.len());
    source.define("JOINS", tables.joins.len());
    source.define("HAS_NOTES", u8::from(!tables.priorities.is_empty()));
    source.define("HAS_PLANES", u8::from(has_planes));
    // In UTF-8 that byte starts the letters of N'Ko, which an asset may have.
    let has_nko = tables.chars.iter().any(|character| ('\u{7c0}'..='\u{7ff}').contains(character));
    source.define("DEGREE_CODE", if has_nko { "0xff" } else { "0xdf" });
    let joins = tables.joins.iter().flat_map(|&[base, mark, joined]| {
        let entry = tables.chars.iter().position(|&it| u32::from(it) == u32::from(joined));
        [base.into(), u32::from(mark as u8), entry.unwrap_or(0) as u32]
    });
    let joins: Vec<u32> = joins.collect();
    let join_bits = item_bits(&joins);
    source.push(&named(&format!("\ntypedef uint{join_bits}_t asset_join_item;\n")));
    let column_bits = tables.height.next_multiple_of(8);
    source.push(&named(&format!("typedef uint{column_bits}_t asset_column;\n")));

    let mut array = |about: &str, name: &str, bits: usize, per_line: usize, items: Vec<u32>| {
        // C has no empty arrays.
        let items = if items.is_empty() { vec![0] } else { items };
        let digits = items.iter().map(|item| format!("0x{item:0width$x}", width = bits / 4));
        let declaration = named(&format!("static const uint{bits}_t asset_{name}[] PROGMEM"));
        source.constant(about, &declaration, &lines(digits, per_line), items.len() * bits / 8);
    };
    let widen = |bytes: &[u8]| bytes.iter().copied().map(u32::from).collect::<Vec<u32>>();
    let about = "Each entry's code point: the letters that need a custom character, then the rest.";
    let code_points = tables.chars.iter().copied().map(u32::from).collect();
    array(about, "characters", if has_planes { 32 } else { 16 }, 8, code_points);
    array(
        "Each entry's ROM code; for a letter, its fallback's.",
        "codes",
        8,
        16,
        widen(&tables.codes),
    );
    if !tables.second_codes.is_empty() {
        let about = "The second ROM code of the last entries, which take two cells.";
        array(about, "second_codes", 8, 16, widen(&tables.second_codes));
    }
    let dots = tables.dots.chunks(tables.height).flat_map(columns).collect();
    array("Each letter's columns, from the left; bit 0 is on top.", "dots", column_bits, 5, dots);
    if !tables.priorities.is_empty() {
        let about = "Each letter's priority for a custom character. Bit 0 lowers it while its other case is shown.";
        array(about, "harms", 8, 16, widen(&tables.priorities));
        let about = "For each letter, the number of the letter that can be its fallback, or 0.";
        let numbers: Vec<u32> = tables.other_cases.iter().copied().map(u32::from).collect();
        array(about, "other_cases", item_bits(&numbers), 12, numbers);
    }
    let about = "In threes: a letter, a combining mark less U+0300, and the entry that they make.";
    array(about, "joins", join_bits, 12, joins);

    source.push(&named(CORE));
    source.push(&named(CLASS));
    Ok(source.finish())
}

/// Five columns take three bytes less than eight rows.
fn columns(rows: &[u8]) -> [u32; 5] {
    let column =
        |dot: u8| rows.iter().rev().fold(0, |bits, row| bits << 1 | u32::from(row & dot != 0));
    [0x10, 0x08, 0x04, 0x02, 0x01].map(column)
}

/// The narrower of C's `uint8_t` and `uint16_t` that holds `items`.
fn item_bits(items: &[u32]) -> usize {
    if items.iter().all(|&item| item <= 0xff) { 8 } else { 16 }
}
