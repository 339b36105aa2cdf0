//! Every picture format but SVG, through the survey, scaling and packing.
#![no_main]

use lcd_assets_build::{Job, Kind};

libfuzzer_sys::fuzz_target!(init: lcd_assets_fuzz::ignore_panics_of_other_crates(), |bytes: &[u8]| {
    let _ = Job::new(Kind::Sprite).source_bytes("picture", bytes).option("crop", "3x3").option("resize", "5x2").option("alpha", 4).run();
});
