use crate::Folder;

#[test]
fn a_bitmap_font_of_5x8_keeps_its_pixels() {
    let folder = Folder::new();
    let cells = [
        [0x00, 0x00, 0x00, 0x0e, 0x12, 0x12, 0x0e, 0x04],
        [0x0c, 0x00, 0x1e, 0x04, 0x08, 0x10, 0x1e, 0x00],
    ];
    let glyph = |code, rows: [u8; 8]| {
        let rows = rows.map(|row| format!("{:02X}\n", row << 3)).concat();
        format!("STARTCHAR x\nENCODING {code}\nDWIDTH 5 0\nBBX 5 8 0 -1\nBITMAP\n{rows}ENDCHAR\n")
    };
    folder.write(
        "a.bdf",
        format!("STARTFONT 2.1\n{}{}ENDFONT\n", glyph(261, cells[0]), glyph(379, cells[1])),
    );
    assert_eq!(folder.bin("glyphs a.bdf --chars Żą"), cells.concat());
}

#[test]
fn capitals_under_a_mark_are_tall_unless_asked_to_be_short() {
    let folder = Folder::new();
    folder.write(
        "pl.ttf",
        std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../fonts/pl.ttf")).unwrap(),
    );
    for source in ["pl.ttf", "--style rom"] {
        let tall = folder.bin(&format!("glyphs {source} --chars Ó"));
        assert_eq!(tall, [0x02, 0x0e, 0x15, 0x11, 0x11, 0x11, 0x0e, 0]);
        let short = folder.bin(&format!("glyphs {source} --chars Ó --capitals short"));
        assert_eq!(short, [0x02, 0x04, 0x1f, 0x11, 0x11, 0x11, 0x1f, 0]);
    }
}

#[test]
fn what_the_rom_has_costs_no_glyph() {
    let folder = Folder::new();
    let stored =
        |flags: &str| folder.json(&format!("glyphs {flags}"))["chars"].as_str().unwrap().to_owned();
    assert_eq!(stored("--chars ПРИВЕТ°a\\"), "\\ИП");
    assert_eq!(stored("--chars ПРИВЕТ --rom cyrillic"), "");
    assert_eq!(stored("--rom A02"), "ĄąĆćĘęŁłŃńŚśŹźŻż");
    assert_eq!(stored("--rom none --chars aab~"), " ab");
    assert_eq!(folder.bin("glyphs --cell 5X10").len(), 18 * 11);
}

#[test]
fn a_strip_is_read_with_or_without_gaps_and_at_any_whole_scale() {
    let folder = Folder::new();
    let cells = [[0x1f, 0x11, 0, 0, 0, 0, 0, 0x01], [0x10, 0x08, 0x04, 0x02, 0x01, 0, 0, 0]];
    for (pitch, width, scale) in [(5, 10, 1), (6, 11, 1), (6, 12, 3)] {
        folder.picture("strip.png", width * scale, 8 * scale, |x, y| {
            let (x, y) = (x / scale, y / scale);
            let on = cells[(x / pitch) as usize][y as usize] & 0x10 >> (x % pitch) != 0;
            if on { [0, 0, 0, 255] } else { [255; 4] }
        });
        assert_eq!(folder.bin("glyphs strip.png --chars ♥ą"), [cells[1], cells[0]].concat());
    }
    folder.fails(1, "glyphs strip.png --chars ąćęłńóś", &["strip.png", "36x24", "7 cells"]);
    let fitted = folder.bin("glyphs sans.ttf --plain --preview all.png");
    assert_eq!(folder.bin("glyphs all.png"), fitted);
}

#[test]
fn an_icon_may_be_empty_but_a_letter_may_not() {
    let folder = Folder::new();
    folder.write("empty.txt", "glyph U+E000\n...\n\nglyph ą\n...\n");
    assert_eq!(folder.bin("glyphs empty.txt --range 0xe000"), [0; 8]);
    folder.fails(1, "glyphs empty.txt --chars ą", &["no glyph for 'ą'"]);
}

#[test]
fn equal_glyphs_are_named_in_a_warning() {
    let folder = Folder::new();
    folder.write("same.txt", "glyph ź\n###\n\nglyph ż\n###\n");
    let warning = folder.json("glyphs same.txt --chars źż")["warnings"][0].to_string();
    assert!(
        ["'ż'", "same pixels as 'ź'", "text-grid"].iter().all(|part| warning.contains(part)),
        "{warning}"
    );
}

#[test]
fn the_preview_tells_of_letters_that_get_no_slot() {
    let folder = Folder::new();
    let warnings = |text: &str| {
        folder.json(&format!("glyphs --preview a.png --display 20×4 --text {text}"))["warnings"]
            .to_string()
    };
    assert_eq!(warnings("Zażółć~gęślą~jaź"), "[]");
    assert!(
        warnings("Zażółć~gęślą~jaźń")
            .contains("more special letters than the display has custom characters")
    );
    folder.fails(2, "glyphs --display 17x3", &["17x3", "16x2"]);
}

#[test]
fn letters_that_are_meant_to_look_alike_get_no_warning() {
    let folder = Folder::new();
    let warnings = |chars: &str| {
        folder.json(&format!("glyphs --style rom --skip-missing {chars}"))["warnings"].to_string()
    };
    assert!(!warnings("--range 0xa0-0x17f").contains("same"));
    let warning = warnings("--chars ǵģ");
    assert!(warning.contains("same pixels") && !warning.contains("--style rom"), "{warning}");
}

#[test]
fn a_plain_preview_shows_both_rom_cells_of_a_pair() {
    let folder = Folder::new();
    assert_eq!(folder.art("glyphs --chars ℃ --text ℃"), folder.art("glyphs --chars ° --text °C"));
}
