//! Has libraries that we did not write draw what the command exports, and compares each picture
//! with the command's own preview.

mod avr;
mod cases;
mod characters;
mod examples;
mod gfx;
mod glass;
mod inks;
mod lvgl;
mod micropython;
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

type Judge = fn(&Tools, &mut Report) -> Result;

const JUDGES: &[(&str, Judge)] = &[
    ("u8g2", u8g2::judge),
    ("gfx", gfx::judge),
    ("lvgl", lvgl::judge),
    ("vlw", vlw::judge),
    ("micropython", micropython::judge),
    ("inks", inks::judge),
    ("characters", characters::judge),
    ("avr", avr::judge),
    ("examples", examples::judge),
    ("wheel", wheel::judge),
];

fn main() -> ExitCode {
    checks::task("exports", run)
}

fn run(flags: &ArgMatches) -> Result {
    let chosen: Vec<String> = flags.get_many("libraries").into_iter().flatten().cloned().collect();
    let names: Vec<&str> = JUDGES.iter().map(|judge| judge.0).collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no library `{unknown}`; expected one of {}", names.join(", ")).into());
    }

    let tools = Tools::new()?;
    let mut report = Report::new(root().join("docs/img"), flags.get_flag("verify"));
    for (name, judge) in JUDGES {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            let start = Instant::now();
            judge(&tools, &mut report)?;
            println!("{name} took {} s\n", start.elapsed().as_secs());
        }
    }
    report.finish()
}
