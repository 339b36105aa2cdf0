//! Outputs that were written, or with `--verify` compared, and what is said of them.

use std::path::{Path, PathBuf};

use lcd_assets_build::__private::{Outcome, Outputs};
use lcd_assets_build::Error;
use serde_json::{Value, json};

use crate::{Verdict, terminal};

pub(crate) struct Delivery {
    files: Vec<(PathBuf, Outcome)>,
    only_compared: bool,
}

impl Delivery {
    pub(crate) fn new(outputs: &Outputs, verify: bool) -> Result<Self, Error> {
        let files = if verify { outputs.compare() } else { outputs.write()? };
        Ok(Self { files, only_compared: verify })
    }

    fn stale(&self) -> Vec<String> {
        let stale =
            self.files.iter().filter(|file| self.only_compared && file.1 == Outcome::Changed);
        stale.map(|(path, _)| path.display().to_string()).collect()
    }

    /// Prints `object` with the outputs added. `size` gives the flash that one takes.
    pub(crate) fn print_json(&self, mut object: Value, size: impl Fn(&Path) -> Option<usize>) {
        let paths = || self.files.iter().map(|(path, _)| path);
        object["outputs"] = paths().map(|path| path.to_string_lossy()).collect();
        object["output_bytes"] =
            paths().filter_map(|path| Some((path.to_string_lossy(), size(path)?))).collect();
        if self.only_compared {
            object["stale"] = json!(self.stale());
        }
        terminal::json(&object);
    }

    /// Prints a line for each output that is now up to date, which ends in its `detail`.
    pub(crate) fn print_lines(&self, detail: impl Fn(&Path) -> String) {
        for (path, outcome) in &self.files {
            let verb = match outcome {
                Outcome::Changed if self.only_compared => continue,
                Outcome::Changed => "wrote",
                Outcome::Unchanged => "up to date:",
            };
            terminal::line(format!("{verb} {}{}", path.display(), detail(path)));
        }
    }

    pub(crate) fn verdict(&self) -> Verdict {
        match self.stale().join(", ") {
            stale if stale.is_empty() => Ok(true),
            stale => Err(Error::new(format!(
                "stale or missing: {stale}; run the command again without --verify"
            ))),
        }
    }
}
