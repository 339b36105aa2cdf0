//! Draws the manual's pictures again.

use std::fs;
use std::process::ExitCode;

use checks::program::{BUILT_HERE, cargo, converter, run, show};
use checks::{Result, generated, root};

/// The host examples whose pictures the manual shows.
const EXAMPLES: [&str; 6] =
    ["hd44780_menu", "st7565_menu", "s65_rocket", "thermostat", "weather", "weather_st7789"];

/// The pictures that the command draws, with its arguments.
const PREVIEWS: &[(&str, &[&str])] = &[
    ("pl", &["glyphs", "fonts/pl.ttf"]),
    (
        "liquidcrystal",
        &["glyphs", "fonts/pl.ttf", "--display", "16x2", "--text", "Zażółć gęślą\nWitaj, Łodzi!"],
    ),
    (
        "first_czech",
        &["glyphs", "--lang=cs", "--display", "16x2", "--text", "Otevřete dveře\nTeplá voda 48 C"],
    ),
    (
        "job_icon",
        &[
            "glyphs",
            "examples/host/art/heart.txt",
            "--chars=♥",
            "--display=16x2",
            "--text=I ♥ my LCD",
        ],
    ),
    (
        "job_logo",
        &[
            "pages",
            "examples/host/art/partly_cloudy.png",
            "--fit=128x64",
            "--threshold=auto",
            "--display=ssd1306",
        ],
    ),
    (
        "job_clock",
        &[
            "font",
            "fonts/pl.ttf",
            "--size=32",
            "--chars=0123456789:",
            "--tabular",
            "--tight",
            "--display=ssd1306",
            "--text=12:45",
        ],
    ),
    (
        "job_language",
        &["glyphs", "--lang=hu", "--display=16x2", "--text", "Hőmérséklet\nFűtés: 21°C"],
    ),
];

fn main() -> ExitCode {
    checks::task("pictures", |flags| draw(flags.get_flag("verify")))
}

fn draw(verify: bool) -> Result {
    let drawn = |name: &str| root().join(format!("target/examples/{name}.png"));
    let keep = |name: &str| {
        let picture = fs::read(drawn(name))?;
        generated::update(&format!("docs/img/{name}.png"), &picture, verify, "pictures")
    };
    for (name, arguments) in PREVIEWS {
        run(converter()?.args(*arguments).arg("--preview").arg(drawn(name)), BUILT_HERE)?;
        keep(name)?;
    }
    // Without `--package` they have the features of `cargo test`, and share its build.
    show(cargo().args(["build", "--locked", "--examples"]), "Rust")?;
    for name in EXAMPLES {
        run(cargo().args(["run", "--locked", "--example", name]), "Rust")?;
        keep(name)?;
    }
    Ok(())
}
