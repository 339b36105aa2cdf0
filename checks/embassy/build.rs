//! Links as `examples/rp2040` does, with its `memory.x`.

fn main() {
    println!("cargo::rustc-link-search={}/../../examples/rp2040", env!("CARGO_MANIFEST_DIR"));
    for argument in ["--nmagic", "-Tlink.x", "-Tlink-rp.x", "-Tdefmt.x"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
}
