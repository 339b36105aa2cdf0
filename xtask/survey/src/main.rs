//! The figures that rest on many fonts: the legibility of fitted glyphs, and how near one-bit text
//! is to FreeType's.

mod fitting;
mod fonts;
mod rendering;
#[path = "../../../lcd-assets-build/src/fit/tests/rules.rs"]
mod rules;

use std::path::PathBuf;
use std::process::ExitCode;

use fonts::Group;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result {
    let mut arguments = std::env::args_os().skip(1);
    let survey = arguments.next().unwrap_or_default();
    let files: Vec<PathBuf> = arguments.map(PathBuf::from).collect();
    let groups = if files.is_empty() {
        fonts::from_debian()?
    } else {
        vec![Group { name: "The given fonts", files }]
    };
    match survey.to_str() {
        Some("fitting") => fitting::run(&groups),
        Some("freetype") => rendering::run(&groups),
        _ => Err("expected `fitting` or `freetype`, and then any font files".into()),
    }
}

/// The middle one of `values`, which must not be empty.
fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
