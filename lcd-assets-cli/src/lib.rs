//! The `lcd-assets` command: fonts and pictures to flash constants and previews.
//!
//! This library is shared with the repository's `cargo xtask`, and is not stable. To convert from
//! Rust, use `lcd-assets-build`.

mod arguments;
mod check;
mod conversion;
mod convert;
mod messages;
mod progress;
mod terminal;
mod watch;

use std::process::ExitCode;

use clap::ArgMatches;
use lcd_assets_build::Error;

#[doc(hidden)]
pub use arguments::{command, parse};

/// Whether all was well, or problems were found and reported.
type Outcome = Result<bool, Error>;

/// Runs one of the subcommands of [`command`].
#[doc(hidden)]
pub fn run(matches: &ArgMatches) -> ExitCode {
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(2) };
    let outcome = match arguments::KINDS.into_iter().find(|kind| kind.command() == name) {
        Some(kind) => convert::run(kind, matches),
        None if name == "messages" => messages::run(matches),
        None if name == "check" => check::run(matches),
        None => Ok(arguments::completions(matches)),
    };
    match outcome {
        Ok(well) => ExitCode::from(u8::from(!well)),
        Err(error) => {
            terminal::error(&error);
            ExitCode::from(1 + u8::from(error.is_usage()))
        }
    }
}
