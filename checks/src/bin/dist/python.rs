//! The source distribution and the wheel.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};

use checks::program::{output, show};
use checks::python::Environment;
use checks::{Result, notices, root};

use crate::{archive, files_in};

/// Writes both to `out`. Gives the path of the command that the wheel installs.
pub(crate) fn build_and_install(
    profile: &str,
    notices: &str,
    work: &Path,
    out: &Path,
) -> Result<PathBuf> {
    let requirements = root().join("checks/src/bin/dist/requirements.txt");
    let tools = Environment::with_requirements(root().join("target/dist-tools"), &requirements)?;
    output(tools.command("maturin").current_dir(root()).args(["sdist", "--out"]).arg(out), "Rust")?;

    let sdist = ending_in(".tar.gz", out)?;
    archive::unpack(&sdist, work)?;
    let source = work.join(sdist.with_extension("").file_stem().unwrap_or_default());
    fs::write(source.join(notices::FILE), notices)?;
    let mut maturin = tools.command("maturin");
    // In a shared folder, Cargo would take these copies for the checkout's crates, and miss later edits.
    maturin.current_dir(source).env("CARGO_TARGET_DIR", root().join("target/dist-build"));
    if cfg!(target_env = "msvc") {
        // Otherwise the command would need Visual C++'s runtime to be installed.
        maturin.env("RUSTFLAGS", "-Ctarget-feature=+crt-static");
    }
    show(maturin.args(["build", "--profile", profile, "--out"]).arg(out), "Rust")?;

    let fresh = Environment::new(work.join("environment"))?;
    let wheel = ending_in(".whl", out)?;
    output(fresh.command("pip").args(["install", "--no-index"]).arg(wheel), "python3-venv")?;
    Ok(fresh.programs().join(format!("lcd-assets{EXE_SUFFIX}")))
}

fn ending_in(end: &str, folder: &Path) -> Result<PathBuf> {
    let found = files_in(folder)?.into_iter().find(|path| path.to_string_lossy().ends_with(end));
    Ok(found.ok_or(format!("maturin wrote no {end} file"))?)
}
