//! Building for another processor, with whichever Rust can.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::program::run;
use crate::{Result, root};

/// The target of every AVR.
pub const AVR: &str = "avr-none";
/// The target of a Cortex-M0 or M0+.
pub const CORTEX_M0: &str = "thumbv6m-none-eabi";
/// The target of 64-bit Windows, with MinGW's linker.
pub const WINDOWS: &str = "x86_64-pc-windows-gnu";

const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src";
const DEBIAN_SOURCE: &str = "/usr/lib/rustlib/src/rust/library";

/// A `cargo build` for another processor, to which the caller adds its own arguments.
pub struct Build {
    /// The command, which is set to run in the repository's folder.
    pub cargo: Command,
    /// What to install if it cannot run.
    pub needs: &'static str,
    /// Where it puts the folder of each profile.
    pub results: PathBuf,
}

impl Build {
    /// Uses rustup's `target` if it is installed. Otherwise it builds the crates `library`, such as
    /// `core`, from rustup's source or else with Debian's Rust. The files go under `target/{folder}`.
    pub fn new(target: &str, library: &str, folder: &str) -> Result<Self> {
        Self::with_subcommand("build", target, library, folder)
    }

    /// The same for another of Cargo's subcommands, such as `test`.
    pub fn with_subcommand(name: &str, target: &str, library: &str, folder: &str) -> Result<Self> {
        let sysroot = run(Command::new("rustc").args(["--print", "sysroot"]), "Rust")?;
        let rustlib = Path::new(sysroot.trim()).join("lib/rustlib");
        let prebuilt = rustlib.join(target).is_dir();
        let debian = !prebuilt && !rustlib.join("src/rust/library").is_dir();
        if debian && !Path::new(DEBIAN_SOURCE).is_dir() {
            let fix = format!("run `rustup component add rust-src`, or install {DEBIAN_RUST}");
            return Err(format!("no Rust here has a library for {target}; {fix}").into());
        }

        // Each compiler has a folder of its own, or they would rebuild each other's macros.
        let compiler = if prebuilt { "prebuilt" } else { "from-source" };
        let out = root().join("target").join(folder).join(compiler);
        let mut cargo = Command::new(if debian { "/usr/bin/cargo" } else { "cargo" });
        cargo.current_dir(root()).env_remove("RUSTFLAGS");
        cargo.args([name, "--locked", "--target", target, "--target-dir"]).arg(&out);
        if !prebuilt {
            cargo.env("RUSTC_BOOTSTRAP", "1").arg(format!("-Zbuild-std={library}"));
        }
        if debian {
            cargo.env("RUSTC", "/usr/bin/rustc");
        }
        // Those two link with their own gcc.
        if debian && ![AVR, WINDOWS].contains(&target) {
            let target_name = target.to_uppercase().replace('-', "_");
            cargo.env(format!("CARGO_TARGET_{target_name}_LINKER"), linker(&rustlib, target)?);
        }
        let needs = if debian { DEBIAN_RUST } else { "rustup" };
        Ok(Self { cargo, needs, results: out.join(target) })
    }
}

/// Builds the firmware of the crate in `folder` with its release profile, and gives the folder of
/// the results. All firmware shares one build folder, so that the macros are compiled once.
pub fn firmware(folder: &str, target: &str, arguments: &[&str]) -> Result<PathBuf> {
    eprintln!("building {folder} for {target}");
    let Build { mut cargo, needs, results } = Build::new(target, "core", "firmware")?;
    run(cargo.current_dir(root().join(folder)).arg("--release").args(arguments), needs)?;
    Ok(results.join("release"))
}

/// Debian's Rust has no linker for other processors. That of rustup serves, and so does LLVM's.
fn linker(rustlib: &Path, target: &str) -> Result<PathBuf> {
    let entries = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten();
    let llvm_name = if target.starts_with("wasm") { "bin/wasm-ld" } else { "bin/ld.lld" };
    let of_rustup = entries(rustlib).map(|host| host.path().join("bin/rust-lld"));
    let of_llvm = entries(Path::new("/usr/lib")).map(|llvm| llvm.path().join(llvm_name));
    let found = of_rustup.chain(of_llvm).find(|path| path.is_file());
    Ok(found
        .ok_or(format!("there is no linker for {target}; install rustup or Debian's lld-22"))?)
}
