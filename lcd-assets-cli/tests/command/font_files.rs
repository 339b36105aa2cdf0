//! Kinds of font file that need more than their plain tables read.

use crate::{Folder, ink};

/// A BDF font of one glyph, two pixels wide and one high unless `rows` say otherwise.
fn bdf(header: &str, code: u32, row: &str) -> String {
    format!(
        "STARTFONT 2.1\n{header}\nSTARTCHAR tick\nENCODING {code}\nDWIDTH 4 0\nBBX 4 1 0 0\nBITMAP\n{row}\nENDCHAR\nENDFONT\n"
    )
}

#[test]
fn a_variable_font_is_regular_unless_told_otherwise() {
    let folder = Folder::new();
    let stem = |axis: &str| {
        folder.bin(&format!("font thin-default.ttf --size 14 --bpp 4 --chars I{axis}"))
    };
    assert_eq!(stem(""), stem(" --axis wght=400"));
    assert_ne!(stem(""), stem(" --axis wght=100"));
}

#[test]
fn a_sign_may_be_blank_but_a_letter_may_not() {
    let folder = Folder::new();
    let line = "font blank-digit.ttf --size 20 --chars 1! --text !";
    let blank = folder.art(line);
    assert_eq!((ink(&blank), blank[0].len()), (0, 16));
    assert_eq!(folder.json(line)["warnings"].to_string(), "[]");
    folder.fails(1, "font icons.ttf --size 20 --chars h", &["no glyph for 'h'"]);
}

#[test]
fn a_blank_that_only_holds_a_place_gives_way_to_the_next_font() {
    let folder = Folder::new();
    assert!(ink(&folder.art("font icons.ttf sans.ttf --size 20 --chars _")) > 0);
    assert!(ink(&folder.art("font tnum.ttf sans.ttf --size 20 --chars €")) > 0);
    let alone = folder.json("font tnum.ttf --size 20 --chars 0€");
    assert!(alone["warnings"][0].to_string().contains("'€' (U+20AC) blank"), "{alone}");
}

#[test]
fn apples_strikes_are_read() {
    let folder = Folder::new();
    let art = folder.art("font apple-strike.ttf --chars L --tight");
    assert_eq!(art, ["#...", "#...", "#...", "#...", "###."]);
    let mut bitmaps_only = folder.read("apple-strike.ttf");
    let head = bitmaps_only.windows(4).position(|name| name == b"head").unwrap();
    bitmaps_only[head..head + 4].copy_from_slice(b"bhed");
    folder.write("bhed.ttf", bitmaps_only);
    assert_eq!(folder.art("font bhed.ttf --chars L --tight"), art);
}

#[test]
fn a_grey_bdf_font_is_read_at_every_depth() {
    let folder = Folder::new();
    assert_eq!(folder.art("font grey.bdf --chars A"), [".##.", "#..#"]);
    let ramps =
        [("SIZE 8 75 75 2", "1B"), ("BITS_PER_PIXEL 4", "05AF"), ("SIZE 8 75 75 8", "0055AAFF")];
    for (header, row) in ramps {
        folder.write("ramp.bdf", bdf(header, 65, row));
        assert_eq!(folder.art("font ramp.bdf --chars A"), ["..##"], "{header}");
        let shades = folder.plain("font ramp.bdf --chars A --bpp 2");
        let greens: Vec<u8> = shades.pixels().map(|pixel| pixel[1]).collect();
        let near = |(found, wanted): (&u8, u8)| found.abs_diff(wanted) <= 8;
        assert!(greens.iter().zip([255, 170, 85, 0]).all(near), "{header}: {greens:?}");
    }
    folder.write("color.bdf", bdf("BITS_PER_PIXEL 32", 65, "00"));
    folder.fails(1, "font color.bdf --chars A", &["line 2", "`32` bits"]);
}

/// The codes are those of each standard's own table.
#[test]
fn a_declared_charset_is_honoured() {
    let folder = Folder::new();
    for (registry, part, code, character) in [
        ("JISX0208.1983", "0", 0x467c, "日"),
        ("JISX0208.1990", "0", 0x2141, "〜～"),
        ("JISX0212.1990", "0", 0x3021, "丂"),
        ("JISX0201.1976", "0", 0xb1, "ｱ"),
        ("JISX0201.1976", "0", 0x5c, "¥"),
        ("GB2312.1980", "0", 0x5650, "中"),
        ("GB2312.1980", "1", 0xd6d0, "中"),
        ("KSC5601.1987", "0", 0x3021, "가"),
        ("Big5.ETen", "0", 0xa4a4, "中"),
        ("tis620", "0", 0xa1, "ก"),
        ("TIS620.2529", "1", 0xa1, "ก"),
        ("IBM", "CP437", 0xe1, "ß"),
        ("Microsoft", "CP1251", 0xc6, "Ж"),
    ] {
        let header = format!("CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{part}\"");
        folder.write("a.bdf", bdf(&header, code, "F0"));
        assert_eq!(folder.json("font a.bdf --all")["chars"], character, "{registry}");
    }
    folder.write("a.bdf", bdf("FONT -x-y-medium-r-normal--8-80-75-75-c-40-iso8859-2", 0xb1, "F0"));
    assert_eq!(folder.json("font a.bdf --all")["chars"], "ą");
}

#[test]
fn an_unknown_charset_is_named() {
    let folder = Folder::new();
    folder.write("a.bdf", bdf("CHARSET_REGISTRY \"Mine\"\nCHARSET_ENCODING \"7\"", 0x467c, "F0"));
    folder.fails(1, "font a.bdf --chars 日", &["`Mine-7`", "--encoding"]);
    folder.ok("font a.bdf --chars 日 --encoding euc-jp");
}

#[test]
fn a_table_of_endless_ligatures_is_rejected() {
    let line = "font endless-gsub.ttf --size 10 --glyph home";
    Folder::new().fails(1, line, &["endless-gsub.ttf", "GSUB", "limit"]);
}

#[test]
fn a_colour_font_is_rejected_with_what_to_do() {
    let folder = Folder::new();
    folder.write("cbdt.ttf", font_test_data::CBDT);
    folder.write("colr.ttf", font_test_data::NOTO_COLOR_EMOJI_FLAGS);
    folder.fails(1, "font cbdt.ttf --size 16 --chars 😀", &["colour font", "`sprite`"]);
    folder.fails(1, "font emoji-sbix.ttf --size 16 --chars 🔴", &["colour font", "`sprite`"]);
    folder.fails(1, "glyphs emoji-sbix.ttf --chars 🔴", &["colour font", "`sprite`"]);
    folder.fails(1, "font colr.ttf --size 16 --chars 🇪", &["COLR", "PNG or SVG"]);
}

#[test]
fn a_colour_font_gives_a_frame_for_each_emoji() {
    const RED: [u8; 2] = [0xf8, 0];
    let folder = Folder::new();
    // The flag is a ligature of two characters, and the larger of two strikes has 4x4 pixels.
    let line = "sprite emoji-sbix.ttf --chars 🔴\u{fe0f}~🇵🇱🇱 --glyph P";
    let frames = [RED.repeat(16), [0xff; 16].to_vec(), RED.repeat(8)];
    let (green, blue) = ([0x07, 0xe0].repeat(16), [0, 0x1f].repeat(16));
    assert_eq!(folder.bin(line), [frames.concat(), green, blue].concat());
    let names = folder.json(line)["names"].to_string();
    assert_eq!(names, r#"["u1f534","u1f1f5_1f1f1","u1f1f1","P"]"#);

    folder.write("cbdt.ttf", font_test_data::CBDT);
    let report = folder.json("sprite cbdt.ttf --chars 😀 --resize x8");
    assert!(report["frames"] == 1 && report["height"] == 8, "{report}");
}

#[test]
fn what_gives_no_emoji_is_rejected_with_what_to_do() {
    let folder = Folder::new();
    folder.write("colr.ttf", font_test_data::NOTO_COLOR_EMOJI_FLAGS);
    folder.picture("a.png", 1, 1, |_, _| [0; 4]);
    folder.fails(1, "sprite emoji-sbix.ttf", &["--chars"]);
    folder.fails(1, "sprite emoji-sbix.ttf --chars 😀", &["no emoji for '😀' (U+1F600)"]);
    folder.fails(1, "sprite emoji-sbix.ttf --glyph flg", &["did you mean `flag`?"]);
    folder.fails(1, "sprite colr.ttf --chars 🇪🇨", &["COLR", "PNG or SVG"]);
    folder.fails(1, "sprite sans.ttf --chars A", &["not a colour font", "`font`"]);
    folder.fails(2, "sprite a.png --chars A", &["colour font"]);
}

#[test]
fn a_bdf_font_may_lack_its_last_line_and_repeat_its_box_in_quotes() {
    let folder = Folder::new();
    for font in ["no-endfont.bdf", "quoted-box.bdf"] {
        let art = folder.art(&format!("font {font} --chars L"));
        assert_eq!(art, ["#...", "#...", "#...", "#...", "###."]);
    }
    let whole = String::from_utf8(folder.read("no-endfont.bdf")).unwrap();
    for end in ["ENCODING 76\n", "80\n", "E0\n"] {
        folder.write("a.bdf", &whole[..whole.find(end).unwrap() + end.len()]);
        folder.fails(1, "font a.bdf --chars L", &["cut short", "inside a glyph"]);
    }
    folder.write("a.bdf", whole.replace("STARTCHAR", "CHARS 2\nSTARTCHAR"));
    folder.fails(1, "font a.bdf --chars L", &["cut short", "1 of its 2 glyphs"]);
}
