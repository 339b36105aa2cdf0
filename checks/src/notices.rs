//! The licences of the crates that are compiled into a program, which must go wherever it goes.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::Result;
use crate::program::{cargo, output, run};

/// The name of the file that holds them.
pub const FILE: &str = "LICENSE-THIRD-PARTY";

/// How the names of crates' licence files start.
const PREFIXES: [&str; 5] = ["COPYING", "COPYRIGHT", "LICEN", "NOTICE", "UNLICENSE"];

/// A list of the crates in `package`, then each licence text once. `target` may be `host-tuple`.
pub fn text(package: &str, target: &str) -> Result<String> {
    let mut list = String::from(
        "This program contains Rust's standard library (MIT OR Apache-2.0) and these crates.\n\n",
    );
    let mut texts: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in linked(package, target)? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        let name = format!("{} {}", field("name"), field("version"));
        let found = licence_files(&Path::new(field("manifest_path")).with_file_name(""))?;
        if found.is_empty() && field("license").is_empty() {
            return Err(format!("{name} states no licence").into());
        }
        writeln!(list, "{name}: {}, {}", field("license"), field("repository"))?;
        for text in found {
            texts.entry(text).or_default().push(name.clone());
        }
    }
    for (text, crates) in texts {
        write!(list, "\n======== {}\n\n{text}\n", crates.join(", "))?;
    }
    Ok(list)
}

/// Cargo's record of each crate from elsewhere whose code ends up in `package`.
fn linked(package: &str, target: &str) -> Result<Vec<Value>> {
    let mut tree = cargo();
    tree.args(["tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none", "--no-dedupe"]);
    let tree = run(tree.args(["--package", package, "--target", target]), "Rust")?;
    let lines: BTreeSet<&str> = tree.lines().collect();

    let metadata = output(cargo().args(["metadata", "--locked", "--format-version=1"]), "Rust")?;
    let metadata: Value = serde_json::from_slice(&metadata)?;
    // The lines of our own crates also have a folder, so they do not match.
    let is_linked = |package: &&Value| {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        lines.contains(format!("{} v{}", field("name"), field("version")).as_str())
    };
    Ok(metadata["packages"].as_array().into_iter().flatten().filter(is_linked).cloned().collect())
}

fn licence_files(folder: &Path) -> Result<BTreeSet<String>> {
    let mut texts = BTreeSet::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
        if !PREFIXES.iter().any(|prefix| name.starts_with(prefix)) {
            continue;
        }
        let files = match path.is_dir() {
            true => fs::read_dir(path)?.flatten().map(|entry| entry.path()).collect(),
            false => vec![path],
        };
        for file in files {
            texts.insert(String::from_utf8_lossy(&fs::read(file)?).trim().replace("\r\n", "\n"));
        }
    }
    Ok(texts)
}
