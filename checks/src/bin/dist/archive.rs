//! `.zip` and `.tar.gz` files. Each holds one folder, so that unpacking it scatters nothing.

use std::fs::File;
use std::io;
use std::path::Path;

use checks::Result;
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::files_in;

/// Writes `archive`, in which `folder` is called `name`.
pub(crate) fn zip(folder: &Path, name: &str, archive: &Path) -> Result {
    let mut zip = ZipWriter::new(File::create(archive)?);
    for file in files_in(folder)? {
        let inside = Path::new(name).join(file.strip_prefix(folder)?);
        zip.start_file_from_path(inside, SimpleFileOptions::default())?;
        io::copy(&mut File::open(file)?, &mut zip)?;
    }
    zip.finish()?;
    Ok(())
}

/// The same for a `.tar.gz`, which keeps a program executable.
pub(crate) fn tar(folder: &Path, name: &str, archive: &Path) -> Result {
    let mut tar = tar::Builder::new(GzEncoder::new(File::create(archive)?, Compression::default()));
    tar.mode(tar::HeaderMode::Deterministic);
    tar.append_dir_all(name, folder)?;
    tar.into_inner()?.finish()?;
    Ok(())
}

/// Unpacks either kind into `folder`.
pub(crate) fn unpack(archive: &Path, folder: &Path) -> Result {
    let file = File::open(archive)?;
    if archive.extension().is_some_and(|extension| extension == "zip") {
        return Ok(ZipArchive::new(file)?.extract(folder)?);
    }
    let mut tar = tar::Archive::new(GzDecoder::new(file));
    // With the archive's fixed dates, Cargo would take changed source for unchanged.
    tar.set_preserve_mtime(false);
    Ok(tar.unpack(folder)?)
}
