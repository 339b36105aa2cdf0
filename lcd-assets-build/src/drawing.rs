//! Characters and pictures as plain pixels, for an editor.

use std::collections::HashMap;
use std::path::Path;

use crate::cell::Shown;
use crate::content::{Content, Unpacked};
use crate::error::{Error, Result};
use crate::files::Input;
use crate::options::Options;
use crate::pack::pages::Dots;
use crate::pack::sprite::{Colors, OPAQUE};
use crate::raster::bitmap::Bitmap;
use crate::raster::image::Pixel;
use crate::read::font::{self, FontFile};
use crate::{Kind, name};

/// The rows of an HD44780 cell above the baseline of ROM A00.
const CELL_ASCENT: i32 = 7;
const CELL_WIDTH: i32 = 5;

/// The pixels of one character, with all the paper of its cell or its line around them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    /// The character.
    pub character: char,
    /// What its file calls it, if anything.
    pub name: Option<String>,
    /// From the pen to the first column; never more than zero.
    pub left: i32,
    /// The rows above the baseline.
    pub ascent: i32,
    /// How far the pen moves.
    pub advance: i32,
    /// From 0 for paper to [`Self::INK`]. There is at least one row and one column.
    pub rows: Vec<Vec<u8>>,
    /// Whether these are the pixels of an HD44780's ROM, which the asset does not store.
    pub in_rom: bool,
}

impl Drawing {
    /// The level of a pixel that is fully on.
    pub const INK: u8 = 15;

    /// The glyphs of a text-grid font, or of any other bitmap font, as they are drawn. A font
    /// with more than `most_dots` is rejected.
    pub fn read(input: &Input, most_dots: usize) -> Result<Vec<Self>> {
        let fault = |problem: String| Error::file(input.path(), problem);
        let file = font::read(input, &Options::default()).map_err(fault)?;
        let face = match &file {
            FontFile::Dots(faces) if !faces.is_empty() => &faces[0],
            _ => return Err(fault("it is not a text-grid font".into())),
        };
        let names: HashMap<char, &String> =
            face.names.iter().map(|(name, character)| (*character, name)).collect();
        let (mut drawings, mut dots) = (Vec::new(), 0);
        for character in face.chars() {
            let drawing = match (face.cell(character), face.glyph(character)) {
                (Some(rows), _) => Self::of_cell(character, rows),
                (_, Some(glyph)) => {
                    Self::of_bitmap(character, &glyph, (face.ascent, face.descent), 1)
                }
                _ => continue,
            };
            dots += drawing.rows.len() * drawing.rows[0].len();
            if dots > most_dots {
                return Err(fault(format!(
                    "it has more pixels than the editor's limit of {most_dots}"
                )));
            }
            drawings
                .push(Self { name: names.get(&character).map(|&name| name.clone()), ..drawing });
        }
        Ok(drawings)
    }

    fn of_cell(character: char, rows: &[u8]) -> Self {
        let dots =
            |row: &u8| (0..CELL_WIDTH).rev().map(|bit| (row >> bit & 1) * Self::INK).collect();
        let rows = rows.iter().map(dots).collect();
        Self {
            character,
            name: None,
            left: 0,
            ascent: CELL_ASCENT,
            advance: CELL_WIDTH,
            rows,
            in_rom: false,
        }
    }

    fn of_bitmap(character: char, glyph: &Bitmap, (ascent, descent): (i32, i32), bpp: u8) -> Self {
        let (ascent, descent) = (ascent.max(1), descent.max(0));
        let left = glyph.left.min(0);
        let right = glyph.advance.max(glyph.left + glyph.width as i32).max(1);
        let step = Self::INK / ((1 << bpp) - 1);
        let row = |y| (left..right).map(|x| glyph.at(x, y) * step).collect();
        let rows = (-ascent..descent).map(row).collect();
        Self { character, name: None, left, ascent, advance: glyph.advance, rows, in_rom: false }
    }
}

const TRANSPARENT: Pixel = [0; 4];

fn pixels_of_pages(Dots { sheet, frames, masks }: &Dots) -> Vec<Pixel> {
    let mut pixels = Vec::new();
    for (index, frame) in frames.iter().enumerate() {
        for at in 0..sheet.width * sheet.height {
            let (x, y) = (at % sheet.width, at / sheet.width);
            let is_set = |plane: &Vec<u8>| plane[y / 8 * sheet.width + x] >> (y % 8) & 1 == 1;
            let shade = if is_set(frame) { 0 } else { 255 };
            let is_opaque = masks.get(index).is_none_or(is_set);
            pixels.push(if is_opaque { [shade, shade, shade, 255] } else { TRANSPARENT });
        }
    }
    pixels
}

fn pixels_of_sprite(sprite: &Colors) -> Vec<Pixel> {
    let colors = sprite.clear.as_ref().map_or(&sprite.flat, |(colors, _)| colors);
    let pixel = |(index, &color): (usize, &u16)| {
        let channel = |shift: u16, top: u16| (((color >> shift & top) * 255 + top / 2) / top) as u8;
        let (high, green, low) = (channel(11, 31), channel(5, 63), channel(0, 31));
        let (red, blue) = if sprite.bgr { (low, high) } else { (high, low) };
        match sprite.clear.as_ref().map_or(OPAQUE, |(_, alpha)| alpha[index]) {
            0 => TRANSPARENT,
            level => [red, green, blue, level * (255 / OPAQUE)],
        }
    };
    colors.iter().enumerate().map(pixel).collect()
}

/// The constant's name when `first` is the first font. Edits that are listed before it keep that name.
pub fn default_name(kind: Kind, first: Option<&Path>) -> String {
    let stem = first.map(name::stem).unwrap_or_default();
    name::choose(None, kind, &stem).unwrap_or_default()
}

impl Unpacked {
    /// The identifier in generated code.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A picture as RGBA, row by row and frame after frame, which converts to the same asset again.
    /// In pages, black is on.
    pub fn pixels(&self) -> Vec<[u8; 4]> {
        match &self.content {
            Content::Pages(dots) => pixels_of_pages(dots),
            Content::Sprite(colors) => pixels_of_sprite(colors),
            _ => Vec::new(),
        }
    }

    /// How `character` is shown, if this is glyphs or a font and shows it.
    pub fn drawing(&self, character: char) -> Option<Drawing> {
        match &self.content {
            Content::Glyphs(glyphs, module) => {
                let code = match glyphs.get(&character) {
                    Some(Shown::Stored { cell, .. }) => {
                        return Some(Drawing::of_cell(character, &cell[..module.rows()]));
                    }
                    Some(Shown::Rom(code) | Shown::RomPair([code, _])) => *code,
                    None if character.is_ascii() => module.rom?.code(character)?,
                    None => return None,
                };
                let rows = module.rom?.rows(code);
                Some(Drawing {
                    in_rom: true,
                    ..Drawing::of_cell(character, &rows[..module.rows()])
                })
            }
            Content::Font(font) => {
                let index = font.glyphs.binary_search_by_key(&character, |glyph| glyph.0).ok()?;
                let line = (font.ascent, font.descent);
                Some(Drawing::of_bitmap(character, &font.glyphs[index].1, line, font.bpp))
            }
            _ => None,
        }
    }
}
