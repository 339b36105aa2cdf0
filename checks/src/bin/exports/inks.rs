//! Palettes: the bytes beside those of other people's drivers, and dithering beside Pillow's.

use checks::Result;
use checks::program::{converter_path, run};

use crate::report::Report;
use crate::tools::Tools;

/// Photos that Debian's `golang-golang-x-image-dev` has among its test files.
const FOLDER: &str = "/usr/share/gocode/src/golang.org/x/image/testdata";
const PHOTOS: [&str; 3] =
    ["blue-purple-pink-large.png", "go-turns-two-280x360.jpeg", "video-001.png"];

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    // Its dependencies are for a Raspberry Pi's pins, and need a C compiler.
    run(
        tools.python("pip")?.args(["install", "--quiet", "--no-deps", "inky==2.6.0"]),
        "python3-venv",
    )?;
    let mut python = tools.python("python")?;
    python.current_dir(tools.folder("inks")?).arg(tools.consumer("inks.py")).arg(converter_path()?);
    python.args(PHOTOS.map(|photo| format!("{FOLDER}/{photo}")));
    for line in run(&mut python, "golang-golang-x-image-dev")?.lines() {
        let (verdict, what) = line.split_once(' ').unwrap_or_default();
        report.check(what, verdict == "ok");
    }
    Ok(())
}
