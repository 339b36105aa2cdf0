//! What differs between Windows and Unix: separators, case, line ends, locks and the stack.

use std::fs;
use std::path::MAIN_SEPARATOR_STR;

use crate::Folder;

fn with_icons() -> Folder {
    let folder = Folder::new();
    fs::create_dir_all(folder.path("moje źródła/żółć")).unwrap();
    folder.picture("moje źródła/żółć/łódź.png", 8, 8, |x, _| {
        [0, 0, 0, 255 * u8::from(x < 3)]
    });
    folder
        .picture("moje źródła/żółć/Wóz.PNG", 8, 8, |_, y| [0, 0, 0, 255 * u8::from(y < 3)]);
    folder
}

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

#[test]
fn polish_names_with_the_systems_separator_give_the_same_files() {
    let folder = with_icons();
    for source in ["./moje~źródła/żółć/łódź.png", "moje~źródła/żółć/", "moje~*/**/?ód?.png"]
    {
        folder.ok(&format!("pages {source} -o slash/ikona.h -o slash/ikona.rs"));
        let line = format!("pages {source} -o gotowe/już/ikona.h -o gotowe/już/ikona.rs");
        let run = folder.ok(&line.replace('/', MAIN_SEPARATOR_STR));
        assert!(run.out.contains(&"gotowe/już/ikona.h".replace('/', MAIN_SEPARATOR_STR)));
        for file in ["ikona.h", "ikona.rs"] {
            let written = text(&folder, &format!("gotowe/już/{file}"));
            assert_eq!(written, text(&folder, &format!("slash/{file}")), "{source}");
            assert!(written.contains(" ###.....") && !written.contains('\r'), "{written}");
        }
    }
    folder.fails(1, "pages źle.png", &["źle.png: no such file"]);
}

#[test]
fn a_pattern_may_be_absolute() {
    let folder = with_icons();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lcd-assets"));
    command.arg("pages").arg(folder.path("moje źródła").join("*").join("ł*.png"));
    assert!(command.arg("-o").arg(folder.path("out.bin")).output().unwrap().status.success());
    assert_eq!(folder.read("out.bin"), [255, 255, 255, 0, 0, 0, 0, 0]);
}

#[test]
fn a_pattern_ignores_case_only_on_windows() {
    let frames = with_icons().json("pages moje~źródła/żółć/*.png -o a.bin")["frames"].clone();
    assert_eq!(frames, if cfg!(windows) { 2 } else { 1 });
}

#[test]
fn only_two_stars_skip_a_folder_of_build_outputs() {
    let folder = with_icons();
    folder.write("moje źródła/żółć/CACHEDIR.TAG", "Signature: 8a477f597d28d172789f06886806bc55");
    folder.ok("pages moje~źródła/*/ł*.png -o a.bin");
    folder.fails(1, "pages **/ł*.png -o a.bin", &["no file matches"]);
}

#[test]
fn source_code_that_git_checked_out_with_crlf_is_up_to_date() {
    let folder = with_icons();
    let line = "font tiny.bdf --chars H -o a.rs -o a.h -o a.py";
    folder.ok(line);
    for name in ["a.rs", "a.h", "a.py"] {
        folder.write(name, text(&folder, name).replace('\n', "\r\n"));
    }
    folder.ok(&format!("{line} --verify"));
    folder.write("a.h", text(&folder, "a.h").replace("\r\n", "\r\r\n"));
    folder.fails(1, &format!("{line} --verify"), &["stale", "a.h"]);

    // Pixels 1 and 3 of a column make the byte of a line feed.
    folder.picture("lf.png", 1, 8, |_, y| [0, 0, 0, 255 * u8::from(y == 1 || y == 3)]);
    assert_eq!(folder.bin("pages lf.png"), b"\n");
    folder.write("out.bin", "\r\n");
    folder.fails(1, "pages lf.png -o out.bin --verify", &["stale"]);
}

#[cfg(any(windows, target_os = "macos"))]
#[test]
fn names_that_differ_only_in_case_are_one_file() {
    let folder = with_icons();
    folder.picture("logo.png", 1, 1, |_, _| [0, 0, 0, 255]);
    folder.fails(1, "pages logo.png --preview LOGO.png", &["it is a source"]);
    let run = folder.ok("font tiny.bdf --chars H -o żuk.bin -o ŻUK.bin");
    assert_eq!(run.out.matches("wrote").count(), 1, "{}", run.out);
}

#[cfg(windows)]
#[test]
fn nothing_is_replaced_if_one_output_is_locked_or_read_only() {
    use std::os::windows::fs::OpenOptionsExt;
    const FILE_SHARE_READ: u32 = 1;

    let folder = with_icons();
    let line = "font tiny.bdf --chars H -o a.h --preview a.png";
    folder.write("a.h", "old");
    folder.write("a.png", "old");
    let count = || fs::read_dir(folder.path("")).unwrap().count();
    let before = count();

    let viewer =
        fs::File::options().read(true).share_mode(FILE_SHARE_READ).open(folder.path("a.png"));
    folder.fails(1, line, &["a.png", "another program has it open"]);
    drop(viewer.unwrap());
    let writable = fs::metadata(folder.path("a.png")).unwrap().permissions();
    let mut read_only = writable.clone();
    read_only.set_readonly(true);
    fs::set_permissions(folder.path("a.png"), read_only).unwrap();
    folder.fails(1, line, &["a.png", "read-only"]);
    assert_eq!((text(&folder, "a.h").as_str(), count()), ("old", before));

    fs::set_permissions(folder.path("a.png"), writable).unwrap();
    folder.ok(line);
    assert!(folder.read("a.png").starts_with(b"\x89PNG"));
}

/// Windows gives the main thread 1 MB of stack, where Linux and macOS give it 8.
#[test]
fn a_deeply_nested_svg_converts() {
    let folder = Folder::new();
    let (open, close) = ("<g>".repeat(1000), "</g>".repeat(1000));
    let start = "<svg xmlns='http://www.w3.org/2000/svg' width='2' height='8'>";
    folder.write("deep.svg", format!("{start}{open}<rect width='1' height='8'/>{close}</svg>"));
    assert_eq!(folder.bin("pages deep.svg"), [255, 0]);
}
