//! Sketches for the HD44780 libraries.

use super::template::fill_in;
use crate::content::Content;
use crate::emit::usage::arduino::Device;
use crate::emit::usage::{Example, Library, c_string};

/// How a library drives the module.
#[derive(Clone, Copy)]
pub(in crate::export) enum Driver {
    LiquidCrystal,
    LiquidCrystalI2c,
    Hd44780,
}

/// The three libraries, with `$sketch(example, driver)` to write the examples.
macro_rules! libraries {
    ($sketch:ident) => {
        &[
            Library {
                name: "liquidcrystal",
                title: "LiquidCrystal",
                families: &["characters"],
                wirings: &["parallel"],
                write: |example| $sketch(example, Driver::LiquidCrystal),
            },
            Library {
                name: "liquidcrystal_i2c",
                title: "LiquidCrystal_I2C",
                families: &["characters"],
                wirings: &["i2c"],
                write: |example| $sketch(example, Driver::LiquidCrystalI2c),
            },
            Library {
                name: "hd44780",
                title: "hd44780",
                families: &["characters"],
                wirings: &["i2c", "parallel"],
                write: |example| $sketch(example, Driver::Hd44780),
            },
        ]
    };
}

pub(in crate::export) use libraries;

pub(super) const LIBRARIES: &[Library] = libraries!(sketch);

const PINS: &str = "(8, 9, 4, 5, 6, 7); // RS, E, D4 to D7";

impl Driver {
    /// The library's class, and its setup with the object called `object`. The calls go to `lcd`.
    pub(in crate::export) fn device(
        self,
        example: &Example<'_>,
        object: &str,
    ) -> (&'static str, Device) {
        let size = size(example);
        let is_tall = matches!(example.asset.content, Content::Glyphs(_, module) if module.tall);
        let begin = |tall: &str| format!("lcd.begin({size}{});", if is_tall { tall } else { "" });
        let (class, headers, arguments, start): (_, &[&str], _, _) = match self {
            Self::LiquidCrystal => {
                ("LiquidCrystal", &["LiquidCrystal"], PINS.into(), begin(", LCD_5x10DOTS"))
            }
            Self::LiquidCrystalI2c => (
                "LiquidCrystal_I2C",
                &["Wire", "LiquidCrystal_I2C"],
                format!("(0x27, {size}); // some backpacks are at 0x3F"),
                format!(
                    "lcd.init();\n{}lcd.backlight();",
                    if is_tall { begin(", LCD_5x10DOTS") + "\n" } else { String::new() }
                ),
            ),
            Self::Hd44780 if example.wiring == "i2c" => (
                "hd44780_I2Cexp",
                &["Wire", "hd44780", "hd44780ioClass/hd44780_I2Cexp"],
                "; // it finds the backpack's address".into(),
                begin(", hd44780::HD44780_5x10DOTS"),
            ),
            Self::Hd44780 => (
                "hd44780_pinIO",
                &["hd44780", "hd44780ioClass/hd44780_pinIO"],
                PINS.into(),
                begin(", hd44780::HD44780_5x10DOTS"),
            ),
        };
        let includes: Vec<String> =
            headers.iter().map(|name| format!("#include <{name}.h>")).collect();
        let note = match rows(example) < example.screen.height {
            true => {
                "// This is the upper half. The lower one is a second display, on the other E pin.\n"
            }
            false => "",
        };
        let objects = format!("{note}{class} {object}{arguments}");
        (class, Device { includes: includes.join("\n"), objects, start })
    }
}

/// The rows of one controller, which has 80 cells.
pub(in crate::export) fn rows(example: &Example<'_>) -> usize {
    example.screen.height.min(80 / example.screen.width)
}

fn size(example: &Example<'_>) -> String {
    format!("{}, {}", example.screen.width, rows(example))
}

fn sketch(example: &Example<'_>, driver: Driver) -> String {
    let (class, mut device) = driver.device(example, "device");
    let own_class = fill_in("AssetLcd", &example.asset.name);
    device.objects += &format!("\n{own_class}<{class}, {}> lcd(device);", size(example));
    let print = |(row, line): (usize, &String)| {
        format!("lcd.setCursor(0, {row});\nlcd.print(F({}));\n", c_string(line))
    };
    let lines = example.lines.iter().enumerate().take(rows(example));
    example.sketch(&device, &lines.map(print).collect::<String>())
}
