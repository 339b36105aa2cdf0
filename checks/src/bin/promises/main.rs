//! Checks that the released API is only added to.
//!
//! The tests cover the rest of what was promised: macro arguments, flags and stored files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use checks::program::{cargo, run, show};
use checks::{Result, root};

const RELEASE: &str = "c377f40";
/// The release's libraries. The macros' own crate has no API but through `lcd-assets`.
const CRATES: [&str; 5] =
    ["lcd-assets", "lcd-assets-build", "lcd-assets-cli", "lcd-assets-drivers", "lcd-assets-sim"];
const RUSTDOC_JSON: &str = "-Zunstable-options --output-format json --document-private-items --document-hidden-items --cap-lints allow";

fn main() -> ExitCode {
    checks::task("promises", |_| compare())
}

fn compare() -> Result {
    let folder = root().join("target/promises");
    let advice = "it with `cargo install --locked cargo-semver-checks`";
    run(Command::new("cargo-semver-checks").arg("--version"), advice)?;
    let released = describe(&unpack_release(&folder)?, &folder, "released")?;
    let current = describe(root(), &folder, "current")?;
    for name in CRATES {
        let mut check = Command::new("cargo-semver-checks");
        check.args(["semver-checks", "--release-type", "minor"]);
        check.arg("--baseline-rustdoc").arg(released.join(json_file(name)));
        check.arg("--current-rustdoc").arg(current.join(json_file(name)));
        show(&mut check, advice)
            .map_err(|_| format!("a program written for {name} at {RELEASE} would break"))?;
    }
    Ok(())
}

/// Gives the folder of the release's source.
fn unpack_release(folder: &Path) -> Result<PathBuf> {
    let (archive, source) = (folder.join("release.tar"), folder.join(RELEASE));
    fs::create_dir_all(&source)?;
    let mut git = Command::new("git");
    git.current_dir(root()).args(["archive", RELEASE, "--output"]).arg(&archive);
    run(&mut git, "git, and a clone with the whole history")?;
    run(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(&source), "tar")?;
    Ok(source)
}

/// Has rustdoc describe the libraries of `workspace`, and gives the folder of its files.
///
/// `cargo-semver-checks` would do that itself, but builds the dependencies anew for each library and
/// each side, which takes ten times as long.
fn describe(workspace: &Path, folder: &Path, side: &str) -> Result<PathBuf> {
    let (build, described) = (folder.join("build"), folder.join(side));
    let mut cargo = cargo();
    cargo.current_dir(workspace).env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", RUSTDOC_JSON);
    cargo.args(["doc", "--locked", "--no-deps", "--lib", "--all-features"]);
    cargo.args(CRATES.iter().flat_map(|name| ["--package", name]));
    show(cargo.arg("--target-dir").arg(&build), "Rust")?;
    fs::create_dir_all(&described)?;
    for file in CRATES.map(json_file) {
        // Moved and not copied, so that one side's file can never pass for the other's.
        fs::rename(build.join("doc").join(&file), described.join(&file))?;
    }
    Ok(described)
}

fn json_file(name: &str) -> String {
    name.replace('-', "_") + ".json"
}
