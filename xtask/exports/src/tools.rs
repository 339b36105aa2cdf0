//! Fetching and running other people's programs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use serde_json::Value;

use crate::Result;

/// What generated C must compile under.
pub(crate) const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-Werror", "-pedantic"];

pub(crate) struct Tools {
    pub(crate) root: PathBuf,
    /// The `lcd-assets` command.
    converter: PathBuf,
    /// What is fetched or built once, and kept.
    pub(crate) cache: PathBuf,
    /// The files of this run.
    scratch: PathBuf,
    python_is_ready: OnceLock<()>,
}

/// Runs `command` and gives what it prints. `needs` names the packages that it takes.
pub(crate) fn run(command: &mut Command, needs: &str) -> Result<Vec<u8>> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).output();
    let output =
        output.map_err(|error| format!("cannot run {program} ({error}); install {needs}"))?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed (it needs {needs}):\n{said}").into());
    }
    Ok(output.stdout)
}

/// Runs a program that was built here.
pub(crate) fn run_built(command: &mut Command) -> Result<Vec<u8>> {
    run(command, "nothing more")
}

impl Tools {
    pub(crate) fn new(root: &Path, converter: PathBuf) -> Result<Self> {
        let root = root.canonicalize()?;
        let cache = root.join("target/exports");
        let scratch = cache.join("run");
        if scratch.exists() {
            fs::remove_dir_all(&scratch)?;
        }
        fs::create_dir_all(&scratch)?;
        Ok(Self { root, converter, cache, scratch, python_is_ready: OnceLock::new() })
    }

    /// A folder for this run's files.
    pub(crate) fn folder(&self, name: &str) -> Result<PathBuf> {
        let folder = self.scratch.join(name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"));
        fs::create_dir_all(&folder)?;
        Ok(folder)
    }

    /// One of our programs that drive the other libraries.
    pub(crate) fn consumer(&self, name: &str) -> PathBuf {
        self.root.join("xtask/exports/consumers").join(name)
    }

    /// The `lcd-assets` command, to be run in the repository's root.
    pub(crate) fn converter(&self) -> Command {
        let mut command = Command::new(&self.converter);
        command.current_dir(&self.root);
        command
    }

    /// A program from the packages in `requirements.txt`, such as `micropython`.
    pub(crate) fn python(&self, program: &str) -> Result<Command> {
        let folder = self.cache.join("python");
        if self.python_is_ready.get().is_none() {
            let pip = folder.join("bin/pip");
            if !pip.exists() {
                virtual_environment(&folder)?;
            }
            let mut install = Command::new(pip);
            install.args(["install", "--quiet", "--no-compile", "--requirement"]);
            run(install.arg(self.root.join("xtask/exports/requirements.txt")), "python3-venv")?;
            self.python_is_ready.get_or_init(|| ());
        }
        Ok(Command::new(folder.join("bin").join(program)))
    }

    /// The folder of an npm package, which is unpacked but not installed, so that none of its
    /// dependencies is fetched and none of its scripts is run.
    pub(crate) fn npm_package(&self, package: &str) -> Result<PathBuf> {
        let folder = self.cache.join(package.replace(['@', '/'], "-").trim_start_matches('-'));
        let unpacked = folder.join("package");
        if !unpacked.exists() {
            fs::create_dir_all(&folder)?;
            let mut pack = Command::new("npm");
            let said = run(pack.args(["pack", "--silent", package]).current_dir(&folder), "npm")?;
            let archive = String::from_utf8(said)?;
            run(Command::new("tar").args(["xzf", archive.trim()]).current_dir(&folder), "tar")?;
        }
        Ok(unpacked)
    }

    /// The folder of one of this chore's dependencies.
    pub(crate) fn crate_folder(&self, name: &str) -> Result<PathBuf> {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(["metadata", "--locked", "--format-version", "1", "--manifest-path"]);
        let said = run(cargo.arg(self.root.join("xtask/exports/Cargo.toml")), "Rust")?;
        let metadata: Value = serde_json::from_slice(&said)?;
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let package = packages.find(|package| package["name"] == name);
        let manifest = package.and_then(|package| package["manifest_path"].as_str());
        Ok(Path::new(manifest.ok_or(format!("{name} is not a dependency"))?).with_file_name(""))
    }
}

pub(crate) fn virtual_environment(folder: &Path) -> Result {
    run(Command::new("python3").args(["-m", "venv"]).arg(folder), "python3-venv").map(drop)
}

/// The bytes of the array `array` in the C file `file`, as the compiler reads them.
pub(crate) fn c_array(tools: &Tools, file: &Path, array: &str) -> Result<Vec<u8>> {
    let program = file.with_file_name("dump");
    let mut compile = Command::new("gcc");
    compile.arg("-std=c99").args(STRICT).arg(format!("-DARRAY={array}")).arg("-include").arg(file);
    run(compile.arg(tools.consumer("dump.c")).arg("-o").arg(&program), "gcc")?;
    run_built(&mut Command::new(program))
}
