//! Has libraries that we did not write draw what the command exports, and compares each picture
//! with the command's own preview.

mod avr;
mod cases;
mod characters;
mod examples;
mod gfx;
mod inks;
mod lvgl;
mod micropython;
mod picture;
mod report;
mod tools;
mod u8g2;
mod vlw;
mod wheel;

use std::process::ExitCode;
use std::time::Instant;

use checks::{ArgMatches, Result, root};

use report::Report;
use tools::Tools;

type Check = fn(&Tools, &mut Report) -> Result;

const CHECKS: &[(&str, Check)] = &[
    ("u8g2", u8g2::check),
    ("gfx", gfx::check),
    ("lvgl", lvgl::check),
    ("vlw", vlw::check),
    ("micropython", micropython::check),
    ("inks", inks::check),
    ("characters", characters::check),
    ("avr", avr::check),
    ("examples", examples::check),
    ("wheel", wheel::check),
];

fn main() -> ExitCode {
    checks::task("exports", run)
}

fn run(flags: &ArgMatches) -> Result {
    let chosen: Vec<String> = flags.get_many("libraries").into_iter().flatten().cloned().collect();
    let names: Vec<&str> = CHECKS.iter().map(|check| check.0).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no library `{unknown}`; expected one of {}", names.join(", ")).into());
    }

    let tools = Tools::new()?;
    let mut report = Report::new(root().join("docs/img"), flags.get_flag("verify"));
    for (name, check) in CHECKS {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            let start = Instant::now();
            check(&tools, &mut report)?;
            println!("{name} took {} s\n", start.elapsed().as_secs());
        }
    }
    report.finish()
}
