//! The `lcd-assets` command: fonts and pictures to flash constants and previews.
//!
//! This library is shared with the repository's `cargo xtask`, and is not stable. To convert from
//! Rust, use `lcd-assets-build`.

mod arguments;
mod check;
mod conversion;
mod convert;
mod delivery;
mod messages;
mod progress;
mod terminal;
mod watch;

use std::process::ExitCode;
use std::{panic, thread};

use clap::ArgMatches;
use lcd_assets_build::{Error, Kind};

#[doc(hidden)]
pub use arguments::{command, parse};

/// What a main thread has on Linux. On Windows it has 1 MB, which a deeply nested SVG overflows.
const STACK: usize = 8 << 20;

/// Whether all was well, or problems were found and reported.
type Verdict = Result<bool, Error>;

/// Runs one of the subcommands of [`command`].
#[doc(hidden)]
pub fn run(matches: &ArgMatches) -> ExitCode {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK);
        match worker.spawn_scoped(scope, || run_subcommand(matches)) {
            Ok(worker) => worker.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
            Err(_) => run_subcommand(matches),
        }
    })
}

fn run_subcommand(matches: &ArgMatches) -> ExitCode {
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(2) };
    let verdict = match Kind::ALL.into_iter().find(|kind| kind.command() == name) {
        Some(kind) => run_job(kind, matches),
        None if name == "check" => check::run(matches),
        None => Ok(arguments::completions(matches)),
    };
    match verdict {
        Ok(well) => ExitCode::from(u8::from(!well)),
        Err(error) => {
            terminal::error(&error);
            ExitCode::from(1 + u8::from(error.is_usage()))
        }
    }
}

/// Converts once, or with `--watch` again and again.
fn run_job(kind: Kind, matches: &ArgMatches) -> Verdict {
    let mut job = arguments::job(kind, matches, "source");
    if let Some(name) = matches.get_one::<String>("name") {
        job = job.name(name);
    }
    let once = || match kind {
        Kind::Messages => messages::run(job.clone(), matches),
        _ => convert::run(kind, job.clone(), matches),
    };
    if matches.get_flag("watch") { watch::run(|| job.files(), once) } else { once() }
}
