//! Looking a key up in the tables of a `Glyphs` asset.

use core::cmp::Ordering;

use lcd_assets_format::glyphs::ENTRY_BYTES;

use super::Flash;
use crate::glyphs::{TABLE_HEADER_BYTES, TABLE_SIZE_MASK};

/// The value for `key` in the table with `tag`, among the tables from the offset `first` on; or else
/// `absent`.
pub(crate) fn look_up(flash: Flash, first: usize, tag: u8, key: u16, absent: u16) -> u16 {
    entries(flash, first, tag).and_then(|entries| value(entries, key)).unwrap_or(absent)
}

fn entries(flash: Flash, mut table: usize, tag: u8) -> Option<Flash> {
    loop {
        let header = flash.part(table, TABLE_HEADER_BYTES)?;
        let size = usize::from(header.word(0) & TABLE_SIZE_MASK);
        let entries = flash.part(table + TABLE_HEADER_BYTES, size).filter(|_| size != 0)?;
        if header.byte(2) == tag {
            return Some(entries);
        }
        table += TABLE_HEADER_BYTES + size;
    }
}

fn value(mut entries: Flash, key: u16) -> Option<u16> {
    loop {
        let middle = entries.len() / ENTRY_BYTES / 2 * ENTRY_BYTES;
        let entry = entries.part(middle, ENTRY_BYTES)?;
        entries = match entry.word(0).cmp(&key) {
            Ordering::Equal => return Some(entry.word(2)),
            Ordering::Less => entries.at(middle + ENTRY_BYTES),
            Ordering::Greater => entries.part(0, middle)?,
        };
    }
}
