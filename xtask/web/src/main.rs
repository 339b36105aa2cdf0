//! `cargo xtask web`: builds the page into `target/web/`, and serves or checks it.
//!
//! The arguments are `build`, `serve PORT`, or `check COMMAND` with the path of the `lcd-assets`
//! command.

mod check;
mod module;
mod server;
mod site;

use std::path::Path;
use std::process::{Command, ExitCode};

use server::Server;
use site::Site;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    match chore() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn chore() -> Result {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).ok_or("no repository")?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    // What the check lacks is named before the long build.
    let tools = (arguments.first() == Some(&"check")).then(check::Tools::find).transpose()?;

    let site = Site::gather(root, &module::build(root)?)?;
    site.write(&root.join("target/web"))?;
    println!("wrote target/web/index.html; the site is {} KB gzipped", site.weigh()? / 1000);

    match (&arguments[..], tools) {
        (["build"], _) => Ok(()),
        (["serve", port], _) => {
            let server = Server::bind(site, port.parse()?)?;
            println!("serving {}; Ctrl+C stops", server.url()?);
            server.run();
            Ok(())
        }
        (["check", command], Some(tools)) => {
            let server = Server::bind(site, 0)?;
            let url = server.url()?;
            std::thread::spawn(move || server.run());
            tools.check(&root.join("web"), &url, command)
        }
        _ => Err("expected `build`, `serve PORT` or `check COMMAND`".into()),
    }
}

/// Runs `command` on this terminal. `remedy` says how to get the program.
fn run(command: &mut Command, remedy: &str) -> Result {
    let program = command.get_program().to_string_lossy().into_owned();
    let status =
        command.status().map_err(|error| format!("cannot run {program} ({error}); {remedy}"))?;
    if !status.success() {
        let arguments: Vec<_> = command.get_args().map(|word| word.to_string_lossy()).collect();
        return Err(format!("`{program} {}` failed", arguments.join(" ")).into());
    }
    Ok(())
}
