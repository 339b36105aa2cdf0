//! Adafruit GFX and u8g2 fonts, as C or as bare bytes, and the letters that are composed from them.
#![no_main]

use lcd_assets_build::{Job, Kind};

const JOBS: [&[(&str, &str)]; 2] = [
    &[("all", "true"), ("face", "1")],
    &[("chars", "ąľợẫĐøŁßæÆðÞŋ¿Ά"), ("compose", "true"), ("encoding", "windows-1251")],
];

libfuzzer_sys::fuzz_target!(init: lcd_assets_fuzz::ignore_panics_of_other_crates(), |bytes: &[u8]| {
    for options in JOBS {
        let job = Job::new(Kind::Font).source_bytes("font.h", bytes);
        let job = options.iter().fold(job, |job, (name, value)| job.option(name, value));
        let _ = job.run_unpacked();
    }
});
