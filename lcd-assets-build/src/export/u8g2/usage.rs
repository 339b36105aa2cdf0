//! Sketches for u8g2.

use crate::content::Content;
use crate::emit::usage::arduino::{Device, OTHER_DISPLAY};
use crate::emit::usage::{Example, Library, c_string, indented};

pub(in crate::export) const LIBRARIES: &[Library] = &[Library {
    name: "u8g2",
    title: "u8g2",
    families: &["mono"],
    wirings: &["i2c", "spi"],
    write: sketch,
}];

/// The middle of the name of the class for each display.
fn panel(display: &str) -> Option<&'static str> {
    Some(match display {
        "ssd1306" | "mono:128x64" => "SSD1306_128X64_NONAME",
        "sh1106" => "SH1106_128X64_NONAME",
        "st7565" => "ST7565_EA_DOGM128",
        "mono:128x32" => "SSD1306_128X32_UNIVISION",
        "mono:64x48" => "SSD1306_64X48_ER",
        "mono:72x40" => "SSD1306_72X40_ER",
        "mono:96x16" => "SSD1306_96X16_ER",
        "mono:128x128" => "SH1107_128X128",
        "mono:84x48" => "PCD8544_84X48",
        _ => return None,
    })
}

fn device(example: &Example<'_>) -> Device {
    let (note, panel) = match panel(&example.screen.name) {
        Some(panel) => ("", panel),
        None => (OTHER_DISPLAY, "SSD1306_128X64_NONAME"),
    };
    let bus = match example.wiring {
        "i2c" => "HW_I2C u8g2(U8G2_R0);",
        _ => "4W_HW_SPI u8g2(U8G2_R0, 10, 9, 8); // CS, DC, reset",
    };
    Device {
        includes: "#include <U8g2lib.h>".into(),
        objects: format!("{}{note}U8G2_{panel}_1_{bus}", declarations(example)),
        start: "u8g2.begin();".into(),
    }
}

/// What a sketch must say itself of a file that it does not include.
fn declarations(example: &Example<'_>) -> String {
    if example.has_extension("h") || example.has_extension("xbm") {
        return String::new();
    }
    let mut lines = match example.has_extension("c") {
        true => format!("// Put {} beside the sketch.\n", example.file()),
        false => format!("// Link the bytes of {} under this name.\n", example.file()),
    };
    lines += &format!("extern \"C\" const uint8_t {}[];\n", example.identifier(""));
    if let Content::Pages(dots) = &example.asset.content {
        let sheet = &dots.sheet;
        if !dots.masks.is_empty() {
            lines += &format!("extern \"C\" const uint8_t {}[];\n", example.identifier("_MASK"));
        }
        if !sheet.delays.is_empty() {
            lines += &format!("extern \"C\" const uint16_t {}[];\n", example.identifier("_DELAYS"));
        }
        let frame_size = sheet.width.div_ceil(8) * sheet.height;
        for (suffix, value) in [
            ("WIDTH", sheet.width),
            ("HEIGHT", sheet.height),
            ("FRAMES", sheet.frames),
            ("FRAME_SIZE", frame_size),
        ] {
            lines += &format!("#define {} {value}\n", example.macro_name(suffix));
        }
    }
    lines + "\n"
}

fn sketch(example: &Example<'_>) -> String {
    let (mut device, name) = (device(example), &example.asset.name);
    let place = example.place();
    let picture = |suffix| {
        format!(
            "u8g2.drawXBMP({place}, {}, {});",
            example.size(),
            example.frame(suffix, "FRAME_SIZE")
        )
    };
    let draw = match &example.asset.content {
        _ if example.has_extension("xbm") => {
            format!("u8g2.drawXBM({place}, {name}_width, {name}_height, {name}_bits);")
        }
        Content::Pages(dots) if dots.masks.is_empty() => picture(""),
        Content::Pages(_) => {
            device.start += "\nu8g2.setBitmapMode(1);";
            format!(
                "u8g2.setDrawColor(0);\n{}\nu8g2.setDrawColor(1);\n{}",
                picture("_MASK"),
                picture("")
            )
        }
        _ => {
            device.start += &format!("\nu8g2.setFont({});", example.identifier(""));
            let line = |(line, _, baseline)| {
                format!("u8g2.drawUTF8(0, {baseline}, {});\n", c_string(line))
            };
            example.placed_lines().map(line).collect()
        }
    };
    let paged = format!("u8g2.firstPage();\ndo {{\n{}}} while (u8g2.nextPage());", indented(&draw));
    example.sketch(&device, &paged)
}
