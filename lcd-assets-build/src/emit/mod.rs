//! Assets to the bytes of our own output files.

pub(crate) mod art;
mod bdf;
pub(crate) mod c;
pub(crate) mod icons;
pub(crate) mod messages;
mod rust;
pub(crate) mod shaped;
pub(crate) mod usage;

use std::path::Path;

use self::usage::Setup;
use crate::cell::stored;
use crate::content::{Content, Unpacked};
use crate::error::{Error, Result};
use crate::name::extension;

/// The contents of the output file `path`, by its extension.
pub(crate) fn render(
    asset: &Unpacked,
    packed: &[u8],
    path: &Path,
    setup: &Setup,
) -> Result<Vec<u8>> {
    let source = |text| Ok(with_example(text, &asset.usage(path, setup)?));
    let fault = |problem: &str| Error::usage(format!("{}: {problem}", path.display()));
    if let Content::Messages(all) = &asset.content {
        return match extension(path).as_str() {
            "rs" => source(messages::source(asset)),
            "h" => source(messages::header(asset, all)),
            _ => Err(fault("the name of an output of messages must end in .rs or .h")),
        };
    }
    match extension(path).as_str() {
        "rs" => source(rust::source(asset, packed)),
        "h" => source(c::header(asset, packed).text),
        "bin" => Ok(raw(asset, packed)),
        "bdf" => bdf::font(asset)
            .map(String::into_bytes)
            .ok_or_else(|| fault("only glyphs, and fonts at 1 bpp, can be written as .bdf")),
        "png" => Err(fault("a picture is written with --preview, not with -o")),
        _ => Err(fault("the name of an output must end in .rs, .h, .bin or .bdf")),
    }
}

/// `source` with `program` as a comment under its first line.
fn with_example(source: String, program: &str) -> Vec<u8> {
    let (first, rest) = source.split_once('\n').unwrap_or_default();
    let gap = if rest.starts_with("// ") { "//\n" } else { "" };
    format!("{first}\n{}{gap}{rest}", usage::comment("//", program)).into_bytes()
}

/// The flash that the data of the output file `path` takes on an AVR, if it is for firmware.
pub(crate) fn flash_bytes(asset: &Unpacked, packed: &[u8], path: &Path) -> Option<usize> {
    match extension(path).as_str() {
        "rs" => Some(packed.len()),
        "h" => Some(match &asset.content {
            Content::Messages(all) => messages::flash_bytes(asset, all),
            _ => c::header(asset, packed).flash_bytes,
        }),
        "bin" => Some(raw(asset, packed).len()),
        _ => None,
    }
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

/// The items of an array, as indented lines.
pub(crate) fn lines(
    items: impl IntoIterator<Item = impl std::fmt::Display>,
    per_line: usize,
) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        text += match index {
            0 => "    ",
            _ if index % per_line == 0 => "\n    ",
            _ => " ",
        };
        text += &format!("{item},");
    }
    text + "\n"
}
