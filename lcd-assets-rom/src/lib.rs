//! The HD44780 character ROMs, for the converter and the models of `lcd-assets`.
//!
//! The pixels are those of the Hitachi HD44780U and Winstar WH1602B datasheet tables. No table is a
//! dump of a real chip, and clones can differ by a few pixels.
//!
//! ```
//! use lcd_assets_rom::Rom;
//!
//! assert_eq!(Rom::A00.code('°'), Some(0xdf));
//! assert_eq!(Rom::A00.code('ą'), None);
//! ```

use std::collections::HashMap;
use std::sync::OnceLock;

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

struct Table {
    rows: [[u8; 11]; 256],
    chars: [Option<char>; 256],
    codes: HashMap<char, u8>,
}

impl Rom {
    /// The code that shows `character`, if the ROM's table lists it.
    pub fn code(self, character: char) -> Option<u8> {
        self.table().codes.get(&character).copied()
    }

    /// The character that `code` shows, if it has a name.
    pub fn character(self, code: u8) -> Option<char> {
        self.table().chars[usize::from(code)]
    }

    /// The pixels of `code`: top row first, bit 4 leftmost. A 5x8 display shows the first eight
    /// rows.
    pub fn rows(self, code: u8) -> [u8; 11] {
        self.table().rows[usize::from(code)]
    }

    fn table(self) -> &'static Table {
        static TABLES: [OnceLock<Table>; 3] = [const { OnceLock::new() }; 3];
        let text = match self {
            Self::A00 => include_str!("a00.txt"),
            Self::A02 => include_str!("a02.txt"),
            Self::Cyrillic => include_str!("cyrillic.txt"),
        };
        TABLES[self as usize].get_or_init(|| Table::parse(text))
    }
}

impl Table {
    fn parse(text: &str) -> Self {
        let hex = |digits: &str| u32::from_str_radix(digits, 16).expect("the tables are hex");
        let mut table = Self { rows: [[0; 11]; 256], chars: [None; 256], codes: HashMap::new() };
        for line in text.lines().filter(|line| !line.starts_with("//")) {
            let fields: Vec<&str> = line.split(' ').collect();
            let code = hex(fields[0]) as usize;
            for row in 0..fields[1].len() / 2 {
                table.rows[code][row] = hex(&fields[1][2 * row..][..2]) as u8;
            }
            for character in fields[2..].iter().filter_map(|field| char::from_u32(hex(field))) {
                table.chars[code].get_or_insert(character);
                table.codes.insert(character, code as u8);
            }
        }
        table
    }
}
