//! Programs for MicroPython.

use crate::content::Content;
use crate::emit::usage::{Example, Library, indented, python_string};

pub(super) const LIBRARIES: &[Library] = &[Library {
    name: "micropython",
    title: "MicroPython",
    families: &["characters", "mono", "rgb", "gray", "epaper"],
    wirings: &["i2c", "spi", "parallel"],
    write,
}];

/// What the programs call something else.
const TAKEN: [&str; 5] = ["display", "lcd", "screen", "frame", "time"];

const KEYWORDS: &str = "False None True and as assert async await break class continue def del elif \
    else except finally for from global if import in is lambda nonlocal not or pass raise return try \
    while with yield";

/// Whether `import` can take the name of a file.
fn is_module(stem: &str) -> bool {
    stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && stem.starts_with(|c: char| !c.is_ascii_digit())
        && !KEYWORDS.split(' ').any(|keyword| keyword == stem)
}

/// What the file of the asset `name` must be called, without its extension, for `import` to take it.
pub(in crate::export) fn module_name(stem: &str, name: &str) -> String {
    match name.to_lowercase() {
        _ if is_module(stem) => stem.into(),
        name if is_module(&name) => name,
        keyword => keyword + "_asset",
    }
}

fn write(example: &Example<'_>) -> String {
    let file = module_name(&example.stem, &example.asset.name);
    let (import, module) = match TAKEN.contains(&file.as_str()) {
        true => (format!("import {file} as asset"), "asset"),
        false => (format!("import {file}"), file.as_str()),
    };
    let (imports, program) = match example.asset.content {
        Content::Glyphs(..) => characters(example, module),
        _ => pixels(example, module),
    };
    format!("{imports}\n{import}\n\n{}\n", program.trim_end())
}

/// The drivers are those of `dhylands/python_lcd`.
fn characters(example: &Example<'_>, module: &str) -> (String, String) {
    let columns = example.screen.width;
    let rows = example.screen.height.min(80 / columns);
    let (imports, lcd) = match example.wiring {
        "i2c" => (
            "from machine import I2C\nfrom machine_i2c_lcd import I2cLcd",
            format!("I2cLcd(I2C(0), 0x27, {rows}, {columns})"),
        ),
        _ => (
            "from machine import Pin\nfrom esp32_gpio_lcd import GpioLcd",
            format!(
                "GpioLcd(\n    rs_pin=Pin(4), enable_pin=Pin(17),\n    \
                 d4_pin=Pin(5), d5_pin=Pin(18), d6_pin=Pin(21), d7_pin=Pin(22),\n    \
                 num_lines={rows}, num_columns={columns},\n)"
            ),
        ),
    };
    let program = format!(
        "lcd = {lcd}\nscreen = {module}.Screen(lcd.hal_write_command, lcd.hal_write_data, {columns}, {rows})\n\
         screen.write({})",
        python_string(&example.lines.join("\n"))
    );
    (imports.into(), program)
}

fn pixels(example: &Example<'_>, module: &str) -> (String, String) {
    let screen = &example.screen;
    let size = format!("{}, {}", screen.width, screen.height);
    let driver = match screen.name.as_str() {
        "ssd1306" | "mono:128x64" | "mono:128x32" | "mono:64x48" | "mono:96x16" => Some("SSD1306"),
        "sh1106" => Some("SH1106"),
        _ => None,
    };
    let (mut imports, display, show) = match driver {
        Some(driver) => {
            let (machine, bus, wires) = match example.wiring {
                "i2c" => ("I2C", "I2C", "I2C(0))"),
                _ => ("SPI, Pin", "SPI", "SPI(1), Pin(4), Pin(5), Pin(15))  # DC, reset, CS"),
            };
            (
                format!(
                    "from machine import {machine}\nfrom {} import {driver}_{bus}",
                    driver.to_lowercase()
                ),
                format!("display = {driver}_{bus}({size}, {wires}"),
                "display.show()",
            )
        }
        None => {
            let (bytes, format) = match screen.family.as_str() {
                "mono" => (screen.width * screen.height.div_ceil(8), "MONO_VLSB"),
                "gray" if example.palette().is_some_and(|palette| palette.name == "gray4") => {
                    (screen.width.div_ceil(4) * screen.height, "GS2_HMSB")
                }
                "gray" | "epaper" => (screen.width.div_ceil(2) * screen.height, "GS4_HMSB"),
                _ => (screen.width * screen.height * 2, "RGB565"),
            };
            let display = format!(
                "# Most display drivers are frame buffers: put yours here.\n\
                 display = FrameBuffer(bytearray({bytes}), {size}, {format})"
            );
            (
                format!("from framebuf import FrameBuffer, {format}"),
                display,
                "# Have the driver show it here.",
            )
        }
    };
    let paper = example.palette().filter(|_| screen.family == "epaper");
    let blank = paper.map_or(0, |palette| palette.blank().index);
    let place = example.place();
    let blit = |frame| {
        format!(
            "display.fill({blank})\ndisplay.blit({module}.frame({frame}), {place}, {module}.KEY)\n{show}"
        )
    };
    let draw = match (example.sheet(), example.animation()) {
        (_, Some(sheet)) => {
            imports += "\nfrom time import sleep_ms";
            let delay = match sheet.delays.is_empty() {
                true => Example::SHEET_DELAY_MS.to_string(),
                false => format!("{module}.DELAYS[frame]"),
            };
            let each = indented(&indented(&format!("{}\nsleep_ms({delay})", blit("frame"))));
            format!("while True:\n    for frame in range({module}.FRAMES):\n{each}")
        }
        (Some(_), None) => blit("0"),
        (None, _) => {
            let ink = if screen.family == "mono" { "" } else { ", 0xFFFF" };
            let line = |(line, top, _)| {
                format!("{module}.draw(display, {}, 0, {top}{ink})\n", python_string(line))
            };
            format!(
                "display.fill(0)\n{}{show}",
                example.placed_lines().map(line).collect::<String>()
            )
        }
    };
    (imports, format!("{display}\n{draw}"))
}
