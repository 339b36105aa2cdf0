//! The files of the site.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::Path;

use checks::{Result, notices};
use flate2::Compression;
use flate2::write::GzEncoder;

/// What a visitor may have to fetch, in bytes.
const MOST_GZIPPED: usize = 3_000_000;

/// The files by their paths, such as `js/main.js`.
pub(crate) struct Site(BTreeMap<String, Vec<u8>>);

impl Site {
    /// `web/site/`, the example font, the licences and `module`.
    pub(crate) fn gather(root: &Path, module: &Path) -> Result<Self> {
        let mut site = Self(BTreeMap::new());
        site.add("", &root.join("web/site"))?;
        site.add("examples/pl.ttf", &root.join("fonts/pl.ttf"))?;
        site.add("converter.wasm", module)?;
        for licence in ["LICENSE-MIT", "LICENSE-APACHE"] {
            site.add(licence, &root.join(licence))?;
        }
        let notices = notices::text("web", crate::TARGET)?;
        site.0.insert(notices::FILE.to_owned(), notices.into_bytes());
        Ok(site)
    }

    /// Adds the file or the folder at `path` as `name`.
    fn add(&mut self, name: &str, path: &Path) -> Result {
        if !path.is_dir() {
            let bytes = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
            self.0.insert(name.to_owned(), bytes);
            return Ok(());
        }
        for entry in fs::read_dir(path)? {
            let entry = entry?;
            let inner = format!("{name}/{}", entry.file_name().to_string_lossy());
            self.add(inner.trim_start_matches('/'), &entry.path())?;
        }
        Ok(())
    }

    pub(crate) fn get(&self, name: &str) -> Option<&[u8]> {
        self.0.get(name).map(Vec::as_slice)
    }

    pub(crate) fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.0.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice()))
    }

    /// Makes `folder` hold the site and nothing else.
    pub(crate) fn write(&self, folder: &Path) -> Result {
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        for (name, bytes) in &self.0 {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, bytes)?;
        }
        Ok(())
    }

    /// The bytes of all the files that the page loads, each gzipped. Too many are an error.
    pub(crate) fn gzipped_size(&self) -> Result<usize> {
        let mut total = 0;
        for (_, bytes) in self.files().filter(|(name, _)| !is_licence(name)) {
            total += gzipped(bytes)?.len();
        }
        if total > MOST_GZIPPED {
            return Err(format!("the site is {total} bytes gzipped, over {MOST_GZIPPED}").into());
        }
        Ok(total)
    }
}

pub(crate) fn is_licence(name: &str) -> bool {
    name.starts_with("LICENSE")
}

pub(crate) fn gzipped(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
    gzip.write_all(bytes)?;
    Ok(gzip.finish()?)
}
