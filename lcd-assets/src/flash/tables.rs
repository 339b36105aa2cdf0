//! Looking a key up in tagged tables of sorted words.
//!
//! A table is the size of its entries in bytes (a word), a tag (a byte), and the entries: a key and a
//! value of a word each. A size of zero ends the tables.
//!
//! Checking the bounds once a table, and not at every read, halves the code on an AVR.

pub(crate) use lcd_assets_format::glyphs::ENTRY_BYTES;

use super::{Flash, load};

pub(crate) const TABLE_HEADER_BYTES: usize = 3;
/// The bits of a table's first word that are its size: whole entries, too few to overflow an offset.
pub(crate) const TABLE_SIZE_MASK: u16 = 0x3ffc;

impl Flash {
    /// The value for `key` in the table with `tag`, among the tables from the offset `first` on; or
    /// else `absent`.
    #[inline(always)]
    pub(crate) fn look_up(self, first: usize, tag: u8, key: u16, absent: u16) -> u16 {
        let Some(mut left) = self.len.checked_sub(first) else { return absent };
        let mut start = self.start.wrapping_add(first);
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

    /// As [`word`](Self::word), in less code.
    #[inline(always)]
    pub(crate) fn table_word(self, offset: usize) -> u16 {
        if offset >= self.len || offset + 1 == self.len {
            return 0;
        }
        // SAFETY: both bytes are inside the asset.
        unsafe { load_word(&mut self.start.add(offset)) }
    }
}

/// Reads the two bytes at `*at`, low byte first, and steps past them.
#[inline(always)]
unsafe fn load_word(at: &mut *const u8) -> u16 {
    // Joining two loaded bytes would take the compiler six more instructions.
    #[cfg(target_arch = "avr")]
    // SAFETY: the caller gives an address inside an asset, and assets are in program memory.
    unsafe {
        let word: u16;
        core::arch::asm!(
            "lpm {word:l}, Z+",
            "lpm {word:h}, Z+",
            word = out(reg_pair) word,
            inout("Z") *at,
            options(pure, nomem, nostack, preserves_flags),
        );
        word
    }
    #[cfg(not(target_arch = "avr"))]
    // SAFETY: the caller gives an address inside an asset.
    unsafe {
        u16::from_le_bytes([load(at), load(at)])
    }
}
