//! Writing outputs without losing work.

use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::{fs, process};

use super::replacing;
use crate::error::{Error, Result};
use crate::name;

/// The extensions of the outputs that are text.
const TEXT: [&str; 6] = ["bdf", "c", "h", "py", "rs", "xbm"];

/// What became of an output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It was, or would have to be, written.
    Changed,
    /// It was up to date, and was not touched.
    Unchanged,
}

struct Output {
    path: PathBuf,
    /// With links followed.
    real: PathBuf,
    contents: Vec<u8>,
}

/// Files that are written together: all are prepared before the first replaces anything.
pub struct Outputs {
    inputs: Vec<PathBuf>,
    outputs: Vec<Output>,
}

/// `path` with links followed, as far as it exists.
fn resolve(path: &Path) -> PathBuf {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).unwrap_or_else(|_| path.into()).components() {
        match part {
            Component::ParentDir => _ = real.pop(),
            other => real.push(other),
        }
        // On its own, `X:` would mean the current folder of that drive.
        if !matches!(part, Component::Prefix(_)) {
            real = fs::canonicalize(&real).unwrap_or(real);
        }
    }
    real
}

#[cfg(unix)]
fn same_file(a: &Path, b: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path| fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    a == b || identity(a).is_some_and(|a| Some(a) == identity(b))
}

#[cfg(not(unix))]
fn same_file(a: &Path, b: &Path) -> bool {
    a == b
}

/// Whether two files that may not exist yet would be one. Windows and macOS ignore case.
fn same_name(a: &Path, b: &Path) -> bool {
    let folded = |path: &Path| path.to_string_lossy().to_lowercase();
    a == b || cfg!(any(windows, target_os = "macos")) && folded(a) == folded(b)
}

impl Outputs {
    /// No outputs yet. None may be one of `inputs`.
    pub fn new(inputs: &[PathBuf]) -> Self {
        Self { inputs: inputs.iter().map(|path| resolve(path)).collect(), outputs: Vec::new() }
    }

    /// Fails if `path` is one of the inputs, under any name.
    pub fn refuse_source(&self, path: &Path) -> Result<()> {
        let real = resolve(path);
        if self.inputs.iter().any(|input| same_file(input, &real)) {
            return Err(Error::file(
                path,
                "it is a source, and will not be overwritten; choose another name",
            ));
        }
        Ok(())
    }

    /// Adds a file to be written.
    pub fn add(&mut self, path: &Path, contents: Vec<u8>) -> Result<()> {
        self.refuse_source(path)?;
        let real = resolve(path);
        if fs::metadata(&real).is_ok_and(|file| !file.is_file()) {
            return Err(Error::file(
                path,
                "it is a folder or a device, not a file; choose another name",
            ));
        }
        match self.outputs.iter().find(|other| same_name(&other.real, &real)) {
            Some(other) if other.contents == contents => {}
            Some(_) => {
                return Err(Error::usage(format!(
                    "{}: two outputs have this name",
                    path.display()
                )));
            }
            None => self.outputs.push(Output { path: path.into(), real, contents }),
        }
        Ok(())
    }

    /// What writing would do.
    pub fn compare(&self) -> Vec<(PathBuf, Outcome)> {
        let outcome = |output: &Output| match output.is_up_to_date() {
            true => Outcome::Unchanged,
            false => Outcome::Changed,
        };
        self.outputs.iter().map(|output| (output.path.clone(), outcome(output))).collect()
    }

    /// Writes the files that are not up to date.
    pub fn write(&self) -> Result<Vec<(PathBuf, Outcome)>> {
        let outcomes = self.compare();
        let changed =
            self.outputs.iter().zip(&outcomes).filter(|(_, outcome)| outcome.1 == Outcome::Changed);
        let drafts: Vec<(&Output, PathBuf)> = (changed.enumerate())
            .map(|(index, (output, _))| {
                (
                    output,
                    output.real.with_file_name(format!(
                        ".lcd-assets-{}-{:p}-{index}",
                        process::id(),
                        self
                    )),
                )
            })
            .collect();
        let each = |step: fn(&Output, &Path) -> io::Result<()>| {
            drafts.iter().try_for_each(|(output, draft)| {
                step(output, draft).map_err(|error| {
                    Error::file(&output.path, format!("cannot be written: {error}"))
                })
            })
        };
        let result = each(|output, _| replacing::check(&output.real))
            .and_then(|()| each(Output::draft))
            .and_then(|()| each(|output, draft| replacing::rename(draft, &output.real)));
        if result.is_err() {
            drafts.iter().for_each(|(_, draft)| _ = fs::remove_file(draft));
        }
        result.map(|()| outcomes)
    }
}

impl Output {
    /// Git on Windows checks text out with CRLF, which does not make it stale.
    fn is_up_to_date(&self) -> bool {
        let size = self.contents.len() as u64;
        if !fs::metadata(&self.real).is_ok_and(|old| (size..=2 * size).contains(&old.len())) {
            return false;
        }
        let is_text = TEXT.contains(&name::extension(&self.path).as_str());
        let with_lf = |old| str::from_utf8(old).map(|old| old.replace("\r\n", "\n"));
        let Ok(old) = fs::read(&self.real) else { return false };
        old == self.contents
            || is_text && with_lf(&old).is_ok_and(|old| old.as_bytes() == self.contents)
    }

    fn draft(&self, draft: &Path) -> io::Result<()> {
        fs::create_dir_all(draft.parent().unwrap_or(draft))?;
        let mut file = fs::File::create(draft)?;
        file.write_all(&self.contents)?;
        if let Ok(old) = fs::metadata(&self.real) {
            file.set_permissions(old.permissions())?;
        }
        file.sync_all()
    }
}
