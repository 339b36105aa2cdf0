//! What the page adds to an order, and how it is spelled. `checks/` drives the page itself.

use serde_json::{Value, json};

use crate::session::Session;

const PL: &[u8] = include_bytes!("../../fonts/pl.ttf");

/// The answer to `ask` for glyphs of `font`, a file called `name`, with `changes` to the order.
fn answer(ask: &str, name: &str, font: &[u8], changes: Value) -> Value {
    let mut session = Session::default();
    let mut put = |question: Value, bytes| session.answer(question.to_string().as_bytes(), bytes).0;
    put(json!({ "ask": "hold", "id": "1", "name": name, "size": font.len() }), font);
    let mut order = json!({ "kind": "glyphs", "sources": ["1"], "format": "bin" });
    (order["editsName"], order["usualSize"]) = ("glyphs-edits.txt".into(), 12.into());
    for (key, value) in changes.as_object().unwrap() {
        order[key] = value.clone();
    }
    put(json!({ "ask": ask, "order": order }), &[])
}

fn command(changes: Value) -> Value {
    answer("output", "pl.ttf", PL, changes)["value"]["command"].take()
}

#[test]
fn only_the_letters_that_are_lacking_are_added() {
    let polish = json!([["lang", "pl"]]);
    for (order, flags) in [
        (json!({ "options": polish, "taken": "Żółw\n" }), "--lang pl"),
        (json!({ "options": polish, "taken": "Żółw č" }), "--lang pl --chars č"),
        (json!({ "options": polish, "text": "č" }), "--lang pl"),
        (json!({ "options": polish, "taken": "☺" }), r#"--lang pl --chars "☺" --skip-missing"#),
        (json!({ "taken": "ča" }), "--chars ač"),
        (json!({ "taken": "☺" }), r#"--chars "☺" --skip-missing --chars " ""#),
    ] {
        assert_eq!(command(order), format!("lcd-assets glyphs pl.ttf {flags} -o pl.bin"));
    }
}

#[test]
fn edits_change_neither_the_name_nor_the_other_letters() {
    let edits = format!("cell ☺\n{}", "#....\n".repeat(8));
    assert_eq!(
        command(json!({ "edits": edits })),
        r#"lcd-assets glyphs glyphs-edits.txt pl.ttf --lang pl --chars "☺" --name PL -o pl.bin"#
    );
    assert_eq!(
        command(json!({ "edits": edits, "sources": [] })),
        r#"lcd-assets glyphs glyphs-edits.txt --style rom --lang pl --chars "☺" --name GLYPHS -o glyphs.bin"#
    );
}

#[test]
fn a_letter_that_was_asked_for_is_still_an_error() {
    let order = json!({ "options": [["chars", "☺"]], "taken": "ą" });
    let error = &answer("preview", "pl.ttf", PL, order)["error"]["message"];
    assert!(error.as_str().unwrap().starts_with("pl.ttf has no glyph for '☺'"), "{error}");
}

#[test]
fn only_an_outline_font_is_given_a_size() {
    let implied =
        |font| answer("preview", "a.ttf", font, json!({ "kind": "font" }))["value"].take();
    assert_eq!(implied(dejavu::sans::regular())["implied"], json!([["size", "12"]]));
    assert_eq!(implied(PL)["implied"], json!([]));
}

#[test]
fn digits_are_as_large_as_fits_the_display() {
    // The example's digits take 6 by 7 pixels, and its colon fewer.
    for (fill, scale) in [([128, 64], "4"), ([128, 16], "2")] {
        let options = json!([["tight", "true"]]);
        let order = json!({ "kind": "font", "options": options, "text": "12:45", "fill": fill });
        let implied = answer("preview", "pl.ttf", PL, order)["value"]["implied"].take();
        assert_eq!(implied, json!([["scale", scale]]), "{fill:?}");
    }
}

#[test]
fn double_quotes_are_used_unless_some_shell_would_read_the_text() {
    for (chars, word) in [
        ("a b", r#""a b""#),
        ("a,b", r#""a,b""#),
        ("50% & <it's> (^;*~#)", r#""50% & <it's> (^;*~#)""#),
        (r"a\nb", r#""a\nb""#),
        (r"a\\b", r"'a\\b'"),
        (r"a\", r"'a\'"),
        ("$a", "'$a'"),
        ("`a", "'`a'"),
        ("a!", "'a!'"),
        ("„a”", "'„a”'"),
        ("it's $1", r"'it'\''s $1'"),
    ] {
        let order = json!({ "options": [["chars", chars], ["skip_missing", "true"]] });
        let expected = format!("lcd-assets glyphs pl.ttf --chars {word} --skip-missing -o pl.bin");
        assert_eq!(command(order), expected);
    }
}

#[test]
fn names_and_values_are_quoted_for_the_shell_and_for_rust() {
    let options = json!([
        ["lang", "pl"],
        ["size", "16"],
        ["chars", "-\""],
        ["no_kerning", "true"],
        ["lang", "de"]
    ]);
    let order = json!({ "kind": "font", "options": options, "name": "Body" });
    let output = &answer("output", "-it's.ttf", PL, order)["value"];
    assert_eq!(
        output["command"],
        r#"lcd-assets font "./-it's.ttf" --lang pl --size 16 --chars='-"' --no-kerning --lang de --name Body -o body.bin"#
    );
    let lines = [
        "use lcd_assets::{Font, include_font};",
        "const Body: Font = include_font!(",
        r#"    "-it's.ttf","#,
        r#"    lang = ["pl", "de"],"#,
        "    size = 16,",
        r#"    chars = "-\"","#,
        "    no_kerning = true,",
        ");",
    ];
    assert_eq!(output["macro"], lines.join("\n"));
}
