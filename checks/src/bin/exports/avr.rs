//! What holds only on an AVR and other small chips: `output_bytes`, and program memory.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use checks::Result;
use checks::program::{BUILT_HERE, converter, output};

use crate::cases::{
    Exported, FONTS, PAGES, PAST_16_BITS, SHADED_FONTS, SOFT_SPRITE, SPRITES, STILL,
};
use crate::lvgl;
use crate::report::Report;
use crate::tools::Tools;

const COMPILER: &str = "gcc-avr and avr-libc";
pub(crate) const ARDUINO_PACKAGES: &str = "gcc-avr, avr-libc and arduino-core-avr";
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

/// The compiler, set up as the Arduino IDE does for an Uno, and with every warning an error.
pub(crate) fn arduino_compiler() -> Command {
    let mut compile = Command::new("avr-g++");
    compile.args([
        "-mmcu=atmega328p",
        "-DF_CPU=16000000L",
        "-DARDUINO=10807",
        "-std=gnu++11",
        "-Os",
    ]);
    compile.args(["-Wall", "-Wextra", "-Werror", "-fno-exceptions", "-fno-threadsafe-statics"]);
    compile.args(["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]);
    let folders = ["cores/arduino", "variants/standard", "libraries/SPI/src", "libraries/Wire/src"];
    compile.args(folders.map(|folder| format!("-I{ARDUINO}/{folder}")));
    compile
}

/// Builds `sources` with the headers in `folder`, and gives what the firmware sends out of its UART.
fn simulate(folder: &Path, sources: &[PathBuf]) -> Result<String> {
    let firmware = folder.join("sketch.elf");
    output(
        arduino_compiler().arg("-I").arg(folder).args(sources).arg("-o").arg(&firmware),
        ARDUINO_PACKAGES,
    )?;
    let mut simavr = Command::new("timeout");
    simavr.args(["20", "simavr", "-m", "atmega328p", "-f", "16000000"]).arg(firmware);
    let output = simavr.stdin(Stdio::null()).output()?;
    Ok(String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned())
}

/// Runs a sketch that prints through a GFX header, and sends the codes out of its UART.
fn gfx_sketch(tools: &Tools, report: &mut Report) -> Result {
    let exported = FONTS[0].export(tools, "--format gfx", "h")?;
    let said = simulate(&exported.file.with_file_name(""), &[tools.consumer("gfx_sketch.cpp")])?;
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

/// A sketch that was written for a display library alone, and messages in two source files.
fn old_sketch(tools: &Tools, report: &mut Report, folder: &Path) -> Result {
    let definitions = folder.join("definitions.cpp");
    fs::write(&definitions, "#define LCD_MESSAGES_DEFINE\n#include \"text.h\"\n")?;
    let core = |name| Path::new(ARDUINO).join("cores/arduino").join(name);
    let sources =
        [tools.consumer("old_sketch.cpp"), definitions, core("Print.cpp"), core("abi.cpp")];
    let said = simulate(folder, &sources)?;
    let between = said.split_once("start").and_then(|(_, rest)| rest.split_once("done"));
    let holds = between.is_some_and(|(between, _)| between.matches('\n').count() == 1);
    let what = "under simavr, an old sketch needs only a new declaration, and prints messages";
    report.check(&if holds { what.into() } else { format!("{what}; but it said: {said}") }, holds);
    Ok(())
}

/// The ESP8266 is played by the host, and SDCC only compiles.
fn other_chips(tools: &Tools, report: &mut Report, folder: &Path) -> Result {
    let pgmspace = "#define PROGMEM __attribute__((section(\"flash\")))\nuint8_t pgm_read_byte(const void *);\n";
    fs::write(folder.join("pgmspace.h"), pgmspace)?;
    let mut gcc = Command::new("gcc");
    gcc.current_dir(folder).args(["-DESP8266", "-I.", "-o", "esp8266"]);
    output(gcc.arg(tools.consumer("esp8266.c")), "gcc")?;
    let holds = output(&mut Command::new(folder.join("esp8266")), BUILT_HERE).is_ok();
    report.check("for an ESP8266, messages are in flash and read with pgm_read_byte", holds);

    let program = "#include \"pl.h\"
        static void send(void *context, uint8_t byte) PL_CALLBACK { (void)context; (void)byte; }
        static pl_screen screen;
        static pl_cell cells[32];
        void main(void) { pl_init(&screen, cells, 16, 2, 0, send, send, 0); pl_print(&screen, \"ż\"); }\n";
    fs::write(folder.join("sdcc.c"), program)?;
    for chip in [&["-mmcs51", "--model-large", "--stack-auto"][..], &["-mstm8"]] {
        let built =
            output(Command::new("sdcc").current_dir(folder).args(chip).arg("sdcc.c"), "sdcc");
        report.succeeds(&format!("SDCC {} builds the LiquidCrystal header", chip[0]), built);
    }
    Ok(())
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    output_bytes(tools, report)?;
    gfx_sketch(tools, report)?;
    let folder = tools.folder("old sketch")?;
    for (command, file) in [
        ("glyphs fonts/pl.ttf --format liquidcrystal", "pl.h"),
        ("messages lcd-assets/tests/lang/*.po", "text.h"),
    ] {
        output(converter()?.args(command.split(' ')).arg("-o").arg(folder.join(file)), BUILT_HERE)?;
    }
    old_sketch(tools, report, &folder)?;
    other_chips(tools, report, &folder)
}
