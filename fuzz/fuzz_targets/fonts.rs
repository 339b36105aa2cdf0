//! Every font format, through both conversions. The seeds are `lcd-assets-cli/tests/fonts`.
#![no_main]

use lcd_assets_build::{Job, Kind};

libfuzzer_sys::fuzz_target!(init: lcd_assets_fuzz::ignore_panics_of_other_crates(), |bytes: &[u8]| {
    for kind in [Kind::Font, Kind::Glyphs] {
        let _ = Job::new(kind).source_bytes("font", bytes).option("chars", "Hją").run();
    }
});
