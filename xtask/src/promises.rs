//! Checks that the released API is only added to.
//!
//! The tests cover the rest of what was promised: macro arguments, flags and stored files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Outcome, root};

const RELEASE: &str = "c377f40";
/// The release's libraries. The macros' own crate has no API but through `lcd-assets`.
const CRATES: [&str; 5] =
    ["lcd-assets", "lcd-assets-build", "lcd-assets-cli", "lcd-assets-drivers", "lcd-assets-sim"];
const RUSTDOC_JSON: &str = "-Zunstable-options --output-format json --document-private-items --document-hidden-items --cap-lints allow";

pub(crate) fn run() -> Outcome {
    let folder = root().join("target/promises");
    let advice = "run `cargo install --locked cargo-semver-checks`";
    succeed(Command::new("cargo-semver-checks").arg("--version"), advice)?;
    let released = describe(&unpack_release(&folder)?, &folder, "released")?;
    let current = describe(root(), &folder, "current")?;
    for name in CRATES {
        let mut check = Command::new("cargo-semver-checks");
        check.args(["semver-checks", "--release-type", "minor"]);
        check.arg("--baseline-rustdoc").arg(released.join(json_file(name)));
        check.arg("--current-rustdoc").arg(current.join(json_file(name)));
        succeed(&mut check, &format!("a program written for {name} at {RELEASE} would break"))?;
    }
    Ok(())
}

/// Gives the folder of the release's source.
fn unpack_release(folder: &Path) -> Outcome<PathBuf> {
    let (archive, source) = (folder.join("release.tar"), folder.join(RELEASE));
    fs::create_dir_all(&source)?;
    let mut git = Command::new("git");
    git.current_dir(root()).args(["archive", RELEASE, "--output"]).arg(&archive);
    succeed(&mut git, "it needs a clone with the whole history")?;
    succeed(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(&source), "install tar")?;
    Ok(source)
}

/// Has rustdoc describe the libraries of `workspace`, and gives the folder of its files.
///
/// `cargo-semver-checks` would do that itself, but builds the dependencies anew for each library and
/// each side, which takes ten times as long.
fn describe(workspace: &Path, folder: &Path, side: &str) -> Outcome<PathBuf> {
    let (build, described) = (folder.join("build"), folder.join(side));
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(workspace).env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", RUSTDOC_JSON);
    cargo.args(["doc", "--quiet", "--locked", "--no-deps", "--lib", "--all-features"]);
    cargo.args(CRATES.iter().flat_map(|name| ["--package", name]));
    succeed(cargo.arg("--target-dir").arg(&build), "the libraries must build")?;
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

fn succeed(command: &mut Command, advice: &str) -> Outcome {
    let program = command.get_program().to_string_lossy().into_owned();
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(_) => Err(format!("{program} failed; {advice}").into()),
        Err(error) => Err(format!("cannot run {program} ({error}); {advice}").into()),
    }
}
