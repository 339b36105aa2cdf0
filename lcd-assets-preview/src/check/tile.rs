//! The picture of one text, before it has colours.

use lcd_assets::{Glyph, Glyphs};
use lcd_assets_rom::Rom;

/// An HD44780's cell, with the gap after it.
pub(super) const CELL_WIDTH: usize = 6;
pub(super) const CELL_HEIGHT: usize = 9;

/// How an icon is printed.
pub(super) const ICON: char = '▒';
const ICON_ROWS: [u8; 8] = [0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a];
/// A character that cannot be drawn.
const BOX_ROWS: [u8; 8] = [0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f, 0];

pub(super) struct Tile {
    pub(super) width: usize,
    pub(super) height: usize,
    /// The rows of pixels from here down are outside the text's field.
    pub(super) field_height: usize,
    /// Row by row, from 0 for none to 255.
    pub(super) ink: Vec<u8>,
}

/// Draws characters in the cells of an HD44780.
#[derive(Clone, Copy)]
pub(super) struct Lettering {
    pub(super) glyphs: Glyphs,
    pub(super) rom: Rom,
}

impl Lettering {
    /// `rows` of text in `columns` cells each. A pixel that is off has the ink `unlit`.
    pub(super) fn tile(self, rows: &[String], columns: usize, unlit: u8) -> Tile {
        let (width, height) = (columns * CELL_WIDTH, rows.len() * CELL_HEIGHT);
        let mut ink = vec![0; width * height];
        for (row, text) in rows.iter().enumerate() {
            let cells = text.chars().flat_map(|character| self.cells(character));
            for (column, cell) in cells.chain(std::iter::repeat([0; 8])).take(columns).enumerate() {
                for (y, bits) in cell.into_iter().enumerate() {
                    let start = (row * CELL_HEIGHT + y) * width + column * CELL_WIDTH;
                    for (x, ink) in ink[start..start + 5].iter_mut().enumerate() {
                        *ink = if bits & 0x10 >> x == 0 { unlit } else { 255 };
                    }
                }
            }
        }
        Tile { width, height, field_height: height, ink }
    }

    fn cells(self, character: char) -> Vec<[u8; 8]> {
        let cell = |rows: &[u8]| std::array::from_fn(|y| rows.get(y).copied().unwrap_or(0));
        let of_rom = |code| cell(&self.rom.rows(code));
        match self.glyphs.get(character) {
            Some(Glyph::Stored(pattern)) => vec![cell(pattern.rows())],
            Some(Glyph::Rom(code)) => vec![of_rom(code)],
            Some(Glyph::RomPair(codes)) => codes.map(of_rom).to_vec(),
            _ if character == ICON => vec![ICON_ROWS],
            _ if character.is_whitespace() => vec![[0; 8]],
            _ => vec![self.rom.code(character).map_or(BOX_ROWS, of_rom)],
        }
    }
}
