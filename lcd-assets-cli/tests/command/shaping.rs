//! `--shape`. DejaVu Sans has Arabic, Hebrew and Lao; `cargo xtask scripts` has the other scripts.

use lcd_assets_build::{Job, Kind};

use crate::{Folder, ink};

fn catalogue(entries: &[(&str, &str)]) -> String {
    entries.iter().map(|(id, text)| format!("msgid \"{id}\"\nmsgstr \"{text}\"\n")).collect()
}

/// A translation as it is stored, with each private character as its unit in `[]`, `<` and `>` for
/// the marks of direction, and `|` for the end of a word.
fn stored(id: &str, text: &str) -> String {
    let job = Job::new(Kind::Messages).source_bytes("xx.po", catalogue(&[(id, text)]));
    let asset = job.option("shape", true).run().unwrap();
    let spell = |character| match character {
        '\u{200f}' => "<".into(),
        '\u{200e}' => ">".into(),
        '\u{200b}' => "|".into(),
        '\u{e000}'..='\u{f8ff}' => format!("[{}]", asset.unpacked().unshaped(character)),
        _ => character.to_string(),
    };
    asset.messages().unwrap().forms(1, 0)[0].chars().map(spell).collect()
}

/// The expected orders are ICU 72's.
#[test]
fn messages_are_joined_mirrored_and_stored_from_the_left() {
    for (typed, shown) in [
        ("سلام", "<\u{fee1}\u{fefc}\u{feb3}"),
        ("مرحبا", "<\u{fe8e}\u{fe92}\u{fea3}\u{feae}\u{fee3}"),
        ("می\u{200c}خواهم", "<\u{fee2}\u{feeb}\u{fe8d}\u{feee}\u{fea7}\u{fbfd}\u{fee3}"),
        ("שלום (12)", "<(>12<) \u{5dd}\u{5d5}\u{5dc}\u{5e9}"),
        ("חום 21.5°C", "<>21.5°C< \u{5dd}\u{5d5}\u{5d7}"),
        ("نسبة 50%", "<%>50< \u{fe94}\u{fe92}\u{feb4}\u{fee7}"),
        ("GTK א", "<\u{5d0} >GTK"),
        ("א\\nב", "<א\n<ב"),
        ("OK", "OK"),
    ] {
        assert_eq!(stored("id", typed), shown);
    }
}

#[test]
fn placeholders_stand_where_they_are_shown() {
    assert_eq!(stored("{h}:{m}", "א {h}:{m}"), "<>{h}>:{m}< \u{5d0}");
    assert_eq!(stored("{a} {b}", "{a} א {b}"), "<>{b}< \u{5d0} >{a}");
    // FriBidi's order, with 12 for the value.
    let plain = |text: &str| stored("{n}", text).replace(['<', '>'], "");
    for run in ["{n}V", "{n}mA", "v{n}", "HDMI {n}", "${n}", "{n}₪"] {
        assert_eq!(plain(&format!("א {run}")), format!("{run} א"));
    }
}

#[test]
fn syllables_stay_whole_and_thai_words_are_marked() {
    assert_eq!(stored("id", "नमस्ते कि"), "नम[स्ते] [कि]");
    assert_eq!(stored("id", "ಕನ್ನಡ"), "ಕ[ನ್ನ]ಡ");
    assert_eq!(stored("id", "கொடு"), "[\u{bc6}]க[\u{bbe}][டு]");
    assert_eq!(stored("id", "เปิดไฟ"), "เป[\u{e34}]ด|ไฟ");
    assert_eq!(stored("id", "น้ำ"), "น[\u{e4d}][\u{e49}]า");
}

#[test]
fn a_shaped_word_is_drawn_as_its_presentation_forms_are() {
    let folder = Folder::new();
    let forms = "\u{fee1}\u{fefc}\u{feb3}";
    let font = "font sans.ttf --size 16 --no-kerning";
    let expected = folder.art(&format!("{font} --chars {forms} --text {forms}"));
    assert_eq!(folder.art(&format!("{font} --shape --chars سلام --text سلام")), expected);
    assert_eq!(ink(&folder.art(&format!("{font} --shape --lang ar --text سلام"))), ink(&expected));
    let with_mark = folder.art(&format!("{font} --shape --chars سَلام --text سَلام"));
    assert!(with_mark[0].len() == expected[0].len() && ink(&with_mark) > ink(&expected));
}

#[test]
fn a_language_brings_every_form_that_text_of_run_time_needs() {
    let report = Folder::new().json("font sans.ttf --size 9 --shape --lang ar,fa");
    let chars = report["chars"].as_str().unwrap();
    let forms = ('\u{fe80}'..='\u{fefc}').chain('\u{fbfc}'..='\u{fbff}').chain(['؟', ')']);
    assert_eq!(forms.filter(|&form| !chars.contains(form)).collect::<String>(), "");
    let urdu = Folder::new().json("font sans.ttf --size 9 --shape --lang ur --skip-missing");
    assert!(['\u{fe81}', '\u{fe8b}'].iter().all(|&form| urdu["chars"].to_string().contains(form)));
}

#[test]
fn fonts_of_any_size_and_their_messages_have_one_fingerprint() {
    let folder = Folder::new();
    let fingerprint = |line: &str| {
        folder.ok(&format!("{line} --shape -o out.h"));
        let header = String::from_utf8(folder.read("out.h")).unwrap();
        header.lines().find(|line| line.starts_with("#define LCD_ASSETS_SHAPED")).map(String::from)
    };
    folder.write("ar.po", catalogue(&[("a", "سَلام")]));
    let first = fingerprint("messages ar.po");
    assert!(first.is_some());
    assert_eq!(fingerprint("font sans.ttf --size 9 --chars-from ar.po"), first);
    assert_eq!(
        fingerprint("font sans.ttf --size 20 --chars-from ar.po --chars بُ --format u8g2"),
        first
    );
    assert_eq!(fingerprint("font sans.ttf --size 9 --chars سَلام"), None);
    folder.write("ar.po", catalogue(&[("a", "سَلام"), ("b", "ب")]));
    assert_ne!(fingerprint("messages ar.po"), first);
}

#[test]
fn generated_code_has_the_texts_that_are_not_messages() {
    let folder = Folder::new();
    folder.ok("font sans.ttf --size 9 --shape --chars אב --name F -o f.rs -o f.h -o f.py");
    let has = |file, part| String::from_utf8(folder.read(file)).unwrap().contains(part);
    assert!(has("f.rs", r#"Literal("\u{200f}\u{5d1}\u{5d0}")"#) && has("f.rs", "F_TEXT_1"));
    assert!(has("f.h", r#"#define F_TEXT_1 "\327\221\327\220""#));
    assert!(has("f.py", r#""\u05d0\u05d1": "\u05d1\u05d0""#));
    folder.ok("font sans.ttf --size 9 --shape --chars אב --format lvgl -o f.c");
    assert!(has("f.c", "#if LV_USE_BIDI"));
}

#[test]
fn errors_and_warnings_name_the_cause() {
    let folder = Folder::new();
    folder.fails(1, "font sans.ttf --size 9 --shape --chars कि", &["'क' (U+0915)", "U+093F"]);
    folder.fails(1, "glyphs sans.ttf --shape --chars कि", &["HD44780", "कि"]);
    folder.write("ar.po", catalogue(&[("%d files", "%d سَلام")]));
    folder.fails(
        1,
        "font sans.ttf --size 9 --shape --chars-from ar.po --range U+EC00",
        &["U+EC00", "icons"],
    );
    assert!(folder.ok("messages ar.po --shape").err.contains("printf"));
    assert!(folder.ok("font sans.ttf --size 9 --shape --chars א%d").err.contains("printf"));
    let hindi = folder.ok("font sans.ttf --size 9 --shape --lang hi --chars a --skip-missing");
    assert!(hindi.err.contains("Indic"));
    assert!(folder.ok("font sans.ttf --size 9 --chars שלום").err.contains("--shape"));
    assert_eq!(
        folder.json("font sans.ttf --size 9 --shape --chars שלום")["warnings"].to_string(),
        "[]"
    );
}

#[test]
fn a_character_display_shows_letters_without_their_points() {
    let folder = Folder::new();
    let art =
        |text: &str| folder.art(&format!("glyphs sans.ttf --shape --chars {text} --text {text}"));
    assert_eq!(art("שָׁלוֹם"), art("שלום"));
}

#[test]
fn check_measures_shaped_messages() {
    let folder = Folder::new();
    folder.write("he.txt", "אבג דה\n");
    let kinds = |line: &str| {
        let problems = folder.json(line)["problems"].take();
        let kind = |problem: &serde_json::Value| format!("{}{}", problem["kind"], problem["glass"]);
        problems.as_array().unwrap().iter().map(kind).collect::<String>()
    };
    let pixels = "check he.txt --font sans.ttf --size 12 --shape --display";
    assert_eq!(kinds(&format!("{pixels} ssd1306")), "");
    assert_eq!(
        kinds(&format!("{pixels} mono:26x16")),
        "\"size\"[\"\u{5d2}\u{5d1}\u{5d0}\",\"\u{5d4}\u{5d3}\"]"
    );
    assert_eq!(kinds("check he.txt --font sans.ttf --shape --display 16x2"), "");
    folder.write("hi.txt", "कि\n");
    let report = folder.json("check hi.txt --font sans.ttf --size 12 --shape --display ssd1306");
    assert!(report["problems"][0]["detail"].to_string().contains("U+0915"), "{report}");
}

/// C would pad a shorter array, and the decoder reads its index from the end.
#[test]
fn messages_in_c_are_declared_and_reported_with_the_size_that_they_have() {
    let hebrew = catalogue(&[("Hello", "שלום 12"), ("Start", "התחל")]);
    let job = Job::new(Kind::Messages).source_bytes("he.po", hebrew).option("shape", true);
    let asset = job.run().unwrap();
    let header = String::from_utf8(asset.render("m.h").unwrap()).unwrap();
    let mut total = 0;
    for array in ["language_Bytes_en", "language_Bytes_he"] {
        let (_, rest) = header.split_once(&format!("{array}[] LCD_MESSAGE_FLASH = {{")).unwrap();
        let size = rest.split_once('}').unwrap().0.matches("0x").count();
        assert!(header.contains(&format!("extern const uint8_t {array}[{size}];")), "{array}");
        total += size;
    }
    assert_eq!(asset.output_bytes("m.h"), Some(total));
}

#[cfg(unix)]
#[test]
fn shaped_messages_in_c_print_when_one_file_defines_them() {
    use std::process::Command;
    let folder = Folder::new();
    folder.write("he.po", catalogue(&[("Hello", "שלום 12")]));
    folder.ok("messages he.po --shape -o m.h");
    folder.write(
        "main.c",
        "#define LCD_MESSAGES_DEFINE\n#include <stdio.h>\n#include \"m.h\"\n\
         int main(void) { char text[40]; lcd_message_copy(text, 40, language_hello(LANGUAGE_HE)); puts(text); }\n",
    );
    let mut compile = Command::new("cc");
    assert!(
        compile
            .current_dir(folder.path(""))
            .args(["main.c", "-o", "main"])
            .status()
            .unwrap()
            .success()
    );
    let printed = Command::new(folder.path("main")).output().unwrap().stdout;
    assert_eq!(String::from_utf8(printed).unwrap(), "12 םולש\n");
}

fn header(folder: &Folder, flags: &str) -> String {
    folder.ok(&format!("font sans.ttf --size 9 --name F {flags} -o f.h"));
    String::from_utf8(folder.read("f.h")).unwrap()
}

#[test]
fn a_text_is_numbered_by_its_place_among_all_texts() {
    let header = header(&Folder::new(), "--shape --chars א --chars abc --chars ב --chars א");
    let texts: Vec<&str> =
        header.lines().filter_map(|it| it.strip_prefix("#define F_TEXT_")).collect();
    assert_eq!(texts, [r#"1 "\327\220""#, r#"3 "\327\221""#, r#"4 "\327\220""#]);
}

#[test]
fn braces_are_text_in_a_file_that_has_no_placeholders() {
    let folder = Folder::new();
    for (name, text, shown) in [
        ("a.c", r#"f("א {{x}}");"#, "{{x}}"),
        ("a.txt", "א {{x}}", "{{x}}"),
        ("a.json", r#"["א {{x}}"]"#, "{x}"),
    ] {
        folder.write(name, text);
        let header = header(&folder, &format!("--shape --chars-from {name}"));
        assert!(header.contains(&format!(r#"#define F_TEXT_1 "{shown} \327\220""#)), "{name}");
    }
}

#[test]
fn an_icon_does_not_take_the_name_of_a_text() {
    let folder = Folder::new();
    // The same length, so the font's table of names stays valid.
    let mut font = folder.read("sans.ttf");
    let at = font.windows(7).rposition(|bytes| bytes == b"\x06Dcroat").unwrap();
    font[at + 1..at + 7].copy_from_slice(b"text_1");
    folder.write("sans.ttf", font);
    assert!(header(&folder, "--glyph text_1").contains("#define F_TEXT_1 0x"));
    let shaped = header(&folder, "--glyph text_1 --shape --chars א");
    assert_eq!(shaped.matches("#define F_TEXT_1 ").count(), 1);
    assert!(shaped.contains("#define F_TEXT_1_ICON 0x"));
}
