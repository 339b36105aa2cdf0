//! Times flushes to an ST7565, upright and in portrait: a whole screen, then one cell of 6x10.
#![no_std]
#![no_main]

use board::{Delay, PB, Spi, halt, mark, spi_link};
use lcd_assets::{Ink, PageBuffer, Rect};
use lcd_assets_drivers::link::BusLink;
use lcd_assets_drivers::st7565::{Module, St7565};

type Lcd = St7565<BusLink<Spi, PB<2>, PB<1>>>;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7565::new(spi_link(), Module::EA_DOGM128);
    let _ = lcd.init(&mut PB::<0>::output(), &mut Delay);
    timed::<128, 8>(1, &mut lcd, |lcd, screen| _ = lcd.flush(screen));
    timed::<64, 16>(3, &mut lcd, |lcd, screen| _ = lcd.flush_portrait(screen));
    halt()
}

/// The cell lies across as many tiles as it can.
#[inline(never)]
fn timed<const WIDTH: usize, const PAGES: usize>(
    first_mark: u8,
    lcd: &mut Lcd,
    flush: fn(&mut Lcd, &mut PageBuffer<WIDTH, PAGES>),
) {
    let mut screen = PageBuffer::new();
    screen.canvas().line(0, 0, 63, 40, Ink::On);
    for number in [first_mark, first_mark + 1] {
        screen.canvas().fill(Rect::new(21, 47, 6, 10), Ink::Invert);
        mark(number);
        flush(lcd, &mut screen);
        mark(0);
    }
}
