//! The TrueType container, and the tables that are mostly offsets.

use std::collections::BTreeMap;

const WINDOWS: i32 = 3;
const UNICODE_BMP: i32 = 1;
const UNICODE_FULL: i32 = 10;

/// Big-endian 16-bit fields, signed or not.
pub(super) fn words(values: &[i32]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as u16).to_be_bytes()).collect()
}

/// Big-endian 32-bit fields.
pub(super) fn longs(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

/// The file: directory, tables and checksums.
pub(super) fn assemble(tables: BTreeMap<[u8; 4], Vec<u8>>) -> Vec<u8> {
    const FILE_CHECKSUM: u32 = 0xB1B0_AFBA;
    let count = tables.len();
    let mut file = [longs(&[0x1_0000]), words(&[count as i32]), search_hints(count, 16)].concat();
    let start = file.len() + 16 * count;
    let (mut body, mut adjustment_at) = (Vec::new(), 0);
    for (tag, mut table) in tables {
        let (offset, length) = (start + body.len(), table.len());
        if &tag == b"head" {
            adjustment_at = offset + 8;
        }
        table.resize(length.next_multiple_of(4), 0);
        file.extend(tag);
        file.extend(longs(&[checksum(&table), offset as u32, length as u32]));
        body.extend(table);
    }
    file.extend(body);
    let adjustment = FILE_CHECKSUM.wrapping_sub(checksum(&file));
    file[adjustment_at..][..4].copy_from_slice(&adjustment.to_be_bytes());
    file
}

/// Maps the sorted `chars` to glyphs 1, 2, 3 and so on.
pub(super) fn cmap(chars: &[u32]) -> Vec<u8> {
    // First character, last character and first glyph.
    let mut runs: Vec<[u32; 3]> = Vec::new();
    for (glyph, &code) in (1..).zip(chars) {
        match runs.last_mut() {
            Some(run) if run[1] + 1 == code && code != 0xFFFF => run[1] = code,
            _ => runs.push([code, code, glyph]),
        }
    }
    let (bmp, full) = (segments(&runs), groups(&runs));
    let start = 20;
    [
        words(&[0, 2, WINDOWS, UNICODE_BMP]),
        longs(&[start]),
        words(&[WINDOWS, UNICODE_FULL]),
        longs(&[start + bmp.len() as u32]),
        bmp,
        full,
    ]
    .concat()
}

/// Subtable format 4, which Windows requires. It must end with a segment for U+FFFF.
fn segments(runs: &[[u32; 3]]) -> Vec<u8> {
    let runs: Vec<_> =
        runs.iter().filter(|run| run[1] < 0xFFFF).chain(&[[0xFFFF, 0xFFFF, 0]]).collect();
    let column = |field: fn(&[u32; 3]) -> u32| {
        words(&runs.iter().map(|run| field(run) as i32).collect::<Vec<_>>())
    };
    let count = runs.len() as i32;
    [
        words(&[4, 16 + 8 * count, 0, 2 * count]),
        search_hints(runs.len(), 2),
        column(|run| run[1]),
        words(&[0]),
        column(|run| run[0]),
        column(|run| run[2].wrapping_sub(run[0])),
        column(|_| 0),
    ]
    .concat()
}

/// Subtable format 12, which reaches every plane.
fn groups(runs: &[[u32; 3]]) -> Vec<u8> {
    let count = runs.len() as u32;
    [words(&[12, 0]), longs(&[16 + 12 * count, 0, count]), longs(runs.as_flattened())].concat()
}

/// The table of these name numbers and texts, which must be sorted.
pub(super) fn name(names: &[(i32, &str)]) -> Vec<u8> {
    const ENGLISH: i32 = 0x409;
    let count = names.len() as i32;
    let (mut table, mut texts) = (words(&[0, count, 6 + 12 * count]), Vec::new());
    for &(number, text) in names {
        let text: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let (length, offset) = (text.len() as i32, texts.len() as i32);
        table.extend(words(&[WINDOWS, UNICODE_BMP, ENGLISH, number, length, offset]));
        texts.extend(text);
    }
    [table, texts].concat()
}

/// The three fields that set up a binary search over `count` records of `size` bytes.
fn search_hints(count: usize, size: i32) -> Vec<u8> {
    let steps = count.ilog2() as i32;
    words(&[size << steps, steps, count as i32 * size - (size << steps)])
}

fn checksum(bytes: &[u8]) -> u32 {
    bytes.as_chunks().0.iter().fold(0, |sum, &long| sum.wrapping_add(u32::from_be_bytes(long)))
}
