//! Smooth fonts: Processing's format, which TFT_eSPI and LovyanGFX load.

use super::c::{PROGMEM, Source};
use super::format::Format;
use super::gfx::usage::{LOVYAN, TFT_ESPI, lovyan, tft_espi};
use super::limits::{self, Fields, Measure, SIGNED_BYTE, UNSIGNED_BYTE};
use super::target::{Export, Target, Written};
use crate::emit::usage::arduino::Device;
use crate::emit::usage::{Example, Library, c_string};
use crate::pack::font::Typeface;

pub(super) static FORMAT: Format = Format {
    name: "vlw",
    title: "VLW",
    extensions: &["vlw", "h"],
    owns_extension: true,
    libraries: &[
        Library {
            write: |example| sketch(example, tft_espi(example), "$stem, LittleFS"),
            ..TFT_ESPI
        },
        Library { write: |example| sketch(example, lovyan(example), "LittleFS, $path"), ..LOVYAN },
    ],
    has_shades: true,
    has_short_codes: true,
    font: Some(font),
    ..Format::EMPTY
};

const VERSION: i32 = 11;
const SMOOTH: u8 = 1;

/// The file has 32 bits for each, but the display libraries keep only these.
const FIELDS: &Fields = &[
    (Measure::Width, UNSIGNED_BYTE),
    (Measure::Height, UNSIGNED_BYTE),
    (Measure::Advance, UNSIGNED_BYTE),
    (Measure::Left, SIGNED_BYTE),
];

fn font(target: &Target<'_>, font: &Typeface) -> Written<Export> {
    limits::check_codes(font, FORMAT.title, 0xffff)?;
    limits::check_glyphs(font, FORMAT.title, FIELDS)?;
    let bytes = encode(target.name(), font);
    if target.extension == "vlw" {
        return Ok(target.binary(bytes));
    }
    let mut source = Source::new(target, "TFT_eSPI");
    source.include(PROGMEM);
    source.bytes("The bytes of a .vlw file.", &source.public("uint8_t", "", "PROGMEM"), &bytes);
    Ok(source.finish())
}

/// `from_file` is what the library's `loadFont` takes to read the board's file system.
fn sketch(example: &Example<'_>, mut device: Device, from_file: &str) -> String {
    let mut font = example.identifier("");
    if example.has_extension("vlw") {
        device.includes = format!("#include <LittleFS.h>\n{}", device.includes);
        device.start += &format!("\nLittleFS.begin(); // upload {} to it first", example.file());
        let path = c_string(&format!("/{}", example.file()));
        font = from_file.replace("$stem", &c_string(&example.stem)).replace("$path", &path);
    }
    let line = |(line, top, _)| {
        format!("display.setCursor(0, {top});\ndisplay.print({});\n", c_string(line))
    };
    let lines: String = example.placed_lines().map(line).collect();
    let draw =
        format!("display.loadFont({font});\ndisplay.setTextColor(TFT_WHITE, TFT_BLACK);\n{lines}");
    example.sketch(&device, &draw)
}

fn encode(name: &str, font: &Typeface) -> Vec<u8> {
    // With the line's height for its size, both display libraries give a space the same width.
    let size = font.ascent + font.descent;
    let mut numbers = vec![font.glyphs.len() as i32, VERSION, size, 0, font.ascent, font.descent];
    for (character, glyph) in &font.glyphs {
        let (width, height) = (glyph.width as i32, glyph.height as i32);
        numbers.extend([*character as i32, height, width, glyph.advance, glyph.top, glyph.left, 0]);
    }
    let mut bytes: Vec<u8> = numbers.into_iter().flat_map(i32::to_be_bytes).collect();

    let step = u8::MAX / ((1 << font.bpp) - 1);
    for (_, glyph) in &font.glyphs {
        bytes.extend(glyph.levels.iter().map(|level| level * step));
    }

    // The font's name, and then its PostScript name. An asset's name is ASCII.
    let name = &name[..name.len().min(u16::MAX.into())];
    for _ in 0..2 {
        bytes.extend((name.len() as u16).to_be_bytes());
        bytes.extend(name.as_bytes());
    }
    bytes.push(SMOOTH);
    bytes
}
