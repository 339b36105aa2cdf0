//! Headers for C99 and C++. They hold the raw layouts, which need no decoder.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::{art, hex_lines, raw};
use crate::cell::{Module, Shown, stored};
use crate::content::{Content, Unpacked};
use crate::kind::Kind;
use crate::name;
use crate::pack::FORMAT_VERSION;
use crate::pack::bits::{self, Order};
use crate::pack::font::Typeface;
use crate::pack::pages::pages;
use crate::pack::sheet::Sheet;

/// Stands before an array of more than `i16::MAX` bytes.
pub(crate) const TOO_LARGE_FOR_AVR: &str = "#ifdef __AVR__\n#error \"an array on AVR holds at most 32767 bytes; make the asset smaller\"\n#endif\n";

pub(super) const FLASH: &str = "\
#include <stdint.h>

#ifndef LCD_ASSETS_FLASH
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define LCD_ASSETS_FLASH PROGMEM __attribute__((unused))
#elif defined(__GNUC__)
#define LCD_ASSETS_FLASH __attribute__((unused))
#else
#define LCD_ASSETS_FLASH
#endif
#endif
";

const FONT_TYPES: &str = "
#ifndef LCD_ASSETS_FONT_TYPES_1
#define LCD_ASSETS_FONT_TYPES_1
typedef struct {
    uint32_t offset; // of its first byte
    uint8_t width, height;
    int8_t left;     // from the pen to its first column
    uint8_t top;     // from the top of the line to its first row
    uint8_t advance;
} lcd_assets_glyph;
typedef struct {
    uint16_t left, right; // indices of the two characters
    int8_t distance;
} lcd_assets_kerning;
#endif
";

/// The type of an array's items.
#[derive(Clone, Copy)]
struct Item {
    name: &'static str,
    size_on_avr: usize,
}

const BYTE: Item = Item { name: "uint8_t", size_on_avr: 1 };
const WORD: Item = Item { name: "uint16_t", size_on_avr: 2 };
const DOUBLE_WORD: Item = Item { name: "uint32_t", size_on_avr: 4 };
const GLYPH: Item = Item { name: "lcd_assets_glyph", size_on_avr: 9 };
const KERNING: Item = Item { name: "lcd_assets_kerning", size_on_avr: 5 };

/// The items of an array, as lines of C.
struct Items {
    lines: String,
    count: usize,
}

pub(super) struct Header<'a> {
    name: &'a str,
    kind: Kind,
    pub(super) text: String,
    /// What its arrays take on an AVR.
    pub(super) flash_bytes: usize,
}

impl Header<'_> {
    fn define(&mut self, suffix: &str, value: impl Display) {
        self.text += &format!("#define {}_{suffix} {value}\n", self.name.to_uppercase());
    }

    /// An array whose name is the asset's plus `suffix`, in the asset's case. C has no empty arrays.
    fn array(&mut self, about: &str, item: Item, suffix: &str, items: Items) {
        let name = name::in_c(self.name, self.kind, suffix);
        let lines = if items.count == 0 { "    0,\n" } else { &items.lines };
        self.flash_bytes += item.size_on_avr * items.count.max(1);
        let item = item.name;
        self.text += &format!(
            "\n// {about}\nstatic const {item} {name}[] LCD_ASSETS_FLASH = {{\n{lines}}};\n"
        );
    }

    fn chars(&mut self, about: &str, suffix: &str, chars: &[char]) {
        let wide = chars.iter().any(|&character| character > '\u{ffff}');
        let codes = chars.iter().map(|&character| format!("0x{:04x}", character as u32));
        self.array(about, if wide { DOUBLE_WORD } else { WORD }, suffix, lines(codes, 10));
    }

    fn sheet(&mut self, sheet: &Sheet, about: &str, bytes: &[u8]) {
        self.define("WIDTH", sheet.width);
        self.define("HEIGHT", sheet.height);
        self.define("FRAMES", sheet.frames);
        self.define("FRAME_SIZE", bytes.len() / sheet.frames);
        for (index, constant) in name::of_frames(&sheet.names).iter().enumerate() {
            self.define(constant, index);
        }
        self.array(about, BYTE, "", hex(bytes, 16));
        if !sheet.delays.is_empty() {
            let delays = lines(sheet.delays.iter(), 12);
            self.array("How long each frame is shown, in milliseconds.", WORD, "_DELAYS", delays);
        }
    }

    fn glyphs(&mut self, glyphs: &BTreeMap<char, Shown>, module: Module, bytes: &[u8]) {
        let (chars, fallbacks): (Vec<char>, Vec<u8>) =
            stored(glyphs).map(|glyph| (glyph.0, glyph.2)).unzip();
        let moved = glyphs.iter().filter_map(|(&character, shown)| match *shown {
            Shown::Rom(code) if !character.is_ascii() || code != character as u8 => {
                Some((character, code))
            }
            _ => None,
        });
        let (rom_chars, codes): (Vec<char>, Vec<u8>) = moved.unzip();
        self.define("COUNT", chars.len());
        self.define("WIDTH", 5);
        self.define("HEIGHT", module.rows());
        self.define("ROM_COUNT", rom_chars.len());
        self.array(
            "Each glyph's rows, top first, bit 4 leftmost.",
            BYTE,
            "",
            hex(bytes, module.rows()),
        );
        self.chars("Each glyph's code point, in rising order.", "_CHARS", &chars);
        self.array(
            "Each glyph's fallback: the ROM code to show while no custom character is free.",
            BYTE,
            "_FALLBACKS",
            hex(&fallbacks, 16),
        );
        if !codes.is_empty() {
            self.chars(
                "The characters beyond ASCII that the ROM has, in rising order.",
                "_ROM_CHARS",
                &rom_chars,
            );
            self.array("Their ROM codes.", BYTE, "_ROM_CODES", hex(&codes, 16));
        }
        let pairs = glyphs.iter().filter_map(|(&character, shown)| match *shown {
            Shown::RomPair(codes) => Some((character, codes)),
            _ => None,
        });
        let (pair_chars, pairs): (Vec<char>, Vec<[u8; 2]>) = pairs.unzip();
        if !pairs.is_empty() {
            self.define("PAIR_COUNT", pairs.len());
            let about = "The characters that take two ROM cells, in rising order.";
            self.chars(about, "_PAIR_CHARS", &pair_chars);
            self.array("Their two ROM codes each.", BYTE, "_PAIR_CODES", hex(&pairs.concat(), 16));
        }
    }

    fn font(&mut self, font: &Typeface) {
        let (mut bytes, mut table) = (Vec::new(), Vec::new());
        for (_, glyph) in &font.glyphs {
            let top = if glyph.height == 0 { 0 } else { font.ascent - glyph.top };
            table.push(format!(
                "{{{}, {}, {}, {}, {top}, {}}}",
                bytes.len(),
                glyph.width,
                glyph.height,
                glyph.left,
                glyph.advance
            ));
            if font.bpp == 1 {
                bytes.extend(pages(glyph.width, glyph.height, |x, y| {
                    glyph.levels[y * glyph.width + x] != 0
                }));
            } else {
                bytes.extend(bits::packed(&glyph.levels, font.bpp, Order::HighFirst));
            }
        }
        self.define("SIZE", bytes.len());
        self.define("COUNT", table.len());
        self.define("BPP", font.bpp);
        self.define("LINE_HEIGHT", font.ascent + font.descent);
        self.define("ASCENT", font.ascent);
        self.define("KERNING_COUNT", font.kerning.len());
        self.text += FONT_TYPES;
        let about = match font.bpp {
            1 => "Each glyph's pages: left to right, bit 0 on top.",
            _ => "Each glyph's levels: row by row without padding, the first in the highest bits.",
        };
        self.array(about, BYTE, "", hex(&bytes, 16));
        let chars: Vec<char> = font.glyphs.iter().map(|glyph| glyph.0).collect();
        self.chars("Each glyph's code point, in rising order.", "_CHARS", &chars);
        self.array("Each glyph's place and size.", GLYPH, "_GLYPHS", lines(table.into_iter(), 3));
        if !font.kerning.is_empty() {
            let pairs =
                font.kerning.iter().map(|(left, right, by)| format!("{{{left}, {right}, {by}}}"));
            self.array("Kerning pairs, in rising order.", KERNING, "_KERNING", lines(pairs, 6));
        }
    }
}

fn lines(items: impl ExactSizeIterator<Item = impl Display>, per_line: usize) -> Items {
    Items { count: items.len(), lines: super::lines(items, per_line) }
}

fn hex(bytes: &[u8], per_line: usize) -> Items {
    Items { lines: hex_lines(bytes, per_line), count: bytes.len() }
}

pub(super) fn header<'a>(asset: &'a Unpacked, packed: &[u8]) -> Header<'a> {
    let kind = asset.content.kind();
    let guard = format!("LCD_ASSETS_{}_H", asset.name.to_uppercase());
    let text = format!(
        "// Generated by lcd-assets, format version {FORMAT_VERSION}. Edit the source, not this file.\n\
         // {}\n// On AVR the arrays are in program memory: read them with pgm_read_byte or memcpy_P.\n{}\n\
         #ifndef {guard}\n#define {guard}\n\n{FLASH}{}\n",
        art::summary(asset),
        art::comment(asset),
        name::outside_arduino(&asset.name, kind),
    );
    let mut header = Header { name: &asset.name, kind, text, flash_bytes: 0 };
    let bytes = raw(asset, packed);
    if bytes.len() > i16::MAX as usize {
        header.text += &format!("{TOO_LARGE_FOR_AVR}\n");
    }
    if !matches!(asset.content, Content::Font(_)) {
        header.define("SIZE", bytes.len());
    }
    match &asset.content {
        Content::Glyphs(glyphs, module) => header.glyphs(glyphs, *module, &bytes),
        Content::Font(font) => header.font(font),
        // They have a header of their own.
        Content::Messages(_) => {}
        Content::Sprite(colors) => {
            let (order, first) = (
                if colors.bgr { "BGR" } else { "RGB" },
                if colors.little_endian { "low" } else { "high" },
            );
            let mut about = format!("{order}565, {first} byte first");
            if let Some(indexed) = &colors.indexed {
                about =
                    "Indices, the leftmost in the highest bits, each row padded to a byte".into();
                header.define("BPP", indexed.bits());
                indexed
                    .palette
                    .inks
                    .iter()
                    .for_each(|ink| header.define(&format!("INK_{}", ink.name), ink.index));
            }
            header.sheet(
                &colors.sheet,
                &format!("{about}, row by row, frame after frame."),
                &bytes,
            );
            if let Some((_, alpha)) = &colors.clear {
                let pairs: Vec<u8> = bits::packed(alpha, 4, Order::HighFirst).collect();
                header.array(
                    "Each pixel's alpha, 0 to 15, the first in the high half of a byte.",
                    BYTE,
                    "_ALPHA",
                    hex(&pairs, 16),
                );
            }
        }
        Content::Pages(dots) => {
            header.sheet(
                &dots.sheet,
                "Page after page, left to right, bit 0 on top; frame after frame.",
                &bytes,
            );
            if !dots.masks.is_empty() {
                header.array(
                    "Which pixels are opaque, in the same layout.",
                    BYTE,
                    "_MASK",
                    hex(&dots.masks.concat(), 16),
                );
            }
        }
    }
    header.text += &super::icons::c(&asset.name, &asset.icons);
    header.text += &super::shaped::c(asset);
    header.text += "\n#endif\n";
    header
}
