//! What holds only on an AVR: `output_bytes`, and reading text and tables from program memory.

use std::path::Path;
use std::process::{Command, Stdio};

use checks::Result;
use checks::program::output;

use crate::cases::{
    Exported, FONTS, PAGES, PAST_16_BITS, SHADED_FONTS, SOFT_SPRITE, SPRITES, STILL,
};
use crate::lvgl;
use crate::report::Report;
use crate::tools::Tools;

const COMPILER: &str = "gcc-avr and avr-libc";
const ARDUINO: &str = "/usr/share/arduino/hardware/arduino/avr";

/// The bytes of the constants that avr-gcc makes of the file.
fn compiled_size(tools: &Tools, exported: &Exported, lvgl_sources: &Path) -> Result<usize> {
    let object = exported.file.with_file_name("asset.o");
    let mut compile = Command::new("avr-gcc");
    // Unoptimised, it keeps the constants that nothing uses.
    compile
        .args(["-mmcu=atmega2560", "-std=c99", "-O0", "-c", "-DLV_CONF_SKIP", "-isystem"])
        .arg(lvgl_sources);
    compile.arg("-include").arg(tools.consumer("gfx_types.h"));
    output(compile.args(["-x", "c"]).arg(&exported.file).arg("-o").arg(&object), COMPILER)?;
    let symbols =
        output(Command::new("avr-nm").args(["--size-sort", "--radix=d"]).arg(object), COMPILER)?;
    let sizes = String::from_utf8(symbols)?;
    let own = sizes.lines().filter(|line| line.contains("ASSET"));
    own.map(|line| Ok(line.split(' ').next().unwrap_or_default().parse::<usize>()?)).sum()
}

fn output_bytes(tools: &Tools, report: &mut Report) -> Result {
    let lvgl_sources = lvgl::sources(tools, lvgl::CRATE_OF_9)?;
    let (font, masked) = (FONTS[1], PAGES[2]);
    for (cases, flags, extension) in [
        (&[font, SHADED_FONTS[0], PAST_16_BITS, masked, SOFT_SPRITE][..], "", "h"),
        (&[font, masked], "--format u8g2", "h"),
        (&[font, PAST_16_BITS, masked, SPRITES[1]], "--format gfx", "h"),
        (&[font, lvgl::KERNING_PAIRS[1], masked, SOFT_SPRITE], lvgl::FORMAT, "c"),
        (&[font], "--format vlw", "h"),
        (&[STILL], "", "xbm"),
    ] {
        for case in cases {
            let exported = case.export(tools, flags, extension)?;
            let (said, made) =
                (exported.output_bytes(), compiled_size(tools, &exported, &lvgl_sources)?);
            let what = format!(
                "{} as .{extension} {flags}: {said} bytes, and avr-gcc makes {made}",
                case.name
            );
            report.check(&what, said == made && made > 0);
        }
    }
    Ok(())
}

/// Runs a sketch that prints through a GFX header, and sends the codes out of its UART.
fn gfx_sketch(tools: &Tools, report: &mut Report) -> Result {
    let exported = FONTS[0].export(tools, "--format gfx", "h")?;
    let firmware = exported.file.with_file_name("sketch.elf");
    let mut compile = Command::new("avr-g++");
    compile.args([
        "-mmcu=atmega328p",
        "-DF_CPU=16000000L",
        "-DARDUINO=10807",
        "-std=gnu++11",
        "-Os",
    ]);
    compile.args(["-Wall", "-Wextra", "-Werror", "-ffunction-sections", "-Wl,--gc-sections"]);
    compile
        .args(["cores/arduino", "variants/standard"].map(|folder| format!("-I{ARDUINO}/{folder}")));
    compile.arg("-I").arg(exported.file.with_file_name("")).arg(tools.consumer("gfx_sketch.cpp"));
    output(compile.arg("-o").arg(&firmware), "gcc-avr, avr-libc and arduino-core-avr")?;

    let mut simavr = Command::new("timeout");
    simavr.args(["20", "simavr", "-m", "atmega328p", "-f", "16000000"]).arg(firmware);
    let output = simavr.stdin(Stdio::null()).output()?;
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    // In code point order, ż, ó, ł and ć are the 18th, 2nd, 10th and 6th Polish letter; and six
    // letters of 6x10 are 0x24 wide.
    let expected = "5a619181898524".repeat(2);
    let what = "under simavr, a GFX header prints and measures text from RAM and from F()";
    match said.contains(&expected) {
        true => report.check(what, true),
        false => report.check(&format!("{what}; but it said: {said}"), false),
    }
    Ok(())
}

pub(crate) fn judge(tools: &Tools, report: &mut Report) -> Result {
    output_bytes(tools, report)?;
    gfx_sketch(tools, report)
}
