//! What the tasks of `cargo xtask` share. Each task is a program in `src/bin`.

#[cfg(feature = "firmware")]
pub mod chip;
pub mod corpus;
pub mod cross;
pub mod emulator;
pub mod generated;
pub mod notices;
pub mod program;
pub mod python;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub use clap::ArgMatches;

/// A task's errors are only ever printed.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// The repository's folder.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("`checks` is in the repository")
}

/// The folder `name` under `target`, with nothing left in it from an earlier run.
pub fn empty_folder(name: &str) -> Result<PathBuf> {
    let folder = root().join("target").join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// The whole `main` of the task `name`: it reads the flags that the launcher defines for the task,
/// runs `work`, and prints any error.
pub fn task(name: &str, work: impl FnOnce(&ArgMatches) -> Result) -> ExitCode {
    let task = xtask::tasks().into_iter().find(|task| task.command.get_name() == name);
    let outcome = match task {
        Some(task) => work(&task.command.get_matches()),
        None => Err(format!("xtask/src/lib.rs has no task `{name}`").into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
