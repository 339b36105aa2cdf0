//! One character cell of an HD44780.

use std::collections::BTreeMap;

use lcd_assets_rom::Rom;

/// The pixels of a cell: top row first, bit 4 leftmost. A 5x8 cell leaves the last three rows
/// empty.
pub(crate) type Cell = [u8; 11];

/// The display that cells are made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Module {
    /// `None` stores every character, on the baseline of ROM A00.
    pub(crate) rom: Option<Rom>,
    /// 5x10 cells instead of 5x8.
    pub(crate) tall: bool,
}

impl Module {
    /// What is shown without having been asked for, besides ASCII: `°`, if the ROM has it.
    pub(crate) fn unasked(self) -> Option<(char, u8)> {
        Some(('°', self.rom?.code('°')?))
    }

    /// The rows of a cell, the cursor row included.
    pub(crate) fn rows(self) -> usize {
        if self.tall { 11 } else { 8 }
    }
}

/// How one character of a `Glyphs` asset is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shown {
    /// By this ROM code: the character itself, or a look-alike.
    Rom(u8),
    /// By these two ROM codes, in two cells.
    RomPair([u8; 2]),
    /// Through CGRAM, or by the ROM code `fallback` while no slot is free.
    Stored { cell: Cell, fallback: u8 },
}

/// The characters that need CGRAM, with their cells and fallback letters.
pub(crate) fn stored(glyphs: &BTreeMap<char, Shown>) -> impl Iterator<Item = (char, &Cell, u8)> {
    glyphs.iter().filter_map(|(&character, shown)| match shown {
        Shown::Stored { cell, fallback } => Some((character, cell, *fallback)),
        Shown::Rom(_) | Shown::RomPair(_) => None,
    })
}
