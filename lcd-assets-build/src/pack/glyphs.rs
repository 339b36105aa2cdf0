//! The packed form of a `Glyphs` asset, format version 1. Numbers are little-endian.
//!
//! | Bytes | Holds |
//! |---|---|
//! | 1 | rows in a cell: 8 or 11 |
//! | any | the tables |
//! | 2 | zero |
//! | 6 or 8 each | the patterns |
//!
//! A table is the size of its entries in bytes (2 bytes), a tag (1 byte), and its entries in order of
//! key. An entry is a 2-byte key and a 2-byte value. A table with no entries is left out.
//!
//! | Tag | Key | Value |
//! |---|---|---|
//! | `0x7F` | a printable ASCII character | how it is shown |
//! | `0` to `0x10`: a Unicode plane | the low 16 bits of any other character | how it is shown |
//! | `0x80 + n` | a letter | the character that it makes with U+0300 + `n` |
//!
//! | Value | The character is shown |
//! |---|---|
//! | `0` | not at all: it is ASCII that both the ROM and the asset lack |
//! | `0x10` to `0xFF` | by this ROM code |
//! | `0x100` to `0x7FFF` | by the pattern whose offset in the asset is `0x100` less |
//!
//! Printable ASCII that has no entry is in the ROM at its own code.
//!
//! A pattern is the ROM code of the fallback letter, then five bits a row, top row first, packed
//! from the low bit of each byte up. Bit 4 of a row is its leftmost dot.

use std::collections::BTreeMap;
use std::iter::once;

use unicode_normalization::UnicodeNormalization;

use crate::cell::{Cell, Module, Shown};

const ENTRY_BYTES: usize = 4;
const ASCII_TAG: u8 = 0x7f;
const FIRST_MARK_TAG: u8 = 0x80;
const ABSENT: u16 = 0;
const FIRST_PATTERN: usize = 0x100;

/// A table's tag, and a key in it.
type Key = (u8, u16);

/// Packs up to 1,024 characters, which keeps every offset within its 15 bits.
pub(crate) fn pack(glyphs: &BTreeMap<char, Shown>, module: Module) -> Vec<u8> {
    let rom_code = |ascii: u8| module.rom.map_or(Some(ascii), |rom| rom.code(ascii.into()));
    let mut entries: BTreeMap<Key, u16> = glyphs.keys().flat_map(|&c| compositions(c)).collect();
    entries.extend((b' '..=b'~').map(|c| (key(c.into()), rom_code(c).map_or(ABSENT, u16::from))));

    let mut patterns = Vec::new();
    let mut offsets = Vec::new();
    for (&character, &shown) in glyphs {
        match shown {
            Shown::Rom(code) => _ = entries.insert(key(character), code.into()),
            Shown::Stored { cell, fallback } => {
                entries.insert(key(character), ABSENT);
                offsets.push((key(character), patterns.len()));
                patterns.push(rom_code(fallback).unwrap_or(b'?'));
                patterns.extend(pack_rows(&cell, module.rows()));
            }
        }
    }
    entries.retain(|&key, &mut value| key != (ASCII_TAG, value));
    let start = FIRST_PATTERN + index(&entries, module).len();
    assert!(start + patterns.len() <= 0x8000, "too many glyphs for 15-bit offsets");
    entries.extend(offsets.into_iter().map(|(key, offset)| (key, (start + offset) as u16)));
    [index(&entries, module), patterns].concat()
}

fn key(character: char) -> Key {
    let plane = (u32::from(character) >> 16) as u8;
    (if matches!(character, ' '..='~') { ASCII_TAG } else { plane }, character as u16)
}

/// Everything before the patterns.
fn index(entries: &BTreeMap<Key, u16>, module: Module) -> Vec<u8> {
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
    bytes.extend([0, 0]);
    bytes
}

fn pack_rows(cell: &Cell, rows: usize) -> impl Iterator<Item = u8> + use<> {
    let bits = cell[..rows].iter().rev().fold(0, |bits, row| bits << 5 | u64::from(row & 0x1f));
    bits.to_le_bytes().into_iter().take((5 * rows).div_ceil(8))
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
    fn a_fallback_that_the_rom_lacks_becomes_a_question_mark() {
        let bytes = pack(&[('\\', stored(b'\\'))].into(), A00);
        assert_eq!(bytes[4..8], [b'\\', 0, 14, 1]);
        assert_eq!(bytes[14], b'?');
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
