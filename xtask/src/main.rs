//! `cargo xtask`: the `lcd-assets` command, and the repository's chores.
//!
//! Chores with dependencies of their own are crates beside this one, built only when they are run.

mod exports;
mod generated;
mod promises;
mod survey;
mod ttf;
mod web;

use std::path::Path;
use std::process::{self, ExitCode};

use clap::{Arg, ArgAction, Command};

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

fn main() -> ExitCode {
    let verify = Arg::new("verify")
        .long("verify")
        .action(ArgAction::SetTrue)
        .help("Write nothing, and fail if a file is stale");
    let command = lcd_assets_cli::command("cargo xtask").subcommands([
        Command::new("ttf").about("Chore: rebuild fonts/pl.ttf from fonts/pl.txt").arg(&verify),
        Command::new("pictures").about("Chore: draw the manual's pictures again").arg(&verify),
        Command::new("promises").about("Chore: check that the released API is only added to"),
        Command::new("firmware").about(
            "Chore: build the firmware, run it in simulators, and print flash, RAM and cycles",
        ),
        Command::new("translations").about(
            "Chore: compare real catalogues with gettext, and measure the decoder of messages",
        ),
        Command::new("bench").about("Chore: measure sizes and host speed beside the peers"),
        survey::command(),
        exports::command(),
        web::command(),
    ]);
    let matches = lcd_assets_cli::parse(command);
    let outcome = match matches.subcommand() {
        Some(("ttf", flags)) => generated::font(flags.get_flag("verify")),
        Some(("pictures", flags)) => generated::pictures(flags.get_flag("verify")),
        Some(("promises", _)) => promises::run(),
        Some(("firmware", _)) => sibling("firmware", "dev", &[]),
        Some(("translations", _)) => sibling("firmware", "dev", &["translations"]),
        Some(("bench", _)) => sibling("bench", "release", &[]),
        Some(("exports", arguments)) => exports::run(arguments),
        Some(("survey", arguments)) => survey::run(arguments),
        Some(("web", flags)) => web::run(flags),
        _ => return lcd_assets_cli::run(&matches),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Runs `cargo run` at the repository's root.
fn cargo_run(arguments: &[&str]) -> Outcome {
    let cargo = std::env::var_os("CARGO").unwrap_or("cargo".into());
    let status = process::Command::new(cargo)
        .current_dir(root())
        .args(["run", "--quiet"])
        .args(arguments)
        .status()?;
    if status.success() {
        Ok(())
    } else {
        Err(format!("`cargo run {}` failed", arguments.join(" ")).into())
    }
}

fn sibling(name: &str, profile: &str, arguments: &[&str]) -> Outcome {
    // Their macros read these, and a compile error would not name the package.
    for (path, package) in [
        ("fonts/X11/misc/6x10.pcf.gz", "xfonts-base"),
        ("fonts/X11/misc/ter-u32n_unicode.pcf.gz", "xfonts-terminus"),
        ("fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"),
        ("icons/Tango/32x32/apps", "tango-icon-theme"),
    ] {
        if !Path::new("/usr/share").join(path).exists() {
            return Err(format!("/usr/share/{path} is missing; install {package}").into());
        }
    }
    let manifest = format!("xtask/{name}/Cargo.toml");
    let flags = [
        "--locked",
        "--manifest-path",
        &manifest,
        "--profile",
        profile,
        "--target-dir",
        "target/chores",
        "--",
    ];
    cargo_run(&[&flags, arguments].concat())
}
