//! The figures that rest on many fonts: the legibility of fitted glyphs, and how near one-bit text
//! is to FreeType's.

mod fitting;
mod fonts;
mod rendering;
#[path = "../../../../lcd-assets-build/src/fit/tests/rules.rs"]
mod rules;

use std::path::PathBuf;
use std::process::ExitCode;

use checks::{ArgMatches, Result};

use fonts::Group;

fn main() -> ExitCode {
    checks::task("survey", run)
}

fn run(flags: &ArgMatches) -> Result {
    let files = flags.get_many::<String>("fonts").into_iter().flatten();
    let files: Vec<PathBuf> = files.map(PathBuf::from).collect();
    let groups = if files.is_empty() {
        fonts::from_debian()?
    } else {
        vec![Group { name: "The given fonts", files }]
    };
    match flags.get_one::<String>("survey").map(String::as_str) {
        Some("fitting") => fitting::run(&groups),
        _ => rendering::run(&groups),
    }
}

/// The middle one of `values`, which must not be empty.
fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
