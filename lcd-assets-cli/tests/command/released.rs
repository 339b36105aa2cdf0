//! What release c377f40 offered and wrote. The files of `tests/v1` are that release's, and stay as
//! they are.

use super::Folder;

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/v1");

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(format!("{STORED}/{name}")).unwrap()
}

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("grid.txt", stored("grid.txt"));
    folder.write("sheet.png", stored("sheet.png"));
    folder.write("variable.ttf", font_test_data::VAZIRMATN_VAR);
    folder.write("words.txt", "Żółw\n");
    folder
}

#[test]
fn every_released_flag_and_value_is_still_taken() {
    let folder = folder();
    for line in String::from_utf8(stored("commands.txt")).unwrap().lines() {
        folder.ok(line);
    }
}

#[test]
fn every_released_json_key_is_still_given() {
    let folder = folder();
    for (line, keys) in [
        ("glyphs grid.txt --chars ♥a", "flash_bytes warnings outputs chars rom_chars"),
        ("font grid.txt --chars ♥", "flash_bytes warnings outputs chars height ascent"),
        ("sprite sheet.png", "flash_bytes warnings outputs width height frames"),
        ("pages sheet.png -o gone.rs --verify", "stale"),
        ("check words.txt --display 8x1", "messages problems"),
    ] {
        let json = folder.json(line);
        assert!(keys.split(' ').all(|key| json.get(key).is_some()), "{line}: {json}");
    }
}

/// So a stored text grid means what it did, and a C program reads new files as it read the old.
#[test]
fn released_sources_give_the_released_bytes_and_declarations() {
    let folder = folder();
    let code = |header: Vec<u8>| {
        let header = String::from_utf8(header).unwrap();
        header.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join("\n")
    };
    for (kind, arguments) in [
        ("glyphs", "grid.txt --chars ♥ą"),
        ("font", "grid.txt --chars ♥ą"),
        ("sprite", "sheet.png --frames 2x1"),
        ("pages", "sheet.png --frames 2x1 --mask"),
    ] {
        let (header, raw) = (format!("{kind}.h"), format!("{kind}.bin"));
        folder.ok(&format!("{kind} {arguments} -o {header} -o {raw}"));
        assert_eq!(folder.read(&raw), stored(&raw), "{raw}");
        assert_eq!(code(folder.read(&header)), code(stored(&header)), "{header}");
    }
}
