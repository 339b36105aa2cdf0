//! A thermostat on a 20x4 HD44780 with an I2C backpack: big digits, fields and a bar. These use
//! four of the eight custom characters, and the Polish letters share the rest.

use std::error::Error;

use lcd_assets::hd44780::{Bar, BigDigits, Icon, Screen, Size20x4};
use lcd_assets::{Align, Glyphs, Number, include_glyphs};
use lcd_assets_drivers::hd44780::{Backpack, Hd44780, Pinout};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model, Wiring};

const POLISH: Glyphs = include_glyphs!("fonts/pl.ttf", lang = "pl", chars = "°");
const BIG: BigDigits = BigDigits::new(Icon::new(0).unwrap());
const POWER: Bar = Bar::new(4, 3, 11, 100, Icon::new(3).unwrap());

/// Temperatures are in tenths of a degree. Each widget erases its own area.
fn draw(screen: &mut Screen<Size20x4, 4>, measured: i16, wanted: i16, mode: &str, power: u8) {
    let degrees = |tenths: i16| Number::new(tenths).decimals(1).comma();
    BIG.draw(screen, 0, 0, (degrees(measured).width(4), "°C"));
    screen.write_field(14, 0, 6, Align::Right, "Żądana");
    screen.write_field(14, 1, 6, Align::Right, (degrees(wanted), '°'));
    screen.write_field(0, 2, 20, Align::Center, mode);
    screen.write_at(0, 3, "Moc");
    POWER.draw(screen, power.into());
    screen.write_field(15, 3, 5, Align::Right, (Number::new(power), '%'));
}

fn main() -> Result<(), Box<dyn Error>> {
    let model = Model::new(Glass::Size20x4, Rom::A00);
    let bus = Backpack::new(model.backpack(0x27, Wiring::Usual), 0x27, Pinout::Usual);
    let mut lcd = Hd44780::new(bus, model.delay(), Size20x4);
    let mut screen = Screen::new(POLISH);

    draw(&mut screen, 98, 225, "Szybkie nagrzewanie", 100);
    lcd.flush(&mut screen)?;
    draw(&mut screen, 214, 225, "Tryb ciągły", 68);
    lcd.flush(&mut screen)?;

    model.picture().save("target/examples/thermostat.png")?;
    println!("wrote target/examples/thermostat.png");
    Ok(())
}
