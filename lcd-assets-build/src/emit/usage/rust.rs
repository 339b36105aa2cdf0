//! Examples for `.rs` files. Each is a function that takes what any board's HAL gives.

use super::example::{Example, indented};
use super::library::Library;
use super::text::rust_string;
use crate::content::Content;
use crate::palette::{Ink, Palette, rgb565};

pub(super) static LIBRARIES: &[Library] = &[
    Library {
        name: "rust",
        title: "Rust",
        families: &["characters", "mono", "rgb", "gray", "epaper"],
        wirings: &["parallel", "i2c", "spi"],
        write: with_our_driver,
    },
    Library {
        name: "embedded_graphics",
        title: "Rust with embedded-graphics",
        families: &["mono", "rgb", "gray", "epaper"],
        wirings: &[],
        write: with_embedded_graphics,
    },
];

const DELAY: &str = "mut delay: impl DelayNs";
const I2C: &str = "i2c: impl I2c";
const SPI: &str = "spi: impl SpiDevice, dc: impl OutputPin, mut reset: impl OutputPin";
const SPI_IMPORTS: &str = "use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};";
const I2C_IMPORTS: &str = "use embedded_hal::{delay::DelayNs, i2c::I2c};";
const PIN_IMPORTS: &str = "use embedded_hal::{delay::DelayNs, digital::OutputPin};";

/// The parts of a program.
struct Program {
    imports: String,
    parameters: String,
    start: String,
    /// Draws the text, or the picture `frame`.
    draw: String,
}

impl Program {
    fn finish(self, example: &Example<'_>) -> String {
        let Self { imports, parameters, start, draw } = self;
        let name = &example.asset.name;
        let body = match (example.animation(), example.sheet()) {
            (Some(_), _) => format!(
                "for index in (0..{name}.frames()).cycle() {{\n    let frame = {name}.frame(index);\n\
                 {}    delay.delay_ms(frame.delay_ms().unwrap_or({}).into());\n}}",
                indented(&draw),
                Example::SHEET_DELAY_MS,
            ),
            (None, Some(_)) => format!("let frame = {name};\n{draw}"),
            (None, None) => draw,
        };
        format!(
            "{imports}\n\ninclude!({});\n\npub fn show({parameters}) {{\n{}{}}}\n",
            rust_string(&example.file()),
            indented(&start),
            indented(&body),
        )
    }
}

fn text(example: &Example<'_>) -> String {
    rust_string(&example.lines.join("\n"))
}

fn with_our_driver(example: &Example<'_>) -> String {
    let program = match (&example.asset.content, example.screen.name.as_str()) {
        (Content::Messages(_), _) => return messages(example),
        (Content::Glyphs(_, module), _) => hd44780(example, module.tall),
        (_, "s65") => s65(example),
        (_, "st7565") => one_bit(example, "st7565", "St7565", "EA_DOGM128"),
        (_, "ssd1306" | "mono:128x64") => one_bit(example, "oled", "Oled", "SSD1306_128X64"),
        (_, "mono:128x32") => one_bit(example, "oled", "Oled", "SSD1306_128X32"),
        (_, "sh1106") => one_bit(example, "oled", "Oled", "SH1106_128X64"),
        _ => return with_embedded_graphics(example),
    };
    program.finish(example)
}

fn hd44780(example: &Example<'_>, tall: bool) -> Program {
    let size = format!("Size{}{}", example.screen.name, if tall { "Tall" } else { "" });
    let (hal, types, parameters, bus) = match (example.wiring, example.screen.name.as_str()) {
        ("i2c", _) => (
            I2C_IMPORTS,
            "Backpack, Hd44780, Pinout",
            I2C,
            "Backpack::new(i2c, 0x27, Pinout::Usual)",
        ),
        (_, "40x4") => (
            PIN_IMPORTS,
            "Gpio, Hd44780, TwoEnables",
            "[rs, e, e2, d4, d5, d6, d7]: [impl OutputPin; 7]",
            "Gpio::new(rs, TwoEnables::new(e, e2), (d4, d5, d6, d7))",
        ),
        _ => (
            PIN_IMPORTS,
            "Gpio, Hd44780",
            "[rs, e, d4, d5, d6, d7]: [impl OutputPin; 6]",
            "Gpio::new(rs, e, (d4, d5, d6, d7))",
        ),
    };
    Program {
        imports: format!(
            "{hal}\nuse lcd_assets::hd44780::{{Screen, {size}}};\nuse lcd_assets_drivers::hd44780::{{{types}}};"
        ),
        parameters: format!("{parameters}, delay: impl DelayNs"),
        start: format!(
            "let mut lcd = Hd44780::new({bus}, delay, {size});\nlet mut screen = Screen::<{size}>::new({});",
            example.asset.name
        ),
        draw: format!("screen.write({});\nlcd.flush(&mut screen).unwrap();", text(example)),
    }
}

fn one_bit(example: &Example<'_>, path: &str, driver: &str, module: &str) -> Program {
    let (hal, link, parameters, wires) = match example.wiring {
        "i2c" => (I2C_IMPORTS, "I2cLink", I2C, "i2c, 0x3c"),
        _ => (SPI_IMPORTS, "DeviceLink", SPI, "spi, dc"),
    };
    let init = match (path, example.wiring) {
        ("st7565", _) => "lcd.init(&mut reset, &mut delay).unwrap();",
        (_, "i2c") => "lcd.init(&mut delay).unwrap();",
        _ => "lcd.reset(&mut reset, &mut delay).unwrap();\nlcd.init(&mut delay).unwrap();",
    };
    let (types, call) = match example.sheet() {
        Some(_) => {
            ("{BlitMode, PageBuffer}", format!("blit(frame, {}, BlitMode::Copy)", example.place()))
        }
        None => ("PageBuffer", format!("text({}, 0, 0, {})", example.asset.name, text(example))),
    };
    let clear = if example.animation().is_some() { "screen.canvas().clear();\n" } else { "" };
    Program {
        imports: format!(
            "{hal}\nuse lcd_assets::{types};\nuse lcd_assets_drivers::link::{link};\n\
             use lcd_assets_drivers::{path}::{{Module, {driver}}};"
        ),
        parameters: format!("{parameters}, {DELAY}"),
        start: format!(
            "let mut lcd = {driver}::new({link}::new({wires}), Module::{module});\n{init}\n\
             let mut screen = PageBuffer::<128, {}>::new();",
            example.screen.height / 8
        ),
        draw: format!("{clear}screen.canvas().{call};\nlcd.flush(&mut screen).unwrap();"),
    }
}

fn s65(example: &Example<'_>) -> Program {
    let (style, draw) = match example.sheet() {
        Some(_) => {
            ("", format!("lcd.sprite_on(frame, {}, Rgb565::WHITE).unwrap();", example.place()))
        }
        None => (
            ", TextStyle",
            format!(
                "let style = TextStyle::new({}, Rgb565::BLACK).on(Rgb565::WHITE);\n\
                 lcd.text(style, 0, 0, {}).unwrap();",
                example.asset.name,
                text(example)
            ),
        ),
    };
    Program {
        imports: format!(
            "{SPI_IMPORTS}\nuse lcd_assets::{{Rgb565, RgbCanvas{style}}};\n\
             use lcd_assets_drivers::link::DeviceLink;\nuse lcd_assets_drivers::s65::{{Orientation, S65}};"
        ),
        parameters: format!("{SPI}, {DELAY}"),
        start: "let mut lcd = S65::new(DeviceLink::new(spi, dc), Orientation::Landscape);\n\
                lcd.init(&mut reset, &mut delay).unwrap();\nlcd.clear(Rgb565::WHITE).unwrap();"
            .into(),
        draw,
    }
}

/// The frame for e-paper's colour types, with each ink in the colour that it is `known_by` there.
fn in_inks(palette: &Palette, bgr: bool, known_by: fn(&Ink) -> [u8; 3]) -> String {
    let stored = |&Ink { color: [r, g, b], .. }: &Ink| if bgr { [b, g, r] } else { [r, g, b] };
    if palette.inks.iter().all(|ink| stored(ink) == known_by(ink)) {
        return "frame.recolored()".into();
    }
    let arm = |ink: &Ink| {
        let [r, g, b] = known_by(ink);
        format!("    {:#06x} => Rgb888::new({r}, {g}, {b}).into(),\n", rgb565(stored(ink)))
    };
    let arms: String = palette.inks.iter().map(arm).collect();
    format!(
        "frame.recolored_by(|ink| match ink.to_bits() {{\n{arms}    _ => Rgb888::WHITE.into(),\n}})"
    )
    .replace("Rgb888", "embedded_graphics::pixelcolor::Rgb888")
}

fn with_embedded_graphics(example: &Example<'_>) -> String {
    let inks = example.palette().map_or(2, |palette| palette.inks.len());
    let (color, ink, ground) = match (&example.asset.content, example.screen.family.as_str()) {
        (Content::Glyphs(..) | Content::Messages(_), _) => return with_our_driver(example),
        (Content::Pages(_), _) | (Content::Font(_), "mono") => ("BinaryColor", "On", "Off"),
        (_, "gray") if inks == 4 => ("Gray2", "WHITE", "BLACK"),
        (_, "gray") => ("Gray4", "WHITE", "BLACK"),
        (_, "epaper") if inks == 2 => ("Color", "Black", "White"),
        (_, "epaper") if inks == 3 => ("TriColor", "Black", "White"),
        (_, "epaper") => ("OctColor", "Black", "White"),
        _ => ("Rgb565", "WHITE", "BLACK"),
    };
    let source =
        if ink == "Black" { "epd_waveshare::color" } else { "embedded_graphics::pixelcolor" };
    let bgr = matches!(&example.asset.content, Content::Sprite(colors) if colors.bgr);
    let image = match (color, example.palette()) {
        ("BinaryColor" | "Rgb565", _) => "frame".into(),
        // These know black and white only if they are pure.
        ("Color" | "TriColor", Some(palette)) => in_inks(palette, bgr, Ink::pure),
        ("OctColor", Some(palette)) => in_inks(palette, bgr, |ink| ink.color),
        _ => "frame.recolored()".into(),
    };
    let (drawable, mut more_imports, draw) = match example.sheet() {
        Some(_) => {
            ("image::Image", "", format!("Image::new(&{image}, Point::new({}))", example.place()))
        }
        None => (
            "text::{Baseline, Text}",
            "\nuse lcd_assets::TextStyle;",
            format!(
                "let style = TextStyle::new({}, {color}::{ink});\n\
                 Text::with_baseline({}, Point::zero(), style, Baseline::Top)",
                example.asset.name,
                text(example)
            ),
        ),
    };
    let mut parameters =
        format!("display: &mut impl DrawTarget<Color = {color}, Error: core::fmt::Debug>");
    let (mut start, mut draw) =
        (format!("display.clear({color}::{ground}).unwrap();"), draw + ".draw(display).unwrap();");
    if example.animation().is_some() {
        more_imports = "\nuse embedded_hal::delay::DelayNs;";
        parameters += &format!(", {DELAY}");
        draw = format!("{}\n{draw}", std::mem::take(&mut start));
    }
    Program {
        imports: format!(
            "// lcd-assets needs its feature `embedded-graphics`.\n\
             use embedded_graphics::{{prelude::*, {drawable}}};\nuse {source}::{color};{more_imports}"
        ),
        parameters,
        start,
        draw: draw + "\n// If the driver has a buffer, flush it here.",
    }
    .finish(example)
}

fn messages(example: &Example<'_>) -> String {
    let Some((message, code)) = example.message() else { return String::new() };
    let only_counts = message.is_plural() && message.counted().is_none();
    let values = vec!["1"; message.placeholders.len() + usize::from(only_counts)];
    Program {
        imports: "use lcd_assets::hd44780::{Screen, Size16x2};".into(),
        parameters: "screen: &mut Screen<Size16x2>".into(),
        start: format!(
            "let language = {}::from_code({code:?}).unwrap_or_default();",
            example.asset.name
        ),
        draw: format!(
            "// A canvas's `text` takes it in the same way.\nscreen.write(language.{}({}));",
            message.name,
            values.join(", ")
        ),
    }
    .finish(example)
}
