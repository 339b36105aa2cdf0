//! The public items of each library, compared by `cargo-semver-checks`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::program::{cargo, run, show};
use checks::{Result, root};

use crate::{CRATES, RELEASES, all_well, scratch};

const NEEDS: &str = "it with `cargo install --locked cargo-semver-checks`";
const RUSTDOC_JSON: &str = "-Zunstable-options --output-format json --document-private-items --document-hidden-items --cap-lints allow";

/// The features that add items. The macros are left out, since building them for each side would
/// take most of the time, and the released programs call them.
const FEATURES: &str =
    "lcd-assets/embedded-graphics,lcd-assets-drivers/embedded-graphics,lcd-assets-sim/models";
/// The features that only have to exist.
const OTHER_FEATURES: &str = "lcd-assets/macros,lcd-assets/shape,lcd-assets/svg,lcd-assets/tiff,lcd-assets/woff,lcd-assets-build/export,lcd-assets-build/shape,lcd-assets-build/svg,lcd-assets-build/tiff,lcd-assets-build/woff";

pub(crate) fn check() -> Result {
    run(Command::new("cargo-semver-checks").arg("--version"), NEEDS)?;
    run(cargo().args(["tree", "--locked", "--depth=0", "--features", OTHER_FEATURES]), "Rust")?;
    let current = describe(root(), &CRATES, 0)?;
    let mut failures = Vec::new();
    for (side, release) in (1..).zip(RELEASES) {
        let released = describe(&release.unpack("api")?, release.crates, side)?;
        for name in release.crates {
            println!("comparing {name} with {}", release.commit);
            let mut compare = Command::new("cargo-semver-checks");
            compare.args(["semver-checks", "--release-type", "minor"]);
            compare.arg("--baseline-rustdoc").arg(released.join(json_file(name)));
            compare.arg("--current-rustdoc").arg(current.join(json_file(name)));
            if show(&mut compare, NEEDS).is_err() {
                failures.push(format!("a program for {name} at {} would break", release.commit));
            }
        }
    }
    all_well(failures)
}

/// Has rustdoc describe the libraries of `workspace`, and gives the folder of its files.
///
/// `cargo-semver-checks` would do that itself, but builds the dependencies anew for each library and
/// each side, which takes ten times as long.
fn describe(workspace: &Path, crates: &[&str], side: u8) -> Result<PathBuf> {
    let (build, described) =
        (root().join("target/promises/build"), scratch(&format!("api-{side}"))?);
    let mut cargo = cargo();
    cargo.current_dir(workspace).env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", RUSTDOC_JSON);
    cargo.args(["doc", "--locked", "--no-deps", "--lib", "--no-default-features"]);
    cargo.args(["--features", FEATURES, "--target-dir"]).arg(&build);
    if crates.len() == CRATES.len() {
        cargo.args(["--features", "lcd-assets-drivers/defmt"]);
    }
    for name in crates {
        // Cargo would take one side's crate for another's, as their paths in the workspace are the
        // same. A setting of its own, which changes nothing here, keeps each apart.
        let apart = format!("--config=profile.dev.package.{name}.codegen-units={}", side + 1);
        cargo.args(["--package", name, &apart]);
    }
    show(&mut cargo, "Rust")?;
    for file in crates.iter().map(|name| json_file(name)) {
        // Moved and not copied, so that one side's file can never pass for another's.
        fs::rename(build.join("doc").join(&file), described.join(&file))?;
    }
    Ok(described)
}

fn json_file(name: &str) -> String {
    name.replace('-', "_") + ".json"
}
