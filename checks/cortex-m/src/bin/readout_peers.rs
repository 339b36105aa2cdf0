//! The readout on the peers as they come, with the nearest fonts of `u8g2-fonts` that can be drawn on
//! a background. The large one has only ASCII, which is in their favour.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::Point;
use measure_m0::peers::{Lcd, show};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::fonts::{u8g2_font_6x12_me, u8g2_font_spleen16x32_mr};
use u8g2_fonts::types::{FontColor, VerticalPosition};

fn text(lcd: &mut Lcd<'_>, font: &FontRenderer, y: i32, text: &str) {
    let color = FontColor::WithBackground { fg: BinaryColor::On, bg: BinaryColor::Off };
    let _ = font.render(text, Point::new(0, y), VerticalPosition::Top, color, lcd);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    show(|lcd| {
        text(lcd, &const { FontRenderer::new::<u8g2_font_6x12_me>() }, 2, black_box("Wilgotność"));
        text(
            lcd,
            &const { FontRenderer::new::<u8g2_font_spleen16x32_mr>() },
            20,
            black_box("48 %"),
        );
    })
}
