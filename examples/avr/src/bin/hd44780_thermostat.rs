//! A thermostat that cycles through four languages, on a 20x4 HD44780 with the Cyrillic ROM. It is
//! wired like `hd44780_hello`. The drawing code is in `examples/scenes`, and the translations are in
//! `examples/scenes/lang`.
#![no_std]
#![no_main]

use board::{Delay, PB, PD, halt, mark};
use embedded_hal::delay::DelayNs;
use lcd_assets::hd44780::{Screen, Size20x4};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use scenes::thermostat::{self, GLYPHS, Language};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let data = (PD::<4>::output(), PD::<5>::output(), PD::<6>::output(), PD::<7>::output());
    let bus = Gpio::new(PB::<0>::output(), PB::<1>::output(), data);
    let mut lcd = Hd44780::new(bus, Delay, Size20x4);

    let mut screen = Screen::<Size20x4>::new(GLYPHS);
    for language in Language::ALL {
        // Real firmware would read a sensor and a clock here.
        let (tenths, minutes) = core::hint::black_box((215, 22));
        thermostat::draw(&mut screen, language, tenths, minutes);
        // These pins cannot fail, and a bus without R/W cannot time out.
        let _ = lcd.flush(&mut screen);
        Delay.delay_ms(1000);
        mark(1);
    }
    halt()
}
