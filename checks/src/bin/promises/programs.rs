//! Each release's own examples and their tests, compiled against today's crates. They notice what
//! `cargo-semver-checks` does not: a changed type, bound or macro.

use std::fs;

use checks::program::{cargo, show};
use checks::{Result, root};

use crate::{RELEASES, Release, all_well};

const MEMBERS: &str =
    "[workspace]\nresolver = '3'\nmembers = ['examples/host', 'examples/scenes']\n";

pub(crate) fn check() -> Result {
    let failure = |release: &Release| {
        let error = compile(release).err()?;
        Some(format!("the examples of {} do not compile: {error}", release.commit))
    };
    all_well(RELEASES.iter().filter_map(failure).collect())
}

fn compile(release: &Release) -> Result {
    println!("compiling the examples of {}", release.commit);
    let source = release.unpack("programs")?;
    let released = fs::read_to_string(source.join("Cargo.toml"))?;
    let current = fs::read_to_string(root().join("Cargo.toml"))?;
    let start = |manifest: &str, table: &str| manifest.find(table).ok_or(format!("no `{table}`"));
    let shared =
        &released[start(&released, "[workspace.package]")?..start(&released, "[profile.")?];
    let shared = shared.replace("path = \"", &format!("path = \"{}/", root().display()));
    // With today's profiles and versions, the dependencies that are built already serve.
    let profiles = &current[start(&current, "[profile.")?..];
    fs::write(source.join("Cargo.toml"), [MEMBERS, &shared, profiles].concat())?;
    fs::copy(root().join("Cargo.lock"), source.join("Cargo.lock"))?;

    let mut cargo = cargo();
    cargo.current_dir(source).args(["check", "--all-targets", "--target-dir"]);
    show(cargo.arg(root().join("target")), "Rust")
}
