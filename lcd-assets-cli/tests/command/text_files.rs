use crate::Folder;

fn chars(folder: &Folder, name: &str, contents: &[u8], flags: &str) -> String {
    folder.write(name, contents);
    folder.json(&format!("font sans.ttf --size 9 --chars-from {name}{flags}"))["chars"]
        .as_str()
        .unwrap()
        .to_owned()
}

/// The text as people and their editors save it.
fn variants(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    vec![
        text.into(),
        marked.replace('\n', " \t\r\n\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('ą', "a\u{328}").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ]
}

#[test]
fn lists_translations_and_source_give_only_their_text() {
    let folder = Folder::new();
    for (name, text) in [
        ("a.txt", "są\tb\nc\n"),
        (
            "a.po",
            "# x\nmsgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\nmsgctxt \"y\"\nmsgid \"z\"\nmsgid_plural \"w\"\nmsgstr[0] \"s\\n\"\n\"ą\"\nmsgstr[1] \"b\\143\"\n#~ msgstr \"q\"\n",
        ),
        (
            "a.rs",
            "/// \"x\"\nfn f<'a>(y: &'a str) { /* /* \"z\" */ \" */\ng(\"ą\\n\", r#\"s\"#, b\"w\", b'q', 'b', \"\\u{63}\");\n}\n",
        ),
    ] {
        for contents in variants(text) {
            assert_eq!(chars(&folder, name, &contents, ""), "bcsą", "{name}: {contents:?}");
        }
    }
}

#[test]
fn text_fonts_read_the_same_however_they_are_saved() {
    let folder = Folder::new();
    for name in ["tiny.txt", "tiny.bdf"] {
        let clean = folder.bin(&format!("font {name} --chars Hją"));
        for contents in variants(&String::from_utf8(folder.read(name)).unwrap()) {
            folder.write("saved", contents);
            assert_eq!(folder.bin("font saved --chars Hją"), clean, "{name}");
        }
    }
}

#[test]
fn a_code_page_must_be_declared_or_given() {
    let folder = Folder::new();
    let po = |charset: &str, letter: u8| {
        [format!("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset={charset}\\n\"\nmsgid \"a\"\nmsgstr \"").as_bytes(), &[letter], b"\"\n"].concat()
    };
    assert_eq!(chars(&folder, "a.po", &po("ISO-8859-2", 0xb1), ""), "ą");
    assert_eq!(chars(&folder, "a.po", &po("CP1250", 0xb9), ""), "ą");
    assert_eq!(chars(&folder, "a.txt", b"\n\xb9", " --encoding Windows-1250"), "ą");
    folder.fails(1, "glyphs --chars-from a.txt", &["a.txt", "line 2", "UTF-8", "--encoding"]);
    folder.fails(1, "check a.txt", &["a.txt", "--encoding"]);
}

#[test]
fn mistakes_are_named_by_line() {
    let folder = Folder::new();
    for (text, parts) in [
        ("glyph a\n##\n#\n", ["line 3", "has 1 pixel,"]),
        ("glyph a\n#x\n", ["line 2", "`x`"]),
        ("glyph a\n#\nglyph a\n#\n", ["line 3", "twice"]),
        ("format 2\n", ["line 1", "newer"]),
    ] {
        folder.write("own.txt", text);
        folder.fails(1, "font own.txt --chars a", &parts);
    }
    folder.write("a.po", "msgid \"a\"\nmsgstr \"b\n");
    folder.fails(1, "check a.po", &["a.po", "line 2"]);
}
