//! Settings for AVR targets; on any other it does nothing.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(avr_assembly)");
    if env::var("CARGO_CFG_TARGET_ARCH").as_deref() != Ok("avr") {
        return;
    }
    let features = env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let has = |wanted: &str| features.split(',').any(|feature| feature == wanted);
    // The inner loops shift by multiplying. An ATtiny cannot, and gets their portable twins.
    if has("mul") {
        println!("cargo::rustc-cfg=avr_assembly");
    }
    // A compiler that lists no features may be building for a chip with more than 64 KB.
    if has("elpm") || !has("lpm") {
        let folder = env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
        println!("cargo::rustc-link-search=native={folder}/link");
        println!("cargo::rustc-link-lib=dylib:+verbatim=lcd-assets-64k.ld");
    }
}
