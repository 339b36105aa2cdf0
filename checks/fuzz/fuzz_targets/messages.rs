//! `.po` files, Rust source and plain lists, in any encoding.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for (extension, encoding) in [("po", None), ("rs", None), ("txt", Some("windows-1250"))] {
        let _ = lcd_assets_build::__private::read_messages(
            &lcd_assets_build::Input::bytes(format!("a.{extension}"), bytes),
            encoding,
        );
    }
});
