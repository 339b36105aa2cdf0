//! Draws a message as a text box.
#![no_std]
#![no_main]

use lcd_assets::{Align, Font, Rect};

lcd_assets::include_messages!("../../examples/scenes/lang/pl.po");
const FONT: Font = lcd_assets::include_font!("../../fonts/pl.ttf");

measure::code_size!(|canvas, _, (x, y)| {
    let message = core::hint::black_box(Language::Pl).heating_is_on();
    canvas.text_box(FONT, Rect::new(x, y, 100, 60), Align::Start, message)
});
