use std::fs;

use crate::Folder;

fn with_logo() -> Folder {
    let folder = Folder::new();
    folder.picture("logo.png", 2, 1, |x, _| [255 * x as u8, 0, 0, 255 * x as u8]);
    folder
}

#[test]
fn without_outputs_source_and_preview_go_to_target() {
    let folder = with_logo();
    let run = folder.ok("glyphs tiny.txt --chars ą");
    assert!(
        run.out.contains("·███·")
            && run.out.contains("bytes of flash")
            && !run.out.contains('\x1b')
    );
    let source = String::from_utf8(folder.read("target/lcd-assets/tiny.rs")).unwrap();
    assert!(source.contains("pub const TINY: ::lcd_assets::Glyphs") && source.contains("// #...#"));
    assert!(image::open(folder.path("target/lcd-assets/tiny.png")).is_ok());
}

#[test]
fn a_source_is_never_overwritten_under_any_name() {
    let folder = with_logo();
    let (before, mut names) = (folder.read("logo.png"), vec!["logo.png", "new/../logo.png"]);
    if cfg!(unix) {
        fs::hard_link(folder.path("logo.png"), folder.path("link.png")).unwrap();
        names.push("link.png");
    }
    for name in names {
        folder.fails(1, &format!("pages logo.png -o logo.rs --preview {name}"), &[name, "source"]);
    }
    folder.write("text.rs", "\"H\"");
    folder.fails(1, "font tiny.bdf --chars-from text.rs -o text.rs", &["source"]);
    assert!(folder.read("logo.png") == before && !folder.path("logo.rs").exists());
}

#[test]
fn outputs_are_written_together_or_not_at_all() {
    let folder = with_logo();
    folder.write("logo.rs", "old");
    let count = || fs::read_dir(folder.path("")).unwrap().count();
    let before = count();
    folder.fails(
        1,
        "pages logo.png -o logo.rs -o tiny.txt/logo.h",
        &["logo.h", "cannot be written"],
    );
    folder.fails(2, "pages logo.png -o logo.rs -o logo.c", &["logo.c", ".rs, .h, .bin or .bdf"]);
    assert_eq!((folder.read("logo.rs"), count()), (b"old".to_vec(), before));
}

#[test]
fn an_unchanged_output_is_not_touched_and_verify_writes_nothing() {
    let folder = with_logo();
    let line = "font sans.ttf --size 11 -o a.rs -o a.h --preview a.png";
    folder.fails(1, &format!("{line} --verify"), &["stale", "a.rs", "a.h", "a.png"]);
    folder.ok(line);
    let file = fs::File::options().append(true).open(folder.path("a.rs")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH).unwrap();
    folder.ok(&line.replace("sans.ttf", "./sans.ttf"));
    folder.ok(&format!("{line} --verify"));
    folder.fails(1, &format!("{line} --verify --no-kerning"), &["stale", "a.rs"]);
    assert_eq!(
        fs::metadata(folder.path("a.rs")).unwrap().modified().unwrap(),
        std::time::UNIX_EPOCH
    );
}

#[test]
fn file_names_become_identifiers() {
    let folder = with_logo();
    for (file, name) in
        [("2 logo-ż", "PAGES_2_LOGO_Z"), ("type", "TYPE"), ("null", "NULL_PAGES"), ("🙂", "PAGES")]
    {
        folder.write(&format!("{file}.png"), folder.read("logo.png"));
        folder.ok(&format!("pages {}.png -o a.rs -o a.h", file.replace(' ', "~")));
        assert!(
            String::from_utf8(folder.read("a.rs")).unwrap().contains(&format!("pub const {name}:")),
            "{file}"
        );
        assert!(
            String::from_utf8(folder.read("a.h")).unwrap().contains(&format!("uint8_t {name}[]")),
            "{file}"
        );
    }
    folder.fails(2, "pages logo.png --name type", &["`type`"]);
}

/// Rust links through `cc` on Unix, so it is there.
#[cfg(unix)]
#[test]
fn headers_compile_and_mean_the_same_whatever_the_characters() {
    use std::process::Command;
    let folder = with_logo();
    folder.write("\u{202e}*\\\"??.png", folder.read("logo.png"));
    folder.ok("sprite \u{202e}*\\\"??.png -o sprite.h");
    folder.ok("pages logo.png --mask --name logo -o pages.h");
    folder.ok("glyphs --rom none --chars */\"??/\u{202e}\\ -o glyphs.h");
    folder.ok("glyphs --chars ä --name EMPTY -o empty.h");
    folder.ok("font gpos.ttf --chars Hją -o font.h");
    let checks = "SPRITE_SIZE == 4 && SPRITE[2] == 0xf8 && SPRITE_ALPHA[0] == 0x0f && logo_mask[1] == 1 && LOGO_WIDTH == 2 \
        && GLYPHS_COUNT == 5 && GLYPHS_CHARS[4] == 92 && GLYPHS[4 * 8 + 3] == 4 && EMPTY_ROM_CODES[0] == 0xe1 \
        && GPOS_CHARS[2] == 0x105 && GPOS[GPOS_GLYPHS[0].offset] == 0x7f && GPOS_KERNING[0].distance == -2";
    let includes = ["sprite", "pages", "glyphs", "empty", "font", "font"]
        .map(|name| format!("#include \"{name}.h\"\n"))
        .concat();
    folder.write("main.c", format!("{includes}int main(void) {{ return !({checks}); }}\n"));
    let mut compile = Command::new("cc");
    compile.current_dir(folder.path("")).args([
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "main.c",
        "-o",
        "main",
    ]);
    assert!(compile.status().unwrap().success());
    assert!(Command::new(folder.path("main")).status().unwrap().success());
}

#[test]
fn users_text_cannot_steer_the_terminal() {
    let folder = with_logo();
    folder.write("a.txt", "a\x1b[2J\u{202e}\u{9b}");
    for line in [
        "pages \x1b[2J.png",
        "pages logo.png --\x1b[2J",
        "pages logo.png --dither \x1b[2J",
        "check a.txt",
        "check a.txt --json",
    ] {
        let run = folder.run(line);
        let text = run.out + &run.err;
        assert!(text.contains("[2J") && !text.contains(['\x1b', '\u{202e}', '\u{9b}']), "{text:?}");
    }
}

#[test]
fn help_has_examples_and_shells_get_completions() {
    let folder = with_logo();
    assert!(folder.ok("sprite --help").out.contains("lcd-assets sprite photo.jpg"));
    assert!(folder.ok("completions zsh").out.contains("--chars-from"));
    assert_eq!(folder.run("sprite").status, 2);
    folder.fails(2, "pages logo.png --dither atkinsen", &["did you mean `atkinson`"]);
}
