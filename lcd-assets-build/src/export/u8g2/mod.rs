//! Fonts and pictures for u8g2.

mod font;
mod native;
mod runs;
pub(super) mod usage;

use super::bits::Order;
use super::c::{PROGMEM, Source};
use super::format::Format;
use super::pixels;
use super::target::{Export, Target, Written};
use crate::pack::font::Typeface;
use crate::pack::pages::Dots;

pub(super) static FORMAT: Format = Format {
    name: "u8g2",
    title: font::TITLE,
    extensions: &["h", "c", "bin"],
    libraries: usage::LIBRARIES,
    has_short_codes: true,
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

fn font(target: &Target<'_>, font: &Typeface) -> Written<Export> {
    let name = target.name();
    let mut bytes = font::encode(native::restored(font).as_ref().unwrap_or(font))?;
    native::restore_header(font, &mut bytes);
    if target.extension == "bin" {
        return Ok(target.binary(bytes));
    }
    let mut source = Source::new(target, "u8g2");
    source.include(PROGMEM);
    source.push(OWN_SECTION);
    let declaration = source.public("uint8_t", "", &format!("U8G2_FONT_SECTION(\"{name}\")"));
    source.bytes("For setFont.", &declaration, &bytes);
    source.push(OWN_SECTION_END);
    Ok(source.finish())
}

fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    let sheet = &dots.sheet;
    if target.extension == "bin" {
        return match dots.masks.is_empty() {
            true => Ok(target.binary(pixels::bit_rows(sheet, &dots.frames, Order::LowFirst))),
            false => Err("a .bin file for u8g2 holds no mask; write a .h or a .c file".into()),
        };
    }
    let mut source = Source::new(target, "u8g2");
    source.bitmap(dots, Order::LowFirst);
    Ok(source.finish())
}
