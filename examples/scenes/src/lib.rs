//! The screens of the examples. The host, the AVR and the Cortex-M0 draw them with this same code.
//!
//! The art is model-made.
#![no_std]

pub mod thermostat;

use lcd_assets::{
    Bar, BlitMode, Font, Ink, Number, PageCanvas, Pages, Rect, Rgb565, RgbCanvas, Sprite,
    TextStyle, include_font, include_pages, include_sprite,
};

const SMALL: Font = include_font!("../../fonts/pl.ttf");
const PICTOGRAMS: Font = include_font!("../host/art/pictograms.txt", range = "U+E000-U+E003");
const POINTER: Pages = include_pages!("../host/art/pointer.png", mask = true);

/// A rocket in four frames, with soft edges.
pub const ROCKET: Sprite = include_sprite!("../host/art/rocket.png", frames = "4x1", alpha = 4);

/// A menu of pictograms with Polish captions, for a 128x64 screen.
pub fn menu(canvas: &mut PageCanvas<'_>, selected: u8) {
    const CAPTIONS: [&str; 4] = ["Ciepło", "Wilgotność", "Źródło światła", "Data i godzina"];
    for ((row, caption), pictogram) in
        (0..).zip(CAPTIONS).zip(['\u{e000}', '\u{e001}', '\u{e002}', '\u{e003}'])
    {
        let y = 16 * i16::from(row);
        canvas.text(PICTOGRAMS, 4, y + 2, core::iter::once(pictogram));
        canvas.text(SMALL, 22, y + 4, caption);
        if row == selected {
            canvas.fill(Rect::new(1, y, 126, 16), Ink::Invert);
        }
    }
    canvas.blit(POINTER, 110, 16 * i16::from(selected) + 7, BlitMode::Masked);
}

/// A humidity in tenths of a percent, as a number and a bar, for a 128x64 screen. It erases the
/// previous value.
pub fn gauge(canvas: &mut PageCanvas<'_>, tenths: u16) {
    const LEVEL: Bar = Bar::new(Rect::new(4, 36, 120, 12), 1000).framed();
    let value = Number::new(tenths).decimals(1).comma().width(7);
    canvas.text(TextStyle::new(SMALL, Ink::On).on(Ink::Off), 4, 20, ("Wilgotność ", value, " %"));
    LEVEL.draw(canvas, tenths);
}

/// A face built from rectangles over a row of sixteen colours, for a 176x132 screen.
pub fn face<C: RgbCanvas>(canvas: &mut C) -> Result<(), C::Error> {
    const SKY: Rgb565 = Rgb565::from_rgb(24, 48, 96);
    const SKIN: Rgb565 = Rgb565::from_rgb(255, 208, 64);
    const LIPS: Rgb565 = Rgb565::from_rgb(192, 32, 32);
    const PARTS: [(Rect, Rgb565); 9] = [
        (Rect::new(48, 14, 80, 68), SKIN),
        (Rect::new(54, 8, 68, 80), SKIN),
        (Rect::new(62, 28, 18, 16), Rgb565::WHITE),
        (Rect::new(96, 28, 18, 16), Rgb565::WHITE),
        (Rect::new(70, 34, 8, 8), Rgb565::BLACK),
        (Rect::new(104, 34, 8, 8), Rgb565::BLACK),
        (Rect::new(62, 58, 6, 10), LIPS),
        (Rect::new(108, 58, 6, 10), LIPS),
        (Rect::new(66, 66, 44, 6), LIPS),
    ];
    canvas.clear(SKY)?;
    for &(area, color) in &PARTS {
        canvas.fill(area, color)?;
    }
    for index in 0..16u8 {
        let level = |bit: u8| (index >> bit & 1) * 170 + (index >> 3) * 85;
        canvas.fill(
            Rect::new(11 * i16::from(index), 112, 11, 20),
            Rgb565::from_rgb(level(2), level(1), level(0)),
        )?;
    }
    canvas.sprite_on(ROCKET.frame(1), 8, 36, SKY)?;
    canvas.sprite(ROCKET, 152, 36)?;
    canvas.text(TextStyle::new(SMALL, Rgb565::WHITE).on(SKY), 37, 96, "Dzień dobry, żółć").map(drop)
}
