//! The HD44780 modules, through their driver.

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{self, Geometry, Screen, Written};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Error, Kind};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, TwoEnables};
use lcd_assets_sim::hd44780::{Glass, Model};
use lcd_assets_sim::{Picture, Rom};

use super::row::{Panel, Row, Sizes, failed};

pub(super) static HD44780: Row = Row {
    name: "hd44780",
    aliases: &[],
    title: "HD44780",
    family: "characters",
    is_lit: false,
    kinds: &[Kind::Glyphs],
    sizes: Sizes::Modules,
    panel: Panel::Characters(MODULES),
};

/// What became of a text.
pub(crate) struct Shown {
    pub(crate) picture: Picture,
    pub(crate) written: Written,
    /// The letters that got no slot.
    pub(crate) plain: Vec<char>,
}

/// The model and the runtime have the same name for each module: a value in one, a type in the other.
macro_rules! modules {
    ($($size:ident)*) => {
        const MODULES: &[Glass] = &[$(Glass::$size),*];

        /// Writes `text`, wrapped at words, on the runtime's screen, and through the driver into a model.
        pub(crate) fn show(glass: Glass, glyphs: Glyphs, facts: &Facts<'_>, text: &str) -> Result<Shown, Error> {
            let model = Model::new(glass, rom(facts));
            match glass {
                $(Glass::$size => show_on(hd44780::$size, &model, glyphs, facts, text),)*
                _ => Err(Error::usage("the driver does not have this display")),
            }
        }
    };
}

modules!(Size8x1 Size8x1Tall Size16x1 Size16x1Tall Size16x2 Size16x4 Size20x2 Size20x4 Size40x2 Size40x4);

fn rom(facts: &Facts<'_>) -> Rom {
    match facts.rom {
        Some(lcd_assets_rom::Rom::A02) => Rom::A02,
        Some(lcd_assets_rom::Rom::Cyrillic) => Rom::Cyrillic,
        _ => Rom::A00,
    }
}

fn show_on<G: Geometry>(
    size: G,
    model: &Model,
    glyphs: Glyphs,
    facts: &Facts<'_>,
    text: &str,
) -> Result<Shown, Error> {
    let mut screen = Screen::<G>::new(glyphs);
    let written = match facts.shaped {
        true => screen.write_wrapped(lcd_assets::__v1::shaped(text.chars())),
        false => screen.write_wrapped(text),
    };
    let pins = model.pins();
    let enables = TwoEnables::new(pins.e, pins.e2);
    let bus = Gpio::new(pins.rs, enables, (pins.d4, pins.d5, pins.d6, pins.d7));
    let mut lcd = Hd44780::new(bus, model.delay(), size);
    lcd.flush(&mut screen).map_err(|fault| failed(format_args!("{fault:?}")))?;
    let mut plain: Vec<char> = screen.fallbacks().map(|cell| cell.wanted).collect();
    plain.sort_unstable();
    plain.dedup();
    Ok(Shown { picture: model.picture(), written, plain })
}
