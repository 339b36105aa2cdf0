//! Translations in formats that `messages` does not read.

use crate::name;
use std::path::Path;

/// Extensions, the format's name, and the Translate Toolkit's program that makes a `.po` file of it.
const FORMATS: [(&str, &str, &str); 8] = [
    ("yml yaml", "YAML", "yaml2po"),
    ("json arb", "JSON", "json2po"),
    ("ini", "INI", "ini2po"),
    ("properties strings", "a list of properties", "prop2po"),
    ("xlf xliff", "XLIFF", "xliff2po"),
    ("ts", "Qt Linguist's XML", "ts2po"),
    ("resx", ".NET's XML", "resx2po"),
    ("xml", "XML", "android2po"),
];
const SOURCE_CODE: &str = "c h cc cpp hpp ino py js rs";

/// What a file that is not a catalogue seems to be, by its name or its first line, and what to do.
pub(super) fn advice(path: &Path, bytes: &[u8]) -> Option<String> {
    let extension = name::extension(path);
    let has = |list: &str, extension: &str| list.split(' ').any(|it| it == extension);
    if has(SOURCE_CODE, &extension) {
        return Some(
            "it is source code, not a catalogue; `xgettext` makes a .po file of its strings".into(),
        );
    }
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    let mut lines = start.trim_start_matches('\u{feff}').lines().map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(['#', ';'])).unwrap_or("");
    let looks_like = match first.as_bytes() {
        _ if first.starts_with("msg") => "",
        [b'{', ..] => "json",
        [b'[', .., b']'] => "ini",
        [b'<', ..] => "xml",
        [b'-', b'-', b'-', ..] | [.., b':'] => "yml",
        _ => "",
    };
    let format = |extension: &str| FORMATS.iter().find(|(list, ..)| has(list, extension));
    let (_, name, program) = format(&extension).or_else(|| format(looks_like))?;
    Some(format!(
        "it is {name}, not a .po file or a spreadsheet; `{program}` of the Translate Toolkit \
         (pip install \"translate-toolkit[yaml,ini]\") turns it into a .po file"
    ))
}
