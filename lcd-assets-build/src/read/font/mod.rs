//! Font files of every format, told apart by their content.

mod apple;
mod arrays;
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

pub(crate) use arrays::ArrayFont;
pub(crate) use dots::DotFont;
pub(crate) use kerning::pairs as kerning_pairs;

use super::file;
use super::text;
use crate::error::{Error, Result};
use crate::files::{Input, Reading, over_limit};
use crate::limits;
use crate::options::Options;

pub(crate) enum FontFile {
    /// TrueType or OpenType, perhaps a collection.
    Sfnt(Vec<u8>),
    /// One or more bitmap faces.
    Dots(Vec<DotFont>),
    /// The font that was chosen from a C file.
    Array(Box<ArrayFont>),
    /// A picture, which `glyphs` takes as a strip of cells.
    Picture,
}

pub(crate) fn read(input: &Input, options: &Options) -> Reading<FontFile> {
    let mut opened = input.open(limits::FONT_FILE)?;
    let head = file::head(&mut opened)?;
    if super::picture::has_signature(&head) {
        return Ok(FontFile::Picture);
    }
    let gzipped = head.starts_with(b"\x1f\x8b");
    if !gzipped
        && !file::is_font(&head)
        && !could_be_text(&head, options)
        && !arrays::could_be_binary(&head)
    {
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
        _ if arrays::could_be_binary(&bytes) => {
            // Those bytes have no signature, so they may as well be something else.
            let doubt = |fault| format!("{NOT_A_FONT}; if it is the bytes of a u8g2 font, {fault}");
            arrays::binary(&bytes, options).map(Box::new).map(FontFile::Array).map_err(doubt)
        }
        _ => text_font(&bytes, options),
    }
}

const NOT_A_FONT: &str = "it is not a font of a known format \
    (TTF, OTF, TTC, WOFF, WOFF2, OTB, BDF, PCF, PSF, FON, a text grid, or a GFX or u8g2 font in C)";

fn could_be_text(head: &[u8], options: &Options) -> bool {
    let wide = head.starts_with(b"\xff\xfe") || head.starts_with(b"\xfe\xff");
    let plain: Vec<u8> = head.iter().copied().filter(|&byte| byte != 0).take(9).collect();
    let starts = [&b"STARTFONT"[..], b"//", b"format", b"glyph"];
    wide || options.encoding.is_some()
        || !head.contains(&0)
        || starts.iter().any(|s| plain.starts_with(s))
}

fn text_font(bytes: &[u8], options: &Options) -> Reading<FontFile> {
    let is_wide = bytes.iter().take(4096).any(|&byte| byte == 0);
    if !is_wide {
        // Only the comments of a C file are beyond ASCII, and a large one is not worth decoding.
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 20)]);
        if first_word(&head).is_some_and(|word| !starts_dots(word)) {
            return c_file(bytes, options);
        }
    }
    let one = |font| FontFile::Dots(vec![font]);
    let decoded = text::decode(bytes, None, options.encoding);
    let lossy;
    let text = match &decoded {
        Ok(text) => text,
        Err(_) => {
            lossy = String::from_utf8_lossy(bytes).replace('\r', "\n");
            &lossy
        }
    };
    match first_word(&text.replace('\0', "")) {
        // The comments of a BDF file are in any encoding, and the rest is ASCII.
        Some("STARTFONT") if !text.contains('\0') => bdf::parse(text, options.encoding).map(one),
        Some(word) if word == "STARTFONT" || grid::is_keyword(word) => {
            grid::parse(&decoded?).map(one)
        }
        Some(word) if starts_dots(word) => {
            Err("a grid of pixels must follow a line that names it, such as `glyph ą`".into())
        }
        _ => c_file(text.as_bytes(), options),
    }
}

/// Whether a file that starts with `head` is a text grid.
pub(super) fn is_grid(head: &[u8]) -> bool {
    first_word(&String::from_utf8_lossy(head)).is_some_and(grid::is_keyword)
}

/// The first word that is not in a comment of a BDF font or a text grid.
fn first_word(text: &str) -> Option<&str> {
    let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']);
    let mut words = lines.filter_map(|line| line.split_whitespace().next());
    words.find(|word| !word.starts_with("//") && *word != "COMMENT")
}

/// Whether a file whose first word is `word` is meant as a BDF font or a text grid.
fn starts_dots(word: &str) -> bool {
    let word = word.trim_start_matches('\u{feff}');
    let is_row = word.len() > 2 && word.chars().all(|dot| matches!(dot, '#' | '.'));
    word == "STARTFONT" || grid::is_keyword(word) || is_row
}

fn c_file(bytes: &[u8], options: &Options) -> Reading<FontFile> {
    let size = bytes.len() as u64;
    if size > limits::C_FILE {
        return Err(over_limit("as C source, the file has", size, limits::C_FILE));
    }
    let mut text = String::from_utf8_lossy(bytes);
    // Code that is copied from a web page has these for its spaces.
    if text.contains('\u{a0}') {
        text = text.replace('\u{a0}', " ").into();
    }
    let font = arrays::parse(&text, options)?;
    font.map(Box::new).map(FontFile::Array).ok_or_else(|| NOT_A_FONT.into())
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
