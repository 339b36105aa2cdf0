//! The constants for the characters of icons that were taken by name.

use crate::content::{Icon, Unpacked};

/// What the C header of a font or of glyphs defines for itself, after the asset's name.
const TAKEN: [&str; 15] = [
    "ASCENT",
    "BPP",
    "CHARS",
    "COUNT",
    "FALLBACKS",
    "GLYPHS",
    "HEIGHT",
    "KERNING",
    "KERNING_COUNT",
    "LINE_HEIGHT",
    "ROM_CHARS",
    "ROM_CODES",
    "ROM_COUNT",
    "SIZE",
    "WIDTH",
];

impl Icon {
    /// Leaves `TEXT_1` and so on to the texts of a shaped asset.
    pub(crate) fn avoid_text_names(&mut self) {
        if self.constant.strip_prefix("TEXT_").is_some_and(|rest| rest.parse::<usize>().is_ok()) {
            self.constant += "_ICON";
        }
    }

    /// Its constant in the code of the asset `asset_name`, such as `ICONS_HOME`.
    pub fn constant_in(&self, asset_name: &str) -> String {
        let suffix = if TAKEN.contains(&self.constant.as_str()) { "_ICON" } else { "" };
        format!("{}_{}{suffix}", asset_name.to_uppercase(), self.constant)
    }
}

pub(super) fn rust(asset: &Unpacked) -> String {
    let constant = |icon: &Icon| {
        let (name, code) = (icon.constant_in(&asset.name), u32::from(icon.character));
        format!(
            "\n/// An icon of `{}`.\n#[allow(dead_code)]\npub const {name}: char = '\\u{{{code:x}}}';\n",
            asset.name
        )
    };
    asset.icons.iter().map(constant).collect()
}

/// Each icon as a code point, and as a string to put beside others.
pub(crate) fn c(asset_name: &str, icons: &[Icon]) -> String {
    let macros = |icon: &Icon| {
        let (name, code) = (icon.constant_in(asset_name), u32::from(icon.character));
        let bytes = icon.character.to_string().into_bytes();
        let text: String = bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect();
        format!("\n#define {name} 0x{code:04x}\n#define {name}_UTF8 \"{text}\"\n")
    };
    icons.iter().map(macros).collect()
}
