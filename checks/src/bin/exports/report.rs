//! What held and what did not.

use std::path::PathBuf;

use checks::Result;

use crate::cases::Exported;
use crate::picture::{Picture, Pixel, over};

pub(crate) struct Report {
    /// The folder of the manual's pictures.
    pictures: PathBuf,
    /// Whether a stale picture is a failure, and is not drawn again.
    verify: bool,
    passed: usize,
    failures: Vec<String>,
}

impl Report {
    pub(crate) fn new(pictures: PathBuf, verify: bool) -> Self {
        Self { pictures, verify, passed: 0, failures: Vec::new() }
    }

    pub(crate) fn check(&mut self, what: &str, holds: bool) {
        println!("{} {what}", if holds { "ok    " } else { "FAILED" });
        match holds {
            true => self.passed += 1,
            false => self.failures.push(what.into()),
        }
    }

    /// Checks that a step had no error. A failure quotes the error.
    pub(crate) fn succeeds<T>(&mut self, what: &str, result: Result<T>) {
        match result {
            Ok(_) => self.check(what, true),
            Err(error) => self.check(&format!("{what}: {error}"), false),
        }
    }

    /// Checks that the screen that `library` drew has the preview's pixels.
    pub(crate) fn compare(&mut self, library: &str, exported: &Exported, screen: &[u8]) -> Result {
        let drawn = Picture::from_screen(exported.expected.width, screen);
        let what = format!("{library} draws {}", exported.case.name);
        let Some(difference) = drawn.difference(&exported.expected, exported.tolerance()) else {
            self.check(&what, true);
            return Ok(());
        };
        drawn.write(&exported.file.with_file_name("drawn.png"))?;
        exported.expected.write(&exported.file.with_file_name("expected.png"))?;
        let folder = exported.file.with_file_name("");
        self.check(&format!("{what}: {difference}; see {}", folder.display()), false);
        Ok(())
    }

    /// Keeps the text that a library drew as the manual's picture `name`, enlarged and in the
    /// colours of a display.
    pub(crate) fn illustrate(
        &mut self,
        name: &str,
        exported: &Exported,
        screen: &[u8],
        ink: Pixel,
    ) -> Result {
        const SCALE: usize = 4;
        const MARGIN: usize = 5;
        const GROUND: Pixel = [12, 14, 22, 255];
        let drawn = Picture::from_screen(exported.expected.width, screen);
        let (width, height) = (drawn.width + 2 * MARGIN, drawn.height + 2 * MARGIN);
        let picture = Picture::from_fn(width * SCALE, height * SCALE, |x, y| {
            let dot =
                drawn.pixel((x / SCALE).wrapping_sub(MARGIN), (y / SCALE).wrapping_sub(MARGIN));
            let is_gap = x % SCALE == 0 || y % SCALE == 0;
            let level = dot.map_or(0, |[_, green, ..]| if is_gap { green / 2 } else { green });
            over([ink[0], ink[1], ink[2], level], GROUND)
        });
        let path = self.pictures.join(name).with_extension("png");
        let current = Picture::read(&path).is_ok_and(|old| old.difference(&picture, 0).is_none());
        if self.verify {
            self.check(
                &format!("docs/img/{name}.png is as `cargo xtask exports` draws it"),
                current,
            );
        } else if !current {
            picture.write(&path)?;
            println!("wrote docs/img/{name}.png");
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Result {
        println!("exports: {} passed, {} failed", self.passed, self.failures.len());
        match self.failures.is_empty() {
            true => Ok(()),
            false => Err(self.failures.join("\n").into()),
        }
    }
}
