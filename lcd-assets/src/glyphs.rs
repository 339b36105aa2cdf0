//! The `Glyphs` asset: how each character is shown on an HD44780.

use core::fmt;
use core::iter::successors;

use lcd_assets_format::glyphs::{
    ASCII_TAG, ENTRY_BYTES, FIRST_MARK_TAG, HAS_NOTES, HAS_PAIRS, PAIRS_TAG, ROM_NAMES_TAG,
};
pub(crate) use lcd_assets_format::glyphs::{FIRST_PATTERN, PAIR};

use crate::arch::look_up;
use crate::flash::{Flash, header_byte};

/// A table is the size of its entries in bytes (a word), a tag (a byte), and the entries: a key and a
/// value of a word each, in order of key. A size of zero ends the tables.
const FIRST_TABLE: usize = 1;
pub(crate) const TABLE_HEADER_BYTES: usize = 3;
/// The bits of a table's first word that are its size: whole entries, too few to overflow an offset.
pub(crate) const TABLE_SIZE_MASK: u16 = 0x3ffc;
// How far before its pattern each part of a note is.
const NOTE_PRIORITY: u16 = 3;
const NOTE_OTHER_CASE: u16 = 2;
const VALUE_MASK: u16 = 0x7fff;
/// Codes below this one show CGRAM.
pub(crate) const FIRST_ROM_CODE: u16 = 0x10;

/// Characters for an HD44780 display, in flash: ROM codes for those that the module has, and pixels
/// for the rest. Made by `include_glyphs!`.
///
/// The handle is two words and a byte, and the data takes no RAM.
///
/// ```
/// use lcd_assets::{Glyph, Glyphs};
///
/// assert_eq!(Glyphs::ASCII.get('A'), Some(Glyph::Rom(0x41)));
/// assert_eq!(Glyphs::ASCII.get('ą'), None);
/// ```
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Glyphs {
    flash: Flash,
    /// What only some assets have. It is known at compile time, so that other firmware lacks the
    /// code for it.
    extras: u8,
}

/// How one character is shown. 13 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Glyph {
    /// Shown with this code of the character ROM: the character itself, or a look-alike.
    Rom(u8),
    /// Shown with pixels that must be loaded into a slot, one of the controller's custom characters
    /// (CGRAM).
    Stored(Pattern),
    /// Shown with these two ROM codes, in two cells: a kana and its voicing mark, or `℃` as `°C`.
    RomPair([u8; 2]),
}

/// The pixels of a character that the ROM lacks, copied out of flash. 13 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pattern {
    rows: [u8; 11],
    tall: bool,
    fallback: u8,
}

impl Pattern {
    /// The 8 rows of a 5x8 cell or the 11 of a 5x10 cell: top first, bit 4 leftmost.
    pub fn rows(&self) -> &[u8] {
        if self.tall { &self.rows } else { &self.rows[..8] }
    }

    /// The ASCII character that is shown instead while no custom character (slot) is free; `?` if
    /// none looks like it.
    pub fn fallback(&self) -> char {
        if self.fallback.is_ascii() { self.fallback.into() } else { '?' }
    }

    /// The ROM code that is shown instead while no custom character (slot) is free. It may be
    /// beyond ASCII: `Ж` for `ж`, on a ROM that has only capitals.
    pub fn fallback_code(&self) -> u8 {
        self.fallback
    }
}

impl Glyphs {
    /// For a screen that needs no asset: printable ASCII, except `\` and `~`, which the usual
    /// Japanese character ROM (A00) lacks.
    #[allow(unsafe_code, reason = "on some chips the macro needs it")]
    pub const ASCII: Self =
        crate::__asset!(1, glyphs, &[8, 8, 0, ASCII_TAG, b'\\', 0, 0, 0, b'~', 0, 0, 0, 0, 0]);

    /// `bytes` are those of `flash`, at compile time.
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        let mut header = FIRST_TABLE;
        loop {
            let size =
                u16::from_le_bytes([header_byte(bytes, header), header_byte(bytes, header + 1)]);
            if size & TABLE_SIZE_MASK == 0 {
                return Self { flash, extras: size as u8 };
            }
            header += TABLE_HEADER_BYTES + (size & TABLE_SIZE_MASK) as usize;
        }
    }

    /// A copy made field by field, since an AVR would keep a constant in RAM to copy a whole one from.
    #[inline(always)]
    pub(crate) const fn copy(self) -> Self {
        Self { flash: self.flash, extras: self.extras & (HAS_NOTES | HAS_PAIRS) }
    }

    /// Whether each pattern has a note before it, on its [`Priority`] and its other case.
    #[inline(always)]
    pub(crate) const fn has_notes(&self) -> bool {
        self.extras & HAS_NOTES != 0
    }

    /// Whether any value is [`PAIR`].
    #[inline(always)]
    pub(crate) const fn has_pairs(&self) -> bool {
        self.extras & HAS_PAIRS != 0
    }

    /// How `character` is shown, or `None` if it cannot be.
    pub fn get(self, character: char) -> Option<Glyph> {
        let value = self.value_of(character);
        if value == PAIR {
            return Some(Glyph::RomPair(self.pair(character as u16)));
        } else if value < FIRST_ROM_CODE {
            return None;
        }
        Some(match u8::try_from(value) {
            Ok(code) => Glyph::Rom(code),
            Err(_) => Glyph::Stored(Pattern {
                rows: core::array::from_fn(|row| self.row(value, row as u8)),
                tall: self.cell_rows() > 8,
                fallback: self.fallback(value),
            }),
        })
    }

    /// The asset's characters in code point order, without the ASCII that is in the ROM. The ROM's
    /// `°` can always be shown, but is listed only if it was asked for.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone {
        let shown = self.entries().filter(|&(_, value)| value >= FIRST_ROM_CODE || value == PAIR);
        shown.map(|(character, _)| character)
    }

    /// The rows of a cell, the cursor's included: 8 for 5x8, 11 for 5x10.
    pub fn cell_rows(self) -> u8 {
        if self.flash.byte(0) == 11 { 11 } else { 8 }
    }

    /// For the code point `place` of `plane`: a ROM code, a pattern from [`FIRST_PATTERN`] up,
    /// [`PAIR`], or else less than [`FIRST_ROM_CODE`]. The top bit is clear.
    pub(crate) fn value(&self, place: u16, plane: u8) -> u16 {
        let ascii = plane == 0 && (0x20..0x7f).contains(&place);
        self.search(place, if ascii { ASCII_TAG } else { plane }) & VALUE_MASK
    }

    /// The [`value`](Self::value) of a whole character.
    pub(crate) fn value_of(&self, character: char) -> u16 {
        self.value(character as u16, (character as u32 >> 16) as u8)
    }

    /// The code point that `base` followed by U+0300 + `mark` stands for, or zero.
    pub(crate) fn compose(&self, base: u16, mark: u8) -> u16 {
        self.search(base, FIRST_MARK_TAG | mark)
    }

    /// The ROM code that is shown for `pattern`.
    pub(crate) fn fallback(&self, pattern: u16) -> u8 {
        (self.word(pattern.wrapping_sub(FIRST_PATTERN).into()) as u8).max(FIRST_ROM_CODE as u8)
    }

    /// The ROM codes of a character whose value is [`PAIR`].
    pub(crate) fn pair(&self, place: u16) -> [u8; 2] {
        self.search(place, PAIRS_TAG).to_le_bytes()
    }

    /// The character that a fallback's ROM code shows.
    pub(crate) fn rom_name(&self, code: u8) -> char {
        match self.search(code.into(), ROM_NAMES_TAG) {
            0 => code.into(),
            place => char::from_u32(place.into()).unwrap_or('?'),
        }
    }

    /// Only for an asset that [has notes](Self::has_notes).
    pub(crate) fn priority(&self, pattern: u16) -> Priority {
        Priority(self.word(pattern.wrapping_sub(FIRST_PATTERN + NOTE_PRIORITY).into()) as u8)
    }

    /// The pattern that is a better fallback than the ROM's while it is loaded, or zero. Only for an
    /// asset that [has notes](Self::has_notes).
    pub(crate) fn other_case(&self, pattern: u16) -> u16 {
        self.word(pattern.wrapping_sub(FIRST_PATTERN + NOTE_OTHER_CASE).into())
    }

    /// One row of `pattern`; empty below its cell.
    pub(crate) fn row(&self, pattern: u16, row: u8) -> u8 {
        if row >= 8 && row >= self.cell_rows() {
            return 0;
        }
        // The word that ends with the row's last byte, since the asset may end there too.
        let last_bit = row * 5 + 4;
        let offset = pattern.wrapping_sub(FIRST_PATTERN).wrapping_add((last_bit / 8).into());
        (self.word(offset.into()) >> (last_bit % 8 + 4)) as u8 & 0x1f
    }

    /// Each character that was asked for, with its value. The value of any other has its top bit set.
    pub(crate) fn entries(self) -> impl Iterator<Item = (char, u16)> + Clone {
        let table_at = move |header: usize| {
            let table = self.table(header);
            (table.bytes != 0).then_some((header + TABLE_HEADER_BYTES, table))
        };
        successors(table_at(FIRST_TABLE), move |(start, table)| table_at(start + table.bytes))
            .filter(|(_, table)| table.tag < FIRST_MARK_TAG)
            .flat_map(move |(start, Table { bytes, tag })| {
                let plane = if tag == ASCII_TAG { 0 } else { u32::from(tag) << 16 };
                (start..start + bytes).step_by(ENTRY_BYTES).filter_map(move |offset| {
                    let (key, value) = (self.word(offset), self.word(offset + 2));
                    let character = char::from_u32(plane | u32::from(key))?;
                    (value <= VALUE_MASK).then_some((character, value))
                })
            })
    }

    /// The character whose pixels are `pattern`.
    pub(crate) fn character_of(self, pattern: u16) -> Option<char> {
        self.entries().find(|&(_, value)| value == pattern).map(|(character, _)| character)
    }

    /// The value for `key` in the table with `tag`.
    #[inline(never)]
    fn search(&self, key: u16, tag: u8) -> u16 {
        look_up(self.flash, FIRST_TABLE, tag, key, if tag == ASCII_TAG { key } else { 0 })
    }

    /// Of no bytes past the last table, and past the end of the asset.
    fn table(&self, offset: usize) -> Table {
        let bytes = usize::from(self.word(offset) & TABLE_SIZE_MASK);
        Table { bytes, tag: self.flash.byte(offset + 2) }
    }

    /// Not inlined, so that firmware holds the bounds check once.
    #[inline(never)]
    fn word(&self, offset: usize) -> u16 {
        self.flash.word(offset)
    }
}

#[derive(Clone, Copy)]
struct Table {
    /// The size of its entries.
    bytes: usize,
    tag: u8,
}

/// How much a pattern needs a slot. The converter rates it: the worse the fallback, the higher.
#[derive(Clone, Copy)]
pub(crate) struct Priority(u8);

impl Priority {
    /// One step of priority counts for more than `STEP - 1` uses.
    pub(crate) const STEP: u8 = 0x40;
    const YIELDS: u8 = 1;

    /// A multiple of [`Self::STEP`].
    pub(crate) fn weight(self) -> u8 {
        self.0 & !(Self::STEP - 1)
    }

    /// Whether the priority drops to zero while the letter's other case is on the display too.
    pub(crate) fn yields_to_other_case(self) -> bool {
        self.0 & Self::YIELDS != 0
    }
}

impl fmt::Debug for Glyphs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Glyphs").field("bytes", &self.flash.len()).finish_non_exhaustive()
    }
}
