//! Fetching and running other people's programs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use checks::program::{BUILT_HERE, cargo, output};
use checks::python::Environment;
use checks::{Result, empty_folder, root};
use serde_json::Value;

/// What generated C must compile under.
pub(crate) const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-Werror", "-pedantic"];

pub(crate) struct Tools {
    /// What is fetched or built once, and kept.
    pub(crate) cache: PathBuf,
    /// The files of this run.
    scratch: PathBuf,
    python: OnceLock<Environment>,
}

impl Tools {
    pub(crate) fn new() -> Result<Self> {
        let (cache, scratch) = (root().join("target/exports"), empty_folder("exports/run")?);
        Ok(Self { cache, scratch, python: OnceLock::new() })
    }

    /// A folder for this run's files.
    pub(crate) fn folder(&self, name: &str) -> Result<PathBuf> {
        let folder = self.scratch.join(name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"));
        fs::create_dir_all(&folder)?;
        Ok(folder)
    }

    /// One of our programs that drive the other libraries.
    pub(crate) fn consumer(&self, name: &str) -> PathBuf {
        root().join("checks/src/bin/exports/consumers").join(name)
    }

    /// A program from the packages in `requirements.txt`, such as `micropython`.
    pub(crate) fn python(&self, program: &str) -> Result<Command> {
        if let Some(environment) = self.python.get() {
            return Ok(environment.command(program));
        }
        let requirements = root().join("checks/src/bin/exports/requirements.txt");
        let environment = Environment::with_requirements(self.cache.join("python"), &requirements)?;
        Ok(self.python.get_or_init(|| environment).command(program))
    }

    /// The folder of an npm package, which is unpacked but not installed, so that none of its
    /// dependencies is fetched and none of its scripts is run.
    pub(crate) fn npm_package(&self, package: &str) -> Result<PathBuf> {
        let folder = self.cache.join(package.replace(['@', '/'], "-").trim_start_matches('-'));
        let unpacked = folder.join("package");
        if !unpacked.exists() {
            fs::create_dir_all(&folder)?;
            let mut pack = Command::new("npm");
            let said =
                output(pack.args(["pack", "--silent", package]).current_dir(&folder), "npm")?;
            let archive = String::from_utf8(said)?;
            output(Command::new("tar").args(["xzf", archive.trim()]).current_dir(&folder), "tar")?;
        }
        Ok(unpacked)
    }

    /// The folder of one of this crate's dependencies.
    pub(crate) fn crate_folder(&self, name: &str) -> Result<PathBuf> {
        let mut cargo = cargo();
        cargo.args(["metadata", "--locked", "--format-version=1", "--features=checks/exports"]);
        let said = output(&mut cargo, "Rust")?;
        let metadata: Value = serde_json::from_slice(&said)?;
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let package = packages.find(|package| package["name"] == name);
        let manifest = package.and_then(|package| package["manifest_path"].as_str());
        Ok(Path::new(manifest.ok_or(format!("{name} is not a dependency"))?).with_file_name(""))
    }
}

/// The bytes of the array `array` in the C file `file`, as the compiler reads them.
pub(crate) fn c_array(tools: &Tools, file: &Path, array: &str) -> Result<Vec<u8>> {
    let program = file.with_file_name("dump");
    let mut compile = Command::new("gcc");
    compile.arg("-std=c99").args(STRICT).arg(format!("-DARRAY={array}")).arg("-include").arg(file);
    output(compile.arg(tools.consumer("dump.c")).arg("-o").arg(&program), "gcc")?;
    output(&mut Command::new(program), BUILT_HERE)
}
