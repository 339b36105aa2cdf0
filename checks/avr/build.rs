//! Gives the random scenes 64 KB of flash and 4 KB of RAM, as the probe does. Each uses more of the
//! runtime than a firmware would, and is there to be compared, not measured.

const TWINS: [&str; 6] = ["pages", "colors", "strings", "layout", "color_layout", "damaged"];
const ROOM: [&str; 3] =
    ["__TEXT_REGION_LENGTH__=0x10000", "__DATA_REGION_LENGTH__=0x1000", "__stack=0x10ff"];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    for twin in TWINS {
        for symbol in ROOM {
            println!("cargo::rustc-link-arg-bin=twin_{twin}=-Wl,--defsym={symbol}");
        }
    }
}
