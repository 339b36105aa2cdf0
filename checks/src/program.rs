//! Running other programs. `needs` always names what to install, for the error.

use std::env;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::{Result, root};

/// The `needs` of a program that a task has built itself.
pub const BUILT_HERE: &str = "nothing more";

/// Runs `command`, and gives the bytes that it prints. Its messages become part of the error.
pub fn output(command: &mut Command, needs: &str) -> Result<Vec<u8>> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).output();
    let output =
        output.map_err(|error| format!("cannot run {program} ({error}); install {needs}"))?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed (it needs {needs})\n{said}").trim_end().into());
    }
    Ok(output.stdout)
}

/// Runs `command`, and gives the text that it prints.
pub fn run(command: &mut Command, needs: &str) -> Result<String> {
    Ok(String::from_utf8_lossy(&output(command, needs)?).into_owned())
}

/// Runs `command` with all that it prints on the terminal, as suits a long build.
pub fn show(command: &mut Command, needs: &str) -> Result {
    output(command.stdout(Stdio::inherit()).stderr(Stdio::inherit()), needs).map(drop)
}

/// The Cargo that runs this task, in the repository's folder.
pub fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root());
    cargo
}

/// The path of the `lcd-assets` command, which the launcher is too.
pub fn converter_path() -> Result<PathBuf> {
    Ok(env::var_os(xtask::CONVERTER).ok_or("run this task through `cargo xtask`")?.into())
}

/// The `lcd-assets` command, in the repository's folder.
pub fn converter() -> Result<Command> {
    let mut command = Command::new(converter_path()?);
    command.current_dir(root());
    Ok(command)
}
