//! `cargo xtask windows`: builds the command for Windows with MinGW, and runs its tests under Wine.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use checks::cross::{Build, WINDOWS};
use checks::program::{run, show};
use checks::{ArgMatches, Result, root};

const MINGW: &str = "gcc-mingw-w64-x86-64";
const WINE: &str = "wine, wine64 and wine64-preloader";

/// The command, and the two libraries that do its work.
const PACKAGES: [&str; 3] = ["lcd-assets-cli", "lcd-assets-build", "lcd-assets-preview"];

fn main() -> ExitCode {
    checks::task("windows", test)
}

fn test(flags: &ArgMatches) -> Result {
    let wine = Wine::set_up()?;
    let Build { mut cargo, needs, results } =
        Build::with_subcommand("test", WINDOWS, "std,test", "windows")?;
    cargo.args(PACKAGES.map(|name| format!("--package={name}")));
    cargo.args(["--tests", "--no-fail-fast", "--"]);
    cargo.args(flags.get_many::<String>("tests").into_iter().flatten());
    cargo.env("CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER", "wine");
    show(wine.configure(&mut cargo), needs)?;

    let mut console = Command::new("python3");
    console.arg(source("console.py")).arg(results.join("debug/lcd-assets.exe"));
    show(wine.configure(&mut console), "python3")
}

fn source(name: &str) -> PathBuf {
    root().join("checks/src/bin/windows").join(name)
}

/// A Windows of this task's own, so that the user's `~/.wine` is left alone.
struct Wine {
    prefix: PathBuf,
}

impl Wine {
    fn set_up() -> Result<Self> {
        let wine = Self { prefix: root().join("target/windows/wine") };
        fs::create_dir_all(&wine.prefix)?;
        run(wine.configure(Command::new("wine").args(["wineboot", "--init"])), WINE)?;
        add_random_numbers(&wine.prefix.join("drive_c/windows/system32"))?;
        Ok(wine)
    }

    fn configure<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("WINEPREFIX", &self.prefix).env("WINEDEBUG", "-all");
        // Wine would offer to download .NET and a browser engine.
        command.env("WINEDLLOVERRIDES", "mscoree,mshtml=");
        // It takes the encoding of file names from the locale.
        command.env("LC_ALL", "C.UTF-8")
    }
}

/// Every Rust program loads `bcryptprimitives.dll`. Windows 10 has it, and Debian 12's Wine does not.
fn add_random_numbers(system: &Path) -> Result {
    let library = system.join("bcryptprimitives.dll");
    if !library.exists() {
        let mut compile = Command::new("x86_64-w64-mingw32-gcc");
        run(compile.arg("-shared").arg(source("random.c")).arg("-o").arg(library), MINGW)?;
    }
    Ok(())
}
