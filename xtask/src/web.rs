//! `cargo xtask web`: its arguments. The work is in the crate `xtask/web`.

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::{Outcome, cargo_run};

pub(crate) fn command() -> Command {
    let switch = |name, help| Arg::new(name).long(name).action(ArgAction::SetTrue).help(help);
    let port = Arg::new("port")
        .long("port")
        .value_name("N")
        .value_parser(value_parser!(u16))
        .requires("serve")
        .help("The port to serve on; 0 is any that is free [default: 8000]");
    Command::new("web").about("Chore: build the web page into target/web").args([
        switch("serve", "Then serve it on the loopback address"),
        port,
        switch("check", "Then drive it in headless Chromium").conflicts_with("serve"),
    ])
}

pub(crate) fn run(flags: &ArgMatches) -> Outcome {
    let port = flags.get_one::<u16>("port").unwrap_or(&8000).to_string();
    // This program is also the command that the page's downloads must agree with.
    let command = std::env::current_exe()?;
    let task: &[&str] = if flags.get_flag("serve") {
        &["serve", &port]
    } else if flags.get_flag("check") {
        &["check", command.to_str().ok_or("the checkout's path is not UTF-8")?]
    } else {
        &["build"]
    };
    let chore =
        ["--locked", "--manifest-path", "xtask/web/Cargo.toml", "--target-dir", "target/chores"];
    cargo_run(&[&chore[..], &["--"], task].concat())
}
