//! Times each colour workload on an S65 display, bus included.
#![no_std]
#![no_main]

use board::{Delay, PB, halt, mark, spi_link};
use lcd_assets_drivers::s65::{Orientation, S65};
use workloads::ColorWork;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = S65::new(spi_link(), Orientation::Landscape);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    timed::<1>(&mut lcd);
    timed::<2>(&mut lcd);
    timed::<3>(&mut lcd);
    timed::<4>(&mut lcd);
    timed::<5>(&mut lcd);
    timed::<6>(&mut lcd);
    halt()
}

#[inline(never)]
fn timed<const NUMBER: usize>(lcd: &mut impl lcd_assets::RgbCanvas) {
    let work = ColorWork::ALL[NUMBER - 1];
    mark(work as u8);
    let _ = work.draw(lcd);
    mark(0);
}
