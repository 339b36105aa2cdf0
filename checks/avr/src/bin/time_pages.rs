//! Times each piece of work in a whole buffer, then shows its result on an ST7565.
#![no_std]
#![no_main]

use board::{Delay, PB, halt, mark, spi_link};
use lcd_assets::PageBuffer;
use lcd_assets_drivers::st7565::{Module, St7565};
use workloads::PageWork;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7565::new(spi_link(), Module::EA_DOGM128);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    let mut screen = PageBuffer::<128, 8>::new();
    for (number, &work) in (1..u8::MAX).zip(&PageWork::BUFFERED) {
        screen.canvas().clear();
        timed(&mut screen, number, work);
        let _ = lcd.flush(&mut screen);
    }
    halt()
}

#[inline(never)]
fn timed(screen: &mut PageBuffer<128, 8>, number: u8, work: PageWork) {
    mark(number);
    work.draw(&mut screen.canvas());
    mark(0);
}
