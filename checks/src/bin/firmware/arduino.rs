//! The example sketch, built as the Arduino IDE would build it for an Uno.

use std::path::{Path, PathBuf};
use std::process::Command;

use checks::chip::{Binary, Report, Tools};
use checks::program::run;
use checks::{Result, root};
use lcd_assets::hd44780::Size16x2;
use lcd_assets_sim::hd44780::Glass;

use crate::compare::{self, POLISH};

const PLATFORM: &str = "/usr/share/arduino/hardware/arduino/avr";
/// The part of the core that the sketches use. Debian's compiler cannot build `WString.cpp`.
const CORE: [&str; 5] = ["wiring.c", "wiring_digital.c", "hooks.c", "Print.cpp", "abi.cpp"];
const FLAGS: [&str; 7] = [
    "-Os",
    "-flto",
    "-mmcu=atmega328p",
    "-DF_CPU=16000000L",
    "-DARDUINO=10807",
    "-ffunction-sections",
    "-fdata-sections",
];
const CPP_FLAGS: [&str; 3] = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"];
const PACKAGES: &str = "gcc-avr, avr-libc and arduino-core-avr";

/// Checks that the sketch shows `text`, and measures what our header adds to it. `pl.h` must have
/// been written.
pub(crate) fn check(tools: &Tools, report: &mut Report, text: &str) -> Result {
    let ours = root().join("checks/src/bin/firmware/arduino");
    let core = CORE.iter().map(|name| Path::new(PLATFORM).join("cores/arduino").join(name));
    let compile = |source: PathBuf| -> Result<PathBuf> {
        let object = tools.out.join(source.file_name().unwrap_or_default()).with_extension("o");
        let is_c = source.extension().is_some_and(|extension| extension == "c");
        run(compiler(is_c).arg("-c").arg(source).arg("-o").arg(&object), PACKAGES)?;
        Ok(object)
    };
    let objects = core.chain([ours.join("main.cpp")]).map(compile).collect::<Result<Vec<_>>>()?;
    let link = |sketch: PathBuf, name: &str| -> Result<PathBuf> {
        let file = tools.out.join(name).with_extension("elf");
        let mut link = compiler(false);
        link.args(["-Wall", "-Wextra", "-Werror", "-Wl,--gc-sections"]);
        link.arg("-I").arg(&ours).arg("-I").arg(&tools.out).args(&objects);
        run(link.arg("-xc++").arg(sketch).arg("-o").arg(&file), PACKAGES)?;
        Ok(file)
    };

    let file = link(root().join("examples/arduino/hello/hello.ino"), "hd44780_arduino")?;
    let (sketch, trace) = (Binary::read(&file)?, tools.simulate(&file, true)?);
    report.firmware("hd44780_arduino", &sketch, Some(&trace));
    compare::characters(
        POLISH,
        &trace,
        Size16x2,
        Glass::Size16x2,
        text,
        &file.with_extension("png"),
    )?;
    let plain = Binary::read(&link(ours.join("plain.ino"), "plain_arduino")?)?;
    report.at_most("LiquidCrystal header, 18 glyphs: flash", sketch.flash - plain.flash, 1600);
    report.at_most("LiquidCrystal header, 16x2: static RAM", sketch.ram - plain.ram, 100);
    Ok(())
}

fn compiler(is_c: bool) -> Command {
    let mut command = Command::new(if is_c { "avr-gcc" } else { "avr-g++" });
    command.args(FLAGS).args(if is_c { &["-std=gnu11"][..] } else { &CPP_FLAGS });
    command
        .args([format!("-I{PLATFORM}/cores/arduino"), format!("-I{PLATFORM}/variants/standard")]);
    command
}
