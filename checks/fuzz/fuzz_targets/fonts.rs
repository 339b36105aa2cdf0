//! Every font format, through each way of choosing and drawing glyphs. The seeds are
//! `lcd-assets-cli/tests/fonts`.
#![no_main]

use lcd_assets_build::{Job, Kind};

const JOBS: [(Kind, &[(&str, &str)]); 6] = [
    (Kind::Glyphs, &[("chars", "Hją")]),
    (Kind::Font, &[("chars", "Hją")]),
    (
        Kind::Font,
        &[("chars", "01HL"), ("skip_missing", "true"), ("size", "9"), ("tabular", "true")],
    ),
    (Kind::Font, &[("glyph", "home"), ("size", "9"), ("bpp", "4"), ("tight", "true")]),
    (Kind::Font, &[("all", "true"), ("scale", "2")]),
    (Kind::Sprite, &[("chars", "🔴"), ("resize", "4x4")]),
];

libfuzzer_sys::fuzz_target!(init: lcd_assets_fuzz::ignore_panics_of_other_crates(), |bytes: &[u8]| {
    for (kind, options) in JOBS {
        let job = Job::new(kind).source_bytes("font", bytes);
        let _ = options.iter().fold(job, |job, (name, value)| job.option(name, value)).run();
    }
});
