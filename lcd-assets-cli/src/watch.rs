//! `--watch`: converting again whenever a source changes.
//!
//! It looks at the files a few times a second. Unlike the system's notifications, that also works
//! on a network drive, in a container, and with editors that save by replacing the file.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use crate::{Verdict, terminal};

const PERIOD: Duration = Duration::from_millis(150);

/// Each file, with its time and size if it exists.
type State = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

fn state(files: Vec<PathBuf>) -> State {
    let stamp = |path: &PathBuf| {
        let metadata = fs::metadata(path).ok()?;
        Some((metadata.modified().ok()?, metadata.len()))
    };
    files.into_iter().map(|path| (path.clone(), stamp(&path))).collect()
}

/// Calls `convert` now, and after every change to `files`. Only bad usage ends it, since no change
/// to a file could fix that.
pub(crate) fn run(files: impl Fn() -> Vec<PathBuf>, convert: impl Fn() -> Verdict) -> Verdict {
    let look = || {
        thread::sleep(PERIOD);
        state(files())
    };
    // Taken before each conversion, so that a save during it is not missed.
    let mut seen = state(files());
    loop {
        match convert() {
            Err(error) if error.is_usage() => return Err(error),
            Err(error) => terminal::error(error),
            Ok(_) => {}
        }
        terminal::status("watching for changes; press Ctrl-C to stop");
        let mut now = look();
        while now == seen {
            now = look();
        }
        // A large file is still being written.
        while now != seen {
            seen = now;
            now = look();
        }
    }
}
