//! The strings of source code, JSON, TOML, YAML and XML. The first byte chooses among them.
#![no_main]

use lcd_assets_build::__private::read_messages;
use lcd_assets_build::Input;

const EXTENSIONS: [&str; 7] = ["ino", "py", "json", "js", "toml", "yaml", "xml"];
const ENCODINGS: [Option<&str>; 2] = [None, Some("shift-jis")];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, bytes)) = input.split_first() else { return };
    let extension = EXTENSIONS[usize::from(choice % 16) % EXTENSIONS.len()];
    let encoding = ENCODINGS[usize::from(choice >> 7)];
    let _ = read_messages(&Input::bytes(format!("a.{extension}"), bytes), encoding);
});
