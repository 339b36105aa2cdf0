//! Spreadsheets, as `check` reads them and as messages. Their flags also reach the format checks.
#![no_main]

use lcd_assets_build::__private::read_messages;
use lcd_assets_build::Input;
use lcd_assets_build::{Job, Kind};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = read_messages(&Input::bytes("a.txt", bytes), None);
    let _ = read_messages(&Input::bytes("a.csv", bytes), None);
    let other = "key,pl,cs\nflour,Mąka,Mouka\n";
    let job = Job::new(Kind::Messages).source_bytes("a.csv", bytes).source_bytes("b.csv", other);
    let _ = job.run_unpacked();
});
