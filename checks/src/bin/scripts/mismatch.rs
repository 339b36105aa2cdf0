//! A font compiles beside its own messages, and not beside others: in Rust, and in C.

use std::fs;
use std::path::Path;
use std::process::Command;

use checks::program::{BUILT_HERE, cargo, converter, run};
use checks::{Result, root};

use crate::language::noto;

const RUST: &str = "mod font; mod text;
fn main() { assert!(font::FONT.measure(text::Language::Hi.word()) > 0); }";
const C: &str = "#include \"text.h\"\nint main(void) { return 0; }\n";

pub(crate) fn check(folder: &Path) -> Result {
    let folder = &folder.join("mismatch");
    fs::create_dir_all(folder.join("src"))?;
    let runtime = root().join("lcd-assets");
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n\
         lcd-assets = {{ path = '{}', default-features = false }}\n",
        runtime.display()
    );
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    let together = format!("#include \"font.h\"\n{C}");
    let apart = "#include \"font.h\"\n";
    for (name, text) in [
        ("Cargo.toml", &manifest[..]),
        ("src/main.rs", RUST),
        ("together.c", &together),
        ("main.c", C),
        ("apart.c", apart),
    ] {
        fs::write(folder.join(name), text)?;
    }
    let convert = |word: &str, words: &str| {
        fs::write(folder.join("hi.po"), format!("msgid \"word\"\nmsgstr \"{word}\"\n"))?;
        run(converter()?.current_dir(folder).args(words.split(' ')).arg("--shape"), BUILT_HERE)
    };
    let font = format!("font {} --size 12 --name FONT", noto("Devanagari")?.display());
    convert("नमस्ते", &format!("{font} --chars-from hi.po -o src/font.rs -o font.h"))?;

    for (word, matches) in [("नमस्ते", true), ("किताब", false)] {
        convert(word, "messages hi.po -o src/text.rs -o text.h")?;
        for (mut build, reason) in builds() {
            match run(build.current_dir(folder), "Rust, gcc and gcc-avr") {
                Ok(_) if matches => {}
                Ok(_) => return Err(format!("{build:?} took a font of other messages").into()),
                Err(error) if !matches && error.to_string().contains(reason) => {}
                Err(error) => return Err(error),
            }
        }
    }
    Ok(())
}

/// Each build, and words of its error.
fn builds() -> Vec<(Command, &'static str)> {
    let compile = |words: &str| {
        let mut words = words.split(' ');
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).args(["-Os", "-Wall", "-Werror", "-Wl,--gc-sections", "-o", "program"]);
        command
    };
    let mut rust = cargo();
    rust.args(["run", "--offline", "--target-dir", "target"]);
    vec![
        (rust, "was shaped for messages that the program does not have"),
        (compile("gcc -std=c99 -pedantic together.c"), "generate both again"),
        (compile("gcc main.c apart.c"), "font_must_match_its_messages"),
        (compile("avr-gcc -mmcu=atmega328p main.c apart.c"), "font_must_match_its_messages"),
        // As Arduino builds.
        (compile("avr-gcc -mmcu=atmega328p -flto main.c apart.c"), "generate both again"),
    ]
}
