//! The displays that can be named, and text on the HD44780 ones.

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{self, Geometry, Screen, Written};
use lcd_assets_build::__private::{Facts, parse_size};
use lcd_assets_build::{Error, Kind};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, TwoEnables};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

use crate::panel::{Color, Mono, Size};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Display {
    Characters(Glass),
    Mono(Mono),
    Color(Color),
}

const SHORT: [Glass; 8] = {
    use Glass::*;
    [Size8x1, Size16x1, Size16x2, Size16x4, Size20x2, Size20x4, Size40x2, Size40x4]
};
const TALL: [Glass; 2] = [Glass::Size8x1Tall, Glass::Size16x1Tall];

/// The longest side of a display that is only a size.
const LONGEST_SIDE: u32 = 1024;

/// Displays to offer for an asset of `kind`: the name of each, and a title. `tall` is for 5x10 cells.
///
/// Those with a colon are samples: `mono:WxH` and `rgb:WxH` take any size.
pub fn displays(kind: Kind, tall: bool) -> Vec<(String, String)> {
    const MONO: [(&str, &str); 5] = [
        ("st7565", "ST7565, 128x64"),
        ("ssd1306", "SSD1306 OLED, 128x64"),
        ("sh1106", "SH1106 OLED, 128x64"),
        ("mono:128x32", "One bit, 128x32"),
        ("mono:84x48", "One bit, 84x48"),
    ];
    const COLOR: [(&str, &str); 4] = [
        ("s65", "Siemens S65, 176x132"),
        ("rgb:160x128", "Colour, 160x128"),
        ("rgb:240x240", "Colour, 240x240"),
        ("rgb:320x240", "Colour, 320x240"),
    ];
    let graphic = match kind {
        Kind::Pages => MONO.to_vec(),
        Kind::Sprite => COLOR.to_vec(),
        Kind::Font => [&MONO[..], &COLOR].concat(),
        _ => {
            let known: &[Glass] = if tall { &TALL } else { &SHORT };
            let sizes = known.iter().map(|glass| format!("{}x{}", glass.columns(), glass.rows()));
            return sizes.map(|size| (size.clone(), format!("HD44780, {size}"))).collect();
        }
    };
    graphic.into_iter().map(|(name, title)| (name.into(), title.into())).collect()
}

fn any_size(name: &str, size: &str) -> Result<Size, Error> {
    match parse_size(size) {
        Ok((width @ ..=LONGEST_SIDE, height @ ..=LONGEST_SIDE)) => {
            Ok((width as u16, height as u16))
        }
        _ => Err(Error::usage(format!(
            "invalid display `{name}`: expected a width and a height from 1 to {LONGEST_SIDE}, such as rgb:320x240 or mono:84x48"
        ))),
    }
}

impl Display {
    /// `tall` is for 5x10 cells, which only modules of one row have.
    pub(crate) fn parse(name: &str, tall: bool) -> Result<Self, Error> {
        let known: &[Glass] = if tall { &TALL } else { &SHORT };
        let size = |glass: &Glass| (u32::from(glass.columns()), u32::from(glass.rows()));
        let tidy = name.trim().to_lowercase();
        if let Some(size) = tidy.strip_prefix("mono:") {
            return any_size(name, size).map(|size| Self::Mono(Mono::Any(size)));
        } else if let Some(size) = tidy.strip_prefix("rgb:") {
            return any_size(name, size).map(|size| Self::Color(Color::Any(size)));
        }
        match tidy.as_str() {
            "st7565" | "st7565r" => Ok(Self::Mono(Mono::St7565)),
            "ssd1306" => Ok(Self::Mono(Mono::Ssd1306)),
            "sh1106" => Ok(Self::Mono(Mono::Sh1106)),
            "s65" | "ls020" => Ok(Self::Color(Color::S65)),
            other => known
                .iter()
                .copied()
                .find(|glass| Ok(size(glass)) == parse_size(other))
                .map(Self::Characters)
                .ok_or_else(|| {
                    let sizes: Vec<String> = known
                        .iter()
                        .map(size)
                        .map(|(columns, rows)| format!("{columns}x{rows}"))
                        .collect();
                    let more = if tall {
                        " for 5x10 cells"
                    } else {
                        ", st7565, ssd1306, sh1106, mono:WxH, s65, rgb:WxH"
                    };
                    Error::usage(format!(
                        "invalid display `{name}`: expected one of {}{more}",
                        sizes.join(", ")
                    ))
                }),
        }
    }
}

/// The model's ROM for the glyphs that `facts` tell of.
pub(crate) fn rom(facts: &Facts<'_>) -> Rom {
    match facts.rom {
        Some(lcd_assets_rom::Rom::A02) => Rom::A02,
        Some(lcd_assets_rom::Rom::Cyrillic) => Rom::Cyrillic,
        _ => Rom::A00,
    }
}

/// What became of a text.
pub(crate) struct Shown {
    pub(crate) written: Written,
    /// The letters that got no slot.
    pub(crate) plain: Vec<char>,
}

/// Writes `text`, wrapped at words, on the runtime's screen, and through the driver into `model`.
pub(crate) fn write(
    glass: Glass,
    glyphs: Glyphs,
    text: &str,
    model: Option<&Model>,
) -> Result<Shown, Error> {
    macro_rules! geometries {
        ($($size:ident)*) => {
            match glass {
                $(Glass::$size => write_on(hd44780::$size, glyphs, text, model),)*
                _ => Err(Error::usage("the driver does not have this display")),
            }
        };
    }
    geometries!(Size8x1 Size8x1Tall Size16x1 Size16x1Tall Size16x2 Size16x4 Size20x2 Size20x4 Size40x2 Size40x4)
}

fn write_on<G: Geometry>(
    size: G,
    glyphs: Glyphs,
    text: &str,
    model: Option<&Model>,
) -> Result<Shown, Error> {
    let mut screen = Screen::<G>::new(glyphs);
    let written = screen.write_wrapped(text);
    match model {
        Some(model) => {
            let pins = model.pins();
            let bus = Gpio::new(
                pins.rs,
                TwoEnables::new(pins.e, pins.e2),
                (pins.d4, pins.d5, pins.d6, pins.d7),
            );
            Hd44780::new(bus, model.delay(), size)
                .flush(&mut screen)
                .map_err(|fault| Error::new(format!("the preview failed: {fault:?}")))?;
        }
        None => screen.operations().for_each(drop),
    }
    let mut plain: Vec<char> = screen.fallbacks().map(|cell| cell.wanted).collect();
    plain.sort_unstable();
    plain.dedup();
    Ok(Shown { written, plain })
}
