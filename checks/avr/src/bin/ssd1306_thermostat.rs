//! The thermostat in English, Arabic and Hindi, on an SSD1306.
#![no_std]
#![no_main]

use board::{Delay, Twi, halt, mark};
use lcd_assets::{Digits, Number, PageBuffer};
use lcd_assets_drivers::link::I2cLink;
use lcd_assets_drivers::oled::{Module, Oled};

// `cargo xtask scripts` writes them, from the catalogues in `examples/scenes/scripts`.
include!("../../../../target/firmware/scripts/text.rs");
include!("../../../../target/firmware/scripts/font.rs");

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut oled = Oled::new(I2cLink::new(Twi::master(), 0x3c), Module::SSD1306_128X64);
    let mut screen = PageBuffer::<128, 8>::new();
    let _ = oled.init(&mut Delay);
    for language in Language::ALL {
        let (tenths, minutes) = core::hint::black_box((215_i16, 22_u8));
        let digits = if language == Language::Ar { Digits::Arabic } else { Digits::Latin };
        let reading = language.reading(language.kitchen(), Number::new(tenths).decimals(1));
        let (reading, time_left) =
            (reading.digits(digits), language.time_left(minutes).digits(digits));
        scenes::thermostat::draw_pixels(&mut screen.canvas(), FONT, reading, time_left);
        let _ = oled.flush(&mut screen);
        mark(1);
    }
    halt()
}
