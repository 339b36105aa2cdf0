//! Reports a digest of each random scene, two marks a scene.
#![no_std]
#![no_main]

use board::{halt, mark};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    workloads::twins::pages(|digest| digest.to_le_bytes().into_iter().for_each(mark));
    halt()
}
