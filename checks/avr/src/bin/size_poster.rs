//! Draws a picture of 1,600 bytes.
#![no_std]
#![no_main]

measure::code_size!(|canvas, _, (x, y)| canvas.blit(
    workloads::POSTER,
    x,
    y,
    lcd_assets::BlitMode::Copy
));
