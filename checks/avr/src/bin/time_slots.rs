//! Times `tick()` with letters that differ in priority, whose plan has the most to do.
#![no_std]
#![no_main]

use board::{Delay, PB, PD, halt, mark};
use embedded_hal::delay::DelayNs;
use lcd_assets::hd44780::Size20x4;
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, SharedScreen};

const UKRAINIAN: Glyphs = include_glyphs!(lang = "uk");

const PAGES: [&str; 2] = [
    "ЩЕ ЖИВЛЕННЯ ДЛЯ ФЦЮБ\nще живлення для фцюб\nЄє Її Йй Ґґ Шш   Чч\nabcЯ   Ж   Д   Ю   Ф",
    "Задати температуру\nРозклад Дата Час\nМова Живлення Яя Юю\nПідсвічування",
];
const PERIOD_US: u16 = 100;

static SCREEN: SharedScreen<Size20x4> = SharedScreen::new(UKRAINIAN);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = (PD::<4>::output(), PD::<5>::output(), PD::<6>::output(), PD::<7>::output());
    let bus = Gpio::new(PB::<0>::output(), PB::<1>::output(), data);
    let mut lcd = Hd44780::new(bus, Delay, Size20x4);
    for page in PAGES {
        SCREEN.write(|screen| {
            screen.clear();
            screen.write(page);
        });
        let mut done = false;
        while !done {
            Delay.delay_us(PERIOD_US.into());
            mark(1);
            done = lcd.tick(&SCREEN, PERIOD_US) != Ok(false);
            mark(0);
        }
    }
    halt()
}
