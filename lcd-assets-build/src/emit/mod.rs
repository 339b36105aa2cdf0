//! Assets to the bytes of our own output files.

pub(crate) mod art;
mod bdf;
mod c;
pub(crate) mod icons;
pub(crate) mod messages;
mod rust;

use std::path::Path;

use crate::cell::stored;
use crate::content::{Content, Unpacked};
use crate::error::{Error, Result};

/// The contents of the output file `path`, by its extension.
pub(crate) fn render(asset: &Unpacked, packed: &[u8], path: &Path) -> Result<Vec<u8>> {
    let fault = |problem: &str| Error::usage(format!("{}: {problem}", path.display()));
    if let Content::Messages(all) = &asset.content {
        return match extension(path).as_str() {
            "rs" => Ok(messages::source(asset).into_bytes()),
            "h" => Ok(messages::header(&asset.name, all).into_bytes()),
            _ => Err(fault("the name of an output of messages must end in .rs or .h")),
        };
    }
    match extension(path).as_str() {
        "rs" => Ok(rust::source(asset, packed).into_bytes()),
        "h" => Ok(c::header(asset, packed).text.into_bytes()),
        "bin" => Ok(raw(asset, packed)),
        "bdf" => bdf::font(asset)
            .map(String::into_bytes)
            .ok_or_else(|| fault("only glyphs, and fonts at 1 bpp, can be written as .bdf")),
        "png" => Err(fault("a picture is written with --preview, not with -o")),
        _ => Err(fault("the name of an output must end in .rs, .h, .bin or .bdf")),
    }
}

/// The flash that the data of the output file `path` takes on an AVR, if it is for firmware.
pub(crate) fn flash_bytes(asset: &Unpacked, packed: &[u8], path: &Path) -> Option<usize> {
    match extension(path).as_str() {
        "rs" => Some(packed.len()),
        "h" if matches!(asset.content, Content::Messages(_)) => Some(packed.len()),
        "h" => Some(c::header(asset, packed).flash_bytes),
        "bin" => Some(raw(asset, packed).len()),
        _ => None,
    }
}

/// In lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The raw layout. A font has none, and gives its packed bytes.
fn raw(asset: &Unpacked, packed: &[u8]) -> Vec<u8> {
    match &asset.content {
        Content::Glyphs(glyphs, module) => {
            stored(glyphs).flat_map(|(_, cell, _)| &cell[..module.rows()]).copied().collect()
        }
        Content::Font(_) | Content::Messages(_) => packed.to_vec(),
        Content::Sprite(colors) => match &colors.indexed {
            Some(indexed) => indexed.rows(colors.sheet.width),
            None => colors.raw(&colors.flat),
        },
        Content::Pages(dots) => dots.frames.concat(),
    }
}

/// Bytes as indented lines of `0x00,`, which Rust and C both take.
pub(crate) fn hex_lines(bytes: &[u8], per_line: usize) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut text = String::with_capacity(bytes.len() * 7);
    for line in bytes.chunks(per_line) {
        text += "   ";
        for &byte in line {
            text += " 0x";
            text.extend(
                [DIGITS[usize::from(byte >> 4)], DIGITS[usize::from(byte & 15)], b',']
                    .map(char::from),
            );
        }
        text.push('\n');
    }
    text
}
