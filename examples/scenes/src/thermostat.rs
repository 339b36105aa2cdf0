//! A thermostat in English, German, Polish and Ukrainian, on a 20x4 module with the Cyrillic ROM.

use lcd_assets::hd44780::{Screen, Size20x4};
use lcd_assets::{
    Align, Font, Glyphs, Ink, IntoChars, Number, PageCanvas, Rect, include_glyphs, include_messages,
};

include_messages!("lang/*.po");

/// Every character that a message can show.
pub const GLYPHS: Glyphs = include_glyphs!(rom = "cyrillic", chars_from = "lang/*.po");

/// Draws the main screen, for a temperature in tenths of a degree.
pub fn draw(screen: &mut Screen<Size20x4>, language: Language, tenths: i16, minutes: u8) {
    let degrees = Number::new(tenths).decimals(1);
    let degrees = if language == Language::En { degrees } else { degrees.comma() };
    screen.clear();
    screen.write_at(0, 0, language.reading(degrees, language.kitchen()));
    screen.write_at(0, 1, language.heating_is_on());
    screen.write_at(0, 2, language.time_left(minutes));
    screen.write_at(0, 3, language.language_name());
}

/// Draws the main screen on 128x64 pixels, for the catalogues in `scripts`: Arabic and Hindi.
pub fn draw_pixels<A, B>(
    canvas: &mut PageCanvas<'_>,
    font: Font,
    reading: impl IntoChars<A, Chars: Clone>,
    time_left: impl IntoChars<B, Chars: Clone>,
) {
    canvas.fill(canvas.bounds(), Ink::Off);
    canvas.text_box(font, Rect::new(0, 0, 128, 21), Align::Start, reading);
    canvas.fill(Rect::new(0, 21, 128, 1), Ink::On);
    canvas.text_box(font, Rect::new(0, 23, 128, 41), Align::Start, time_left);
}
