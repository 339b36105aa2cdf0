//! Sketches for Adafruit GFX, TFT_eSPI and LovyanGFX. The display's object is `display` in each.

use crate::content::Content;
use crate::emit::usage::arduino::{Device, OTHER_DISPLAY};
use crate::emit::usage::{Example, Library, c_string};
use crate::export::pixels;

pub(super) const LIBRARIES: &[Library] = &[
    Library {
        name: "adafruit_gfx",
        title: "Adafruit GFX",
        families: &["mono", "rgb"],
        wirings: &["i2c", "spi"],
        write: adafruit,
    },
    TFT_ESPI,
    LOVYAN,
];

pub(in crate::export) const TFT_ESPI: Library = Library {
    name: "tft_espi",
    title: "TFT_eSPI",
    families: &["rgb"],
    wirings: &["spi"],
    write: |example| on_tft(example, &tft_espi(example), "display.setFreeFont(&$font);"),
};

pub(in crate::export) const LOVYAN: Library = Library {
    name: "lovyangfx",
    title: "LovyanGFX",
    write: |example| {
        let font = "display.setFont(&$font);\ndisplay.setTextDatum(textdatum_t::baseline_left);";
        on_tft(example, &lovyan(example), font)
    },
    ..TFT_ESPI
};

fn tft_start(example: &Example<'_>) -> String {
    let turn = match example.screen.width > example.screen.height {
        true => "if (display.width() < display.height()) display.setRotation(1);\n",
        false => "",
    };
    format!("display.init();\n{turn}display.fillScreen(TFT_BLACK);")
}

pub(in crate::export) fn tft_espi(example: &Example<'_>) -> Device {
    Device {
        includes: "#include <TFT_eSPI.h>".into(),
        objects: "// The library's User_Setup.h names the display and its pins.\nTFT_eSPI display;"
            .into(),
        start: tft_start(example),
    }
}

pub(in crate::export) fn lovyan(example: &Example<'_>) -> Device {
    Device {
        includes: "#define LGFX_AUTODETECT\n#include <LovyanGFX.hpp>\n#include <LGFX_AUTODETECT.hpp>".into(),
        objects: "// For a board that the library does not detect, use your own LGFX class.\nLGFX display;".into(),
        start: tft_start(example),
    }
}

/// The driver's header, the class with its arguments, and the call that starts it.
fn adafruit_device(example: &Example<'_>) -> Device {
    let (screen, is_i2c) = (&example.screen, example.wiring == "i2c");
    let (width, height) = (screen.width, screen.height);
    let (short, long) = (width.min(height), width.max(height));
    let oled = |(width, height)| match is_i2c {
        true => format!("({width}, {height}, &Wire, -1);"),
        false => format!("({width}, {height}, &SPI, 9, 8, 10); // DC, reset, CS"),
    };
    let tft = || "(10, 9, 8); // CS, DC, reset".to_owned();
    let turned = |start: &str| match width > height {
        true => format!("{start};\ndisplay.setRotation(1)"),
        false => start.into(),
    };
    let ssd1306 =
        |size| ("SSD1306", "SSD1306", oled(size), "begin(SSD1306_SWITCHCAPVCC, 0x3C)".to_owned());
    let st7789 = || ("ST7789", "ST7789", tft(), turned(&format!("init({short}, {long})")));
    let known = match (screen.family.as_str(), screen.name.as_str(), (long, short)) {
        (_, "sh1106", size) => Some(("SH110X", "SH1106G", oled(size), "begin(0x3C)".into())),
        (_, "mono:84x48", _) => {
            Some(("PCD8544", "PCD8544", "(9, 10, 8); // DC, CS, reset".into(), "begin()".into()))
        }
        (_, "ssd1306" | "mono:128x64" | "mono:128x32" | "mono:96x16", size) => Some(ssd1306(size)),
        ("rgb", _, (160, 128)) => {
            Some(("ST7735", "ST7735", tft(), turned("initR(INITR_BLACKTAB)")))
        }
        ("rgb", _, (160, 80)) => {
            Some(("ST7735", "ST7735", tft(), turned("initR(INITR_MINI160x80)")))
        }
        ("rgb", _, (128, 128)) => {
            Some(("ST7735", "ST7735", tft(), "initR(INITR_144GREENTAB)".into()))
        }
        ("rgb", _, (320, 240)) => Some(("ILI9341", "ILI9341", tft(), turned("begin()"))),
        ("rgb", _, (240..=320, 135..=240)) => Some(st7789()),
        _ => None,
    };
    // Colour displays of one size come with several controllers.
    let note = if known.is_some() && screen.family != "rgb" { "" } else { OTHER_DISPLAY };
    let (header, class, arguments, start) =
        known.unwrap_or_else(|| if screen.family == "rgb" { st7789() } else { ssd1306((128, 64)) });
    Device {
        includes: format!("#include <Adafruit_GFX.h>\n#include <Adafruit_{header}.h>"),
        objects: format!("{note}Adafruit_{class} display{arguments}"),
        start: format!("display.{start};"),
    }
}

fn adafruit(example: &Example<'_>) -> String {
    let mut device = adafruit_device(example);
    let is_mono = example.screen.family == "mono";
    let ink = if is_mono { "1" } else { "0xFFFF" };
    let draw = match &example.asset.content {
        Content::Sprite(sprite) => {
            let mut arrays = example.frame("", "FRAME_SIZE");
            if pixels::with_alpha(sprite).1.is_some() {
                arrays += &format!(", {}", example.frame("_MASK", "MASK_FRAME_SIZE"));
            }
            let (place, size) = (example.place(), example.size());
            format!("{}display.drawRGBBitmap({place}, {arrays}, {size});", erase(example))
        }
        Content::Pages(_) => bitmap(example, ink, "0"),
        _ => text(example, "display.setFont(&$font);", ink),
    };
    device.start += if is_mono { "\ndisplay.clearDisplay();" } else { "\ndisplay.fillScreen(0);" };
    example.sketch(
        &device,
        &format!("{}\n{}", draw.trim_end(), if is_mono { "display.display();" } else { "" }),
    )
}

/// Neither library draws a picture through a mask in flash, so the sketch does.
fn on_tft(example: &Example<'_>, device: &Device, set_font: &str) -> String {
    let (pixels, width) = (example.frame("", "FRAME_SIZE"), example.macro_name("WIDTH"));
    let (left, top) = example.corner();
    let draw = match &example.asset.content {
        Content::Sprite(sprite) if pixels::with_alpha(sprite).1.is_some() => format!(
            "{}const uint16_t *pixels = {pixels};
const uint8_t *mask = {};
for (int y = 0; y < {}; y++, mask += ({width} + 7) / 8) {{
    for (int x = 0; x < {width}; x++, pixels++) {{
        uint16_t color = pgm_read_word(pixels);
        if (pgm_read_byte(mask + x / 8) & (0x80 >> (x % 8))) display.drawPixel({left} + x, {top} + y, color);
    }}
}}",
            erase(example),
            example.frame("_MASK", "MASK_FRAME_SIZE"),
            example.macro_name("HEIGHT"),
        ),
        Content::Sprite(_) => {
            format!(
                "display.setSwapBytes(true);\ndisplay.pushImage({left}, {top}, {}, {pixels});",
                example.size()
            )
        }
        Content::Pages(_) => bitmap(example, "TFT_WHITE", "TFT_BLACK"),
        _ => text(example, set_font, "TFT_WHITE"),
    };
    example.sketch(device, &draw)
}

/// The line that removes the last frame, which a transparent one would not cover.
fn erase(example: &Example<'_>) -> String {
    let is_transparent = match &example.asset.content {
        Content::Sprite(sprite) => pixels::with_alpha(sprite).1.is_some(),
        Content::Pages(dots) => !dots.masks.is_empty(),
        _ => false,
    };
    match example.animation() {
        Some(_) if is_transparent => {
            format!("display.fillRect({}, {}, 0);\n", example.place(), example.size())
        }
        _ => String::new(),
    }
}

fn bitmap(example: &Example<'_>, ink: &str, ground: &str) -> String {
    let draw = |suffix, colors: &str| {
        format!(
            "display.drawBitmap({}, {}, {}, {colors});\n",
            example.place(),
            example.frame(suffix, "FRAME_SIZE"),
            example.size()
        )
    };
    match &example.asset.content {
        Content::Pages(dots) if !dots.masks.is_empty() => {
            erase(example) + &draw("_MASK", ground) + &draw("", ink)
        }
        _ => draw("", &format!("{ink}, {ground}")),
    }
}

fn text(example: &Example<'_>, set_font: &str, ink: &str) -> String {
    let name = &example.asset.name;
    let line = |(line, _, baseline): (&str, i32, i32)| {
        format!(
            "display.setCursor(0, {});\n{name}_print(display, F({}));\n",
            baseline - 1,
            c_string(line)
        )
    };
    let lines: String = example.placed_lines().map(line).collect();
    format!(
        "{}\ndisplay.setTextColor({ink});\n{lines}",
        set_font.replace("$font", &example.identifier(""))
    )
}
