//! Displays that are only a size. They get the same drawing calls as the others, and show what
//! those leave in memory.

use lcd_assets::{PageCanvas, Rgb565};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Error, Kind};
use lcd_assets_sim::Picture;
use lcd_assets_sim::glass::{self, Look};

use super::row::{Draw, Panel, Row, Size, Sizes};

pub(super) static MONO: Row = Row {
    name: "mono",
    aliases: &[],
    title: "Monochrome",
    family: "mono",
    is_lit: false,
    kinds: &[Kind::Font, Kind::Pages],
    sizes: Sizes::Any(&[(128, 32), (84, 48)]),
    panel: Panel::Mono(mono),
};

pub(super) static RGB: Row = Row {
    name: "rgb",
    aliases: &[],
    title: "Colour",
    family: "rgb",
    is_lit: false,
    kinds: &[Kind::Font, Kind::Sprite],
    sizes: Sizes::Any(&[(160, 128), (240, 240), (320, 240)]),
    panel: Panel::Color(rgb),
};

/// How many pixels of the preview one of the display takes. A large display gets fewer than `most`,
/// to stay near 800 across.
pub(super) fn pitch((width, height): Size, most: u32) -> u32 {
    (800 / u32::from(width.max(height))).clamp(1, most)
}

fn mono(size @ (width, height): Size, draw: Draw<'_>) -> Result<Picture, Error> {
    let mut bytes = vec![0; usize::from(width) * usize::from(height.div_ceil(8))];
    let mut canvas = PageCanvas::new(&mut bytes, width);
    draw(&mut canvas);
    let is_on = |x, y| canvas.is_on(x as i16, y as i16);
    Ok(glass::dots([width, height], pitch(size, 5), Look::LCD, is_on))
}

fn rgb(size @ (width, height): Size, pixels: Vec<Rgb565>, _: &Facts<'_>) -> Result<Picture, Error> {
    Ok(glass::colors([width, height], pitch(size, 3), true, |x, y| {
        let index = usize::from(y) * usize::from(width) + usize::from(x);
        (x < width && y < height).then(|| pixels[index].to_bits())
    }))
}
