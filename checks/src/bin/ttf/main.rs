//! Rebuilds `fonts/pl.ttf` from `fonts/pl.txt`.

mod contours;
mod font;
mod sfnt;

use std::process::ExitCode;

use checks::{generated, root};
use lcd_assets_build::__private::grid_cells;

fn main() -> ExitCode {
    checks::task("ttf", |flags| {
        let font = font::build_ttf(&grid_cells(&root().join("fonts/pl.txt"))?);
        generated::update("fonts/pl.ttf", &font, flags.get_flag("verify"), "ttf")
    })
}
