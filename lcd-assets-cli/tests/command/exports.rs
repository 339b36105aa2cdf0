//! `--format`. That the libraries draw these files is checked by `cargo xtask exports`.

use super::Folder;

/// `A` is two pixels side by side, and `ą` two that lie one over the other across the baseline.
const TWO_GLYPHS: &str = "STARTFONT 2.1\nFONT two\nSIZE 3 72 72\nFONTBOUNDINGBOX 2 3 0 -1\n\
    STARTPROPERTIES 4\nFONT_ASCENT 2\nFONT_DESCENT 1\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n\
    ENDPROPERTIES\nCHARS 2\n\
    STARTCHAR A\nENCODING 65\nDWIDTH 3 0\nBBX 2 1 0 0\nBITMAP\nC0\nENDCHAR\n\
    STARTCHAR a\nENCODING 261\nDWIDTH 3 0\nBBX 1 2 1 -1\nBITMAP\n80\n80\nENDCHAR\nENDFONT\n";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("two.bdf", TWO_GLYPHS);
    folder.picture("corner.png", 9, 2, |x, y| {
        if y == 0 && x % 8 == 0 { [0, 0, 0, 255] } else { [255; 4] }
    });
    folder.picture("fade.png", 4, 2, |x, _| [200, 0, 0, 85 * x as u8]);
    folder
}

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

#[test]
fn a_u8g2_font_is_as_worked_out_on_paper() {
    let header = [2, 0, 2, 2, 2, 2, 2, 1, 3, 2, 2, 0, 0xff, 1, 0xff, 1, 0xff, 0, 0, 0, 0, 0, 6];
    // From the lowest bit: w, h, left + 2, bottom + 1, advance + 4, no pixel off, two on, no
    // repeat.
    let capital = [b'A', 4, 0b1110_0110, 0b0010_0011];
    let ogonek = [0x01, 0x05, 5, 0b1011_1001, 0b0010_0011];
    let expected = [&header[..], &capital, &[0, 0], &[0, 4, 0xff, 0xff], &ogonek, &[0, 0]];
    assert_eq!(folder().bin("font two.bdf --chars Aą --format u8g2"), expected.concat());
}

#[test]
fn gfx_gives_letters_beyond_ascii_the_codes_from_0x80() {
    let folder = folder();
    folder.ok("font two.bdf --chars Aą --format gfx -o two.h");
    let header = text(&folder, "two.h");
    for line in
        ["{0, 2, 1, 3, 0, 0}, // 0x41", "{1, 1, 2, 3, 1, 0}, // 0x80", "0x41, 0x81, 3", "0x0105,"]
    {
        assert!(header.contains(line), "{line}");
    }
}

#[test]
fn some_extensions_need_no_format() {
    let folder = folder();
    folder.ok("pages corner.png -o corner.xbm -o corner.py -o corner.rs");
    assert_eq!(
        text(&folder, "corner.xbm"),
        "#define CORNER_width 9\n#define CORNER_height 2\n\
         static unsigned char CORNER_bits[] = {\n    0x01, 0x01, 0x00, 0x00\n};\n"
    );
    folder.ok("font two.bdf --chars Aą -o two.VLW");
    assert_eq!(folder.read("two.VLW")[..8], [0, 0, 0, 2, 0, 0, 0, 11]);
    folder.ok("font two.bdf --chars Aą --format Adafruit-GFX");
    assert!(text(&folder, "target/lcd-assets/two.h").contains("GFXfont TWO"));
}

#[test]
fn each_output_has_its_own_size() {
    let folder = folder();
    let line = "font two.bdf --chars Aą -o a.rs -o a.h -o a.vlw -o a.bdf --preview a.png";
    let json = folder.json(line);
    // The header has 3 bytes of pixels, and for each glyph a code of 2 bytes and a record of 9.
    // The smooth font has a header, two records, four pixels, its name twice and a flag.
    let expected = serde_json::json!({ "a.rs": json["flash_bytes"], "a.h": 25, "a.vlw": 24 + 56 + 4 + 10 + 1 });
    assert_eq!(json["output_bytes"], expected);
    assert!(folder.ok(line).out.contains("lines 3 high\nup to date: a.rs: "));
    let alone = folder.ok("font two.bdf --chars Aą -o b.h").out;
    assert!(alone.contains("lines 3 high: 25 bytes of flash\nwrote b.h\n"), "{alone}");
}

#[test]
fn a_wrong_request_says_what_would_work() {
    let folder = folder();
    for (line, advice) in [
        ("pages corner.png --format u8g3 -o x.h", "did you mean `u8g2`?"),
        ("sprite corner.png --format u8g2 -o x.h", "gfx, lvgl, micropython"),
        ("pages corner.png -o x.vlw", "VLW is for `font`"),
        ("pages corner.png --format lvgl -o x.h", "must end in .c"),
        ("pages corner.png --format gfx -o x.py", "must end in .h"),
        ("sprite corner.png -o x.c", "--format: lvgl"),
        ("font sans.ttf --size 9 --bpp 2 --format u8g2 -o x.h", "1 bit a pixel"),
        ("font sans.ttf --size 9 --bpp 4 --format gfx -o x.h", "1 bit a pixel"),
        ("font sans.ttf --size 9 --bpp 4 -o x.py", "1 bit a pixel"),
    ] {
        folder.fails(2, line, &[advice]);
    }
}

#[test]
fn what_a_format_cannot_hold_is_rejected_by_its_limit() {
    let folder = folder();
    for (line, parts) in [
        ("font sans.ttf --size 110 --chars @ --format u8g2 -o x.h", ["'@'", "255 bytes"]),
        ("font sans.ttf --size 150 --chars W --format u8g2 -o x.h", ["'W'", "127"]),
        ("font sans.ttf --size 300 --chars W -o x.vlw", ["'W'", "255"]),
        ("font sans.ttf --size 9 --range 0x100-0x180 --format gfx -o x.h", ["129", "128"]),
        ("font sans.ttf --size 200 --chars A --format gfx -o x.h", ["'A'", "129"]),
        (
            "font sans.ttf --size 130 --range 0x20-0x7e,0x430-0x44f --format gfx -o x.h",
            ["pixels take", "65536"],
        ),
        ("sprite fade.png --alpha 4 --format gfx -o x.h", ["1 bit", "lvgl"]),
        ("sprite fade.png --alpha 4 -o x.py", ["1 bit", "lvgl"]),
        ("pages fade.png --frames 2x1 -o x.xbm", ["1 frame", "u8g2"]),
        ("pages fade.png --mask -o x.xbm", ["mask", "u8g2"]),
    ] {
        folder.fails(1, line, &parts);
        assert!(!folder.path(line.rsplit(' ').next().unwrap()).exists(), "{line}");
    }
    folder.ok("font sans.ttf --size 9 --range 0x100-0x17f --format gfx -o x.h");
}

#[test]
fn our_own_limits_do_not_bind_an_export() {
    let folder = folder();
    let line = "font sans.ttf --size 240 --chars 01 --format lvgl -o x.c";
    let json = folder.json(line);
    assert!(json["height"].as_u64() > Some(255) && json["output_bytes"]["x.c"].is_u64());
    assert!(json["flash_bytes"].is_null());
    folder.fails(1, &format!("{line} --preview x.png"), &["no preview", "255"]);
    let wide = folder.json("font sans.ttf --size 300 --chars W --format lvgl -o x.c");
    assert!(wide["warnings"][0].as_str().unwrap().contains("LV_FONT_FMT_TXT_LARGE"));
}

#[test]
fn the_preview_kerns_only_if_the_library_does() {
    let folder = folder();
    let art =
        |flags: &str| folder.art(&format!("font sans.ttf --size 24 --chars AV --text AV {flags}"));
    let (kerned, plain) = (art("-o x.rs"), art("--no-kerning"));
    assert_ne!(kerned, plain);
    assert_eq!(art("--format u8g2 -o x.h"), plain);
    assert_eq!(art("--format lvgl -o x.c"), kerned);
}

#[test]
#[cfg(unix)]
fn names_and_characters_do_not_become_code() {
    let folder = folder();
    let name = "a\"\"\"*\\\n#error\u{202e}";
    std::fs::copy(folder.path("sans.ttf"), folder.path(&format!("{name}.ttf"))).unwrap();
    for (format, extension) in
        [("u8g2", "c"), ("gfx", "h"), ("lvgl", "c"), ("vlw", "h"), ("micropython", "py")]
    {
        let flags = format!("--size 9 --chars \\\"'*/?א --name F --format {format}");
        folder.ok(&format!("font {name}.ttf {flags} -o {name}.{extension}"));
        folder.ok(&format!("font sans.ttf {flags} -o plain.{extension}"));
        let source = text(&folder, &format!("{name}.{extension}"));
        // The example names the file, in letters that can do no harm.
        let renamed = source
            .replace("a_______error_", "plain")
            .replace("import f\n", "import plain\n")
            .replace(" f.draw", " plain.draw");
        assert_eq!(renamed, text(&folder, &format!("plain.{extension}")));
        assert!(source.is_ascii() && !source.contains("\\\n"), "{format}");
    }
}

#[test]
fn an_icon_taken_by_name_has_a_constant_in_each_source_file() {
    let folder = folder();
    let font = "font icons.ttf --size 10 --glyph wifi_off";
    let icon = folder.json(font)["chars"].as_str().unwrap().parse::<char>().unwrap() as u32;
    let (in_c, in_python) = (
        format!("#define ICONS_WIFI_OFF {icon:#06x}\n"),
        format!("ICONS_WIFI_OFF: str = \"\\U{icon:08x}\"\n"),
    );
    for (line, constant) in [
        (format!("{font} --format u8g2 -o x.h"), &in_c),
        (format!("{font} --format gfx -o x.h"), &in_c),
        (format!("{font} --format lvgl -o x.c"), &in_c),
        (format!("{font} --format vlw -o x.h"), &in_c),
        (format!("{font} -o x.py"), &in_python),
        ("glyphs icons.ttf --glyph wifi_off --format liquidcrystal -o x.h".into(), &in_c),
        ("glyphs icons.ttf --glyph wifi_off -o x.py".into(), &in_python),
    ] {
        folder.ok(&line);
        assert!(text(&folder, line.rsplit(' ').next().unwrap()).contains(constant), "{line}");
    }
}

#[test]
fn each_of_several_pictures_has_a_constant_for_its_frame() {
    let folder = folder();
    folder.write("b-side.png", folder.read("corner.png"));
    for (output, constant) in [
        ("--format u8g2 -o x.h", "#define ALL_INDEX_CORNER 1\n"),
        ("--format gfx -o x.h", "#define ALL_INDEX_B_SIDE 0\n"),
        ("--format lvgl -o x.c", "#define ALL_INDEX_CORNER 1\n"),
        ("-o x.py", "\nINDEX_CORNER: int = 1\n"),
    ] {
        folder.ok(&format!("pages corner.png b-side.png --name ALL {output}"));
        assert!(text(&folder, output.rsplit(' ').next().unwrap()).contains(constant), "{output}");
    }
}

#[test]
fn a_python_example_imports_a_name_that_python_takes() {
    let folder = folder();
    folder.picture("dot.png", 8, 8, |_, _| [0, 0, 0, 255]);
    for (flags, file, module) in [
        ("--format planes", "my-pic.py", "logo"),
        ("--format micropython", "class.py", "logo"),
        ("--format micropython", "pass.py", "pass_asset"),
    ] {
        let name = module.trim_end_matches("_asset").to_uppercase();
        let said = folder.ok(&format!("pages dot.png --name {name} {flags} -o {file}")).err;
        assert!(said.contains(&format!("call the file {module}.py")), "{file}: {said}");
        assert!(text(&folder, file).contains(&format!("import {module}")), "{file}");
    }
}
