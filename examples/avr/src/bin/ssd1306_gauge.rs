//! A number and a bar on an SSD1306 of 128x64, over I2C from an ATmega328P at 16 MHz.
//!
//! Most modules have their own regulator and pull-ups.
//!
//! | Module | ATmega328P | Arduino |
//! |---|---|---|
//! | SDA | PC4 | A4 |
//! | SCL | PC5 | A5 |
#![no_std]
#![no_main]

use board::{Delay, Twi, halt};
use lcd_assets::PageBuffer;
use lcd_assets_drivers::link::I2cLink;
use lcd_assets_drivers::oled::{Module, Oled};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut oled = Oled::new(I2cLink::new(Twi::master(), 0x3c), Module::SSD1306_128X64);
    let mut screen = PageBuffer::<128, 8>::new();
    if oled.init(&mut Delay).is_ok() {
        for tenths in 470..486 {
            scenes::gauge(&mut screen.canvas(), tenths);
            // After an error, the next flush repairs the picture.
            let _ = oled.flush(&mut screen);
        }
    }
    halt()
}
