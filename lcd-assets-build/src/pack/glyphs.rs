//! The packed form of a `Glyphs` asset. `docs/formats/glyphs.md` has the layout.

use std::collections::BTreeMap;
use std::iter::once;

use unicode_normalization::UnicodeNormalization;

use lcd_assets_format::glyphs::{
    ASCII_TAG, ENTRY_BYTES, FIRST_MARK_TAG, FIRST_PATTERN, HAS_NOTES, HAS_PAIRS, PAIR, PAIRS_TAG,
    ROM_NAMES_TAG,
};

use crate::cell::{Cell, Module, Shown, stored};
use crate::fallback::{self, Note};

const NOTE_BYTES: usize = 3;
const ABSENT: u16 = 0;
/// Marks the value of a character that was not asked for.
const UNLISTED: u16 = 0x8000;

/// A table's tag, and a key in it.
type Key = (u8, u16);

/// Packs up to 1,024 characters, which keeps every offset within its 15 bits.
pub(crate) fn pack(glyphs: &BTreeMap<char, Shown>, module: Module) -> Vec<u8> {
    let mut entries = entries(glyphs, module);
    let notes = fallback::notes(glyphs, module);
    let has_notes = !notes.is_empty();
    let note_bytes = if has_notes { NOTE_BYTES } else { 0 };
    let record_bytes = note_bytes + 1 + (5 * module.rows()).div_ceil(8);
    let first = usize::from(FIRST_PATTERN) + index(&entries, module, has_notes).len() + note_bytes;
    for (number, (character, ..)) in stored(glyphs).enumerate() {
        let value = first + number * record_bytes;
        assert!(value + record_bytes <= 0x8000, "too many glyphs for 15-bit offsets");
        entries.insert(key(character), value as u16);
    }

    let mut bytes = index(&entries, module, has_notes);
    for (character, cell, fallback) in stored(glyphs) {
        if let Some(&note) = notes.get(&character) {
            let other_case = note.other_case.map_or(ABSENT, |other| entries[&key(other)]);
            bytes.push(pack_priority(note));
            bytes.extend(other_case.to_le_bytes());
        }
        bytes.push(fallback);
        bytes.extend(pack_rows(cell, module.rows()));
    }
    bytes
}

/// The entries, with `ABSENT` for each pattern until its offset is known.
fn entries(glyphs: &BTreeMap<char, Shown>, module: Module) -> BTreeMap<Key, u16> {
    let rom_code = |ascii: u8| module.rom.map_or(Some(ascii), |rom| rom.code(ascii.into()));
    let mut entries: BTreeMap<Key, u16> = glyphs.keys().flat_map(|&c| compositions(c)).collect();
    entries.extend((b' '..=b'~').map(|c| (key(c.into()), rom_code(c).map_or(ABSENT, u16::from))));
    entries.extend(
        module.unasked().map(|(character, code)| (key(character), UNLISTED | u16::from(code))),
    );
    for (&character, &shown) in glyphs {
        let value = match shown {
            Shown::Rom(code) => code.into(),
            Shown::RomPair(codes) => {
                entries.insert((PAIRS_TAG, character as u16), u16::from_le_bytes(codes));
                PAIR
            }
            Shown::Stored { fallback, .. } => {
                let name = module.rom.and_then(|rom| rom.character(fallback));
                let name = name.filter(|&name| name != char::from(fallback));
                entries.extend(name.map(|name| ((ROM_NAMES_TAG, fallback.into()), name as u16)));
                ABSENT
            }
        };
        entries.insert(key(character), value);
    }
    entries.retain(|&key, &mut value| key != (ASCII_TAG, value));
    entries
}

/// A note's first byte.
pub(crate) fn pack_priority(note: Note) -> u8 {
    (note.priority as u8) << 6 | u8::from(note.yields)
}

fn key(character: char) -> Key {
    let plane = (u32::from(character) >> 16) as u8;
    (if matches!(character, ' '..='~') { ASCII_TAG } else { plane }, character as u16)
}

/// Everything before the patterns.
fn index(entries: &BTreeMap<Key, u16>, module: Module, has_notes: bool) -> Vec<u8> {
    let mut bytes = vec![module.rows() as u8];
    // The runtime walks the tables in order, and most text is ASCII.
    for tag in once(ASCII_TAG).chain((0..=u8::MAX).filter(|&tag| tag != ASCII_TAG)) {
        let table = entries.range((tag, 0)..=(tag, u16::MAX));
        let size = ENTRY_BYTES * table.clone().count();
        if size != 0 {
            let [low, high] = (size as u16).to_le_bytes();
            bytes.extend([low, high, tag]);
            bytes.extend(
                table.flat_map(|(&(_, key), &value)| [key, value]).flat_map(u16::to_le_bytes),
            );
        }
    }
    let has_pairs = entries.keys().any(|&(tag, _)| tag == PAIRS_TAG);
    let flag = |is_set, flag| if is_set { flag } else { 0 };
    bytes.extend([flag(has_notes, HAS_NOTES) | flag(has_pairs, HAS_PAIRS), 0]);
    bytes
}

fn pack_rows(cell: &Cell, rows: usize) -> impl Iterator<Item = u8> + use<> {
    let bits = cell[..rows].iter().rev().fold(0, |bits, row| bits << 5 | u64::from(row & 0x1f));
    bits.to_le_bytes().into_iter().take((5 * rows).div_ceil(8))
}

/// Every step from a base letter to one of `glyphs`: a letter, a combining mark, and what they make.
#[cfg(feature = "export")]
pub(crate) fn joins(glyphs: &BTreeMap<char, Shown>) -> Vec<[u16; 3]> {
    let entries: BTreeMap<Key, u16> = glyphs.keys().flat_map(|&c| compositions(c)).collect();
    let join = |((tag, letter), joined)| [letter, 0x300 + u16::from(tag - FIRST_MARK_TAG), joined];
    entries.into_iter().map(join).collect()
}

/// The entries that lead from a base letter to `character`, one mark at a time.
fn compositions(character: char) -> Vec<(Key, u16)> {
    let parts: Vec<char> = once(character).nfd().collect();
    let (base, marks) = (parts[0], &parts[1..]);
    // Vietnamese keyboards give the two marks of a letter in either order.
    let orders = [marks.to_vec(), marks.iter().rev().copied().collect()];
    let chain = |marks: Vec<char>| {
        let mut letter = base;
        let mut entries = Vec::new();
        for &mark in &marks {
            let n = u32::from(mark).checked_sub(0x300).filter(|&n| n < 0x70)?;
            let key = (FIRST_MARK_TAG + n as u8, u16::try_from(letter).ok()?);
            let mut composed = [letter, mark].into_iter().nfc();
            letter = composed.next().filter(|_| composed.next().is_none())?;
            entries.push((key, u16::try_from(letter).ok()?));
        }
        (letter == character).then_some(entries)
    };
    orders.into_iter().filter_map(chain).flatten().collect()
}

#[cfg(test)]
mod tests {
    use lcd_assets_rom::Rom;

    use super::*;

    const A00: Module = Module { rom: Some(Rom::A00), tall: false };

    fn stored(fallback: u8) -> Shown {
        Shown::Stored { cell: [0x1f, 0, 0, 0, 0, 0, 0, 0x11, 0, 0, 0x01], fallback }
    }

    #[test]
    fn layout() {
        let glyphs = [('a', Shown::Rom(b'a')), ('°', Shown::Rom(0xdf)), ('ó', stored(b'o'))];
        let expected: [&[u8]; 6] = [
            &[8],
            &[8, 0, 0x7f, b'\\', 0, 0, 0, b'~', 0, 0, 0],
            &[8, 0, 0x00, 0xb0, 0, 0xdf, 0, 0xf3, 0, 32, 1],
            &[4, 0, 0x81, b'o', 0, 0xf3, 0],
            &[0, 0],
            &[b'o', 0x1f, 0, 0, 0, 0x88],
        ];
        assert_eq!(pack(&glyphs.into(), A00), expected.concat());
    }

    #[test]
    fn tall_cells_keep_eleven_rows() {
        let bytes = pack(&[('ł', stored(b'l'))].into(), Module { rom: None, tall: true });
        assert_eq!(bytes, [11, 4, 0, 0, 0x42, 1, 10, 1, 0, 0, b'l', 0x1f, 0, 0, 0, 0x88, 0, 0x04]);
    }

    #[test]
    fn notes_and_pairs() {
        let glyphs =
            [('Ж', stored(b'?')), ('ж', stored(b'?')), ('℃', Shown::RomPair([0xdf, b'C']))];
        let expected: [&[u8]; 7] = [
            &[8],
            &[8, 0, 0x7f, b'\\', 0, 0, 0, b'~', 0, 0, 0],
            &[
                16, 0, 0x00, 0xb0, 0, 0xdf, 0x80, 0x16, 0x04, 43, 1, 0x36, 0x04, 52, 1, 0x03, 0x21,
                1, 0,
            ],
            &[4, 0, 0xf0, 0x03, 0x21, 0xdf, b'C'],
            &[3, 0],
            &[0xc1, 52, 1, b'?', 0x1f, 0, 0, 0, 0x88],
            &[0xc0, 43, 1, b'?', 0x1f, 0, 0, 0, 0x88],
        ];
        assert_eq!(pack(&glyphs.into(), A00), expected.concat());
    }

    #[test]
    fn two_marks_compose_in_either_order() {
        let expected = [
            ((0xa3, 0x65), 0x1eb9),
            ((0x82, 0x1eb9), 0x1ec7),
            ((0x82, 0x65), 0xea),
            ((0xa3, 0xea), 0x1ec7),
        ];
        assert_eq!(compositions('ệ'), expected);
    }

    #[test]
    fn the_largest_asset_fits() {
        let accented = ('\u{c0}'..'\u{2300}').filter(|&c| !compositions(c).is_empty());
        let glyphs = accented.chain('一'..).take(1024).map(|c| (c, stored(b'?'))).collect();
        assert!(pack(&glyphs, Module { tall: true, ..A00 }).len() < 0x7f00);
    }
}
