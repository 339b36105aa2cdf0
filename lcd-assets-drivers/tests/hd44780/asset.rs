//! Test assets, packed here from the description of the format. Each pattern spells its own code
//! point in pixels, so the display can be read back, and a half-loaded slot reads as no letter.

use std::collections::BTreeMap;

use lcd_assets::{__v1, Glyphs};
use lcd_assets_sim::hd44780::Model;

pub(crate) const POLISH: &str = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
const PLAIN: &str = "acelnoszzACELNOSZZ";
/// Cyrillic letters that look like Latin ones.
const LOOK_ALIKES: [(char, u8); 4] = [('Р', b'P'), ('В', b'B'), ('Е', b'E'), ('Т', b'T')];
/// The marks, as offsets from U+0300, with base letters and what they make.
const MARKS: [(u8, &str, &str); 4] = [
    (0x01, "cnoszCNOSZ", "ćńóśźĆŃÓŚŹ"),
    (0x06, "и", "й"),
    (0x07, "zZ", "żŻ"),
    (0x28, "aeAE", "ąęĄĘ"),
];

pub(crate) fn fallback(character: char) -> char {
    let polish = POLISH.chars().zip(PLAIN.chars()).find(|&(letter, _)| letter == character);
    polish.map_or('*', |(_, plain)| plain)
}

pub(crate) fn dots(character: char, rows: usize) -> Vec<u8> {
    let code = u32::from(character);
    let check = code.wrapping_mul(0x9e37_79b9);
    let row = |n: usize| if n < 4 { code >> (5 * n) } else { check >> (4 * (n - 4) + 3) };
    (0..rows).map(|n| row(n) as u8 & 0x1f).collect()
}

pub(crate) fn name(rows: &[u8]) -> Option<char> {
    let code = rows[..4].iter().rev().fold(0, |code, &row| code << 5 | u32::from(row));
    char::from_u32(code).filter(|&character| dots(character, rows.len()) == rows)
}

/// The rows of the display, without the spaces at their ends.
pub(crate) fn shown_rows(model: &Model) -> Vec<String> {
    assert_eq!(model.fault(), None);
    model.text_with(name).iter().map(|row| row.trim_end().to_owned()).collect()
}

/// An asset for ROM A00.
pub(crate) fn bytes(stored: &str, rows: usize) -> Vec<u8> {
    let key = |c: char| (if c.is_ascii() { 0x7f } else { (c as u32 >> 16) as u8 }, c as u16);
    let mut entries = BTreeMap::from([(key('\\'), 0), (key('~'), 0)]);
    entries.extend(LOOK_ALIKES.map(|(character, code)| (key(character), u16::from(code))));
    for (mark, bases, letters) in MARKS {
        let pairs = bases.chars().zip(letters.chars());
        entries.extend(pairs.map(|(base, letter)| ((0x80 + mark, base as u16), letter as u16)));
    }
    let mut stored: Vec<char> = stored.chars().collect();
    stored.sort_unstable();
    entries.extend(stored.iter().map(|&character| (key(character), 0)));

    let mut tags: Vec<u8> = entries.keys().map(|&(tag, _)| tag).collect();
    tags.dedup();
    tags.sort_by_key(|&tag| tag != 0x7f);
    let start = 1 + 3 * tags.len() + 4 * entries.len() + 2;
    let mut patterns = Vec::new();
    for character in stored {
        entries.insert(key(character), (0x100 + start + patterns.len()) as u16);
        let bits =
            dots(character, rows).iter().rev().fold(0, |all, &row| all << 5 | u64::from(row));
        patterns.push(fallback(character) as u8);
        patterns.extend(&bits.to_le_bytes()[..(5 * rows).div_ceil(8)]);
    }

    let mut bytes = vec![rows as u8];
    for tag in tags {
        let table = entries.range((tag, 0)..=(tag, 0xffff));
        bytes.extend((4 * table.clone().count() as u16).to_le_bytes());
        bytes.push(tag);
        bytes.extend(table.flat_map(|(&(_, key), &value)| [key, value]).flat_map(u16::to_le_bytes));
    }
    [bytes, vec![0, 0], patterns].concat()
}

pub(crate) fn load(bytes: Vec<u8>) -> Glyphs {
    let bytes = bytes.leak();
    __v1::glyphs(__v1::borrow(bytes), bytes)
}

pub(crate) fn storing(characters: &str) -> Glyphs {
    load(bytes(characters, 8))
}
