//! A whole ordinary firmware: it starts an EA DOGM128, draws two lines in two fonts on a background,
//! and sends them.
#![no_std]
#![no_main]

use board::{Delay, PB, halt, spi_link};
use lcd_assets::PageBuffer;
use lcd_assets_drivers::st7565::{Module, St7565};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7565::new(spi_link(), Module::EA_DOGM128);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    let mut screen = PageBuffer::<128, 8>::new();
    workloads::readout(&mut screen.canvas());
    let _ = lcd.flush(&mut screen);
    halt()
}
