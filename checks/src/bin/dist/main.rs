//! `cargo xtask dist`: makes the files of a release in `target/dist`.
//!
//! Each is made from the one before: the wheel from the source distribution, and the command's
//! archive from the installed wheel. So a run that ends well has shown that all of them work.

mod archive;
mod command;
mod python;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use checks::program::{converter, run, show};
use checks::{ArgMatches, Result, empty_folder, notices, root};

fn main() -> ExitCode {
    checks::task("dist", make)
}

fn make(flags: &ArgMatches) -> Result {
    let (out, work) = (empty_folder("dist")?, empty_folder("dist-work")?);
    let version = run(converter()?.arg("--version"), "Rust")?;
    let name = version.trim().replace(' ', "-");
    let profile = if flags.get_flag("debug") { "dev" } else { "release" };
    let notices = notices::text("lcd-assets-cli", "host-tuple")?;

    let program = python::build_and_install(profile, &notices, &work, &out)?;
    command::pack(&name, &program, &notices, &work, &out)?;
    if !flags.get_flag("no-page") {
        page(&name, &out)?;
    }

    for path in files_in(&out)? {
        let size = fs::metadata(&path)?.len() / 1000;
        println!("wrote {} ({size} KB)", path.strip_prefix(root())?.display());
    }
    Ok(())
}

/// The page as one file, and as a site to host.
fn page(name: &str, out: &Path) -> Result {
    show(converter()?.arg("web"), "a Rust for WebAssembly")?;
    fs::copy(root().join("target/lcd-assets.html"), out.join("lcd-assets.html"))?;
    let site = format!("{name}-web");
    archive::zip(&root().join("target/web"), &site, &out.join(format!("{site}.zip")))
}

/// The file `path`, or all the files below that folder, in order of name.
fn files_in(path: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(path).sort_by_file_name() {
        let entry = entry?;
        if !entry.file_type().is_dir() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}
