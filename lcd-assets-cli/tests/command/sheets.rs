//! Spreadsheets of translations. What one gives is compared with what `.po` files give.

use crate::Folder;

const SHEET: &str =
    "key,en,pl\nflour,Flour,Mąka\nopen,\"Open, please\",\"Otwórz; \"\"proszę\"\"\"\n";
const POLISH: &str = "msgctxt \"flour\" msgid \"Flour\" msgstr \"Mąka\"\n\
    msgctxt \"open\" msgid \"Open, please\" msgstr \"Otwórz; \\\"proszę\\\"\"\n";
const RULE: &str =
    "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";

/// The generated code without the comments that name its sources, and the warnings.
fn converted(folder: &Folder, arguments: &str) -> (String, String) {
    let run = folder.ok(&format!("messages {arguments} -o text.rs"));
    let code = String::from_utf8(folder.read("text.rs")).unwrap();
    (code.lines().filter(|line| !line.trim().starts_with("//")).collect(), run.err)
}

fn with_sheet(text: &str) -> Folder {
    let folder = Folder::new();
    folder.write("a.csv", text);
    folder
}

#[test]
fn a_sheet_gives_what_a_po_file_does_however_it_is_saved() {
    let folder = Folder::new();
    folder.write("pl.po", POLISH);
    let expected = converted(&folder, "pl.po");
    let semicolons =
        "key;en;pl\r\nflour;Flour;Mąka\r\nopen;Open, please;\"Otwórz; \"\"proszę\"\"\"\r\n";
    let tabs = "key\ten\tpl\nflour\tFlour\tMąka\nopen\tOpen, please\tOtwórz; \"proszę\"";
    let unicode_text = format!("\u{feff}{}", semicolons.replace(';', "\t").replace("z\t", "z;"));
    let saved: [(&str, Vec<u8>); 12] = [
        ("a.csv", SHEET.into()),
        ("a.CSV", format!("\u{feff}{semicolons}").into()),
        ("a.csv", format!("sep=;\r\n{semicolons};;\r\n").into()),
        ("a.csv", format!("Texts of the mill,,\n\n{SHEET}# Heading, with commas, and, more\n").into()),
        ("a.csv", SHEET.replace('\n', ",,\r").into()),
        ("a.csv", SHEET.replace('\n', "  \n").into()),
        ("a.csv", SHEET.replace("key,en,pl", "ID,English,Polski (PL)").into()),
        ("a.csv", SHEET.replace("key,en,pl", ",EN,Polish").into()),
        ("a.csv", "No,pl,Notes,en,Key\n1,Mąka,Rye,Flour,flour\n2,\"Otwórz; \"\"proszę\"\"\",,\"Open, please\",open".into()),
        ("a.csv", format!("{SHEET}key,en,pl\n").replace('ą', "a\u{328}").into()),
        // Google Sheets does not quote the cells of TSV.
        ("a.tsv", tabs.into()),
        ("a.txt", unicode_text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ];
    for (name, bytes) in saved {
        folder.write(name, &bytes);
        assert_eq!(converted(&folder, name), expected, "{}", String::from_utf8_lossy(&bytes));
    }
    folder.write(
        "a.csv",
        b"key;en;pl\nflour;Flour;M\xb9ka\nopen;Open, please;\"Otw\xf3rz; \"\"prosz\xea\"\"\"",
    );
    assert_eq!(converted(&folder, "a.csv --encoding cp1250"), expected);
    folder.fails(1, "messages a.csv", &["a.csv", "line 2", "--encoding"]);
}

#[test]
fn cells_keep_their_spaces_quotes_and_line_breaks() {
    let folder = with_sheet(
        "en,pl,flags\nT: ,\"a\r\nb \",\n\"\"\"On\"\" now\",C:\\x,\nIcon,\\1\\n\\u0105,escapes\n",
    );
    folder.write(
        "a.tsv",
        "en\tpl\tflags\n\"On\" now\tC:\\x\nIcon\t\\1\\n\\u0105\tescapes\nT: \ta\\nb \tescapes",
    );
    let entries = r#"msgid "T: " msgstr "a\nb " msgid "\"On\" now" msgstr "C:\\x" msgid "Icon" msgstr "\1\ną""#;
    folder.write("pl.po", entries);
    assert_eq!(converted(&folder, "a.csv"), converted(&folder, "pl.po"));
    assert_eq!(converted(&folder, "a.tsv"), converted(&folder, "pl.po"));
}

#[test]
fn only_a_padded_file_loses_spaces_and_only_a_key_starts_a_comment() {
    let code = |text| converted(&with_sheet(text), "a.csv").0;
    assert_eq!(code("key,en,pl \na,T: ,U: \nb,c,d"), code("key,en,pl\na,\"T: \",\"U: \"\nb,c,d"));
    assert_eq!(code("key, en , pl\na,   T: , U:"), code("key,en,pl\na,T:,U:"));
    assert!(code("msgid,en,pl\n# of copies,Copies,Kopie\n# Heading").contains("fn of_copies"));
}

#[test]
fn plurals_placeholders_and_flags_are_those_of_a_po_file() {
    let folder = with_sheet(&format!(
        "key,en,pl,flags,pl flags\nPlural-Forms,,{RULE}\n\
         files[0],{{n}} file,{{n}} plik\nfiles[1],{{n}} files,{{n}} pliki\nfiles[2],,{{n}} plików\n\
         set,{{a}},{{b}},no-python-brace-format\nnew,New,Nowy,,fuzzy\n"
    ));
    folder.write(
        "pl.po",
        format!(
            "msgid \"\" msgstr \"Plural-Forms: {RULE}\\n\"\n\
             msgctxt \"files\" msgid \"{{n}} file\" msgid_plural \"{{n}} files\"\n\
             msgstr[0] \"{{n}} plik\" msgstr[1] \"{{n}} pliki\" msgstr[2] \"{{n}} plików\"\n\
             #, no-python-brace-format\nmsgctxt \"set\" msgid \"{{a}}\" msgstr \"{{b}}\"\n\
             #, fuzzy\nmsgctxt \"new\" msgid \"New\" msgstr \"Nowy\""
        ),
    );
    let polish = |name| converted(&folder, &format!("{name} --source-language none")).0;
    assert_eq!(polish("a.csv"), polish("pl.po"));
    let (code, warnings) = converted(&folder, "a.csv");
    assert!(
        code.contains("[Self::En, Self::Pl]")
            && warnings.contains("a.csv: (pl) the source text is shown for 1 of 3")
    );
}

#[test]
fn the_source_is_english_or_else_the_first_language() {
    for (header, flags, languages) in [
        ("key,pl,en", "", "[Self::En, Self::Pl]"),
        ("key,pl,en-GB", "", "[Self::EnGb, Self::Pl]"),
        ("key,pl,de", "", "[Self::Pl, Self::De]"),
        ("key,pl,de", " --source-language de", "[Self::De, Self::Pl]"),
        ("key,pl,de", " --source-language none", "[Self::Pl, Self::De]"),
        ("key,source,pl", "", "[Self::En, Self::Pl]"),
        ("id,en,id", "", "[Self::En, Self::Id]"),
        ("en,id,no", "", "[Self::En, Self::Id, Self::No]"),
    ] {
        let (code, warnings) =
            converted(&with_sheet(&format!("{header}\na,b,c\n")), &format!("a.csv{flags}"));
        assert!(code.contains(languages) && warnings.is_empty(), "{header}{flags}: {warnings}");
    }
    with_sheet(SHEET).fails(1, "messages a.csv --source-language cs", &["no column", "`cs`"]);
}

#[test]
fn several_sheets_are_joined_by_their_keys() {
    let folder = with_sheet("key,en,pl,de\na,A,Ą,Ä\nb,B,,Be\n");
    let expected = converted(&folder, "a.csv").0;
    folder.write("1.csv", "key,en,pl\na,A,Ą\n");
    folder.write("2.csv", "key,en,pl\nb,B,\n");
    folder.write("de.csv", "key,de\nb,Be\na,Ä\n");
    assert_eq!(converted(&folder, "1.csv de.csv 2.csv").0, expected);
    folder.write("2.csv", "key,en,pl\n\na,A,Ę\n");
    folder.fails(1, "messages 1.csv 2.csv", &["2.csv:3:", "another text", "1.csv:2"]);
    folder.fails(1, "messages 1.csv de.csv", &["de.csv:2:", "`b`", "source language `en`"]);
}

#[test]
fn what_is_left_out_or_guessed_gives_a_warning() {
    for (text, expected) in [
        ("key,en,Polski\na,b,c", "column 3 (`Polski`) is left out"),
        ("key,en,Width (px)\na,b,96", "column 3 (`Width (px)`) is left out"),
        ("key,en,px\na,b,96", "column 3 (`px`) is left out"),
        ("key,en,OK\na,b,yes", "column 3 (`OK`) is read as a language"),
        ("key,en,pl_info\na,b,c", "column 3 (`pl_info`) is left out"),
        ("key,en,de_OLD\na,b,c", "column 3 (`de_OLD`) is left out"),
        ("name,key,en\na,b,c", "column 1 (`name`) is left out"),
        ("Klucz,en,pl\na,b,c", "column 1 (`Klucz`) is read as the keys"),
        ("key,en,pl\nMain menu,,\na,b,c", "line 2 has `Main menu` but no text"),
        ("key,en,pl\na,b\\nb,c", "line 2 has `\\n`"),
        ("key,en,pl\na,b", "(pl) the source text is shown for 1 of 1"),
    ] {
        let (_, warnings) = converted(&with_sheet(text), "a.csv");
        assert!(warnings.lines().count() == 1 && warnings.contains(expected), "{warnings}");
    }
}

#[test]
fn mistakes_are_named_by_line() {
    for (text, parts) in [
        ("yes,Yes,Tak\nno,No,Nie\n", ["no header row", "key,en,pl"]),
        ("key,en,pl\na,Open, please,Otwórz\n", ["line 2 has `Otwórz` in column 4", "quotes"]),
        ("key,en,pl\n\na,\"Open,Otwórz\nb,\"Shut\",Zamknij\n", ["line 3", "does not end with one"]),
        ("key,en,pl\na,\"b\nb\",c\nd,e,\"cut", ["line 4", "does not end with one"]),
        ("key, en, pl\na, \"b, c\"\n", ["line 2", "space before the quote"]),
        ("key,en,pl\na,b,c\na,d,e\n", ["line 3 has the key `a`", "line 2"]),
        ("en,pl\nOpen,Otwórz\nOpen,Otwarte\n", ["a.csv:3:", "give one of them a key"]),
        ("key,en,pl,PL\na,b,c,d\n", ["column 3 and column 4", "`pl`"]),
        ("key,en,pl\na,,c\n", ["line 2", "no source text under `en`"]),
        ("key,en,pl\na,b,#NAME?\n", ["line 2", "formula"]),
        ("key,en,pl\na,b,#NAZWA?\n", ["line 2", "formula"]),
        ("key,en,pl\na,b,#N/A\n", ["line 2", "formula"]),
        ("key,en\na[0],{n} a\na[1],{n} as\n", ["line 3", "no row `Plural-Forms`"]),
        ("key,en,pl\na[0],a,b\na[1],c,d\na[2],,e\n", ["line 4", "no row `Plural-Forms`"]),
        ("key,en,pl\na,{n},x\n", ["a.csv:2: (pl)", "in a column `flags`"]),
        ("key,en,pl,flags\na,%d,%s,c-format\n", ["a.csv:2: (pl)", "printf"]),
        ("key,en,pl,width\na,Open,Otwórz,5.0\n", ["a.csv:2: (pl)", "takes 6 cells"]),
        ("key,en,pl,width\na,b,c,wide\n", ["line 2", "`width=wide`"]),
        ("key,en,pl\nPlural-Forms\na[0],b,c\na[1],d,e\n", ["a.csv:3: (pl)", "row `Plural-Forms`"]),
        ("key,en\nPlural-Forms\na[0],b\na[2],d\n", ["line 4", "right after `a[1]`"]),
        ("PK\x03\x04", ["a.csv", ".xlsx"]),
    ] {
        with_sheet(text).fails(1, "messages a.csv", &parts);
    }
}

#[test]
fn oversized_sheets_are_rejected() {
    let languages: String = (0..251).map(|number| format!(",en_{number}")).collect();
    let fewer = &languages[..languages.find(",en_200").unwrap()];
    let rows =
        |count, text: &str| (0..count).map(|key| format!("\nk{key},{text}")).collect::<String>();
    for (text, limit) in [
        (format!("key,en\n{}", ",".repeat(1_000_000)), "cells than the limit of 1000000"),
        (format!("key,en{}", ",notes".repeat(1000)), "columns than the limit of 1000"),
        (format!("key{languages}\na,b"), "languages than the limit of 250"),
        (format!("key,en{}", rows(65_001, "a")), "rows than the limit of 65000"),
        (format!("key{fewer}{}", rows(5001, "a")), "more messages together"),
        (format!("key{fewer}{}", rows(20, &"a".repeat(10_000))), "limit of 32 MB"),
    ] {
        with_sheet(&text).fails(1, "messages a.csv", &["a.csv", limit]);
    }
}

#[test]
fn a_font_needs_the_translations_and_takes_the_rest_if_it_can() {
    let chars = |text: &str| {
        let report = with_sheet(text).json("font sans.ttf --size 9 --chars-from a.csv");
        report["chars"].as_str().unwrap().to_owned()
    };
    // DejaVu has no 元.
    assert_eq!(chars("en;pl;#\n{n};ą{n};ę元"), " #+,-.0123456789;elnp{}ąę");
    assert_eq!(chars("1;\"ą\n2;ę"), "\"12;ąę");
    with_sheet("en,zh\na,元").fails(1, "font sans.ttf --size 9 --chars-from a.csv", &["U+5143"]);
}

#[test]
fn check_measures_the_cells_and_gives_each_language_its_own_screen() {
    let folder =
        with_sheet("key,en,pl,cs,screen,width\na,Flour,ąćęłń,čřžěů,main,\nb,Open,Otwórz,Ano,,5\n");
    let report = folder.json("check a.csv --display 8x2");
    let [problem] = &report["problems"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!(
        (&report["messages"], &problem["line"], &problem["text"]),
        (&6.into(), &3.into(), &"Otwórz".into())
    );
    assert!(problem["detail"].as_str().unwrap().ends_with("(column pl)"));
    let run = with_sheet("Flour;Mąka\nSugar;Cukier\n").ok("check a.csv --display 8x1");
    assert!(run.out.contains("4 messages") && run.err.contains("no header row"), "{}", run.err);
}
