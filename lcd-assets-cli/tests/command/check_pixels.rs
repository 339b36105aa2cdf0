//! `check` on graphic displays, and its preview.

use crate::Folder;

/// With the pixel between letters, `a` is 4 wide, `m` 8 and a space 2. A line is 10 high.
fn with_font() -> Folder {
    let folder = Folder::new();
    let glyph = |name: &str, row: &str| {
        format!("ascent 10\nglyph {name}\n{}", format!("{row}\n").repeat(10))
    };
    folder.write(
        "own.txt",
        glyph("a", "###") + &glyph("m", "#######") + &glyph("0", "#") + &glyph("U+0020", "."),
    );
    folder
}

fn problems(folder: &Folder, line: &str) -> Vec<String> {
    let report = folder.json(line);
    let text =
        |it: &serde_json::Value| format!("{} {}", it["line"], it["detail"].as_str().unwrap());
    report["problems"].as_array().unwrap().iter().map(text).collect()
}

#[test]
fn messages_are_measured_and_wrapped_in_their_fields() {
    let folder = with_font();
    let rows = [
        "key,en,width,rows",
        "a,mma,20px",
        "b,mmm,20px",
        "c,mm am,16 px,2",
        "d,mm am aa,16px,2",
        "e,m{count}\u{a0}\u{200d},12px",
        "f,m,7px,2",
        "g,a元",
        "h,mmmm mmmm mmmm",
        "i,mmmm mmmm mmmm m",
    ];
    folder.write("a.csv", rows.join("\n"));
    let expected = [
        "3 is 24 pixels wide, but has room for 20",
        "5 takes 3 lines of 16 pixels, but has room for 2",
        "7 has a character 8 pixels wide, but has room for 7",
        "8 cannot show '元' (U+5143)",
        "10 takes 4 lines of 32 pixels, but has room for 3",
    ];
    let line = "check a.csv --font own.txt --display mono:32x39";
    assert_eq!(problems(&folder, line), expected.map(|it| format!("{it} (column en)")));
    assert_eq!(folder.json(line)["problems"][1]["glass"], serde_json::json!(["mm", "am", "aa"]));
    assert_eq!(folder.run(line).status, 1);
    let low = problems(&folder, &line.replace("x39", "x9"));
    assert!(low[0].starts_with("2 is 10 pixels high, but the display is 9"), "{low:?}");
    // Only `check` knows the font.
    folder.ok("messages a.csv");
}

#[test]
fn the_flags_of_font_shape_the_font() {
    let folder = with_font();
    folder.write("pl.po", "#. lcd: width=16px\nmsgid \"x\"\nmsgstr \"ma\"");
    let line = "check pl.po --font own.txt --display ssd1306";
    assert!(folder.ok(line).out.contains("1 message, 0 problems"));
    assert_eq!(
        problems(&folder, &format!("{line} --scale 2")),
        ["3 is 24 pixels wide, but has room for 16"]
    );
    assert_eq!(problems(&folder, &format!("{line} --chars m"))[0], "3 cannot show 'a' (U+0061)");

    // Kerning brings these letters closer.
    let width = |flags| {
        folder.plain(&format!("font sans.ttf --size 20 --chars AVH --text HAVAVH{flags}")).width()
    };
    let (kerned, unkerned) = (width(""), width(" --no-kerning"));
    folder.write("pl.po", format!("#. lcd: width={kerned}px\nmsgid \"x\"\nmsgstr \"HAVAVH\""));
    let line = "check pl.po --font sans.ttf --size 20 --display s65";
    folder.ok(line);
    assert_eq!(
        problems(&folder, &format!("{line} --no-kerning")),
        [format!("3 is {unkerned} pixels wide, but has room for {kerned}")]
    );
}

#[test]
fn texts_that_are_shown_together_share_the_display() {
    let folder = with_font();
    folder.write("a.txt", "a\na\na\n\nm\nm\n");
    let line = "check a.txt --font own.txt --display mono:16x20";
    folder.ok(line);
    assert_eq!(
        problems(&folder, &format!("{line} --together")),
        ["1 takes 3 lines of 16 pixels, but has room for 2"]
    );
    folder.write("a.csv", "en,screen\nmm,main\nam,main\nma,main\n");
    assert!(
        problems(&folder, &line.replace("a.txt", "a.csv"))[0]
            .contains("(the screen main) is 40 pixels long")
    );
}

#[test]
fn flags_and_fields_for_the_other_kind_of_display_are_pointed_out() {
    let folder = with_font();
    folder.write("pl.po", "#. lcd: width=2\nmsgid \"x\"\nmsgstr \"aaa\"");
    let run = folder.ok("check pl.po --font own.txt --display st7565");
    assert!(run.err.contains("pl.po:3: a width in cells"), "{}", run.err);
    folder.write("pl.po", "#. lcd: width=2px\nmsgid \"x\"\nmsgstr \"aaa\"");
    assert!(folder.ok("check pl.po").err.contains("pl.po:3: a width in pixels"));
    for (flags, part) in [
        ("--display ssd1306", "--font"),
        ("--font sans.ttf --size 12", "--size is for a graphic display"),
        ("--font own.txt --display s65 --rom a02", "--rom is for an HD44780"),
        ("--font own.txt --display s65 --icons 1", "--icons"),
        ("--font own.txt --display 128x64", "mono:WxH"),
        ("--font sans.ttf --size 10 --display rgb:0x8", "`rgb:0x8`"),
        ("--font sans.ttf --size 10 --display ssd1307", "`ssd1307`"),
        ("--preview a.jpg", ".png"),
    ] {
        folder.fails(2, &format!("check pl.po {flags}"), &[part]);
    }
}

#[test]
fn the_preview_has_the_text_and_marks_what_falls_outside_its_field() {
    const INK: [u8; 3] = [16, 24, 32];
    const OVERFLOW: [u8; 3] = [255, 214, 214];
    let folder = with_font();
    let count = |text: &str, flags: &str| {
        folder
            .write("pl.po", format!("#. lcd: width=2 width=16px\nmsgid \"x\"\nmsgstr \"{text}\""));
        folder.run(&format!("check pl.po --preview sheet.png{flags}"));
        let sheet = image::open(folder.path("sheet.png")).unwrap().into_rgb8();
        // The title, which has the same ink, is above this row.
        let below_title = || sheet.rows().skip(48).flatten();
        [INK, OVERFLOW].map(|color| below_title().filter(|pixel| pixel.0 == color).count())
    };
    // Each pixel is drawn 3 by 3. The second line has 30 of ink among its 160.
    for display in ["ssd1306", "rgb:128x64"] {
        let flags = format!(" --font own.txt --display {display}");
        assert_eq!(count("ma", &flags), [100 * 9, 0]);
        assert_eq!(count("mm a", &flags), [140 * 9, 130 * 9]);
    }
    // The ROM's hyphen is five pixels.
    assert_eq!(count("--", ""), [10 * 9, 0]);
    assert!(count("-- -", "")[1] > 0);
}

#[test]
fn a_font_of_named_icons_has_no_letters() {
    let folder = Folder::new();
    folder.write("a.txt", "ab");
    let line = "check a.txt --font icons.ttf --font sans.ttf --size 10 --display ssd1306";
    assert_eq!(problems(&folder, line), [""; 0]);
    assert_eq!(
        problems(&folder, &format!("{line} --glyph wifi_off")),
        ["1 cannot show 'a' (U+0061), 'b' (U+0062)"]
    );
}

#[test]
fn a_preview_takes_the_same_names_as_that_of_a_font() {
    let folder = Folder::new();
    folder.write("a.txt", "ab");
    folder.ok("check a.txt --preview a.apng");
    assert!(folder.read("a.apng").starts_with(b"\x89PNG"));
}
