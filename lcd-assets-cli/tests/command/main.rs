//! The command, run as users run it, on inputs that the tests make.

mod arduino;
mod bad_input;
mod catalogues;
mod check;
mod check_pixels;
mod compose;
mod exports;
mod font_arrays;
mod font_files;
mod font_options;
mod fontdue;
mod fonts;
mod glyphs;
mod grids;
mod line_art;
mod manual;
mod messages;
mod options;
mod outputs;
mod picture_colors;
mod picture_fitting;
mod picture_formats;
mod picture_inks;
mod picture_sets;
mod pictures;
mod platforms;
mod released;
mod shaping;
mod sheets;
mod source_code;
mod text_files;
mod watch;

use std::path::PathBuf;
use std::process::Command;

use image::{Rgba, RgbaImage};
use serde_json::Value;

/// A scratch folder that the command runs in.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    /// It starts with the files of `tests/fonts`, and DejaVu Sans as `sans.ttf`.
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fonts")).unwrap()
        {
            let file = file.unwrap();
            std::fs::copy(file.path(), folder.0.path().join(file.file_name())).unwrap();
        }
        folder.write("sans.ttf", dejavu::sans::regular());
        folder
    }

    /// It also has the files of `tests/pictures`.
    fn with_pictures() -> Self {
        let folder = Self::new();
        let pictures = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/pictures");
        for file in std::fs::read_dir(pictures).unwrap().map(Result::unwrap) {
            std::fs::copy(file.path(), folder.0.path().join(file.file_name())).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn picture(&self, name: &str, width: u32, height: u32, pixel: impl Fn(u32, u32) -> [u8; 4]) {
        RgbaImage::from_fn(width, height, |x, y| Rgba(pixel(x, y))).save(self.path(name)).unwrap();
    }

    /// Spaces part the arguments, and `~` stands for a space inside one.
    fn run(&self, line: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lcd-assets"));
        let output = command
            .current_dir(self.0.path())
            .args(line.split(' ').map(|word| word.replace('~', " ")))
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    fn ok(&self, line: &str) -> Run {
        let run = self.run(line);
        assert_eq!(run.status, 0, "{line}: {}", run.err);
        run
    }

    /// Checks for one line of error with each of `parts`.
    fn fails(&self, status: i32, line: &str, parts: &[&str]) {
        let Run { status: actual, err, .. } = self.run(line);
        assert_eq!(actual, status, "{line}: {err}");
        assert!(
            err.lines().count() == 1 && parts.iter().all(|part| err.contains(part)),
            "{line}: {err}"
        );
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --json")).out)
            .unwrap_or_else(|_| panic!("{line}: {}", self.run(line).err))
    }

    fn bin(&self, line: &str) -> Vec<u8> {
        self.ok(&format!("{line} -o out.bin"));
        self.read("out.bin")
    }

    fn plain(&self, line: &str) -> RgbaImage {
        self.ok(&format!("{line} --plain --preview plain.png"));
        image::open(self.path("plain.png")).unwrap().into_rgba8()
    }

    /// The plain preview as rows of `#` and `.`.
    fn art(&self, line: &str) -> Vec<String> {
        self.plain(line)
            .rows()
            .map(|row| row.map(|pixel| if pixel[0] < 128 { '#' } else { '.' }).collect())
            .collect()
    }
}

fn ink(art: &[String]) -> usize {
    art.concat().matches('#').count()
}
