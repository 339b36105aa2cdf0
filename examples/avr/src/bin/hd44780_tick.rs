//! A 20x4 HD44780 run by `tick()`, from an ATmega328P at 16 MHz. The pages have more special letters
//! than the display's eight custom characters, so the least used show as plain letters.
//!
//! | Module | ATmega328P | Arduino |
//! |---|---|---|
//! | 1 VSS, 5 R/W | GND | GND |
//! | 2 VDD | VCC | 5V |
//! | 3 V0 | wiper of a 10k contrast trimmer between VCC and GND | |
//! | 4 RS | PB0 | 8 |
//! | 6 E | PB1 | 9 |
//! | 11 to 14, D4 to D7 | PD4 to PD7 | 4 to 7 |
#![no_std]
#![no_main]

use board::{Delay, PB, PD, halt, mark};
use embedded_hal::delay::DelayNs;
use lcd_assets::hd44780::Size20x4;
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, SharedScreen};

const POLISH: Glyphs = include_glyphs!("../../fonts/pl.ttf");

const PAGES: [&str; 3] = [
    "Zażółć gęślą jaźń\nPchnąć w tę łódź\njeża lub ośm\nskrzyń fig.",
    "ZAŻÓŁĆ GĘŚLĄ JAŹŃ\nZażółć gęślą jaźń\nŹRÓDŁO ŚWIATŁA: WŁ.\nWilgotność: 48 %",
    "Zażółć gęślą jaźń\nTemperatura: 21.5 C\nWilgotność: 48 %\nŹródło: sieć",
];

/// 1,600 Hz.
const PERIOD_US: u16 = 625;
const TICKS_PER_PAGE: u16 = 1600;

static SCREEN: SharedScreen<Size20x4> = SharedScreen::new(POLISH);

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
        for _ in 0..TICKS_PER_PAGE {
            // The program's other work, or the wait for a timer interrupt, goes here.
            Delay.delay_us(PERIOD_US.into());
            mark(1);
            let _ = lcd.tick(&SCREEN, PERIOD_US);
            mark(0);
        }
    }
    halt()
}
