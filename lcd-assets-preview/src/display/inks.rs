//! Grey OLEDs and e-paper, of any size.

use lcd_assets::Rgb565;
use lcd_assets_build::__private::{Facts, Palette};
use lcd_assets_build::Kind;
use lcd_assets_sim::Picture;

use super::any_size::pitch;
use super::row::{Panel, Row, Size, Sizes};

pub(super) static GRAY: Row = Row {
    name: "gray",
    aliases: &["grey"],
    title: "Grey OLED",
    family: "gray",
    is_lit: true,
    kinds: &[Kind::Font, Kind::Sprite, Kind::Pages],
    sizes: Sizes::Any(&[(256, 64), (128, 128)]),
    panel: Panel::Color(|size, pixels, _| Ok(show(size, &pixels, lit))),
};

pub(super) static EPAPER: Row = Row {
    name: "epaper",
    aliases: &[],
    title: "E-paper",
    family: "epaper",
    is_lit: false,
    kinds: &[Kind::Font, Kind::Sprite, Kind::Pages],
    sizes: Sizes::Any(&[(296, 128), (250, 122), (400, 300), (800, 480)]),
    panel: Panel::Color(|size, pixels, facts| {
        Ok(show(size, &pixels, |color| printed(color, facts)))
    }),
};

/// The nearest of sixteen levels, as a grey driver takes a colour.
fn level(color: Rgb565) -> u8 {
    let [r, g, b] = color.to_rgb().map(u32::from);
    ((77 * r + 150 * g + 29 * b + 128 * 17) / (256 * 17)) as u8
}

fn lit(color: Rgb565) -> [u8; 3] {
    [level(color) * 17; 3]
}

/// The look of the palette's ink of this colour. Without a palette there are black and white.
fn printed(color: Rgb565, facts: &Facts<'_>) -> [u8; 3] {
    const DARKEST: u8 = 15;
    let gray = |level: u8| [DARKEST + (Palette::PAPER - DARKEST) / 15 * level; 3];
    let Some(palette) = facts.palette else { return gray(if level(color) < 8 { 0 } else { 15 }) };
    if palette.is_even_gray() {
        return gray(level(color));
    }
    let is_it = |[r, g, b]: [u8; 3]| Rgb565::from_rgb(r, g, b) == color;
    palette.inks.iter().find(|ink| is_it(ink.color)).unwrap_or(palette.blank()).look
}

fn show(size: Size, pixels: &[Rgb565], look: impl Fn(Rgb565) -> [u8; 3]) -> Picture {
    const BEZEL: u32 = 12;
    let looks: Vec<[u8; 3]> = pixels.iter().map(|&color| look(color)).collect();
    let (width, height, pitch) = (u32::from(size.0), u32::from(size.1), pitch(size, 3));
    let place =
        |at: u32, length: u32| Some(at.checked_sub(BEZEL)? / pitch).filter(|&at| at < length);
    Picture::from_fn(width * pitch + 2 * BEZEL, height * pitch + 2 * BEZEL, |x, y| {
        let inside = place(x, width).zip(place(y, height));
        let [r, g, b] = inside.map_or([58, 60, 66], |(x, y)| looks[(y * width + x) as usize]);
        [r, g, b, 255]
    })
}
