use crate::Folder;

const HEADER: &str = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n";

fn chars(folder: &Folder, line: &str) -> String {
    let report = folder.json(line);
    assert_eq!(report["warnings"].as_array().map(Vec::len), Some(0), "{report}");
    report["chars"].as_str().unwrap().to_owned()
}

#[test]
fn a_catalogue_gives_the_letters_that_gettext_shows() {
    let folder = Folder::new();
    for (header, body, expected) in [
        (HEADER, "msgid \"a\"\nmsgstr \"ą\" \"ę\"\n", "ąę"),
        (HEADER, "msgid\n\"a\"\nmsgstr\n\"ą\"\n", "ą"),
        (&HEADER.replace("UTF-8", "ISO-8859-2"), "msgid \"a\"\nmsgstr \"\\261\"\n", "ą"),
        (
            HEADER,
            "#, fuzzy\nmsgid \"Open\"\nmsgstr \"Żółć\"\nmsgid \"x\"\nmsgstr \"y\"",
            "OenpyóćłŻ",
        ),
        // DejaVu has no 元.
        (HEADER, "msgid \"a元\" msgid_plural \"b\" msgstr[0] \"\" msgstr[1] \"\"", "ab"),
    ] {
        folder.write("a.po", format!("{header}{body}"));
        assert_eq!(chars(&folder, "font sans.ttf --size 9 --chars-from a.po"), expected, "{body}");
    }
    folder.write("a.po", "msgid \"a\" msgstr \"元\"");
    folder.fails(1, "font sans.ttf --size 9 --chars a --chars-from a.po", &["U+5143"]);
}

#[test]
fn several_catalogues_give_the_source_language_and_digits_for_placeholders() {
    let folder = Folder::new();
    folder.write("pl.po", "msgid \"a{n}\" msgstr \"ą{n}\"");
    folder.write("de.po", "msgid \"a{n}\" msgstr \"ä{n}\"");
    let line = "font sans.ttf --size 9 --chars-from pl.po --chars-from de.po";
    assert_eq!(chars(&folder, line), " +,-.0123456789aäą");
}

#[test]
fn the_escapes_of_a_c_string_are_bytes() {
    let folder = Folder::new();
    folder.write("a.rs", r#"f(c"\xc4\x85", c"\xdf\x43\u{119}ó", "\x41");"#);
    assert_eq!(chars(&folder, "font sans.ttf --size 9 --chars-from a.rs"), "ACóąę");
}

#[test]
fn no_font_is_asked_for_invisible_characters_or_a_no_break_space() {
    let folder = Folder::new();
    folder.write("a.txt", "H\u{fe0f}\u{200d}\u{ad}\u{34f}\u{180e}\u{2060}\u{e0100}\u{a0}H");
    folder.write("own.txt", "glyph H\n#\nglyph U+0020\n.\n");
    assert_eq!(chars(&folder, "font own.txt --chars-from a.txt"), " H");
    folder.ok("glyphs --chars-from a.txt");
    folder.write("own.txt", "glyph H\n#\n");
    folder.fails(1, "font own.txt --chars-from a.txt", &["U+00A0"]);
}

#[test]
fn a_space_is_the_fallback_for_a_thin_or_a_wide_one() {
    let folder = Folder::new();
    folder.write("own.txt", "glyph H\n#\nglyph U+0020\n..\n");
    for space in ['\u{2009}', '\u{2005}', '\u{3000}'] {
        folder.write("a.txt", format!("H{space}H"));
        assert_eq!(
            folder.art(&format!("font own.txt --chars-from a.txt --text H{space}H")),
            ["#....#."]
        );
        folder.ok("glyphs --chars-from a.txt");
    }
    folder.fails(1, "font own.txt --range U+2009", &["U+2009"]);
}
