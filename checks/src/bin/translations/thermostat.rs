//! The example that switches language.

use checks::Result;
use checks::chip::{Binary, Report, Tools, same};
use checks::cross::{self, AVR};
use lcd_assets::hd44780::{Screen, Size20x4};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};
use scenes::thermostat::{self, GLYPHS, Language};

/// Compares the display with the host's each time that the firmware marks a finished screen.
pub(super) fn check(tools: &Tools, report: &mut Report) -> Result {
    let file = cross::firmware("examples/avr", AVR, &["--bin=hd44780_thermostat"])?
        .join("hd44780_thermostat.elf");
    let trace = tools.simulate(&file, false)?;
    report.firmware("hd44780_thermostat", &Binary::read(&file)?, Some(&trace));

    let [firmware, host] = [(); 2].map(|()| Model::new(Glass::Size20x4, Rom::Cyrillic));
    let pins = host.pins();
    let bus = Gpio::new(pins.rs, pins.e, (pins.d4, pins.d5, pins.d6, pins.d7));
    let mut lcd = Hd44780::new(bus, host.delay(), Size20x4);
    let mut screen = Screen::<Size20x4>::new(GLYPHS);
    let mut languages = Language::ALL.into_iter();
    for event in &trace.events {
        if let Some(levels) = event.hd44780_pins() {
            firmware.drive(event.time(), levels)?;
        } else if event.kind == 'M' {
            let language = languages.next().ok_or("the thermostat showed too many screens")?;
            thermostat::draw(&mut screen, language, 215, 22);
            lcd.flush(&mut screen)?;
            let picture = tools.out.join(format!("hd44780_thermostat_{}.png", language.code()));
            same(&firmware.picture(), &host.picture(), &picture)?;
        }
    }
    match languages.next() {
        Some(language) => Err(format!("the thermostat never showed {}", language.code()).into()),
        None => Ok(()),
    }
}
