//! Drawing through a third-party driver: the `ssd1306` crate.

use lcd_assets_sim::oled::{Glass, Model};
use ssd1306::command::AddrMode;
use ssd1306::prelude::*;
use ssd1306::{I2CDisplayInterface, Ssd1306};

fn main() {
    let mut pages = [0; 128 * 8];
    scenes::menu(&mut lcd_assets::PageCanvas::new(&mut pages, 128), 1);

    let model = Model::new(Glass::SSD1306_128X64);
    let interface = I2CDisplayInterface::new(model.i2c(0x3c));
    let mut display = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0);
    display
        .init_with_addr_mode(AddrMode::Horizontal)
        .and_then(|()| display.set_draw_area((0, 0), (128, 64)))
        .and_then(|()| display.draw(&pages))
        .expect("the model takes every byte");

    let path = "target/examples/ssd1306.png";
    model.picture().save(path).expect("the picture can be saved");
    println!("wrote {path}");
}
