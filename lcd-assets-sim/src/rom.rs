//! The HD44780 character ROMs.
//!
//! The pixels are those of the Hitachi HD44780U and Winstar WH1602B datasheet tables. No table is a
//! dump of a real chip, and clones can differ by a few pixels.

/// The character ROM of an HD44780 module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese, the usual one: ASCII without `\` and `~`, katakana and some Greek.
    A00,
    /// European: Latin-1 and Cyrillic capitals. Its letters sit one row lower than the others'.
    A02,
    /// The English and Russian ROM of Winstar modules and their like.
    Cyrillic,
}

impl Rom {
    /// The code that shows `character`, if the ROM's table lists it.
    pub fn code(self, character: char) -> Option<u8> {
        self.table().code(character)
    }

    /// The character that `code` shows, if it has a name.
    pub fn character(self, code: u8) -> Option<char> {
        self.table().character(code)
    }

    /// The pixels of `code`: top row first, bit 4 leftmost. A 5x8 display shows the first eight
    /// rows.
    pub fn rows(self, code: u8) -> [u8; 11] {
        self.table().rows(code)
    }

    fn table(self) -> lcd_assets_rom::Rom {
        match self {
            Self::A00 => lcd_assets_rom::Rom::A00,
            Self::A02 => lcd_assets_rom::Rom::A02,
            Self::Cyrillic => lcd_assets_rom::Rom::Cyrillic,
        }
    }
}
