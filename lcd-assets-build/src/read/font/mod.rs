//! Font files of every format, told apart by their content.

mod apple;
mod bdf;
mod charset;
pub(crate) mod color;
mod dots;
mod fields;
mod fon;
mod grid;
mod kerning;
pub(crate) mod names;
mod pcf;
mod psf;
mod scan_type;
pub(crate) mod sfnt;
pub(crate) mod strip;
mod substitutions;
mod woff;

use std::collections::BTreeMap;
use std::path::Path;

pub(crate) use dots::DotFont;
pub(crate) use kerning::pairs as kerning_pairs;

use super::file::{self, Reading};
use super::text;
use crate::error::{Error, Result};
use crate::files::Input;
use crate::limits;
use crate::options::Options;

pub(crate) enum FontFile {
    /// TrueType or OpenType, perhaps a collection.
    Sfnt(Vec<u8>),
    /// One or more faces of dots.
    Dots(Vec<DotFont>),
    /// A picture, which `glyphs` takes as a strip of cells.
    Picture,
}

pub(crate) fn read(input: &Input, options: &Options) -> Reading<FontFile> {
    let mut opened = file::open(input, limits::FONT_FILE)?;
    let head = file::head(&mut opened)?;
    if super::picture::has_signature(&head) && !file::is_font(&head) {
        return Ok(FontFile::Picture);
    }
    let gzipped = head.starts_with(b"\x1f\x8b");
    if !gzipped && !file::is_font(&head) && !could_be_text(&head, options) {
        return Err(NOT_A_FONT.into());
    }
    let mut bytes = file::rest(opened)?;
    if gzipped {
        bytes = file::gunzip(&bytes, limits::UNPACKED_FONT)?;
    }
    let one = |font| FontFile::Dots(vec![font]);
    let sfnt = |mut bytes: Vec<u8>| {
        apple::rename_tables(&mut bytes);
        FontFile::Sfnt(bytes)
    };
    match bytes.get(..4).unwrap_or_default() {
        b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf" => Ok(sfnt(bytes)),
        b"wOFF" | b"wOF2" => woff::unpack(&bytes).map(sfnt),
        b"\x01fcp" => pcf::parse(&bytes, options).map(one),
        b"\x72\xb5\x4a\x86" | [0x36, 0x04, ..] => psf::parse(&bytes, options.encoding).map(one),
        [b'M', b'Z', ..] => fon::parse(&bytes, options.encoding).map(FontFile::Dots),
        _ => text_font(&bytes, options).map(one),
    }
}

const NOT_A_FONT: &str = "it is not a font of a known format \
    (TTF, OTF, TTC, WOFF, WOFF2, OTB, BDF, PCF, PSF, FON or a text grid)";

fn could_be_text(head: &[u8], options: &Options) -> bool {
    let wide = head.starts_with(b"\xff\xfe") || head.starts_with(b"\xfe\xff");
    let plain: Vec<u8> = head.iter().copied().filter(|&byte| byte != 0).take(9).collect();
    let starts = [&b"STARTFONT"[..], b"//", b"format", b"glyph"];
    wide || options.encoding.is_some()
        || !head.contains(&0)
        || starts.iter().any(|s| plain.starts_with(s))
}

fn text_font(bytes: &[u8], options: &Options) -> Reading<DotFont> {
    let decoded = text::decode(bytes, None, options.encoding);
    let lossy;
    let text = match &decoded {
        Ok(text) => text,
        Err(_) => {
            lossy = String::from_utf8_lossy(bytes).replace('\r', "\n");
            &lossy
        }
    };
    let first = text.replace('\0', "");
    let mut words = first.lines().filter_map(|line| line.split_whitespace().next());
    match words.find(|word| !word.starts_with("//") && *word != "COMMENT") {
        // The comments of a BDF file are in any encoding, and the rest is ASCII.
        Some("STARTFONT") if !text.contains('\0') => bdf::parse(text, options.encoding),
        Some(word) if word == "STARTFONT" || grid::is_keyword(word) => grid::parse(&decoded?),
        Some(word) if word.chars().all(|dot| matches!(dot, '#' | '.')) && word.len() > 2 => {
            Err("a grid of dots must follow a line that names it, such as `glyph ą`".into())
        }
        _ => Err(NOT_A_FONT.into()),
    }
}

/// The 5x8 cells of a text-grid font whose baseline is under row 6.
pub fn grid_cells(path: &Path) -> Result<BTreeMap<char, [u8; 8]>> {
    let fault = |problem: String| Error::file(path, problem);
    let FontFile::Dots(faces) = read(&Input::file(path), &Options::default()).map_err(fault)?
    else {
        return Err(fault("it is not a text-grid font".into()));
    };
    let mut cells = BTreeMap::new();
    for character in faces.iter().flat_map(DotFont::chars) {
        let cell: &mut [u8; 8] = cells.entry(character).or_default();
        for (x, y, _) in faces[0].glyph(character).unwrap_or_default().ink() {
            if !(0..5).contains(&x) || !(-7..1).contains(&y) {
                return Err(fault(format!("'{character}' does not fit 5x8")));
            }
            cell[(y + 7) as usize] |= 0x10 >> x;
        }
    }
    Ok(cells)
}
