//! Every picture format, through scaling, tracing and packing. SVG and TIFF need their features.
#![no_main]

use lcd_assets_build::{Job, Kind};

libfuzzer_sys::fuzz_target!(init: lcd_assets_fuzz::ignore_panics_of_other_crates(), |bytes: &[u8]| {
    let job = |kind| Job::new(kind).source_bytes("picture", bytes).option("resize", "5x4");
    let _ = match bytes.len() % 2 {
        0 => job(Kind::Sprite).option("crop", "3x3").option("alpha", 4).run(),
        _ => job(Kind::Pages).run(),
    };
});
