//! Every message, and every plural for each count, from three programs that must print the same.

use std::fs;
use std::path::Path;
use std::process::Command;

use checks::corpus::{Corpus, GLIB};
use checks::program::{cargo, run};
use checks::{Result, root};
use lcd_assets_build::__private::{Messages, Signature};
use lcd_assets_build::{Job, Kind};

/// Between them they have every shape of plural rule that GLib has, with one to six forms.
const LANGUAGES: [&str; 14] =
    ["ar", "cs", "de", "fr", "ga", "he", "ja", "lt", "pl", "ro", "ru", "sl", "uk", "zh_CN"];
const LAST_COUNT: u32 = 1000;

pub(super) fn compare(corpus: &Corpus, folder: &Path) -> Result {
    let mut job = Job::new(Kind::Messages);
    let mut reference = Command::new("python3");
    reference.arg(root().join("checks/src/bin/translations/reference.py"));
    // The first language is that of the `msgid`s, for which gettext has no catalogue.
    reference.arg(LAST_COUNT.to_string()).arg(folder.join("keys")).arg("");
    for language in LANGUAGES {
        let path = corpus.whole(GLIB, language)?;
        let (unflagged, compiled) = (path.with_extension("txt"), path.with_extension("mo"));
        // msgfmt puts a C format with `%Id` or `%<PRIu64>` in a table that Python does not read.
        fs::write(&unflagged, fs::read_to_string(&path)?.replace("\n#, c-format", ""))?;
        run(Command::new("msgfmt").arg(&unflagged).arg("-o").arg(&compiled), "gettext")?;
        reference.arg(compiled);
        job = job.source(path);
    }
    let asset = job.run()?;
    let messages = asset.messages().ok_or("the asset has no messages")?;
    asset.write(folder.join("glib.rs"))?;
    asset.write(folder.join("glib.h"))?;
    fs::write(folder.join("keys"), messages.signatures().iter().map(key).collect::<String>())?;

    let expected = run(&mut reference, "python3")?;
    same("Rust", &in_rust(messages, folder)?, &expected)?;
    same("C", &in_c(messages, folder)?, &expected)?;
    let plurals = messages.signatures().iter().filter(|signature| signature.is_plural()).count();
    println!(
        "Rust and C agree with gettext on {} texts: {} messages in {} languages, {plurals} of them for n from 0 to {LAST_COUNT}.\n",
        expected.matches('\0').count(),
        messages.signatures().len(),
        LANGUAGES.len() + 1,
    );
    values_in_c(folder)
}

fn same(who: &str, found: &str, expected: &str) -> Result {
    match found.split('\0').zip(expected.split('\0')).find(|(found, expected)| found != expected) {
        Some((found, expected)) => Err(format!("{who} shows {found:?} for {expected:?}").into()),
        None if found != expected => Err(format!("{who} shows another number of texts").into()),
        None => Ok(()),
    }
}

/// The context, the `msgid` and the `msgid_plural`, for `reference.py`.
fn key(signature: &Signature) -> String {
    let optional =
        |text: &Option<String>| text.as_ref().map_or("-".into(), |text| format!("+{text}"));
    let (context, plural) = (optional(&signature.context), optional(&signature.plural_source));
    format!("{context}\0{}\0{plural}\0", signature.source)
}

/// Statements that show each message. gettext fills in nothing, so each value is its own placeholder.
fn calls(
    messages: &Messages,
    call: fn(&str, &[String]) -> String,
    text: fn(&str) -> String,
    each_count: &str,
) -> String {
    let statement = |signature: &Signature| {
        let count = signature.is_plural().then(|| "count".to_owned());
        let values = signature.placeholders.iter().map(|name| text(&format!("\"{{{name}}}\"")));
        let call = call(&signature.name, &count.into_iter().chain(values).collect::<Vec<_>>());
        format!("{} {{ {call} }}\n", if signature.is_plural() { each_count } else { "" })
    };
    messages.signatures().iter().map(statement).collect()
}

fn in_rust(messages: &Messages, folder: &Path) -> Result<String> {
    let call = |name: &str, values: &[String]| {
        format!("show(&mut all, language.{name}({}));", values.join(", "))
    };
    let calls = calls(messages, call, str::to_owned, &format!("for count in 0..={LAST_COUNT}_u16"));
    let program = format!(
        "#![deny(warnings)]
        include!(\"glib.rs\");
        fn show(all: &mut String, text: impl Iterator<Item = char>) {{ all.extend(text); all.push('\\0'); }}
        fn main() {{
            let mut all = String::new();
            for language in Language::ALL {{ {calls} }}
            print!(\"{{all}}\");
        }}"
    );
    fs::write(folder.join("show.rs"), program)?;
    let manifest = format!(
        "[workspace]\n[package]\nname = 'show'\nedition = '2021'\n[[bin]]\nname = 'show'\npath = 'show.rs'\n\
         [dependencies]\nlcd-assets = {{ path = {:?}, default-features = false }}\n",
        root().join("lcd-assets"),
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    run(cargo().current_dir(folder).args(["run", "--quiet", "--target-dir", "target"]), "Rust")
}

const STRICT: [&str; 6] = [
    "-Wall",
    "-Wextra",
    "-pedantic",
    "-Werror",
    "-fsanitize=address,undefined",
    "-fno-sanitize-recover",
];

fn in_c(messages: &Messages, folder: &Path) -> Result<String> {
    let call = |name: &str, values: &[String]| {
        format!(
            "show(language_{name}({}));",
            [&["language".to_owned()], values].concat().join(", ")
        )
    };
    let each_count = format!("for (uint32_t count = 0; count <= {LAST_COUNT}; count++)");
    let calls = calls(messages, call, |text| format!("lcd_text({text})"), &each_count);
    let program = format!(
        "#include <stdio.h>\n#include \"glib.h\"
        static void show(lcd_message message) {{ while (putchar(lcd_message_next(&message)) != 0) {{}} }}
        int main(void) {{ for (uint8_t language = 0; language < LANGUAGE_COUNT; language++) {{ {calls} }} }}\n"
    );
    fs::write(folder.join("show.c"), program)?;
    let mut compile = Command::new("gcc");
    run(
        compile.current_dir(folder).args(STRICT).args(["-std=c99", "show.c", "-o", "show_c"]),
        "gcc",
    )?;
    run(Command::new(folder.join("show_c")).env("ASAN_OPTIONS", "detect_leaks=0"), "gcc")
}

/// What gettext cannot check: values, cutting, C++, and damaged bytes.
fn values_in_c(folder: &Path) -> Result {
    let job = Job::new(Kind::Messages).source(root().join("lcd-assets/tests/lang/*.po"));
    job.run()?.write(folder.join("messages.h"))?;
    let mut compile = Command::new("g++");
    compile.current_dir(folder).args(STRICT).args(["-std=c++11", "-I.", "-o", "values"]);
    compile.arg("-I").arg(root().join("lcd-assets/tests/v1"));
    run(compile.arg(root().join("checks/src/bin/translations/values.cpp")), "g++")?;
    run(Command::new(folder.join("values")).env("ASAN_OPTIONS", "detect_leaks=0"), "g++").map(drop)
}
