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
        let update = |name| generated::update(name, &font, flags.get_flag("verify"), "ttf");
        update("fonts/pl.ttf")?;
        // The manual's snippets are compiled there. Git on Windows does not create symbolic links.
        update("examples/host/fonts/pl.ttf")
    })
}
