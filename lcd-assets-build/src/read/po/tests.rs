//! The expected readings are those of GNU msgfmt 0.21.

use super::{Catalogue, Field, Piece, Rule, pieces};

fn parse(charset: &str, body: &[u8]) -> Result<Catalogue, String> {
    let header = format!("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset={charset}\\n\"\n");
    Catalogue::parse(&[header.as_bytes(), body].concat(), None)
}

fn translations(charset: &str, body: &[u8]) -> String {
    let entries = parse(charset, body).unwrap().entries;
    let texts = entries.iter().flat_map(|entry| &entry.translations).map(|form| &form.text[..]);
    texts.collect::<Vec<_>>().join("|")
}

#[test]
fn line_ends_are_only_white_space() {
    for (body, expected) in [
        ("msgid \"a\"\nmsgstr \"ą\" \"ę\"\n", "ąę"),
        ("msgid\n\"a\"\nmsgstr\n\n\"ą\"", "ą"),
        ("msgid\"a\"msgstr\"b\"msgid \"c\" msgstr \"#d\" # e", "b|#d"),
        ("msgid \"a\" \\\n msgstr \"b\\\nc\"", "bc"),
        ("msgid \"a\" msgid_plural \"b\" msgstr [ 0 ] \"c\" msgstr\n[01]\"d\"", "c|d"),
        ("domain \"x\"\nmsgctxt \"c\" msgid \"\" msgstr \"not the header\"", "not the header"),
    ] {
        assert_eq!(translations("UTF-8", body.as_bytes()), expected, "{body}");
    }
}

#[test]
fn escapes_are_bytes_of_the_declared_charset() {
    for (charset, string, expected) in [
        ("ISO-8859-2", &br#""\261""#[..], "ą"),
        ("ISO-8859-2", b"\"\\xb1\xea\\1011\"", "ąęA1"),
        // These two bytes are also valid UTF-8.
        ("ISO-8859-2", br#""\323\243""#, "ÓŁ"),
        ("\" \"KOI8-R", br#""\304\301""#, "да"),
        ("UTF-8", br#""\304" "\205\x00041""#, "ąA"),
        ("SHIFT_JIS", br#""\203A""#, "ア"),
        // The second byte is that of a backslash.
        ("SHIFT_JIS", b"\"\x95\x5c\"", "表"),
        ("CP932", b"\"\x95\x5c\x87\x40\"", "表①"),
        ("CP949", b"\"\x8c\x63\"", "똠"),
        ("CP950", b"\"\xb3\x5c\"", "許"),
        ("CP874", b"\"\xa1\"", "ก"),
        ("CP850", b"\"\x82\x9b\\325\xfe\"", "éøı■"),
        ("UTF-8", br#""\a\b\f\n\r\t\v\\\"\1""#, "\x07\x08\x0c\n\r\t\x0b\\\"\x01"),
    ] {
        assert_eq!(translations(charset, &[b"msgid \"a\" msgstr ", string].concat()), expected);
    }
}

#[test]
fn an_entry_keeps_its_parts_and_an_obsolete_one_its_flags() {
    let body = "#, fuzzy\n#~ msgid \"old\"\n#~ msgstr \"stary\"\n\n\
        #. lcd: width=18 screen=main\n#. lcd: rows=2, width=20 screen=menu\n# LCD: keep it short\n#, c-format\n\
        msgctxt \"disk\"\nmsgid \"file\"\nmsgid_plural \"files\"\nmsgstr[0] \"plik\"\nmsgstr[1] \"pliki\"\n\
        #,c-format,fuzzy\n#| msgid \"x\"\nmsgid \"y\" msgstr \"z\"";
    let catalogue = parse("UTF-8", body.as_bytes()).unwrap();
    let [file, fuzzy] = &catalogue.entries[..] else { panic!("{catalogue:?}") };
    assert_eq!(file.context.as_deref(), Some("disk"));
    let sources: Vec<_> = file.sources().map(|source| (source.line, &source.text[..])).collect();
    assert_eq!(sources, [(12, "file"), (13, "files")]);
    assert!(file.has_flag("c-format") && file.is_translated() && !fuzzy.is_translated());
    let screens = vec!["main".into(), "menu".into()];
    assert_eq!(file.field(), Ok(Field { width: Some(18), pixels: None, rows: Some(2), screens }));
    assert_eq!(fuzzy.field(), Ok(Field::default()));
}

/// Newer versions of gettext read these too.
#[test]
fn flags_may_follow_an_equals_sign() {
    let entries = parse("UTF-8", b"#= fuzzy, c-format\nmsgid \"a\" msgstr \"b\"").unwrap().entries;
    assert!(!entries[0].is_translated() && entries[0].has_format("c-format"));
}

#[test]
fn mistakes_are_named_by_line() {
    for (body, expected) in [
        ("msgid \"a\"\nmsgid \"b\" msgstr \"c\"", "the msgid on line 3 has no msgstr"),
        ("msgid \"a\"\n", "cut short"),
        ("msgid \"a\"\nmsgstr[0] \"b\"", "need a msgid_plural"),
        ("msgid \"a\" msgid_plural \"b\"\nmsgstr \"c\"", "line 3 has no msgstr[0]"),
        ("msgid \"a\" msgid_plural \"b\" msgstr[0] \"c\"\nmsgstr[2] \"d\"", "[2] on line 4"),
        ("msgid \"a\" msgstr \"b\"\nmsgstr \"c\"", "line 4 of the .po file has no msgid"),
        ("msgid \"a\"\nmsgstr “b”", "line 4 of the .po file has no string in straight quotes"),
        ("msgid \"a\"\nmsgstr \"say \"hi\"\"", "line 4 of the .po file is not msgid"),
        ("msgid \"a\"\nmsgstr \"\\u0105\"", "line 4 of the .po file has an escape"),
        ("msgid \"a\"\nmsgstr \"\\x4142\"", "line 4 of the .po file has an escape"),
        ("msgid \"a\"\nmsgstr \"\\261\"", "line 4 of the .po file has escapes that are not valid"),
        ("#. lcd: widht=3\nmsgid \"a\" msgstr \"b\"", "did you mean `width`?"),
        ("#. lcd: rows=0\nmsgid \"a\" msgstr \"b\"", "line 3 has `rows=0`"),
        ("#. lcd: 18x1\nmsgid \"a\" msgstr \"b\"", "line 3 has `18x1`"),
    ] {
        let field = parse("UTF-8", body.as_bytes()).and_then(|file| file.entries[0].field());
        assert!(field.as_ref().is_err_and(|error| error.contains(expected)), "{body}: {field:?}");
    }
}

#[test]
fn only_a_name_in_single_braces_is_a_placeholder() {
    let marked = |text| -> String {
        let mark = |piece| match piece {
            Piece::Text(text) => text.to_owned(),
            Piece::Placeholder(name) => format!("<{name}>"),
        };
        pieces(text).map(mark).collect()
    };
    assert_eq!(marked("ą{n}{file_2}ę{0}"), "ą<n><file_2>ę<0>");
    assert_eq!(marked("{{n}} {} {a|b} {{ }} {ą} {n"), "{n} {} {a|b} {{ }} {ą} {n");
}

#[test]
fn plural_rules_have_the_precedence_of_c() {
    for (expression, expected) in [
        ("n != 1", [1, 0, 1, 1]),
        ("!n == 1", [1, 0, 0, 0]),
        ("n == 0 || n == 1 && n == 2", [1, 0, 0, 0]),
        ("n < 2 == n < 3", [1, 1, 0, 1]),
        ("1 + n * 2 % 4", [1, 3, 1, 3]),
        ("9 - n - 2", [7, 6, 5, 4]),
        ("n > 1 ? n > 2 ? 4 : 5 : n >= 0 ? n/2 : 7", [0, 0, 5, 4]),
    ] {
        let rule =
            Rule::parse(&format!("nplurals = 8; plural = n > 3 ? 0 : ({expression})")).unwrap();
        assert_eq!(
            [0, 1, 2, 3].map(|count| rule.expression.value(count)),
            expected,
            "{expression}"
        );
    }
}

#[test]
fn a_plural_rule_that_cannot_work_is_rejected() {
    for (expression, expected) in [
        ("n", "gives form 2 for n = 2"),
        ("1 % n", "divide by zero"),
        ("n / 0", "divide by zero"),
        ("(n != 1", "ends where `)` should be"),
        ("n = 1", "`= 1` where an operator"),
        ("n > 4294967296", "32 bits"),
        (&"(".repeat(100_000), "deeper than the limit"),
        (&"!".repeat(100_000), "deeper than the limit"),
        (&"n ? 0 : ".repeat(100_000), "deeper than the limit"),
        (&"n || ".repeat(100_000), "more terms than the limit"),
    ] {
        let error = Rule::parse(&format!("nplurals=2; plural={expression};")).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}
