//! The displays that can be named, and text on the HD44780 ones.

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{self, Geometry, Screen, Written};
use lcd_assets_build::__private::{Facts, parse_size};
use lcd_assets_build::Error;
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, TwoEnables};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Display {
    Characters(Glass),
    St7565,
    S65,
}

const SHORT: [Glass; 8] = {
    use Glass::*;
    [Size8x1, Size16x1, Size16x2, Size16x4, Size20x2, Size20x4, Size40x2, Size40x4]
};
const TALL: [Glass; 2] = [Glass::Size8x1Tall, Glass::Size16x1Tall];

impl Display {
    /// `tall` is for 5x10 cells, which only modules of one row have.
    pub(crate) fn parse(name: &str, tall: bool) -> Result<Self, Error> {
        let known: &[Glass] = if tall { &TALL } else { &SHORT };
        let size = |glass: &Glass| (u32::from(glass.columns()), u32::from(glass.rows()));
        match name.trim().to_lowercase().as_str() {
            "st7565" | "st7565r" => Ok(Self::St7565),
            "s65" | "ls020" => Ok(Self::S65),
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
                    let more = if tall { " for 5x10 cells" } else { ", st7565, s65" };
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
