//! Times each icon on an S65 display, bus included.
#![no_std]
#![no_main]

use board::{Delay, PB, halt, mark, spi_link};
use lcd_assets_drivers::s65::{Orientation, S65};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = S65::new(spi_link(), Orientation::Landscape);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    for (index, icon) in (0..).zip(&workloads::ICONS) {
        mark(1);
        let _ = workloads::draw_icon(&mut lcd, index, icon);
        mark(0);
    }
    halt()
}
