//! Replacing a file by renaming another. Unix allows that whatever the old file is doing. Windows
//! does not while the file is read-only or open, as a preview may be in a viewer.

use std::path::Path;
use std::time::Duration;
use std::{fs, io, thread};

/// Windows' `ERROR_ACCESS_DENIED` and `ERROR_SHARING_VIOLATION`.
const IN_USE: [i32; 2] = [5, 32];
const RETRIES: u32 = 10;
const PAUSE: Duration = Duration::from_millis(100);

/// Fails if `path` could not be replaced, so that no other output is replaced before it.
#[cfg(windows)]
pub(super) fn check(path: &Path) -> io::Result<()> {
    use std::os::windows::fs::OpenOptionsExt;
    /// The right of access that a rename needs.
    const DELETE: u32 = 0x1_0000;

    match fs::metadata(path) {
        Ok(old) if old.permissions().readonly() => Err(io::Error::other("it is read-only")),
        Ok(_) => patiently(|| fs::File::options().access_mode(DELETE).open(path).map(drop)),
        Err(_) => Ok(()),
    }
}

#[cfg(not(windows))]
pub(super) fn check(_: &Path) -> io::Result<()> {
    Ok(())
}

pub(super) fn rename(draft: &Path, path: &Path) -> io::Result<()> {
    patiently(|| fs::rename(draft, path))
}

/// Tries for a second, since a virus scanner or an indexer holds each new file for a moment.
fn patiently(attempt: impl Fn() -> io::Result<()>) -> io::Result<()> {
    let is_in_use = |error: &io::Error| {
        cfg!(windows) && error.raw_os_error().is_some_and(|code| IN_USE.contains(&code))
    };
    for _ in 0..RETRIES {
        match attempt() {
            Err(error) if is_in_use(&error) => thread::sleep(PAUSE),
            other => return other,
        }
    }
    Err(io::Error::other(
        "another program has it open, or access is denied; close it and try again",
    ))
}
