//! Running the scripts of `checks/emulator`, which run Cortex-M0 firmware in rp2040js.

use std::ffi::OsStr;
use std::process::Command;

use crate::program::{run, show};
use crate::{Result, root};

const NODE: &str = "Node.js 18 or later, with npm";

/// The scripts, with their packages installed.
pub struct Emulator(());

impl Emulator {
    /// Installs the packages, and checks the scripts' types and formatting.
    pub fn install() -> Result<Self> {
        run(command("npm").args(["ci", "--no-audit", "--no-fund", "--ignore-scripts"]), NODE)?;
        // The checkers print their findings as output, which an error would leave out.
        show(command("npm").args(["run", "--silent", "check"]), NODE)?;
        Ok(Self(()))
    }

    /// Runs the file `script` of `checks/emulator`, and gives what it prints.
    pub fn run(&self, script: &str, arguments: &[&OsStr]) -> Result<String> {
        run(command("node").arg(script).args(arguments), NODE)
    }
}

fn command(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root().join("checks/emulator"));
    command
}
