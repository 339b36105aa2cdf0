//! `cargo xtask web`: builds the page into `target/web/` and `target/lcd-assets.html`, and serves or checks it.

mod check;
mod one_file;
mod server;
mod site;

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use checks::cross::Build;
use checks::program::show;
use checks::{ArgMatches, Result, root};

use server::Server;
use site::Site;

const TARGET: &str = "wasm32-unknown-unknown";

fn main() -> ExitCode {
    checks::task("web", run)
}

fn run(flags: &ArgMatches) -> Result {
    // What the check lacks is named before the long build.
    let tools = flags.get_flag("check").then(check::Tools::find).transpose()?;

    let site = Site::gather(root(), &build_module()?)?;
    site.write(&root().join("target/web"))?;
    let one_file = root().join("target/lcd-assets.html");
    fs::write(&one_file, one_file::page(&site)?)?;
    println!("wrote target/lcd-assets.html, which a browser opens from the disk");
    println!("wrote target/web/index.html; the site is {} KB gzipped", site.gzipped_size()? / 1000);

    if let Some(tools) = tools {
        let server = Server::bind(site, 0)?;
        let url = server.url()?;
        std::thread::spawn(move || server.run());
        tools.check(&root().join("web"), &url, &one_file)?;
    } else if flags.get_flag("serve") {
        let server = Server::bind(site, *flags.get_one("port").ok_or("--port has a default")?)?;
        println!("serving {}; Ctrl+C stops", server.url()?);
        server.run();
    }
    Ok(())
}

/// Gives the path of the WebAssembly module.
fn build_module() -> Result<PathBuf> {
    let mut build = Build::new(TARGET, "std,panic_abort", "wasm")?;
    show(build.cargo.args(["--package", "web", "--profile", "web"]), build.needs)?;
    Ok(build.results.join("web/web.wasm"))
}
