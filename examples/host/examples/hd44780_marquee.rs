//! Russian text scrolling on a module with the Japanese ROM A00. Look-alikes such as Р and о come from
//! the ROM, and the eight custom characters hold the other letters that are in view.
//! Writes an animated PNG.

use std::error::Error;
use std::fs;

use lcd_assets::hd44780::{Marquee, Screen, Size16x2};
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_sim::hd44780::{Glass, Model};
use lcd_assets_sim::{Picture, Rom};

const RUSSIAN: Glyphs = include_glyphs!("../../fonts/pl.ttf", lang = "ru");

fn main() -> Result<(), Box<dyn Error>> {
    let model = Model::new(Glass::Size16x2, Rom::A00);
    let p = model.pins();
    let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
    let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
    let mut screen = Screen::<Size16x2>::new(RUSSIAN);

    screen.write("МОСКВА     12:45");
    let mut forecast = Marquee::new(0, 1, 16);
    let mut frames = Vec::new();
    loop {
        let last = forecast.step(&mut screen, "Сегодня ясно, ветер северо-восточный, мороз.");
        lcd.flush(&mut screen)?;
        frames.push((model.picture(), 300));
        if last {
            break;
        }
    }

    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/examples");
    fs::create_dir_all(folder)?;
    fs::write(
        format!("{folder}/hd44780_marquee.png"),
        Picture::to_animated_png(frames.into_iter())?,
    )?;
    println!("wrote target/examples/hd44780_marquee.png");
    Ok(())
}
