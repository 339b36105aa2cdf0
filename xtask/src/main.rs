//! `cargo xtask`: the `lcd-assets` command, and the launcher of the repository's tasks.

use std::env;
use std::error::Error;
use std::path::Path;
use std::process::{Command, ExitCode};

use xtask::Task;

const CHECKS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../checks/Cargo.toml");

/// What the macros of `checks/workloads` read. A compile error would not name the package.
const WORKLOAD_FILES: [(&str, &str); 4] = [
    ("/usr/share/fonts/X11/misc/6x10.pcf.gz", "xfonts-base"),
    ("/usr/share/fonts/X11/misc/ter-u32n_unicode.pcf.gz", "xfonts-terminus"),
    ("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"),
    ("/usr/share/icons/Tango/32x32/apps", "tango-icon-theme"),
];

fn main() -> ExitCode {
    let tasks = xtask::tasks();
    let commands = tasks.iter().map(|task| task.command.clone());
    let matches =
        lcd_assets_cli::parse(lcd_assets_cli::command("cargo xtask").subcommands(commands));
    match tasks.iter().find(|task| matches.subcommand_name() == Some(task.command.get_name())) {
        Some(task) => launch(task).unwrap_or_else(|error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }),
        None => lcd_assets_cli::run(&matches),
    }
}

/// Builds the task's program, with Cargo's progress on the terminal, and runs it.
fn launch(task: &Task) -> Result<ExitCode, Box<dyn Error>> {
    let missing = WORKLOAD_FILES.iter().find(|(path, _)| !Path::new(path).exists());
    if let Some((path, package)) = missing.filter(|_| task.uses_workloads) {
        return Err(format!("{path} is missing; install {package}").into());
    }
    let name = task.command.get_name();
    let status = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["run", "--locked", "--manifest-path", CHECKS, "--bin", name])
        .args(["--profile", task.profile, "--features", task.feature.unwrap_or(""), "--"])
        .args(env::args_os().skip_while(|word| word != name).skip(1))
        .env(xtask::CONVERTER, env::current_exe()?)
        .status()
        .map_err(|error| format!("cannot run cargo ({error}); install Rust"))?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
