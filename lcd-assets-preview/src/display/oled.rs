//! The one-bit OLEDs, through their driver.

use lcd_assets_build::{Error, Kind};
use lcd_assets_drivers::link::I2cLink;
use lcd_assets_drivers::oled::{Module, Oled};
use lcd_assets_sim::Picture;
use lcd_assets_sim::oled::{Glass, Model};

use super::row::{Draw, Panel, Row, Sizes, failed};

pub(super) static SSD1306: Row = Row {
    name: "ssd1306",
    aliases: &[],
    title: "SSD1306 OLED",
    family: "mono",
    is_lit: true,
    kinds: &[Kind::Font, Kind::Pages],
    sizes: Sizes::One((128, 64)),
    panel: Panel::Mono(|_, draw| show(Module::SSD1306_128X64, Glass::SSD1306_128X64, draw)),
};

pub(super) static SH1106: Row = Row {
    name: "sh1106",
    title: "SH1106 OLED",
    panel: Panel::Mono(|_, draw| show(Module::SH1106_128X64, Glass::SH1106_128X64, draw)),
    ..SSD1306
};

fn show(module: Module, glass: Glass, draw: Draw<'_>) -> Result<Picture, Error> {
    const ADDRESS: u8 = 0x3c;
    let model = Model::new(glass);
    let mut oled = Oled::new(I2cLink::new(model.i2c(ADDRESS), ADDRESS), module);
    oled.init(&mut model.port().delay).map_err(failed)?;
    oled.draw_paged(&mut [0; _], draw).map_err(failed)?;
    Ok(model.picture())
}
