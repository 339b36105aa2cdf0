//! Draws a message as one line.
#![no_std]
#![no_main]

use lcd_assets::Font;

lcd_assets::include_messages!("../../examples/scenes/lang/pl.po");
const FONT: Font = lcd_assets::include_font!("../../fonts/pl.ttf");

measure::code_size!(|canvas, _, (x, y)| {
    let message = core::hint::black_box(Language::Pl).heating_is_on();
    canvas.text(FONT, x, y, message)
});
