//! Checks that what was released still works.
//!
//! `cargo test` has the rest: macro arguments, stored assets, and the first release's flags.

mod api;
mod command;
mod programs;

use std::path::PathBuf;
use std::process::{Command, ExitCode};

use checks::program::run;
use checks::{Result, empty_folder, root};

/// A commit that was released.
struct Release {
    commit: &'static str,
    /// Its libraries. The macros' own crate has no API but through `lcd-assets`.
    crates: &'static [&'static str],
}

const CRATES: [&str; 8] = [
    "lcd-assets",
    "lcd-assets-build",
    "lcd-assets-cli",
    "lcd-assets-drivers",
    "lcd-assets-sim",
    "lcd-assets-format",
    "lcd-assets-preview",
    "lcd-assets-rom",
];

const RELEASES: [Release; 2] = [
    Release { commit: "c377f40", crates: CRATES.split_at(5).0 },
    Release { commit: "f16c63b", crates: &CRATES },
];

fn main() -> ExitCode {
    checks::task("promises", |_| {
        // Every part runs, so that one break does not hide another.
        let outcomes = [command::check(), programs::check(), api::check()];
        let errors = outcomes.into_iter().filter_map(|outcome| outcome.err());
        all_well(errors.map(|error| error.to_string()).collect())
    })
}

fn all_well(failures: Vec<String>) -> Result {
    if failures.is_empty() { Ok(()) } else { Err(failures.join("\n").into()) }
}

/// An empty folder for this run.
fn scratch(name: &str) -> Result<PathBuf> {
    empty_folder(&format!("promises/{name}"))
}

impl Release {
    /// Gives a new folder with the release's source.
    fn unpack(&self, purpose: &str) -> Result<PathBuf> {
        let source = scratch(&format!("{purpose}-{}", self.commit))?;
        let archive = source.with_extension("tar");
        let mut git = Command::new("git");
        git.current_dir(root()).args(["archive", self.commit, "--output"]).arg(&archive);
        run(&mut git, "git, and a clone with the whole history")?;
        // With the present time on its files, or Cargo would take another release's build for theirs.
        run(Command::new("tar").arg("-mxf").arg(&archive).arg("-C").arg(&source), "tar")?;
        Ok(source)
    }
}
