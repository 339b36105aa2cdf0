//! Looking a key up in the tables of a `Glyphs` asset. Checking the bounds once a table, and not at
//! every read, halves the code.

use lcd_assets_format::glyphs::ENTRY_BYTES;

use super::flash::{Flash, load, load_word};
use crate::glyphs::{TABLE_HEADER_BYTES, TABLE_SIZE_MASK};

/// The value for `key` in the table with `tag`, among the tables from the offset `first` on; or
/// else `absent`.
#[inline(always)]
pub(crate) fn look_up(flash: Flash, first: usize, tag: u8, key: u16, absent: u16) -> u16 {
    let Some(mut left) = flash.len().checked_sub(first) else { return absent };
    let mut start = flash.start.wrapping_add(first);
    let mut size;
    loop {
        if left < TABLE_HEADER_BYTES {
            return absent;
        }
        left -= TABLE_HEADER_BYTES;
        // SAFETY: a header's worth of bytes was left.
        let (word, found_tag) = unsafe { (load_word(&mut start), load(&mut start)) };
        size = usize::from(word & TABLE_SIZE_MASK);
        if size == 0 || size > left {
            return absent;
        } else if found_tag == tag {
            break;
        }
        left -= size;
        start = start.wrapping_add(size);
    }
    while size != 0 {
        let before = (size / 2) & !(ENTRY_BYTES - 1);
        let mut next = start.wrapping_add(before);
        // SAFETY: `size` bytes from `start` are whole entries of the table, and this is one.
        let (found_key, value) = unsafe { (load_word(&mut next), load_word(&mut next)) };
        if found_key == key {
            return value;
        } else if found_key < key {
            (start, size) = (next, size - before - ENTRY_BYTES);
        } else {
            size = before;
        }
    }
    absent
}
