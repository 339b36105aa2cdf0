//! Python source, as it is put together.

use std::fmt::{Display, Write};

use super::usage::is_module;
use crate::export::target::{Export, Target};

/// Python source that counts the bytes of its constants.
pub(super) struct Module<'a> {
    target: &'a Target<'a>,
    pub(super) text: String,
    pub(super) flash_bytes: usize,
}

impl<'a> Module<'a> {
    pub(super) fn new(target: &'a Target<'a>) -> Self {
        Self { target, text: target.preface("#", "MicroPython"), flash_bytes: 0 }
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
        let mut export = self.target.export(self.text, self.flash_bytes);
        if !is_module(&stem) {
            let module = asset.name.to_lowercase();
            export
                .warnings
                .push(format!("`import` cannot take this name; call the file {module}.py"));
        }
        export
    }
}
