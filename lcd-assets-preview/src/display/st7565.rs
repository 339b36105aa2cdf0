//! The ST7565, through its driver.

use lcd_assets_build::{Error, Kind};
use lcd_assets_drivers::link::DeviceLink;
use lcd_assets_drivers::st7565::{Module, St7565};
use lcd_assets_sim::Picture;
use lcd_assets_sim::st7565::{Glass, Model};

use super::row::{Draw, Panel, Row, Size, Sizes, failed};

const WIDE: Size = (132, 32);

pub(super) static ST7565: Row = Row {
    name: "st7565",
    aliases: &["st7565r"],
    title: "ST7565",
    family: "mono",
    is_lit: false,
    kinds: &[Kind::Font, Kind::Pages],
    sizes: Sizes::Two((128, 64), WIDE, |(width, height)| width > 128 && height <= 32),
    panel: Panel::Mono(show),
};

fn show(size: Size, draw: Draw<'_>) -> Result<Picture, Error> {
    let (module, glass) = match size {
        WIDE => (Module::EA_DOGM132, Glass::EA_DOGM132),
        _ => (Module::EA_DOGM128, Glass::EA_DOGM128),
    };
    let model = Model::new(glass);
    let mut port = model.port();
    let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), module);
    lcd.init(&mut port.reset, &mut port.delay).map_err(failed)?;
    lcd.draw_paged(&mut [0; _], draw).map_err(failed)?;
    Ok(model.picture())
}
