//! Python's virtual environments, for the tools that come from PyPI.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::program::output;

/// A virtual environment.
pub struct Environment {
    folder: PathBuf,
}

impl Environment {
    /// The environment in `folder`, which is created unless it is there.
    pub fn new(folder: PathBuf) -> Result<Self> {
        let environment = Self { folder };
        if !environment.folder.join("pyvenv.cfg").exists() {
            let mut python = Command::new(if cfg!(windows) { "python" } else { "python3" });
            output(python.args(["-m", "venv"]).arg(&environment.folder), "python3-venv")?;
        }
        Ok(environment)
    }

    /// The same, with the packages that the file `requirements` lists.
    pub fn with_requirements(folder: PathBuf, requirements: &Path) -> Result<Self> {
        let environment = Self::new(folder)?;
        let mut pip = environment.command("pip");
        pip.args(["install", "--quiet", "--no-compile", "--requirement"]).arg(requirements);
        output(&mut pip, "python3-venv")?;
        Ok(environment)
    }

    /// The folder of its programs.
    pub fn programs(&self) -> PathBuf {
        self.folder.join(if cfg!(windows) { "Scripts" } else { "bin" })
    }

    /// One of its programs.
    pub fn command(&self, program: &str) -> Command {
        Command::new(self.programs().join(program))
    }
}
