//! The display of the Siemens S65, through its driver.

use lcd_assets::{Rgb565, RgbCanvas};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Error, Kind};
use lcd_assets_drivers::link::DeviceLink;
use lcd_assets_drivers::s65::{Orientation, S65 as Driver};
use lcd_assets_sim::Picture;
use lcd_assets_sim::s65::{Model, View};

use super::row::{Panel, Row, Size, Sizes, failed};

const PORTRAIT: Size = (132, 176);

pub(super) static S65: Row = Row {
    name: "s65",
    aliases: &["ls020"],
    title: "Siemens S65",
    family: "rgb",
    is_lit: false,
    kinds: &[Kind::Font, Kind::Sprite],
    sizes: Sizes::Two((176, 132), PORTRAIT, |(width, height)| height > 132 && width < height),
    panel: Panel::Color(show),
};

fn show(size: Size, pixels: Vec<Rgb565>, _: &Facts<'_>) -> Result<Picture, Error> {
    let (orientation, view) = match size {
        PORTRAIT => (Orientation::Portrait, View::Portrait),
        _ => (Orientation::Landscape, View::Landscape),
    };
    let model = Model::new().viewed(view);
    let mut port = model.port();
    let mut lcd = Driver::new(DeviceLink::new(port.device, port.dc), orientation);
    lcd.init(&mut port.reset, &mut port.delay).map_err(failed)?;
    lcd.write_window(lcd.bounds(), pixels.into_iter()).map_err(failed)?;
    Ok(model.picture())
}
