//! The command's archive: the program, its completions, the licences and the manual.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs;
use std::path::Path;
use std::process::Command;

use checks::program::{BUILT_HERE, converter, output};
use checks::{Result, notices, root};

use crate::{archive, files_in};

/// The manual, with the files that its commands and links name.
const FROM_THE_REPOSITORY: [&str; 12] = [
    "README.md",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "docs",
    "fonts",
    "examples/arduino",
    "examples/c",
    "examples/host/art",
    "examples/host/examples",
    "examples/host/fonts",
    "examples/host/lang",
    "examples/platformio",
];

/// Each shell, and the name that it looks for.
const COMPLETIONS: [(&str, &str); 5] = [
    ("bash", "lcd-assets.bash"),
    ("elvish", "lcd-assets.elv"),
    ("fish", "lcd-assets.fish"),
    ("powershell", "lcd-assets.ps1"),
    ("zsh", "_lcd-assets"),
];

/// Writes the archive of `program` for this platform to `out`, and tries it.
pub(crate) fn pack(name: &str, program: &Path, notices: &str, work: &Path, out: &Path) -> Result {
    let name = format!("{name}-{OS}-{ARCH}");
    let folder = work.join(&name);
    let file_name = format!("lcd-assets{EXE_SUFFIX}");
    fs::create_dir_all(folder.join("completions"))?;
    fs::copy(program, folder.join(&file_name))?;
    fs::write(folder.join(notices::FILE), notices)?;
    for (shell, file) in COMPLETIONS {
        let script = output(Command::new(program).args(["completions", shell]), BUILT_HERE)?;
        fs::write(folder.join("completions").join(file), script)?;
    }
    for part in FROM_THE_REPOSITORY {
        for file in files_in(&root().join(part))? {
            let copy = folder.join(file.strip_prefix(root())?);
            fs::create_dir_all(copy.with_file_name(""))?;
            fs::copy(file, copy)?;
        }
    }

    let packed = out.join(name.clone() + if cfg!(windows) { ".zip" } else { ".tar.gz" });
    let write = if cfg!(windows) { archive::zip } else { archive::tar };
    write(&folder, &name, &packed)?;

    let elsewhere = tempfile::tempdir()?;
    archive::unpack(&packed, elsewhere.path())?;
    let unpacked = elsewhere.path().join(name);
    converts_as_the_checkout_does(&unpacked.join(file_name), &unpacked)
}

fn converts_as_the_checkout_does(program: &Path, folder: &Path) -> Result {
    let convert = |mut command: Command, file: &str| -> Result<Vec<u8>> {
        command.current_dir(folder).args(["font", "fonts/pl.ttf", "--format", "u8g2", "-o", file]);
        output(command.env_remove("PATH"), BUILT_HERE)?;
        Ok(fs::read(folder.join(file))?)
    };
    if convert(Command::new(program), "new/pl.h")? != convert(converter()?, "expected/pl.h")? {
        return Err("the archive's command and the checkout's write different files".into());
    }
    Ok(())
}
