//! Smooth fonts, drawn by Processing, whose format they are.

use std::path::Path;
use std::process::Command;

use checks::Result;
use checks::program::output;

use crate::cases::{Case, Exported, FONTS, MANY_LETTERS, SHADED_FONTS, case};
use crate::report::Report;
use crate::tools::{Tools, c_array};

const PROCESSING: &str = "/usr/share/java/processing-core.jar";
const NEEDS: &str = "default-jdk-headless and libprocessing-core-java";
const MANUAL: Case =
    case("the manual's", "font fonts/pl.ttf --size 16 --bpp 4").drawing("Ciśnienie");

fn draw(classes: &Path, exported: &Exported) -> Result<Vec<u8>> {
    let mut java = Command::new("java");
    java.env("LC_ALL", "C.UTF-8").arg("-Djava.awt.headless=true");
    java.arg("-cp")
        .arg(format!("{PROCESSING}:{}", classes.display()))
        .arg("processing.core.DrawVlw");
    output(java.args(exported.scene()).arg(&exported.file), NEEDS)
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    let classes = tools.folder("java")?;
    let mut compile = Command::new("javac");
    output(
        compile.args(["-cp", PROCESSING, "-d"]).arg(&classes).arg(tools.consumer("DrawVlw.java")),
        NEEDS,
    )?;
    for case in [FONTS[1], FONTS[4], MANY_LETTERS].into_iter().chain(SHADED_FONTS) {
        let exported = case.export(tools, "", "vlw")?;
        report.compare("Processing", &exported, &draw(&classes, &exported)?)?;
    }
    let manual = MANUAL.export(tools, "", "vlw")?;
    let compiled = c_array(tools, &MANUAL.export(tools, "--format vlw", "h")?.file, "ASSET")?;
    report.check("the .h file holds the bytes of the .vlw", compiled == manual.bytes()?);
    report.illustrate("vlw", &manual, &draw(&classes, &manual)?, [140, 255, 160, 255])
}
