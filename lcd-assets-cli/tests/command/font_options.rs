//! The options that choose a font's characters and lay them out.

use crate::{Folder, ink};

fn warnings(folder: &Folder, line: &str) -> String {
    folder.json(line)["warnings"].to_string()
}

#[test]
fn scale_makes_each_pixel_a_square() {
    let folder = Folder::new();
    let mut doubled = vec!["##......"; 8];
    doubled.extend(["######.."; 2]);
    assert_eq!(folder.art("font tiny-L.bdf --chars L --scale 2"), doubled);
    // Outlines, shades, the line and the kerning all grow alike.
    let line = "font sans.ttf --size 14 --bpp 4 --chars AVg --text AVg";
    let (plain, tripled) = (folder.plain(line), folder.plain(&format!("{line} --scale 3")));
    assert_eq!(tripled.dimensions(), (3 * plain.width(), 3 * plain.height()));
    assert!(tripled.enumerate_pixels().all(|(x, y, pixel)| pixel == plain.get_pixel(x / 3, y / 3)));
    folder.fails(1, "font tiny-L.bdf --chars L --scale 60", &["limit of 255"]);
    folder.fails(2, "font tiny-L.bdf --chars L --scale 0", &["scale", "from 1"]);
}

#[test]
fn tabular_digits_are_the_fonts_own_and_never_kern() {
    let folder = Folder::new();
    let art = |rest: &str| {
        folder.art(&format!("font tnum.ttf --size 10 --hinting none --chars 01: {rest}"))
    };
    let width = |rest: &str| art(rest)[0].len();
    assert_eq!([width("--text 11:00"), width("--text 00:11")], [18, 19]);
    assert_eq!([width("--tabular --text 11:00"), width("--tabular --text 00:11")], [26, 26]);
    assert_eq!(art("--tabular --tight --text 1")[0], ".###..");
    assert_eq!(width("--tabular --text ::"), 3, "other pairs still kern");
}

#[test]
fn without_tnum_digits_are_centred_in_the_widest() {
    let folder = Folder::new();
    folder.write("a.txt", "glyph 0\n#####\n\nglyph 1\n#\n\nglyph U+2007\n.\n");
    let art = folder.art("font a.txt --all --tabular --text 1\u{2007}0");
    assert_eq!(art, ["..#.........#####."]);
}

#[test]
fn a_tight_line_is_as_high_as_the_ink() {
    let folder = Folder::new();
    for chars in ["0123456789", "Ág", "°", "_", "-~"] {
        let line = format!("font sans.ttf --size 24 --chars={chars}");
        let mut inked = folder.art(&line);
        let has_ink = |row: &String| row.contains('#');
        inked.truncate(inked.iter().rposition(has_ink).unwrap() + 1);
        inked.drain(..inked.iter().position(has_ink).unwrap());
        assert_eq!(folder.art(&format!("{line} --tight")), inked, "{chars}");
    }
    assert_eq!(folder.json("font sans.ttf --size 24 --chars ~ --tight")["height"], 1);
}

#[test]
fn all_takes_what_the_sources_have() {
    let folder = Folder::new();
    let chars = |line: &str| folder.json(line)["chars"].as_str().unwrap().to_owned();
    assert_eq!(chars("font tiny-L.bdf grey.bdf --all"), "AL");
    assert_eq!(chars("font icons.ttf --size 10 --all"), "\u{e000}\u{e001}\u{e002}");
    assert_eq!(chars("glyphs icons.ttf --all"), "\u{e000}\u{e001}\u{e002}");
    assert_eq!(warnings(&folder, "font icons.ttf --size 10 --all"), "[]");
    folder.fails(1, "font tiny-L.bdf --all --chars A", &["no glyph for 'A'"]);
    folder.fails(1, "glyphs sans.ttf --all", &["limit of 1024"]);
    folder.fails(2, "glyphs --all", &["`all` needs a font"]);
}

#[test]
fn an_icon_is_found_by_its_ligature_or_its_name() {
    let folder = Folder::new();
    let line = "font icons.ttf --size 10 --hinting none --tight --glyph";
    for (name, character, dots) in
        [("home", "\u{e000}", 16), ("Battery_Full", "\u{e001}", 24), ("wifi-off", "\u{f8ff}", 5)]
    {
        assert_eq!(folder.json(&format!("{line} {name}"))["chars"], character);
        assert_eq!(ink(&folder.art(&format!("{line} {name}"))), dots, "{name}");
    }
    assert_eq!(folder.json("glyphs icons.ttf --glyph home,width")["chars"], "\u{e000}\u{e002}");
    assert_eq!(folder.json("font tiny-L.bdf --glyph L")["chars"], "L");
    folder.fails(1, &format!("{line} hom"), &["icons.ttf", "`hom`", "did you mean `home`?"]);
    folder.fails(1, &format!("{line} fa-home"), &["did you mean `home`?"]);
}

#[test]
fn an_icon_comes_from_the_font_that_names_it() {
    let folder = Folder::new();
    folder.write("first.txt", "glyph U+E000\n#\n");
    let line = "font first.txt icons.ttf --size 10 --hinting none --glyph home";
    assert_eq!(folder.json(line)["chars"], "\u{f8ff}");
    assert_eq!(ink(&folder.art(line)), 16);
    folder.fails(1, "font sans.ttf tiny-L.bdf --size 9 --glyph x,L,nothing", &["`nothing`"]);
}

#[test]
fn generated_code_has_a_constant_for_each_icon() {
    let folder = Folder::new();
    folder.ok("glyphs icons.ttf --glyph battery-full --glyph width -o a.rs -o a.h");
    let text = |name| String::from_utf8(folder.read(name)).unwrap();
    assert!(text("a.rs").contains("pub const ICONS_BATTERY_FULL: char = '\\u{e001}';"));
    for line in [
        "#define ICONS_BATTERY_FULL 0xe001\n",
        "#define ICONS_BATTERY_FULL_UTF8 \"\\xee\\x80\\x81\"\n",
        "#define ICONS_WIDTH 5\n",
        "#define ICONS_WIDTH_ICON 0xe002\n",
    ] {
        assert!(text("a.h").contains(line), "{line}");
    }
}

#[test]
fn an_icon_font_with_no_character_flag_gets_a_short_error() {
    let folder = Folder::new();
    for line in ["font icons.ttf --size 16", "glyphs icons.ttf"] {
        folder.fails(1, line, &["icons.ttf", "--all", "--glyph"]);
        assert!(folder.run(line).err.len() < 200);
    }
    folder.write("ascii.txt", "glyph a\n#\n");
    folder.fails(1, "glyphs ascii.txt", &["'ą' (U+0105)", "--style rom"]);
}

#[test]
fn a_range_whose_base_is_a_guess_says_which_was_taken() {
    let folder = Folder::new();
    let line = |range: &str| format!("font sans.ttf --size 9 --range {range}");
    for (range, base, reading) in [
        ("41-59", "as decimal", "U+0029-U+003B"),
        ("410-449", "as decimal", "U+019A-U+01C1"),
        ("0x20-126", "as hexadecimal", "U+0020-U+0126"),
        ("48-0x39", "as decimal", "U+0030-U+0039"),
        ("A-Z,260", "as decimal", "U+0104"),
    ] {
        let found = warnings(&folder, &line(range));
        assert!(found.contains(base) && found.contains(reading), "{range}: {found}");
    }
    for range in ["41-5A", "0x41-0x59", "U+0410-0449", "0410-0449", "0-9", "A-Z", "e9-100"] {
        assert_eq!(warnings(&folder, &line(range)), "[]", "{range}");
    }
    assert_eq!(folder.json(&line("41-5A"))["chars"], ('A'..='Z').collect::<String>());
}

#[test]
fn a_script_that_needs_shaping_gets_a_warning() {
    let folder = Folder::new();
    let warning = |chars: &str| {
        let glyphs: String =
            chars.chars().map(|c| format!("glyph U+{:04X}\n#\n", c as u32)).collect();
        folder.write("a.txt", glyphs);
        let found = warnings(&folder, "font a.txt --all");
        assert_eq!(
            warnings(&folder, "glyphs a.txt --all").contains("drawn"),
            found.contains("drawn")
        );
        found
    };
    for (chars, script, limit) in [
        ("שלום", "Hebrew", "reversed"),
        ("سلام", "Arabic", "unjoined"),
        ("น้ำ", "Thai", "merge"),
        ("कि", "Devanagari", "no shaping"),
    ] {
        let found = warning(chars);
        assert!(found.contains(script) && found.contains(limit), "{found}");
    }
    assert_eq!(warning("ąЖλ日฿"), "[]");
}

#[test]
fn check_reports_a_script_that_needs_shaping() {
    let folder = Folder::new();
    folder.write("hebrew.txt", "שלום\n");
    let report = folder.json("check hebrew.txt --font sans.ttf");
    assert_eq!(report["problems"][0]["kind"], "script", "{report}");
    assert!(report["problems"][0]["detail"].to_string().contains("Hebrew"));
}

#[test]
fn languages_have_the_letters_of_their_alphabets() {
    let folder = Folder::new();
    let letters = |code: &str| {
        let report = folder.json(&format!("font sans.ttf --size 9 --no-kerning --lang {code}"));
        report["chars"].as_str().unwrap()[95..].to_owned()
    };
    // Twelve vowels in six tones, less a, e, i, o, u and y, and with đ.
    assert_eq!(letters("vi").chars().count(), 2 * (12 * 6 - 6 + 1));
    assert_eq!(letters("Albanian"), "ÇËçë");
    assert_eq!(letters("ka").chars().count(), 33);
    for code in ["sr-Latn", "sr_RS@latin"] {
        assert_eq!(letters(code), letters("hr"));
    }
    assert_eq!(warnings(&folder, "glyphs --lang mk,mt,az"), "[]");
    folder.fails(2, "font sans.ttf --lang vietnamse", &["did you mean `vietnamese`?"]);
    folder.fails(2, "font sans.ttf --lang ja", &["chars_from"]);
}
