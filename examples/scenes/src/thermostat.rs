//! A thermostat in English, German, Polish and Ukrainian, on a 20x4 module with the Cyrillic ROM.

use lcd_assets::hd44780::{Screen, Size20x4};
use lcd_assets::{Glyphs, Number, include_glyphs, include_messages};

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
