//! Python source, as it is put together.

use std::fmt::{Display, Write};

use super::usage::module_name;
use crate::export::target::{Export, Target};
use crate::name;
use crate::pack::sheet::Sheet;

/// Python source that counts the bytes of its constants.
pub(in crate::export) struct Module<'a> {
    target: &'a Target<'a>,
    pub(super) text: String,
    pub(super) flash_bytes: usize,
}

impl<'a> Module<'a> {
    pub(in crate::export) fn new(target: &'a Target<'a>) -> Self {
        Self { target, text: target.preface("#", "MicroPython"), flash_bytes: 0 }
    }

    pub(super) fn push(&mut self, text: &str) {
        self.text += text;
    }

    pub(in crate::export) fn constant(&mut self, name: &str, kind: &str, value: impl Display) {
        self.push(&format!("{name}: {kind} = {value}\n"));
    }

    /// Adds a picture's size, the names of its frames and their delays.
    pub(in crate::export) fn sheet(&mut self, sheet: &Sheet) {
        self.constant("WIDTH", "int", sheet.width);
        self.constant("HEIGHT", "int", sheet.height);
        self.constant("FRAMES", "int", sheet.frames);
        for (index, constant) in name::of_frames(&sheet.names).iter().enumerate() {
            self.constant(constant, "int", index);
        }
        let delays: Vec<String> = sheet.delays.iter().map(|delay| format!("{delay},")).collect();
        let delays = format!("({})  # milliseconds, if it is an animation", delays.join(" "));
        self.constant("DELAYS", "tuple[int, ...]", delays);
        self.flash_bytes += 2 * sheet.delays.len();
    }

    /// Adds a `bytes` constant, which stays in flash if the module is frozen.
    pub(in crate::export) fn bytes(&mut self, about: &str, name: &str, bytes: &[u8]) {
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

    pub(in crate::export) fn finish(mut self) -> Export {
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
        let module = module_name(&stem, &asset.name);
        if module != stem {
            export
                .warnings
                .push(format!("`import` cannot take this name; call the file {module}.py"));
        }
        export
    }
}
