//! Times each piece of work on an ST7565 with one page of RAM, bus included.
#![no_std]
#![no_main]

use board::{Delay, PB, halt, mark, spi_link};
use lcd_assets_drivers::st7565::{Module, St7565};
use workloads::PageWork;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7565::new(spi_link(), Module::EA_DOGM128);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    let mut page = [0; 132];
    for (number, &work) in (1..u8::MAX).zip(&PageWork::PAGED) {
        mark(number);
        let _ = lcd.draw_paged(&mut page, |canvas| work.draw(canvas));
        mark(0);
    }
    halt()
}
