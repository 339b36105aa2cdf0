//! Has libraries that we did not write draw what the command exports, and compares each picture
//! with the command's own preview.

mod avr;
mod cases;
mod characters;
mod gfx;
mod glass;
mod lvgl;
mod micropython;
mod report;
mod tools;
mod u8g2;
mod vlw;
mod wheel;

use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use report::Report;
use tools::Tools;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
type Judge = fn(&Tools, &mut Report) -> Result;

const JUDGES: &[(&str, Judge)] = &[
    ("u8g2", u8g2::judge),
    ("gfx", gfx::judge),
    ("lvgl", lvgl::judge),
    ("vlw", vlw::judge),
    ("micropython", micropython::judge),
    ("characters", characters::judge),
    ("avr", avr::judge),
    ("wheel", wheel::judge),
];

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// The arguments are the converter's program, perhaps `--verify`, and the judges to run if not all.
fn run() -> Result {
    let mut arguments = std::env::args().skip(1);
    let converter = arguments.next().ok_or("run this as `cargo xtask exports`")?;
    let (verify, chosen): (Vec<_>, Vec<_>) = arguments.partition(|argument| argument == "--verify");
    let names: Vec<&str> = JUDGES.iter().map(|judge| judge.0).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no judge `{unknown}`; expected one of {}", names.join(", ")).into());
    }

    let tools = Tools::new(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), converter.into())?;
    let mut report = Report::new(tools.root.join("docs/img"), !verify.is_empty());
    for (name, judge) in JUDGES {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            let start = Instant::now();
            judge(&tools, &mut report)?;
            println!("{name} took {} s\n", start.elapsed().as_secs());
        }
    }
    report.finish()
}
