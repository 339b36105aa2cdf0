//! Adafruit GFX and u8g2 fonts as sources.

use crate::Folder;

const L: [&str; 5] = ["#...", "#...", "#...", "#...", "###."];

/// A u8g2 font, worked out from the format's description. Its boxes have one height, it has 3 bits in every
/// field but the 4 of the advance, and its `L` is as above in a box of 4x6. Codes 0x7F and U+0141 have the same.
fn u8g2_font() -> Vec<u8> {
    let mut bits = Vec::new();
    let mut put = |value: u8, count: u8| bits.extend((0..count).map(|bit| value >> bit & 1));
    // The width, height, left, bottom and advance; the last three are stored with half their range added.
    [(4, 3), (6, 3), (4, 3), (3, 3), (12, 4)]
        .into_iter()
        .for_each(|(value, count)| put(value, count));
    for (off, on, repeats) in [(0, 1, 0), (3, 1, 2), (3, 3, 0), (5, 0, 0)] {
        put(off, 3);
        put(on, 3);
        (0..repeats).for_each(|_| put(1, 1));
        put(0, 1);
    }
    let record: Vec<u8> =
        bits.chunks(8).map(|bits| bits.iter().rfold(0, |byte, bit| byte << 1 | bit)).collect();
    assert_eq!(record.len(), 6);
    let header = [3, 1, 3, 3, 3, 3, 3, 3, 4, 4, 6, 0, 0xff, 9, 0xfe, 8, 0xfd, 0, 0, 0, 0, 0, 18];
    let parts: [&[u8]; 8] = [
        &header,
        b"L\x08",
        &record,
        b"\x7f\x08",
        &record,
        b"\0\0\0\x04\xff\xff\x01\x41\x09",
        &record,
        b"\0\0",
    ];
    parts.concat()
}

/// As bdfconv writes it: strings of octal escapes, whose NUL is the font's last byte.
fn as_c(name: &str, font: &[u8]) -> String {
    let escape = |&byte: &u8| {
        if byte.is_ascii_alphabetic() { (byte as char).into() } else { format!("\\{byte:o}") }
    };
    let lines = font[..font.len() - 1]
        .chunks(20)
        .map(|line| format!("\n  \"{}\"", line.iter().map(escape).collect::<String>()));
    format!(
        "/*\n  Fontname: \"It's tiny\n*/\n#ifdef U8G2_USE_LARGE_FONTS\nconst uint8_t {name}[{}] U8G2_FONT_SECTION(\"{name}\") = {};\n#endif /* large */\n",
        font.len(),
        lines.collect::<String>()
    )
}

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

fn letter(folder: &Folder, source: &str, character: char) -> Vec<String> {
    folder.art(&format!("font {source} --chars {character} --tight"))
}

/// The numbers of each `GFXglyph`, but its offset.
fn records(header: &str) -> Vec<Vec<i32>> {
    let table = header.split_once("Glyphs[]").unwrap().1.split_once("};").unwrap().0;
    let record = |line: &str| {
        let numbers = line.trim().strip_prefix('{')?.split_once('}')?.0.split(',');
        numbers.skip(1).map(|number| number.trim().parse().ok()).collect()
    };
    table.lines().filter_map(record).collect()
}

#[test]
fn a_gfx_font_is_read_however_its_file_is_written() {
    let folder = Folder::new();
    assert_eq!(letter(&folder, "tiny-gfx.h", 'L'), L);
    let plain = text(&folder, "tiny-gfx.h");
    let changes = [
        (
            "const uint8_t",
            "#ifndef TINY_H\n#define TINY_H\n#include <Adafruit_GFX.h>\nstatic const unsigned char",
        ),
        (
            "const uint8_t TinyBitmaps[] PROGMEM",
            "namespace fonts { constexpr uint8_t PROGMEM TinyBitmaps [2]",
        ),
        ("0x92, 0x4E", "B10010010, // 0x5C \\\n 0b01001110u, /* '\"'; { */"),
        ("0x92, 0x4E}", "0x92,\n#if (EXTENDED)\n 1, 2,\n#else\n 78\n#endif\n}"),
        (
            "const uint8_t TinyBitmaps[] PROGMEM = {",
            "#define OLD 1\nuint8_t TinyBitmaps[] = {\n#if OLD\n#elif 1\n7,\n#endif\n",
        ),
        ("{{0, 3, 5, 4, 0, -4}}", "{ 0, 3, 5, 4, +0, - 4 }"),
        ("{{0, 3, 5, 4, 0, -4}}", "{{.bitmapOffset = 0, .width = 3, 5, 4, 0, (int8_t)-4}, {0},}"),
        ("(uint8_t *)TinyBitmaps", "const_cast<uint8_t *>(&TinyBitmaps[0])"),
        ("0x4C, 0x4C", "'L', 0x4D + 1"),
        (
            "const GFXfont Tiny PROGMEM =",
            "extern const GFXfont Other;\nvoid f(const GFXfont *g) { a[0] = 1; }\nconst lgfx::GFXfont Tiny",
        ),
        (
            "0x4C, 0x4C, 6};",
            "0x20, 0xFFFF, 6, 1, (EncodeRange *)R};\nconst EncodeRange R[] = {{0x4C, 0x4C, 0}};",
        ),
        (" ", "\u{a0}"),
        ("\n", " // Zażółć\r\n"),
    ];
    for (from, to) in changes {
        folder.write("a.ino", plain.replace(from, to));
        assert_eq!(letter(&folder, "a.ino", 'L'), L, "{to}");
    }
    folder.write("a.h", [b"/* \xb3\xb9ka */", plain.as_bytes()].concat());
    assert_eq!(letter(&folder, "a.h", 'L'), L);
    let wide = format!("\u{feff}{plain}");
    folder.write("a.h", wide.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!(letter(&folder, "a.h", 'L'), L);
    assert_eq!(folder.json("glyphs tiny-gfx.h --rom none --chars L")["chars"], "L");
}

#[test]
fn a_gfx_font_comes_back_with_its_places_its_codes_and_its_line() {
    let folder = Folder::new();
    let plain = text(&folder, "tiny-gfx.h");
    for line in [3, 6, 20] {
        let source = plain
            .replace(
                "{{0, 3, 5, 4, 0, -4}}",
                "{\n{0, 3, 5, 4, -1, -7},\n{0, 3, 5, 9, 2, 1},\n{0, 0, 0, 5, 0, 1},\n}",
            )
            .replace("0x4C, 0x4C, 6", &format!("0xAF, 0xB1, {line}"));
        folder.write("a.h", &source);
        folder.ok("font a.h --format gfx -o b.h");
        folder.ok("font b.h --format gfx -o c.h");
        for header in [text(&folder, "b.h"), text(&folder, "c.h")] {
            assert_eq!(records(&header)[..3], records(&source), "{header}");
            assert!(
                header.contains("Glyphs, 0xAF, ") && header.contains(&format!(", {line}\n}};")),
                "{header}"
            );
        }
    }
}

#[test]
fn one_command_adds_letters_and_its_result_is_a_source_again() {
    let folder = Folder::new();
    folder.ok("font sans.ttf --size 12 --lang en --chars ° -o bare.bdf");
    for format in ["gfx", "u8g2"] {
        folder.ok(&format!("font bare.bdf --all --format {format} -o old.h"));
        folder.ok(&format!(
            "font old.h --all --lang pl,cs,hu,tr,ro,lv,de --compose --format {format} -o new.h"
        ));
        let shown = "--tight --chars Zażółćř°Űž --text Zażółćř°Űž";
        let expected = folder.art(&format!("font bare.bdf --compose {shown}"));
        assert_eq!(folder.art(&format!("font new.h {shown}")), expected);
    }
}

#[test]
fn a_u8g2_font_is_read_from_strings_numbers_or_bare_bytes() {
    let folder = Folder::new();
    let font = u8g2_font();
    folder.write("a.c", as_c("u8g2_font_tiny_hf", &font));
    folder.write(
        "b.h",
        format!(
            "const byte logo[] = {{1, 2}};\nconst byte mine[] = {{{}}};",
            format!("{font:?}").trim_matches(['[', ']'])
        ),
    );
    folder.write("c.u8g2font", &font);
    // Before version 2.23 there was no jump table.
    folder.write("d.c", as_c("old", &[&font[..41], &font[45..]].concat()));
    for source in ["a.c", "b.h", "c.u8g2font", "d.c"] {
        assert_eq!(folder.json(&format!("font {source}"))["chars"], "LŁ\u{f07f}");
        assert_eq!([letter(&folder, source, 'L'), letter(&folder, source, 'Ł')], [L, L]);
    }
}

#[test]
fn a_u8g2_font_comes_back_with_its_boxes_its_codes_and_its_metrics() {
    let folder = Folder::new();
    let font = u8g2_font();
    folder.write("a.c", as_c("tiny", &font));
    let back = folder.bin("font a.c --format u8g2");
    assert_eq!((back[0], back[1], &back[9..17]), (3, 1, &font[9..17]));
    // The first record's code, width and height, and the second record's code.
    let sides = |font: &[u8]| {
        let bits = u16::from_le_bytes([font[25], font[26]]);
        (bits & ((1 << font[4]) - 1), bits >> font[4] & ((1 << font[5]) - 1))
    };
    assert_eq!((back[23], sides(&back), back[23 + usize::from(back[24])]), (b'L', (4, 6), 0x7f));
    // Every box grows with the line, so that a plain letter wipes out an accent.
    let grown = folder.bin("font a.c --all --chars Ĺ --compose --format u8g2");
    assert_eq!((sides(&grown), grown[10], &grown[13..17]), ((4, 9), 9, &font[13..17]));
}

#[test]
fn face_chooses_among_the_fonts_of_a_file() {
    let folder = Folder::new();
    folder.write("all.c", as_c("u8g2_font_tiny_hf", &u8g2_font()) + &text(&folder, "tiny-gfx.h"));
    folder.fails(1, "font all.c", &["2 fonts", "--face", "u8g2_font_tiny_hf, Tiny"]);
    folder.fails(1, "font all.c --face u8g2_font_tiny_hr", &["did you mean `u8g2_font_tiny_hf`"]);
    folder.fails(2, "font tiny-gfx.h --face Huge", &["no C array is called `Huge`"]);
    assert_eq!(folder.json("font all.c --face Tiny")["chars"], "L");
    assert_eq!(folder.json("font all.c --face 1")["chars"], "L");
    assert_eq!(folder.json("font all.c --face u8g2_font_tiny_hf --chars Ł")["chars"], "Ł");
}

#[test]
fn codes_beyond_ascii_are_latin_1_unless_an_encoding_is_named() {
    let folder = Folder::new();
    let at = |code: &str| folder.write("a.h", text(&folder, "tiny-gfx.h").replace("0x4C", code));
    at("0xA3");
    assert_eq!(folder.json("font a.h")["chars"], "£");
    assert_eq!(folder.json("font a.h --encoding iso-8859-2")["chars"], "Ł");
    at("0x8C");
    let report = folder.json("font a.h");
    assert!(report["chars"] == "\u{f08c}" && report["warnings"].to_string().contains("--encoding"));
    assert_eq!(folder.json("font a.h --encoding windows-1250")["chars"], "Ś");
}

#[test]
fn each_error_in_an_array_is_named() {
    let folder = Folder::new();
    let plain = text(&folder, "tiny-gfx.h");
    let faults = [
        ("0x92, 0x4E", "0x92", "code 0x4C is cut short"),
        ("0x92", "0x192", "402 is not a byte"),
        ("0x92", "SECRET", "`SECRET` is not a number"),
        ("0x92,", "0x92", "is not a number"),
        ("0x92,", "\n#if A > 1\n0x92,\n#endif\n", "`#if A > 1` inside an array"),
        ("-4}", "-4, 76}", "more than 6 numbers"),
        ("0, 3, 5", "0, 300, 5", "300x5"),
        ("TinyBitmaps[]", "Other[]", "`TinyBitmaps` is not in this file"),
        ("0x4C, 0x4C", "0x4C, 0x20", "not a range"),
        (", 6};", "", "cut short, inside `Tiny`"),
        ("const GFXfont", "//", "not its `GFXfont`"),
    ];
    for (from, to, message) in faults {
        folder.write("a.h", plain.replace(from, to));
        folder.fails(1, "font a.h", &["a.h", message]);
    }
    let font = u8g2_font();
    // Cut after 43 bytes and closed with a NUL, it is a whole font of the old kind.
    for length in (1..font.len() - 1).filter(|&length| length != 43) {
        folder.write("a.c", as_c("tiny", &font[..length]));
        folder.fails(1, "font a.c", &["u8g2 font is cut short"]);
    }
    folder.write("a.h", "extern const uint8_t u8g2_font_x[] U8G2_FONT_SECTION(\"x\");");
    folder.fails(1, "font a.h", &["u8g2_fonts.c"]);
    folder.write("a.c", as_c("u8x8_font_x", &font[4..]).replace("U8G2_FONT", "U8X8_FONT"));
    folder.fails(1, "font a.c", &["u8x8"]);
}

#[test]
fn arrays_over_a_limit_are_rejected() {
    let folder = Folder::new();
    folder.write("a.h", format!("const uint8_t a[] = {{{}}};", "0,".repeat(5 << 20)));
    folder.fails(1, "font a.h", &["`a`", "limit of 8 MB"]);
    folder.write("a.h", "int a;\n".repeat(10 << 20));
    folder.fails(1, "font a.h", &["70 MB", "limit of 64 MB"]);
    // Glyphs may share their bytes.
    let large = text(&folder, "tiny-gfx.h")
        .replace("{0, 3, 5, 4, 0, -4}", &"{0, 255, 255, 4},".repeat(600));
    folder.write("a.h", large.replace("0x4C, 0x4C", "0x100, 0xFFF"));
    folder.fails(1, "font a.h", &["limit of 32 million pixels"]);
}
