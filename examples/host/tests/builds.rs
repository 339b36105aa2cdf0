//! The macros and generated files in a user's crate, built by Cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use lcd_assets_build::{Job, Kind};
use lcd_assets_sim::Picture;

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().to_owned()
}

/// A crate whose only dependency is `lcd-assets`, under the name `runtime`.
struct Crate(PathBuf);

impl Crate {
    fn new(name: &str, runtime: &str, macros: bool) -> Self {
        let this = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        let _ = fs::remove_dir_all(&this.0);
        fs::create_dir_all(this.0.join("src")).unwrap();
        let path = repository().join("lcd-assets");
        this.write(
            "Cargo.toml",
            format!(
                "[package]\nname = '{name}'\nedition = '2021'\n[workspace]\n[profile.dev]\ndebug = false\ncodegen-units = 16\n\
                 [dependencies]\n{runtime} = {{ package = 'lcd-assets', path = '{}', default-features = {macros} }}\n",
                path.display()
            ),
        );
        this.write("Cargo.lock", fs::read(repository().join("Cargo.lock")).unwrap());
        this.write("own.txt", "glyph a\n#\nglyph b\n##\n");
        this.paint([255, 0, 0, 255]);
        this
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), contents).unwrap();
    }

    fn paint(&self, color: [u8; 4]) {
        Picture::from_fn(1, 1, |_, _| color).save(self.0.join("dot.png")).unwrap();
    }

    fn target(&self) -> PathBuf {
        self.0.with_file_name("target")
    }

    /// What the program printed, or else what the compiler did.
    fn cargo(&self, command: &str) -> Result<String, String> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.0).env("CARGO_TARGET_DIR", self.target());
        let output = cargo
            .args([command, "--quiet", "--offline", "--color=never", "--message-format=short"])
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() {
            Ok(text(output.stdout) + &text(output.stderr))
        } else {
            Err(text(output.stderr))
        }
    }
}

#[test]
fn an_edit_to_any_file_that_a_macro_reads_gives_new_bytes() {
    let user = Crate::new("edits", "renamed", true);
    user.write("list.txt", "a");
    user.write(
        "src/main.rs",
        r#"#![forbid(unsafe_code)]
        const DOT: renamed::Sprite = renamed::include_sprite!("dot.png", compress = "none");
        const FONT: renamed::Font = renamed::include_font!("own.txt", chars_from = ["list.txt"],);
        fn main() { print!("{:x?} {} {}", DOT.as_bytes().unwrap(), FONT.measure("a"), FONT.contains('b')); }"#,
    );
    assert_eq!(user.cargo("run").unwrap(), "[f8, 0] 2 false");
    user.paint([0, 0, 255, 255]);
    assert_eq!(user.cargo("run").unwrap(), "[0, 1f] 2 false");
    user.write("own.txt", "glyph a\n###\nglyph b\n##\n");
    assert_eq!(user.cargo("run").unwrap(), "[0, 1f] 4 false");
    user.write("list.txt", "ab");
    assert_eq!(user.cargo("run").unwrap(), "[0, 1f] 4 true");
}

#[test]
fn a_file_that_is_added_to_a_pattern_is_taken() {
    let user = Crate::new("patterns", "renamed", true);
    fs::create_dir(user.0.join("lang")).unwrap();
    user.write("lang/a.txt", "a");
    user.write(
        "src/main.rs",
        r#"#![forbid(unsafe_code)]
        const FONT: renamed::Font = renamed::include_font!("own.txt", chars_from = "lang/*.txt");
        fn main() { print!("{}", FONT.contains('b')); }"#,
    );
    assert_eq!(user.cargo("run").unwrap(), "false");
    if cfg!(unix) {
        let built = || fs::metadata(user.target().join("debug/patterns")).unwrap().modified();
        let first = built().unwrap();
        user.cargo("build").unwrap();
        assert_eq!(built().unwrap(), first, "with no change, nothing is built");
    }
    user.write("lang/b.txt", "b");
    assert_eq!(user.cargo("run").unwrap(), "true");
    fs::remove_file(user.0.join("lang/b.txt")).unwrap();
    assert_eq!(user.cargo("run").unwrap(), "false");
}

#[cfg(unix)]
const COUNT_LANGUAGES: &str = r#"renamed::include_messages!("**/*.po");
    fn main() { print!("{} {}", Language::ALL.len(), Language::Pl.a()); }"#;

#[cfg(unix)]
#[test]
fn a_pattern_at_the_root_passes_over_the_build_s_own_folder() {
    let user = Crate::new("root", "renamed", true);
    for folder in ["lang", "target"] {
        fs::create_dir(user.0.join(folder)).unwrap();
        user.write(&format!("{folder}/pl.po"), "msgid \"a\" msgstr \"ą\"");
    }
    user.write("target/CACHEDIR.TAG", "");
    user.write("src/main.rs", COUNT_LANGUAGES);
    assert_eq!(user.cargo("run").unwrap(), "2 ą");
    let built = || fs::metadata(user.target().join("debug/root")).unwrap().modified().unwrap();
    let first = built();
    user.write("target/output", "");
    user.cargo("build").unwrap();
    assert_eq!(built(), first, "with no change, nothing is built");
    user.write("lang/de.po", "msgid \"a\" msgstr \"ä\"");
    assert_eq!(user.cargo("run").unwrap(), "3 ą");
}

#[cfg(unix)]
#[test]
fn a_new_file_is_noticed_when_the_compiler_s_arguments_are_in_a_file() {
    use std::os::unix::fs::PermissionsExt;

    let user = Crate::new("argfile", "renamed", true);
    for folder in ["lang", ".cargo"] {
        fs::create_dir(user.0.join(folder)).unwrap();
    }
    let script = "#!/bin/sh\nrustc=$1; shift\nprintf '%s\\n' \"$@\" > \"$0.$$\"\nexec \"$rustc\" \"@$0.$$\"\n";
    user.write(".cargo/wrap", script);
    fs::set_permissions(user.0.join(".cargo/wrap"), fs::Permissions::from_mode(0o755)).unwrap();
    user.write(".cargo/config.toml", "build.rustc-workspace-wrapper = '.cargo/wrap'");
    user.write("lang/pl.po", "msgid \"a\" msgstr \"ą\"");
    user.write("src/main.rs", COUNT_LANGUAGES.replace("**", "lang"));
    assert_eq!(user.cargo("run").unwrap(), "2 ą");
    user.write("lang/de.po", "msgid \"a\" msgstr \"ä\"");
    assert_eq!(user.cargo("run").unwrap(), "3 ą");
}

#[test]
fn a_spreadsheet_gives_the_messages_and_their_glyphs() {
    let user = Crate::new("sheet", "renamed", true);
    user.write("text.csv", "key,en,pl\nflour,{n} g of flour,{n} g mąki\n");
    user.write(
        "src/main.rs",
        r#"renamed::include_messages!("text.csv");
        const GLYPHS: renamed::Glyphs = renamed::include_glyphs!(chars_from = "text.csv");
        fn main() { print!("{} {}", Language::Pl.flour(5), GLYPHS.get('ą').is_some()); }"#,
    );
    assert_eq!(user.cargo("run").unwrap(), "5 g mąki true");
}

#[test]
fn a_folder_of_icons_is_one_line_and_its_names_are_checked() {
    let user = Crate::new("icons", "renamed", true);
    let paint = |name: &str, color| {
        Picture::from_fn(1, 1, |_, _| color).save(user.0.join("icons").join(name)).unwrap();
    };
    paint("red.png", [255, 0, 0, 255]);
    user.write(
        "src/main.rs",
        r#"#![forbid(unsafe_code)]
        static ICONS: renamed::Sprite = renamed::include_sprite!("icons", compress = "none");
        fn main() {
            let found = ["red", "re", "błękit"].map(|name| ICONS.named(name).and_then(|icon| icon.as_bytes()));
            print!("{:x?} {found:x?}", renamed::frame!(ICONS, "błękit").as_bytes());
        }"#,
    );
    assert!(user.cargo("check").unwrap_err().contains("`ICONS` has no picture named `błękit`"));
    paint("błękit.png", [0, 0, 255, 255]);
    assert_eq!(user.cargo("run").unwrap(), "Some([0, 1f]) [Some([f8, 0]), None, Some([0, 1f])]");
}

#[test]
fn an_asset_used_from_three_modules_is_in_the_binary_once() {
    let user = Crate::new("copies", "lcd-assets", true);
    let mut next = 1u32;
    let noise = Picture::from_fn(16, 16, |_, _| {
        next = next.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (next >> 8 | 0xff00_0000).to_le_bytes()
    });
    noise.save(user.0.join("noise.png")).unwrap();
    let module = |name| {
        format!(
            "mod {name} {{ pub fn at() -> *const u8 {{ crate::NOISE.as_bytes().unwrap().as_ptr() }} }}\n"
        )
    };
    let rest = r#"const NOISE: lcd_assets::Sprite = lcd_assets::include_sprite!("noise.png", compress = "none");
        fn main() { print!("{}", a::at() == b::at() && b::at() == c::at()); }"#;
    user.write("src/main.rs", ["a", "b", "c"].map(module).concat() + rest);
    assert_eq!(user.cargo("run").unwrap(), "true");

    let raw = user.0.join("noise.bin");
    Job::new(Kind::Sprite).source(user.0.join("noise.png")).run().unwrap().write(&raw).unwrap();
    let binary =
        fs::read(user.target().join(format!("debug/copies{}", std::env::consts::EXE_SUFFIX)))
            .unwrap();
    let raw = fs::read(raw).unwrap();
    assert_eq!(binary.windows(raw.len()).filter(|window| *window == raw).count(), 1);
}

#[test]
fn a_mistake_is_an_error_on_the_argument_at_fault() {
    // The call, where the error points, and part of it.
    let mistakes = [
        (r#"include_pages!("dot.png", ditehr = "bayer")"#, "ditehr", "did you mean `dither`?"),
        (
            r#"include_pages!("dot.png", dither = "atkinsen")"#,
            "\"atkinsen",
            "did you mean `atkinson`?",
        ),
        (r#"include_pages!("dot.png", threshold = 300)"#, "300", "from 0 to 255"),
        (r#"include_pages!("dot.png", resize)"#, "resize", "needs a value"),
        (r#"include_pages!("dot.png", rotate = 90, rotate = 180)"#, "180", "takes one value"),
        (r#"include_sprite!("dot.png", frames = "4x1")"#, "\"4x1", "1 pixels wide"),
        (r#"include_sprite!("dot.png", resize = "9000x")"#, "\"9000", "limit of 8192"),
        (r#"include_sprite!("nowhere.png")"#, "\"nowhere", "no such file"),
        (r#"include_sprite!("empty.png")"#, "\"empty", "is empty"),
        (r#"include_sprite!("cut.png")"#, "\"cut", "cut short"),
        (r#"include_sprite!("own.txt")"#, "\"own", "not a picture"),
        (r#"include_sprite!("a.svg")"#, "\"a.svg", "feature `svg`"),
        (r#"include_sprite!(concat!("dot", ".png"))"#, "concat", "expected a literal"),
        (r#"include_font!("own.txt", "dot.png")"#, "\"dot", "not a font"),
        (r#"include_font!("own.txt", chars = "abę")"#, "\"own", "no glyph for 'ę'"),
        (
            r#"include_font!("own.txt", chars_from = ["own.txt", "none.po"])"#,
            "\"none",
            "no such file",
        ),
        (r#"include_font!("own.txt", chars_from = "*.po")"#, "\"*.po", "no file matches"),
        (r#"include_font!("ow*.txt", "d?t.png", "own.txt")"#, "\"d?t", "not a font"),
        (r#"include_glyphs!(lang = ["pl", "xx"])"#, "\"xx", "ISO 639 code"),
        (r#"__asset!(2, pages, &[])"#, "__asset", "format version 2"),
    ];
    let user = Crate::new("mistakes", "lcd-assets", true);
    user.write("empty.png", "");
    user.write("cut.png", &fs::read(user.0.join("dot.png")).unwrap()[..45]);
    user.write("a.svg", "<svg/>");
    user.write(
        "src/lib.rs",
        format!(
            "use lcd_assets::*; pub fn f() {{\n{}}}",
            mistakes.map(|mistake| format!("{};\n", mistake.0)).concat()
        ),
    );
    let errors = user.cargo("check").unwrap_err();
    for (line, (call, argument, message)) in (2..).zip(mistakes) {
        let place = format!("lib.rs:{line}:{}: error", call.find(argument).unwrap() + 1);
        assert!(
            errors.lines().any(|error| error.contains(&place) && error.contains(message)),
            "{call}\n{errors}"
        );
    }
}

#[test]
fn a_no_std_crate_builds_with_all_the_macros_and_hears_their_warnings() {
    let user = Crate::new("firmware", "lcd-assets", true);
    user.write("twins.txt", "glyph ź\n#\nglyph ż\n#\n");
    user.write(
        "src/lib.rs",
        r#"#![no_std]
        use lcd_assets::*;
        pub const A: Glyphs = include_glyphs!("twins.txt", chars = "źż", rom = "a02");
        pub static B: Font = include_font!("own.txt", range = 97, no_kerning);
        pub const C: Sprite = include_sprite!("dot.png", background = 0xff0000, bgr = true);
        pub const D: [u8; include_pages!("dot.png", resize = "3x", flip = ['h', 'v']).width() as usize] = [0; 3];"#,
    );
    let warnings = user.cargo("build").unwrap();
    assert!(
        warnings.lines().count() == 1
            && warnings.contains("lib.rs:3")
            && warnings.contains("same pixels"),
        "{warnings}"
    );
}

#[test]
fn generated_source_needs_no_macros_and_holds_any_characters() {
    let user = Crate::new("generated", "lcd-assets", false);
    let font = user.0.join(
        "2 */\"??\u{202e}.txt".replace(['/', '"', '*', '?'], if cfg!(unix) { "\\" } else { "" }),
    );
    fs::copy(repository().join("fonts/pl.txt"), &font).unwrap();
    for (kind, name) in [(Kind::Glyphs, "glyphs"), (Kind::Font, "font")] {
        let job = Job::new(kind).source(&font).option("chars", "\\*/\"??/\u{202e}ą").name(name);
        job.run().unwrap().write(user.0.join(format!("src/{name}.rs"))).unwrap();
    }
    user.write(
        "src/main.rs",
        r#"#![deny(warnings)] #![forbid(unsafe_code)]
        mod glyphs;
        include!("font.rs");
        fn main() { print!("{} {}", glyphs::glyphs.chars().collect::<String>(), "\\*/\"?ą".chars().all(|c| font.contains(c))); }"#,
    );
    assert_eq!(user.cargo("run").unwrap(), "\\ą true");
}
