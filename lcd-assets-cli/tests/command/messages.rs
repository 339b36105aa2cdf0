use crate::Folder;

const POLISH: &str =
    "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";

/// The header is two lines.
fn catalogue(language: &str, body: &str) -> String {
    format!("msgid \"\"\nmsgstr \"Language: {language}\\nPlural-Forms: {POLISH}\\n\"\n{body}")
}

fn with_polish(body: &str) -> Folder {
    let folder = Folder::new();
    folder.write("pl.po", catalogue("pl", body));
    folder
}

fn warnings(folder: &Folder, line: &str) -> Vec<String> {
    serde_json::from_value(folder.json(line)["warnings"].take()).unwrap()
}

fn rust(folder: &Folder, line: &str) -> String {
    folder.ok(&format!("{line} -o text.rs"));
    String::from_utf8(folder.read("text.rs")).unwrap()
}

#[test]
fn the_report_has_each_language_and_one_warning_for_what_it_lacks() {
    let folder = with_polish(
        "msgid \"a\" msgstr \"\"\n#, fuzzy\nmsgid \"b\" msgstr \"{x}\"\nmsgid \"c\" msgstr \"ć\"",
    );
    folder.write("pt_BR.po", "msgid \"d\" msgstr \"ã\"");
    let report = folder.json("messages pl.po pt_BR.po");
    let sizes = report["language_bytes"].as_object().unwrap();
    assert_eq!(sizes.keys().collect::<Vec<_>>(), ["en", "pl", "pt_BR"]);
    assert_eq!(report["flash_bytes"], sizes.values().flat_map(|size| size.as_u64()).sum::<u64>());
    assert_eq!(report["messages"], 4);
    let [polish, brazilian] = &warnings(&folder, "messages *.po")[..] else { panic!("{report}") };
    assert!(polish.starts_with("pl.po") && polish.contains("3 of 4"), "{polish}");
    assert!(brazilian.starts_with("pt_BR.po") && brazilian.contains("3 of 4"), "{brazilian}");
    assert!(rust(&folder, "messages *.po").contains("[Self::En, Self::Pl, Self::PtBr]"));
    assert!(
        rust(&folder, "messages *.po --source-language pt-br").contains("[Self::PtBr, Self::Pl]")
    );
    folder.fails(2, "messages pl.po -o text.bin", &["text.bin", ".rs or .h"]);
}

#[test]
fn names_are_identifiers_and_never_shared() {
    let ids =
        ["Don't stop!", "3 łyżki", "Пуск", "type", "Next", "next...", "*/ ``` \\n\\033[2J ??/"];
    let folder = with_polish(&ids.map(|id| format!("msgid \"{id}\" msgstr \"x\"\n")).concat());
    let code = rust(&folder, "messages pl.po");
    // FNV-1a of "Next" and of "next...", folded to 24 bits.
    for name in ["dont_stop", "message_3_lyzki", "message", "type_", "next_e2dad4", "next_4ab1ca"] {
        assert!(code.contains(&format!("pub fn {name}(")), "{name}: {code}");
    }
    assert!(!code.contains("```") && !code.contains('\x1b'));
    assert!(warnings(&folder, "messages pl.po")[0].contains("msgctxt"));
}

#[test]
fn mistakes_are_named_by_file_and_line() {
    let plural = |forms: [&str; 3]| {
        let forms: String =
            (0..).zip(forms).map(|(n, form)| format!("\nmsgstr[{n}] \"{form}\"")).collect();
        format!("msgid \"{{n}} in {{room}}\" msgid_plural \"{{n}} in {{room}}s\"{forms}")
    };
    for (body, parts) in [
        ("msgid \"{a} {b}\"\nmsgstr \"{b}\"", ["pl.po:4:", "drops the placeholder {a}"]),
        ("msgid \"{a}\"\nmsgstr \"{A}\"", ["pl.po:4:", "has the unknown placeholder {A}"]),
        (&plural(["{room}", "{room}", "{n}{room}"]), ["pl.po:5:", "drops the placeholder {n}"]),
        (&plural(["{n}", "{n}{room}", "{n}{room}"]), ["pl.po:4:", "drops the placeholder {room}"]),
        ("msgid \"a\" msgid_plural \"b\" msgstr[0] \"c\"", ["pl.po:3:", "1 of the 3 forms"]),
        ("msgid \"a\" msgstr \"b\"\nmsgid \"a\" msgstr \"c\"", ["pl.po:4:", "also on line 3"]),
        ("msgid \"a\"\nmsgstr \"b\\0\"", ["pl.po:4:", "\\0"]),
        ("", ["pl.po", "no messages"]),
    ] {
        with_polish(body).fails(1, "messages pl.po", &parts);
    }
    let folder = with_polish("msgid \"a\" msgstr \"b\"");
    folder.write("copy.po", catalogue("PL", "msgid \"a\" msgstr \"b\""));
    folder.fails(1, "messages pl.po copy.po", &["copy.po", "as is that of pl.po"]);
    folder.write("text.po", "msgid \"a\" msgstr \"b\"");
    folder.fails(1, "messages text.po", &["text.po", "Language: pl"]);
    folder.write("de.po", "msgid \"a\" msgid_plural \"b\" msgstr[0] \"c\" msgstr[1] \"d\"");
    folder.fails(1, "messages de.po", &["de.po:1:", "Plural-Forms"]);
    folder.fails(1, "messages de.po pl.po", &["pl.po:3:", "de.po:1", "msgid_plural"]);
}

/// The verdicts are those of `msgfmt --check-format` 0.21.
#[test]
fn printf_directives_are_compared_as_msgfmt_does() {
    for (source, translation, passes) in [
        ("%d %s", "%2$s %1$i", true),
        ("%d %s", "%s %d", false),
        ("%d", "%u", false),
        ("%x", "%04u", true),
        ("%ld", "%d", false),
        ("%.1f%%", "%lg", true),
        ("%s", "%s %s", false),
        ("%s %s", "%1$s", false),
        ("%s %s", "%2$s", false),
        ("%s %s", "%2$s %s", false),
        ("%*d", "%d %d", true),
        ("%d%%", "%d %", false),
        ("%y", "%s", true),
        ("%<PRIu32>", "%<PRIx32>", true),
        ("%<PRIu32>", "%u", false),
        ("%c", "%s", false),
    ] {
        let folder =
            with_polish(&format!("#, c-format\nmsgid \"{source}\"\nmsgstr \"{translation}\""));
        if passes {
            folder.ok("messages pl.po");
        } else {
            folder.fails(1, "messages pl.po", &["pl.po:5:", "printf"]);
        }
    }
    with_polish("msgid \"100% done\" msgstr \"100% gotowe\"").ok("messages pl.po");
    let plural =
        "#, c-format\nmsgid \"a\" msgid_plural \"%d\" msgstr[0] \"b\" msgstr[1] \"%d\" msgstr[2] ";
    with_polish(&format!("{plural} \"%d\"")).ok("messages pl.po");
    with_polish(&format!("{plural} \"c\"")).fails(1, "messages pl.po", &["takes 0 printf"]);
}

#[test]
fn a_field_fails_the_build_in_any_language() {
    let folder = with_polish("msgid \"Open {n}\"\nmsgstr \"Otwo\u{301}rz {n}\"");
    for (field, problem) in [
        ("width=8", None),
        ("width=7", Some("takes 8 cells, but its field is 7 wide")),
        ("width=6 rows=2", None),
        ("width=3 rows=2", Some("takes 3 rows of 3 cells")),
    ] {
        folder.write("text.pot", format!("#. lcd: {field}\nmsgid \"Open {{n}}\" msgstr \"\""));
        let line = "messages pl.po text.pot --source-language none";
        let allowed = warnings(&folder, &format!("{line} --allow-overflow"));
        assert_eq!(allowed.len(), usize::from(problem.is_some()), "{field}");
        if let Some(problem) = problem {
            folder.fails(1, line, &["pl.po:4:", problem]);
        }
    }
}

#[test]
fn oversized_catalogues_are_rejected() {
    let entry = |id: &str, text: &str| format!("msgid \"{id}\" msgstr \"{text}\"\n");
    let placeholders: String = (0..17).map(|number| format!("{{{number}}}")).collect();
    for (body, limit) in [
        (entry("a", &"b".repeat(20_001)), "limit of 20000 characters"),
        (entry("a", &"%d".repeat(50_000)), "limit of 20000 characters"),
        (entry(&placeholders, ""), "limit of 16"),
        ((0..65_001).map(|id| entry(&id.to_string(), "")).collect(), "limit of 65000"),
    ] {
        with_polish(&body).fails(1, "messages pl.po", &["pl.po", limit]);
    }
}

#[test]
fn every_error_is_listed_with_its_fixes() {
    let body = "#, c-format\nmsgid \"Fan at 50% speed\"\nmsgstr \"Wiatrak na 50% mocy\"\n\
        #, c-format\nmsgid \"Lamp at 20% power\"\nmsgstr \"Lampa na 20 % wydajności\"\n";
    let folder = with_polish(body);
    folder.write("cs.po", catalogue("cs", body));
    let run = folder.run("messages pl.po cs.po");
    let places: Vec<_> = run.err.lines().filter_map(|line| line.split(' ').nth(1)).collect();
    assert_eq!(places, ["pl.po:5:", "pl.po:8:", "cs.po:5:", "cs.po:8:"]);
    assert!(
        run.status == 1 && run.err.contains("`#, no-c-format`, or add --allow-format-mismatch")
    );
    assert_eq!(warnings(&folder, "messages pl.po cs.po --allow-format-mismatch").len(), 4);
    for flags in ["no-c-format", "c-format\n#, no-c-format"] {
        with_polish(&body.replace("c-format", flags)).ok("messages pl.po");
    }
}

/// The verdicts are those of `msgfmt --check-format` 0.21.
#[test]
fn python_formats_are_compared_as_msgfmt_does() {
    for (flag, source, translation, passes) in [
        ("python", "%(n)d mugs", "%(m)d Becher", false),
        ("python", "%(n)d %(m)s", "%(m)r %(n)03x %(n)i", true),
        ("python", "%(n)d %(m)s", "%(n)d", false),
        ("python", "%(n)d", "%(n)s", false),
        ("python", "%(n)d", "%d", false),
        ("python", "%d %s", "%s %d", false),
        ("python", "%*.2f%%", "%d %g", true),
        ("python", "%d", "%d %", false),
        ("python", "%y", "%s", true),
        ("python-brace", "{} cups", "Tassen", true),
        ("python-brace", "{t:.1f} {{", "{t:.1f}", true),
        ("python-brace", "{t:.1f}", "{u:.1f}", false),
        ("python-brace", "{t:.1f}", "{t:.1f", false),
    ] {
        let folder =
            with_polish(&format!("#, {flag}-format\nmsgid \"{source}\"\nmsgstr \"{translation}\""));
        if passes {
            folder.ok("messages pl.po");
        } else {
            folder.fails(1, "messages pl.po", &["pl.po:5:", &format!("no-{flag}-format")]);
        }
    }
    let plural =
        "#, python-format\nmsgid \"%d\" msgid_plural \"%d\" msgstr[0] \"one%.0s\" msgstr[1] \"%d\"";
    with_polish(&format!("{plural} msgstr[2] \"%d\"")).ok("messages pl.po");
}

#[test]
fn only_an_empty_form_that_a_count_chooses_gives_a_warning() {
    for (condition, expected) in [("n % 1 != 0", 0), ("n != 0 && n % 1000000 == 0", 1)] {
        let folder = Folder::new();
        let header = format!("Plural-Forms: nplurals=3; plural=n == 1 ? 0 : {condition} ? 1 : 2;");
        let forms = "msgstr[0] \"{n} hrnek\" msgstr[1] \"\" msgstr[2] \"{n} hrnků\"";
        let entry = format!("msgid \"{{n}} cup\" msgid_plural \"{{n}} cups\" {forms}");
        folder.write("cs.po", format!("msgid \"\" msgstr \"{header}\\n\"\n{entry}"));
        assert_eq!(warnings(&folder, "messages cs.po").len(), expected, "{condition}");
    }
}

#[test]
fn another_format_is_named_with_the_way_to_a_po_file() {
    let folder = Folder::new();
    for (name, text, parts) in [
        ("pl.yml", "pl:\n  Open: Otwórz\n", ["YAML", "yaml2po"]),
        ("pl.json", "{\"Open\": \"Otwórz\"}", ["JSON", "json2po"]),
        ("pl.ini", "Open=Otwórz", ["INI", "ini2po"]),
        ("pl.lang", "; Polish\n[menu]\nOpen=Otwórz", ["INI", "ini2po"]),
        ("menu.ino", "f(\"Open\");", ["source code", "xgettext"]),
    ] {
        folder.write(name, text);
        folder.fails(1, &format!("messages {name}"), &parts);
    }
}
