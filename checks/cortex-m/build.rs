//! Gives cortex-m-rt's linker script room for every program.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    let memory = "MEMORY {\nFLASH : ORIGIN = 0x08000000, LENGTH = 512K\nRAM : ORIGIN = 0x20000000, LENGTH = 16K\n}\n";
    fs::write(Path::new(&out).join("memory.x"), memory)?;
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-search={out}");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    Ok(())
}
