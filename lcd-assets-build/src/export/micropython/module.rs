//! Python source, as it is put together.

use std::fmt::{Display, Write};

use crate::export::target::{Export, Target};

/// Python source that counts the bytes of its constants.
pub(super) struct Module<'a> {
    target: &'a Target<'a>,
    calls: &'a str,
    pub(super) text: String,
    pub(super) flash_bytes: usize,
}

impl<'a> Module<'a> {
    /// `calls` use the asset, with `$module` for the name that it is imported under.
    pub(super) fn new(target: &'a Target<'a>, calls: &'a str) -> Self {
        // The file's own name stays out of it, so that it can be renamed.
        let text = target.preface("#", "MicroPython", &calls.replace("$module", "this_module"));
        Self { target, calls, text, flash_bytes: 0 }
    }

    pub(super) fn push(&mut self, text: &str) {
        self.text += text;
    }

    pub(super) fn constant(&mut self, name: &str, kind: &str, value: impl Display) {
        self.push(&format!("{name}: {kind} = {value}\n"));
    }

    /// Adds a `bytes` constant, which stays in flash if the module is frozen.
    pub(super) fn bytes(&mut self, about: &str, name: &str, bytes: &[u8]) {
        self.flash_bytes += bytes.len();
        self.push(&format!("\n# {about}\n{name}: bytes = (\n    b\""));
        for (index, byte) in bytes.iter().enumerate() {
            if index > 0 && index % 24 == 0 {
                self.push("\"\n    b\"");
            }
            let _ = write!(self.text, "\\x{byte:02x}");
        }
        self.push("\"\n)\n");
    }

    pub(super) fn finish(mut self) -> Export {
        let asset = self.target.asset;
        if !asset.icons.is_empty() {
            self.push("\n\n");
        }
        for icon in &asset.icons {
            let text = format!("\"\\U{:08x}\"", u32::from(icon.character));
            self.constant(&icon.constant_in(&asset.name), "str", text);
        }
        let stem = self.target.path.file_stem().unwrap_or_default().to_string_lossy();
        let is_name = stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && stem.starts_with(|c: char| !c.is_ascii_digit());
        let module = if is_name { stem.into() } else { self.target.name().to_lowercase() };
        let usage = format!("import {module}\n{}", self.calls.replace("$module", &module));
        let mut export = Export::new(self.text, self.flash_bytes, usage);
        if !is_name {
            export
                .warnings
                .push(format!("`import` cannot take this name; call the file {module}.py"));
        }
        export
    }
}
