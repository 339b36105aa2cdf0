//! Fonts and pictures for Adafruit GFX, which TFT_eSPI and LovyanGFX also take.

mod font;
pub(super) mod usage;

use self::font::TITLE;
use super::bits::{self, Order};
use super::c::{PROGMEM, Source, lines};
use super::format::Format;
use super::pixels;
use super::target::{Export, Target, Written};
use crate::pack::pages::Dots;
use crate::pack::sprite::Colors;

pub(super) static FORMAT: Format = Format {
    name: "gfx",
    title: TITLE,
    libraries: usage::LIBRARIES,
    font: Some(font::font),
    sprite: Some(sprite),
    pages: Some(pages),
    ..Format::EMPTY
};

fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    let mut source = Source::new(target, TITLE);
    source.bitmap(dots, Order::HighFirst);
    Ok(source.finish())
}

fn sprite(target: &Target<'_>, sprite: &Colors) -> Written<Export> {
    let sheet = &sprite.sheet;
    let (colors, alpha) = pixels::with_alpha(sprite);
    let mask = alpha.map(|alpha| pixels::mask(alpha, TITLE)).transpose()?;
    let mut source = Source::new(target, TITLE);
    source.include(PROGMEM);
    source.sheet(sheet, sheet.width * sheet.height);
    source.constant(
        "One number a pixel, row by row; frame after frame.",
        &source.public("uint16_t", "", "PROGMEM"),
        &lines(colors.iter().map(|color| format!("0x{color:04x}")), 12),
        2 * colors.len(),
    );
    if let Some(mask) = mask {
        let rows = bits::rows(&mask, sheet.width, 1, Order::HighFirst);
        source.push("\n");
        source.define("MASK_FRAME_SIZE", rows.len() / sheet.frames);
        source.bytes(
            "Which pixels are opaque: row by row, the leftmost in bit 7.",
            &source.public("uint8_t", "_MASK", "PROGMEM"),
            &rows,
        );
    }
    Ok(source.finish())
}
