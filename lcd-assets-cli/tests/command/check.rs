use crate::Folder;

fn problems(folder: &Folder, line: &str) -> Vec<(u64, String)> {
    let report = folder.json(line);
    let problem = |p: &serde_json::Value| {
        (p["line"].as_u64().unwrap(), p["kind"].as_str().unwrap().to_owned())
    };
    report["problems"].as_array().unwrap().iter().map(problem).collect()
}

#[test]
fn each_kind_of_problem_is_reported_by_line() {
    let folder = Folder::new();
    folder.write("a.txt", "Zażółć gęślą jaź\nZażółć gęślą jaźń\n\nCena: 5 元\nSixteen letters. Sixteen letters.\nFifteen letters and seventeen more\n");
    let expected =
        [(2, "slots"), (4, "missing"), (6, "size")].map(|(line, kind)| (line, kind.to_owned()));
    assert_eq!(problems(&folder, "check a.txt --display 16X2"), expected);
    assert_eq!(folder.json("check a.txt")["messages"], 5);
    let run = folder.run("check a.txt --display 16x2");
    assert!(run.status == 1 && run.out.contains("a.txt:4: missing: \"Cena: 5 元\""), "{}", run.out);
    // ROM A02 has ó.
    assert_eq!(
        problems(&folder, "check a.txt --rom a02 --display 20x4"),
        [(4, "missing".to_owned())]
    );
}

#[test]
fn translations_are_checked_against_the_given_font() {
    let folder = Folder::new();
    folder.write("pl.po", "msgid \"\"\nmsgstr \"Language: pl\\n\"\n\nmsgid \"元\"\nmsgstr \"są\"\n\nmsgid \"b\"\nmsgstr \"\"\n\"gęś\"\n");
    assert!(folder.ok("check pl.po").out.contains("2 messages, 0 problems"));
    assert_eq!(problems(&folder, "check pl.po --font tiny.txt"), [(8, "missing".to_owned())]);
}

fn kinds(folder: &Folder, line: &str) -> Vec<String> {
    problems(folder, line).into_iter().map(|(line, kind)| format!("{line} {kind}")).collect()
}

#[test]
fn lines_that_pass_alone_can_fail_together() {
    let folder = Folder::new();
    folder.write("uk.txt", "Задати температуру\nРозклад\nМова\nПідсвічування\n\nМова\n");
    assert_eq!(kinds(&folder, "check uk.txt"), [""; 0]);
    assert_eq!(kinds(&folder, "check uk.txt --together --icons 2"), ["1 slots"]);
    let problem = &folder.json("check uk.txt --together --icons 2")["problems"][0];
    assert_eq!(problem["better_roms"], serde_json::json!(["cyrillic"]));
    assert_eq!(problem["glass"][1], "РозKлад             ");

    let run = folder.run("check uk.txt --together --icons 2");
    assert!(
        run.out.contains("--rom cyrillic") && run.out.contains("|3адаTu TеMnераTуру  |"),
        "{}",
        run.out
    );
    assert_eq!(kinds(&folder, "check uk.txt --together --icons 2 --rom cyrillic"), [""; 0]);
    assert_eq!(kinds(&folder, "check uk.txt --together --rom cyrillic --display 20x2"), ["1 size"]);
}

#[test]
fn a_display_can_be_a_field() {
    let folder = Folder::new();
    folder.write(
        "a.txt",
        "Wilgotność\nTemperatura\nデータ ホゾン\nデータ ホゾンデ\n1\u{fe0f}234567890\u{200d}\n",
    );
    assert_eq!(kinds(&folder, "check a.txt --display 10x1"), ["2 size", "4 size"]);
    assert_eq!(
        kinds(&folder, "check a.txt --display 10x1 --together --icons 7"),
        ["1 slots", "2 size", "4 size"]
    );
    assert_eq!(folder.json("check a.txt --display 10x1")["problems"][0]["glass"][0], "Temperatur");
    folder.write("b.txt", "1234 12 C\n1234 12\u{a0}C\n1234567\u{a0}8 x\n");
    assert_eq!(kinds(&folder, "check b.txt --display 7x2"), [""; 0]);
    folder.write("c.txt", "ab 12 C xyz\nab 12\u{a0}C xyz\n");
    assert_eq!(kinds(&folder, "check c.txt --display 5x2"), ["2 size"]);
    for bad in ["--display 41x1", "--display 8x5", "--display 0x1", "--display s65", "--icons 9"] {
        let run = folder.run(&format!("check a.txt {bad}"));
        assert!(run.status == 2 && run.err.contains("invalid"), "{bad}: {}", run.err);
    }
}

#[test]
fn comments_give_fields_and_screens() {
    let folder = Folder::new();
    let entries = [
        "#. lcd: width=6\nmsgid \"a\"\nmsgstr \"Ustaw czas\"",
        "#. lcd: width=6 rows=2\nmsgid \"b\"\nmsgstr \"Ustaw czas\"",
        "#. lcd: screen=main\nmsgid \"c\"\nmsgstr \"ąćęłń\"",
        "#. lcd: screen=other\nmsgid \"d\"\nmsgstr \"ĄĆĘŁŃ\"",
        "#. lcd: screen=main\nmsgid \"e\"\nmsgid_plural \"f\"\nmsgstr[0] \"óś\"\nmsgstr[1] \"źżą\"",
        "#. lcd: width=3\nmsgid \"Untranslated\"\nmsgstr \"\"",
    ];
    folder.write("pl.po", entries.join("\n\n"));
    // Only one plural form is on the display, so the screen has 7 letters and not 9.
    assert_eq!(kinds(&folder, "check pl.po --icons 1"), ["3 size", "24 size"]);
    assert_eq!(kinds(&folder, "check pl.po --icons 2"), ["3 size", "11 slots", "24 size"]);
    // Each language has the screen to itself.
    folder.write("cs.po", "#. lcd: screen=main\nmsgid \"c\"\nmsgstr \"čřžěů\"");
    assert_eq!(kinds(&folder, "check cs.po pl.po"), ["3 size", "24 size"]);
}

#[test]
fn each_half_of_a_40x4_has_its_slots() {
    let folder = Folder::new();
    folder.write("a.txt", "ąćęłń\nóśź\nĄĆĘŁŃ\nÓŚŹ\n\nąćęłń\nóśźż\n");
    assert_eq!(kinds(&folder, "check a.txt --together --display 40x4"), ["6 slots"]);
}
