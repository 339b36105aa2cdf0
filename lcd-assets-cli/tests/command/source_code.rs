//! The strings of sketches and other source code, for `--chars-from` and `check`.

use crate::Folder;

/// The characters beyond ASCII that a font takes from the file, and the warnings.
fn taken(name: &str, text: &str, flags: &str) -> (String, String) {
    let folder = Folder::new();
    folder.write(name, text);
    let report = folder.json(&format!("font sans.ttf --size 9 --chars-from {name}{flags}"));
    let chars = report["chars"].as_str().unwrap().chars().filter(|it| !it.is_ascii());
    let warnings = report["warnings"].as_array().unwrap().iter().map(|it| it.as_str().unwrap());
    (chars.collect(), warnings.collect())
}

/// Each message with its line. None fits a field of one cell.
fn strings(name: &str, text: &str) -> Vec<String> {
    let folder = Folder::new();
    folder.write(name, text);
    let report = folder.json(&format!("check {name} --display 1x1"));
    let problems = report["problems"].as_array().unwrap().iter().filter(|it| it["kind"] == "size");
    problems.map(|it| format!("{} {}", it["line"], it["text"].as_str().unwrap())).collect()
}

#[test]
fn escapes_give_their_characters() {
    for (name, text, expected) in [
        ("a.ino", r#"f("M\u0105ka", "21\xC2\xB0" "C", "\305\202za", "\U000020AC");"#, "°ął€"),
        (
            "a.c",
            "f(\"\\xC4\" /* a */\n \"\\x85\", '\\u0119', L\"\\x142\", R\"x(\\u0107)\")x\");",
            "ąęł",
        ),
        ("a.json", r#"{"flour": "M\u0105ka", "smile": "\ud83d\ude00", "not": "\\u0119"}"#, "ą😀"),
        (
            "a.py",
            r#"f("Oui\u2009?", '21\xb0C', b"\xc4\x85", b"\xff", r"\u0119", f"{a}\351")"#,
            "°éą\u{2009}",
        ),
        (
            "a.yaml",
            "pl:\n  a: \"M\\u0105ka\"\n  b: \"21\\xB0C\"\n  c: x\\u0119\n  d: '\\u0142'",
            "°ą",
        ),
        ("a.js", r"f('\xb0', `\u{105}`)", "°ą"),
        ("a.toml", r#"a = ["\u0105", '\u0119\', """\u0142"""]"#, "ął"),
        ("a.properties", r"flour=M\u0105ka", "ą"),
        ("a.xml", "<a>&#261;&#x119;&deg;&amp;</a>", "°ąę"),
        ("a.txt", r"\u0105 ę", "ę"),
        // The bytes of a u8g2 font are not text.
        ("a.h", r#"const uint8_t font[] = "\1\0\302\260\377"; f("ą");"#, "ą"),
    ] {
        assert_eq!(taken(name, text, ""), (expected.into(), String::new()), "{text}");
    }
}

#[test]
fn what_cannot_be_read_gives_a_warning() {
    let latin1 = "const char *DAY = \"S\\341bado\";\nconst char *UNIT = \"\\260C\";";
    assert_eq!(taken("a.h", latin1, " --encoding iso-8859-1"), ("°á".into(), String::new()));
    for (name, text, chars, warning) in [
        ("a.h", latin1, "", "line 2 has \"?C\", whose escaped bytes are not UTF-8"),
        ("a.ino", r#"f("21\xC2\xB0C");"#, "°", "takes every hex digit"),
        ("a.py", r#"sign = "\N{EURO SIGN}""#, "", r"`\N{EURO SIGN}` is not read"),
        ("a.json", r#"["\ud83c!"]"#, "", "U+D83C is not a character"),
        ("a.json", "{\n“a”: 1}", "“”", "line 2 has `“` outside a string"),
        ("a.c", "\nf(\"ą);", "ą", "line 2 has a string that is not closed"),
        ("a.yml", "a: [\"\\u0105\"", "ą", "not as YAML"),
        ("a.json", r#"["\u676f", "\ud83c\udf75"]"#, "", "(U+676F), '🍵' (U+1F375); left out"),
        ("a.c", "f();\n/* a", "", "line 2 has a `/*` that is not closed"),
        ("a.html", "&eacute;", "", "`&eacute;`"),
    ] {
        let (found, warnings) = taken(name, text, "");
        assert!(found == chars && warnings.contains(warning), "{text}: {found} {warnings}");
    }
}

#[test]
fn signs_in_comments_are_taken_if_the_font_has_them() {
    for (name, text) in [
        ("a.ino", "// 温度 ─ Ž\n#include \"元.h\"\nvoid loop() { oled.print(\"Mąka\"); /* ✅ */ }"),
        ("a.py", "\"\"\"温度 ─\"\"\"\nprint('Mąka') # Ž ✅"),
        ("a.yaml", "# 温度 ─ Ž\n元: Mąka"),
        ("a.jsonc", "{\"元\": \"Mąka\"} // 温度 ─ Ž"),
    ] {
        assert_eq!(taken(name, text, ""), ("ąŽ─".into(), String::new()), "{name}");
    }
}

#[test]
fn comments_do_not_take_glyphs_over_their_limit() {
    let folder = Folder::new();
    folder.write("a.ino", format!("f(\"ą\"); // {}", String::from_iter('\u{4e00}'..'\u{5400}')));
    assert_eq!(folder.json("glyphs --chars-from a.ino")["chars"], "ą");
}

#[test]
fn check_measures_the_strings() {
    let sketch = "#include \"oled.h\"\nextern \"C\" int n = 1'000; // \"no\"\n\
        f(F(\"M\\u0105ka\"), '\"', \"\\r\\n\\0\", \"21\\xC2\\xB0\"\n  \"C\");\n#define URL \"a://b\\\nc\"\n";
    assert_eq!(strings("a.ino", sketch), ["3 Mąka", "3 21°C", "5 a://bc"]);
    let python = "def f():\n  '''Doc.'''\n  g('ab'\n    'cd', f'{t:.1f}{{C')\n'ef'\n'gh'";
    assert_eq!(strings("a.py", python), ["3 abcd", "4 0{C", "5 ef", "6 gh"]);
    assert_eq!(strings("a.json", "{\"key\"\n: [\"ab\", {\"key\": \"cd\"}]}"), ["2 ab", "2 cd"]);
    let python = r#"g(f"{'ab' if a else 'cd'}!", "C:\dir\\e")"#;
    assert_eq!(strings("a.py", python), ["1 ab", "1 cd", "1 0!", r"1 C:\dir\e"]);
    assert_eq!(strings("a.js", r#"s.replace(/\/*$/, "ab")"#), ["1 ab"]);
    assert_eq!(strings("a.txt", "Name\tNo\nab\t1\nab\t2").len(), 3);
    assert_eq!(strings("a.txt", "Hi\tLo\nab\tcd").len(), 2);
    let yaml = "pl:\n  key: ab # no\n  none: ~\n  list: [cd, {key: 'e''f'}]\n";
    assert_eq!(strings("a.yml", yaml), ["2 ab", "4 cd", "4 e'f"]);
}

#[test]
fn a_typed_character_that_the_font_lacks_is_still_an_error() {
    let folder = Folder::new();
    folder.write("a.ino", r#"f("\u676f", "杯");"#);
    folder.fails(1, "font sans.ttf --size 9 --chars-from a.ino", &["U+676F"]);
}

#[test]
fn a_windows_path_in_ini_or_xml_has_no_escapes() {
    for name in ["a.ini", "a.xml"] {
        assert_eq!(
            taken(name, r"dir=C:\temp\users\xb0\260\u0105", ""),
            ("ą".into(), String::new())
        );
    }
    assert_eq!(taken("a.properties", r"unit=\xb0", "").0, "°");
}

#[test]
fn a_spreadsheet_with_an_error_is_read_as_text_with_a_warning() {
    let (chars, warnings) = taken("a.csv", "key,en,pl\nt,flour,mąka\nx,y,z,extra\n", "");
    assert_eq!(chars, "ą");
    assert!(warnings.contains("plain text") && warnings.contains('3'), "{warnings}");
}
