//! Named bytes, in memory or in a file.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::limits::MEGABYTE;

/// A value, or what is wrong with the file, to follow its name.
pub(crate) type Reading<T> = Result<T, String>;

pub(crate) fn unreadable(error: io::Error) -> String {
    match error.kind() {
        // A browser has no files at all.
        io::ErrorKind::NotFound | io::ErrorKind::Unsupported => "no such file".into(),
        _ => format!("cannot be read: {error}"),
    }
}

pub(crate) fn over_limit(what: &str, size: u64, limit: u64) -> String {
    format!("{what} {} MB, over the limit of {} MB", size.div_ceil(MEGABYTE), limit / MEGABYTE)
}

/// Something to read: a file, or bytes in memory with a file name.
///
/// It is for `check` in `lcd-assets-preview`, which takes its files of messages as these.
#[derive(Clone)]
pub struct Input {
    path: PathBuf,
    bytes: Option<Arc<[u8]>>,
    /// The size of a file that was too large to fetch, for which `bytes` are empty.
    oversize: Option<u64>,
}

impl Input {
    /// The size past which a file of any kind is rejected.
    #[doc(hidden)]
    pub const LARGEST: u64 = crate::limits::PICTURE_FILE;

    /// The file at `path`, which is not opened yet.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), bytes: None, oversize: None }
    }

    /// `bytes`, which are called `name`.
    pub fn bytes(name: impl Into<PathBuf>, bytes: impl AsRef<[u8]>) -> Self {
        Self { path: name.into(), bytes: Some(bytes.as_ref().into()), oversize: None }
    }

    /// Stands for a file of more than [`Self::LARGEST`] bytes, so that it need not be in memory to
    /// be rejected.
    #[doc(hidden)]
    pub fn oversized(name: impl Into<PathBuf>, size: u64) -> Self {
        Self { oversize: Some(size), ..Self::bytes(name, []) }
    }

    /// The file's path, or the name of the bytes.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The path, if this is a file.
    pub(crate) fn on_disk(&self) -> Option<&Path> {
        self.bytes.is_none().then_some(&self.path)
    }

    /// Opens bytes or a regular file, neither empty nor larger than `limit`.
    pub(crate) fn open(&self, limit: u64) -> Reading<Stream> {
        let size = match &self.bytes {
            Some(bytes) => self.oversize.unwrap_or(bytes.len() as u64),
            None => regular_size(&self.path)?,
        };
        if size == 0 {
            return Err("the file is empty".into());
        }
        if size > limit {
            return Err(over_limit("the file has", size, limit));
        }
        match &self.bytes {
            Some(bytes) => Ok(Stream::Memory(Cursor::new(bytes.clone()))),
            None => File::open(&self.path).map(Stream::File).map_err(unreadable),
        }
    }
}

impl fmt::Debug for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("path", &self.path).finish_non_exhaustive()
    }
}

/// A file is looked at before it is opened, because opening a pipe waits for its other end.
fn regular_size(path: &Path) -> Reading<u64> {
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if metadata.is_dir() {
        return Err("is a folder, not a file".into());
    }
    if !metadata.is_file() {
        return Err("is not a regular file".into());
    }
    Ok(metadata.len())
}

/// An opened [`Input`]. A large file is read as far as it is needed, and not all at once.
pub(crate) enum Stream {
    File(File),
    Memory(Cursor<Arc<[u8]>>),
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read(buffer),
            Self::Memory(bytes) => bytes.read(buffer),
        }
    }

    // Both know their size, and so take the memory in one step.
    fn read_to_end(&mut self, buffer: &mut Vec<u8>) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read_to_end(buffer),
            Self::Memory(bytes) => bytes.read_to_end(buffer),
        }
    }
}

impl Seek for Stream {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        match self {
            Self::File(file) => file.seek(position),
            Self::Memory(bytes) => bytes.seek(position),
        }
    }
}
