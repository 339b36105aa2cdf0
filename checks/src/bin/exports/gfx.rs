//! Headers for Adafruit GFX, compiled as C++ and drawn by the library's JavaScript port.
//!
//! The port also draws our XBM files and u8g2 pictures, whose layout its `drawXBitmap` takes.

use std::fs;
use std::process::Command;

use checks::Result;
use checks::program::{BUILT_HERE, output};
use serde_json::{Value, json};

use crate::cases::{Case, Exported, FONTS, PAGES, PAST_16_BITS, SPRITES, STILL, case};
use crate::report::Report;
use crate::tools::{STRICT, Tools, c_array};

const PORT: &str = "@lynniemagoo/adafruit-gfx-library@1.1.0";
const MANUAL: Case = case("the manual's", "font fonts/pl.ttf --size 16").drawing("Gęś: 21 zł");
const RUSSIAN: Case = case("66 letters", "font X11/6x10.pcf.gz --lang ru").drawing("яё Юю");
const FORMAT: &str = "--format gfx";

/// Has the port draw `asset`. Gives the screen, and what it measured of a text.
fn draw(tools: &Tools, exported: &Exported, asset: &Value) -> Result<(Vec<u8>, Value)> {
    let (input, screen) =
        (exported.file.with_file_name("asset.json"), exported.file.with_file_name("screen"));
    fs::write(&input, asset.to_string())?;
    let mut node = Command::new("node");
    node.arg(tools.consumer("gfx.cjs")).arg(tools.npm_package(PORT)?).args([&input, &screen]);
    let measured = output(node.args(exported.scene()), "nodejs")?;
    Ok((fs::read(screen)?, serde_json::from_slice(&measured)?))
}

/// The font's tables, and what the header's own functions make of the text and of broken UTF-8.
fn compiled_font(tools: &Tools, exported: &Exported) -> Result<Value> {
    let program = exported.file.with_file_name("font");
    let mut compile = Command::new("g++");
    compile
        .args(["-std=c++11", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"])
        .args(STRICT);
    compile.arg("-I").arg(exported.file.with_file_name("")).arg(tools.consumer("gfx_font.cpp"));
    output(compile.arg("-o").arg(&program), "g++")?;
    // Nothing is allocated, and the search for leaks cannot run in every container.
    let said = output(
        Command::new(program).env("ASAN_OPTIONS", "detect_leaks=0").arg(&exported.text),
        BUILT_HERE,
    )?;
    let mut font: Value = serde_json::from_slice(&said)?;
    font["baseline"] = json!(exported.number("ascent") - 1);
    Ok(font)
}

/// A picture's arrays, for the port's function `call`.
fn compiled_picture(tools: &Tools, exported: &Exported, call: &str, array: &str) -> Result<Value> {
    let has_mask = fs::read_to_string(&exported.file)?.contains("ASSET_MASK[]");
    let mask = has_mask.then(|| c_array(tools, &exported.file, "ASSET_MASK")).transpose()?;
    let bytes = c_array(tools, &exported.file, array)?;
    Ok(json!({ "call": call, "bytes": bytes, "mask": mask, "frames": exported.number("frames") }))
}

/// Whether the printed codes give the same glyphs when they are taken for UTF-8, as TFT_eSPI and
/// LovyanGFX take them. Neither looks at the upper bits of a sequence's later bytes.
fn survives_utf8(font: &Value) -> Result<bool> {
    let printed: Vec<u32> = serde_json::from_value(font["printed"].clone())?;
    let (mut bytes, mut decoded) = (printed.iter().copied(), Vec::new());
    while let Some(byte) = bytes.next() {
        let (lead, following) = match byte {
            0xc0..=0xdf => (byte & 0x1f, 1),
            0xe0..=0xef => (byte & 0x0f, 2),
            _ => (byte, 0),
        };
        decoded
            .push(bytes.by_ref().take(following).fold(lead, |code, next| code << 6 | next & 0x3f));
    }
    let first = font["first"].as_u64().unwrap_or_default() as u32;
    let is_empty =
        |code: u32| font["glyph"][code.wrapping_sub(first) as usize] == json!([0, 0, 0, 0, 0, 0]);
    Ok(printed.into_iter().filter(|&code| !is_empty(code)).eq(decoded))
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    for case in FONTS.into_iter().chain([PAST_16_BITS, RUSSIAN]) {
        let exported = case.export(tools, FORMAT, "h")?;
        let font = compiled_font(tools, &exported)?;
        let (screen, widest) = draw(tools, &exported, &font)?;
        report.compare("GFX", &exported, &screen)?;
        report.check(
            &format!("its header measures the {widest} pixels that GFX moves"),
            font["width"] == widest,
        );
        report.check("and recodes as it prints", font["recoded"] == font["printed"]);
        report.check("and TFT_eSPI would decode the same glyphs", survives_utf8(&font)?);
        // A cut letter, a lone tail, an overlong form, a byte that UTF-8 never has, a cut end.
        report.check("and prints ? for broken UTF-8", font["broken"] == json!(b"?a?b??c?d?"));
    }
    let pictures = [
        (&PAGES[..], FORMAT, "h", "draw1BitBitmap", "ASSET"),
        (&SPRITES, FORMAT, "h", "drawRGBBitmap", "ASSET"),
        (&PAGES, "--format u8g2", "h", "drawXBitmap", "ASSET"),
        (&[STILL], "", "xbm", "drawXBitmap", "ASSET_bits"),
    ];
    for (cases, flags, extension, call, array) in pictures {
        for case in cases {
            let exported = case.export(tools, flags, extension)?;
            let (screen, _) =
                draw(tools, &exported, &compiled_picture(tools, &exported, call, array)?)?;
            report.compare(&format!("{call} with a .{extension} file"), &exported, &screen)?;
        }
    }
    let manual = MANUAL.export(tools, FORMAT, "h")?;
    let (screen, _) = draw(tools, &manual, &compiled_font(tools, &manual)?)?;
    report.illustrate("gfx", &manual, &screen, [255, 225, 90, 255])
}
