//! A bar graph that moves one column of pixels at a time. Its tip is one icon, redrawn while it is
//! shown, so seven of the eight custom characters are left for letters. Writes an animated PNG.

use std::error::Error;
use std::fs;

use lcd_assets::hd44780::{Bar, Icon, Screen, Size16x2};
use lcd_assets::{Align, Glyphs, Number, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_sim::hd44780::{Glass, Model};
use lcd_assets_sim::{Picture, Rom};

const POLISH: Glyphs = include_glyphs!("../../fonts/pl.ttf", lang = "pl");
const VOLUME: Bar = Bar::new(0, 1, 16, 100, Icon::new(0).unwrap());

fn draw(screen: &mut Screen<Size16x2, 1>, percent: u16) {
    screen.write_at(0, 0, "Głośność");
    screen.write_field(8, 0, 8, Align::Right, (Number::new(percent), " %"));
    VOLUME.draw(screen, percent);
}

fn main() -> Result<(), Box<dyn Error>> {
    let model = Model::new(Glass::Size16x2, Rom::A00);
    let p = model.pins();
    let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
    let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
    let mut screen = Screen::new(POLISH);

    let mut frames = Vec::new();
    for percent in (60..100).chain((25..=100).rev()).chain(26..60).step_by(2) {
        draw(&mut screen, percent);
        lcd.flush(&mut screen)?;
        frames.push((model.picture(), 80));
    }

    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/examples");
    fs::create_dir_all(folder)?;
    fs::write(
        format!("{folder}/hd44780_bar_graph.png"),
        Picture::to_animated_png(frames.into_iter())?,
    )?;
    println!("wrote target/examples/hd44780_bar_graph.png");
    Ok(())
}
