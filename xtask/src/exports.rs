//! Starts the crate `xtask/exports`.

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::{Outcome, cargo_run};

pub(crate) fn command() -> Command {
    Command::new("exports")
        .about("Chore: have other libraries draw what --format writes, and install the wheel")
        .arg(Arg::new("judges").num_args(0..).help("Such as u8g2, lvgl or wheel [default: all]"))
        .arg(
            Arg::new("verify")
                .long("verify")
                .action(ArgAction::SetTrue)
                .help("Fail if one of the manual's pictures is stale, and do not draw it again"),
        )
}

pub(crate) fn run(arguments: &ArgMatches) -> Outcome {
    // This program is also the converter that is judged.
    let converter = std::env::current_exe()?.display().to_string();
    let mut line = vec!["--locked", "--manifest-path", "xtask/exports/Cargo.toml"];
    line.extend(["--target-dir", "target/chores", "--", &converter]);
    line.extend(arguments.get_flag("verify").then_some("--verify"));
    line.extend(arguments.get_many::<String>("judges").into_iter().flatten().map(String::as_str));
    cargo_run(&line)
}
