//! Modules for MicroPython, imported by the real interpreter and drawn by its `framebuf`.

use std::fs;

use checks::Result;
use checks::program::{BUILT_HERE, output};

use crate::cases::{
    Case, Exported, FONTS, INKS, MANY_LETTERS, PAGES, PAST_16_BITS, SHAPED, SPRITES, case,
};
use crate::report::Report;
use crate::tools::Tools;

const MISSING: [Case; 2] = [
    case("? for a missing letter", "font X11/6x10.pcf.gz").drawing("a€b"),
    case("a box for a missing letter", "font X11/6x10.pcf.gz --range 0-9").drawing("1€2"),
];
const MANUAL: Case = case("the manual's", "font fonts/pl.ttf --size 16").drawing("Dzień dobry");

/// `how` is one of the functions of `draw.py`.
fn draw(tools: &Tools, exported: &Exported, how: &str) -> Result<Vec<u8>> {
    let mut micropython = tools.python("micropython")?;
    micropython.args(["-X", "heapsize=32M"]).arg(tools.consumer("draw.py"));
    micropython.current_dir(exported.file.with_file_name(""));
    // An argument of more than 255 bytes ends the interpreter.
    let [width, height, ground, text] = exported.scene();
    fs::write(exported.file.with_file_name("text"), text)?;
    output(micropython.args([width, height, ground]).arg(how), BUILT_HERE)?;
    Ok(fs::read(exported.file.with_file_name("screen"))?)
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    let fonts = [&FONTS[..], &[MANY_LETTERS, PAST_16_BITS], &MISSING, &SHAPED].concat();
    // Cells alone give the preview's pixels only where no ink leaves its advance.
    let cells = [FONTS[0], FONTS[3], MISSING[0]];
    for (cases, flags, how) in [
        (&fonts[..], "", "text"),
        (&cells, "", "cells"),
        (&PAGES, "", "dots"),
        (&INKS[..2], "", "inks"),
        (&INKS[2..3], "", "spectra"),
        (&INKS[3..], "", "grays"),
        (&SPRITES, "", "panel_colors"),
        (&SPRITES, "--byte-order le", "colors"),
    ] {
        for case in cases {
            let exported = case.export(tools, flags, "py")?;
            report.compare(
                &format!("MicroPython, as {how},"),
                &exported,
                &draw(tools, &exported, how)?,
            )?;
        }
    }
    let manual = MANUAL.export(tools, "", "py")?;
    report.illustrate("micropython", &manual, &draw(tools, &manual, "text")?, [235, 245, 255, 255])
}
