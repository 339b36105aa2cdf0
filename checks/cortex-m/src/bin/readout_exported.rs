//! The readout on the peers, with our fonts and characters in u8g2's format. `cargo xtask firmware`
//! exports those before it builds this.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Point};
use measure_m0::peers::{Lcd, show};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{Font, FontRenderer};

struct Small;

impl Font for Small {
    const DATA: &'static [u8] = include_bytes!("../../../../target/firmware/6x10.u8g2.bin");
}

struct Large;

impl Font for Large {
    const DATA: &'static [u8] =
        include_bytes!("../../../../target/firmware/ter-u32n_unicode.u8g2.bin");
}

/// `u8g2-fonts` rejects a background for tightly cropped glyphs, which are u8g2's smallest. So the
/// text's box is cleared first.
fn text(lcd: &mut Lcd<'_>, font: &FontRenderer, y: i32, text: &str) {
    let (corner, from_top) = (Point::new(0, y), VerticalPosition::Top);
    if let Ok(size) = font.get_rendered_dimensions(text, corner, from_top)
        && let Some(area) = size.bounding_box
    {
        let _ = lcd.fill_solid(&area, BinaryColor::Off);
    }
    let _ = font.render(text, corner, from_top, FontColor::Transparent(BinaryColor::On), lcd);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    show(|lcd| {
        text(lcd, &const { FontRenderer::new::<Small>() }, 2, black_box("Wilgotność"));
        text(lcd, &const { FontRenderer::new::<Large>() }, 20, black_box("48 %"));
    })
}
