//! A job's patterns and folders, replaced by the files that they stand for.

use std::path::{Path, PathBuf};

use super::{Job, Kind};
use crate::error::{Blame, Error, Result};
use crate::files::{Found, Search};
use crate::options::Options;

/// What makes a file in a folder of pictures one of them.
const PICTURE_EXTENSIONS: &[&str] = &[
    "apng", "bmp", "gif", "ico", "jpeg", "jpg", "pam", "pbm", "pgm", "png", "pnm", "ppm", "qoi",
    "svg", "svgz", "tga", "tif", "tiff", "webp", "xbm",
];

/// A job whose sources and `chars_from` are all single files.
pub(super) struct Expanded {
    pub(super) job: Job,
    pub(super) options: Options,
    /// For each source, the position of the argument that it came from.
    source_origins: Vec<usize>,
    /// The same for `chars_from`.
    text_origins: Vec<usize>,
}

impl Expanded {
    pub(super) fn new(given: &Job, mut options: Options) -> Result<Self> {
        let mut job = given.clone();
        let (mut source_origins, mut text_origins) = (Vec::new(), Vec::new());
        job.sources.clear();
        for (index, path) in given.sources.iter().enumerate() {
            let found = given.find(path).map_err(|error| error.blame(Blame::Source(index)))?;
            job.gathered |= found.paths != [path.as_path()];
            job.sources.extend(found.paths);
            job.folders.extend(found.folders);
            source_origins.resize(job.sources.len(), index);
        }
        for (index, path) in std::mem::take(&mut options.chars_from).iter().enumerate() {
            let blame = Blame::Option("chars_from", index);
            let found = given.find(path).map_err(|error| error.blame(blame))?;
            options.chars_from_pattern |= found.paths != [path.as_path()];
            options.chars_from.extend(found.paths);
            job.folders.extend(found.folders);
            text_origins.resize(options.chars_from.len(), index);
        }
        Ok(Self { job, options, source_origins, text_origins })
    }

    /// Moves the blame from a file to the argument that stands for it.
    pub(super) fn blame_argument(&self, error: Error) -> Error {
        let origin = |origins: &[usize], index| origins.get(index).copied().unwrap_or(index);
        let blame = match error.blamed() {
            Blame::Source(index) => Blame::Source(origin(&self.source_origins, index)),
            Blame::Option("chars_from", index) => {
                Blame::Option("chars_from", origin(&self.text_origins, index))
            }
            other => other,
        };
        error.shift_blame(blame)
    }
}

impl Job {
    /// The files that `path` stands for: itself, the matches of a pattern, or a folder's pictures.
    #[doc(hidden)]
    pub fn find(&self, path: &Path) -> Result<Found> {
        let search = Search { start: &self.folder, supplied: &self.supplied };
        let (found, if_none) = if search.is_pattern(path) {
            (search.matches(path), "no file matches this pattern")
        } else if self.takes_pictures() && search.is_folder(path) {
            (search.within(path, PICTURE_EXTENSIONS), "the folder has no pictures")
        } else {
            return Ok(Found::file(path));
        };
        match found {
            Ok(found) if found.paths.is_empty() => Err(Error::file(path, if_none)),
            found => found.map_err(|problem| Error::file(path, problem)),
        }
    }

    /// The files that a run would read now, whether or not it would succeed.
    #[doc(hidden)]
    pub fn files(&self) -> Vec<PathBuf> {
        let options = Options::parse(self.kind, &self.settings).unwrap_or_default();
        let given = self.sources.iter().chain(&options.chars_from);
        let found = given.flat_map(|path| self.find(path).unwrap_or_default().paths);
        found.filter_map(|path| self.locate(&path).on_disk().map(Path::to_owned)).collect()
    }

    /// The default name of output files, without an extension.
    #[doc(hidden)]
    pub fn output_stem(&self) -> Result<String> {
        self.guarded(|job, _| Ok(job.stem()))
    }

    pub(super) fn takes_pictures(&self) -> bool {
        matches!(self.kind, Kind::Sprite | Kind::Pages)
    }
}
