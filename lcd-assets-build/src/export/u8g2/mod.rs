//! Fonts and pictures for u8g2.

mod font;
mod runs;

use super::bits::Order;
use super::c::{PROGMEM, Source};
use super::format::Format;
use super::pixels;
use super::target::{Export, Fitted, Target, sample_text};
use crate::pack::font::Typeface;
use crate::pack::pages::Dots;

pub(super) static FORMAT: Format = Format {
    name: "u8g2",
    title: font::TITLE,
    extensions: &["h", "c", "bin"],
    font: Some(font),
    pages: Some(pages),
    ..Format::EMPTY
};

/// Lets a font compile without u8g2's header, whose place and name differ between its ports.
const OWN_SECTION: &str = "\
#ifndef U8G2_FONT_SECTION
#define LCD_ASSETS_OWN_SECTION
#define U8G2_FONT_SECTION(name) PROGMEM
#endif
";
const OWN_SECTION_END: &str = "
#ifdef LCD_ASSETS_OWN_SECTION
#undef LCD_ASSETS_OWN_SECTION
#undef U8G2_FONT_SECTION
#endif
";

/// `calls`, after the declaration that a file other than a header needs.
fn usage(target: &Target<'_>, calls: &str) -> String {
    match target.extension {
        "h" => calls.into(),
        "c" => format!("extern const uint8_t {}[];\n{calls}", target.name()),
        _ => format!("// With the file's bytes at {}:\n{calls}", target.name()),
    }
}

fn binary(bytes: Vec<u8>, usage: String) -> Export {
    let size = bytes.len();
    Export::new(bytes, size, usage)
}

fn font(target: &Target<'_>, font: &Typeface) -> Fitted<Export> {
    let (name, bytes) = (target.name(), font::encode(font)?);
    let calls = format!(
        "u8g2.setFont({name});\nu8g2.drawUTF8(0, {}, \"{}\");",
        font.ascent,
        sample_text(font)
    );
    let usage = usage(target, &calls);
    if target.extension == "bin" {
        return Ok(binary(bytes, usage));
    }
    let mut source = Source::new(target, "u8g2", usage);
    source.push(PROGMEM);
    source.push(OWN_SECTION);
    let declaration = source.public("uint8_t", "", &format!("U8G2_FONT_SECTION(\"{name}\")"));
    source.bytes("For setFont.", &declaration, &bytes);
    source.push(OWN_SECTION_END);
    Ok(source.finish())
}

fn pages(target: &Target<'_>, dots: &Dots) -> Fitted<Export> {
    let (name, sheet) = (target.name(), &dots.sheet);
    let usage =
        usage(target, &format!("u8g2.drawXBMP(0, 0, {}, {}, {name});", sheet.width, sheet.height));
    if target.extension == "bin" {
        return match dots.masks.is_empty() {
            true => Ok(binary(pixels::bit_rows(sheet, &dots.frames, Order::LowFirst), usage)),
            false => Err("a .bin file for u8g2 holds no mask; write a .h or a .c file".into()),
        };
    }
    let mut source = Source::new(target, "u8g2", usage);
    source.bitmap(dots, Order::LowFirst);
    Ok(source.finish())
}
