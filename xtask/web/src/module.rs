//! Building the WebAssembly module, with whichever Rust can.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Result, run};

const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src";

/// Gives the path of the module.
pub(crate) fn build(root: &Path) -> Result<PathBuf> {
    let rustlib = rustlib()?;
    let prebuilt = rustlib.join(TARGET).is_dir();
    let mut cargo = if prebuilt { Command::new("cargo") } else { from_source(&rustlib)? };
    // Each compiler has a folder of its own, or they would rebuild each other's macros.
    let out = root.join("target/wasm").join(if prebuilt { "prebuilt" } else { "from-source" });
    cargo.current_dir(root).env_remove("RUSTFLAGS");
    cargo.args(["build", "--locked", "--package", "web", "--profile", "web", "--target", TARGET]);
    run(cargo.arg("--target-dir").arg(&out), "install Rust")?;
    Ok(out.join(TARGET).join("web/web.wasm"))
}

/// The standard library folder of the Rust that runs this chore.
fn rustlib() -> Result<PathBuf> {
    let rustc = Command::new("rustc").args(["--print", "sysroot"]).output();
    let sysroot =
        rustc.map_err(|error| format!("cannot run rustc ({error}); install Rust"))?.stdout;
    Ok(Path::new(String::from_utf8(sysroot)?.trim()).join("lib/rustlib"))
}

/// A Cargo that builds the standard library too: rustup's if it has the source, or else Debian's.
fn from_source(rustlib: &Path) -> Result<Command> {
    let mut cargo = if rustlib.join("src/rust/library").is_dir() {
        Command::new("cargo")
    } else {
        debian_cargo()?
    };
    cargo.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=std,panic_abort");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker(rustlib)?);
    Ok(cargo)
}

fn debian_cargo() -> Result<Command> {
    let [cargo, rustc, source] =
        ["/usr/bin/cargo", "/usr/bin/rustc", "/usr/lib/rustlib/src/rust/library"];
    if ![cargo, rustc, source].iter().all(|path| Path::new(path).exists()) {
        let remedy = format!("run `rustup target add {TARGET}`, or install Debian's {DEBIAN_RUST}");
        return Err(format!("no Rust here has a library for WebAssembly; {remedy}").into());
    }
    let mut command = Command::new(cargo);
    command.env("RUSTC", rustc);
    Ok(command)
}

/// Debian's Rust has no linker for WebAssembly. That of rustup serves, and so does LLVM's.
fn linker(rustlib: &Path) -> Result<PathBuf> {
    let entries = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten();
    let of_rustup = entries(rustlib).map(|host| host.path().join("bin/rust-lld"));
    let of_llvm = entries(Path::new("/usr/lib")).map(|llvm| llvm.path().join("bin/wasm-ld"));
    let found = of_rustup.chain(of_llvm).find(|path| path.is_file());
    found.ok_or_else(|| {
        "there is no linker for WebAssembly; install rustup or Debian's lld-22".into()
    })
}
