//! The settings and the results of a check.

use std::path::PathBuf;

/// How the messages are read and displayed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// The encoding of files that do not declare their own.
    pub encoding: Option<&'a str>,
    /// An HD44780 module or a field within one, such as `16x2` or `10x1`; the default is 20x4.
    /// For a font, a graphic display such as `ssd1306` or `rgb:320x240`.
    pub display: Option<&'a str>,
    /// How many of the HD44780's eight custom characters (slots) the program reserves for icons.
    pub icons: usize,
    /// Whether each block of lines in a text file is shown at once. Empty lines separate the blocks.
    pub together: bool,
}

/// What is wrong with one message, or with several that are shown together.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The file that has the message.
    pub file: PathBuf,
    /// The line on which the message starts, counted from 1.
    pub line: usize,
    /// The message, or the messages with line breaks between them.
    pub text: String,
    /// `script` (it needs shaping), `missing` (a character cannot be shown), `slots` (it needs too
    /// many custom characters) or `size` (it does not fit).
    pub kind: &'static str,
    /// The description, to print after the message, such as `does not fit 16x2 when wrapped at words`.
    pub detail: String,
    /// The rows as the display will show them. On an HD44780, each is padded to its field's width.
    pub glass: Vec<String>,
    /// The values of `--rom` that do not have this problem.
    pub better_roms: Vec<&'static str>,
}

/// What a check found.
#[derive(Clone, Debug)]
pub struct Report {
    /// How many messages were read.
    pub messages: usize,
    /// The problems, sorted by file and then by line.
    pub problems: Vec<Problem>,
    /// Warnings about the files and the settings.
    pub warnings: Vec<String>,
}

impl Problem {
    /// `language` is the heading of its column, in a spreadsheet.
    pub(super) fn with_advice(mut self, language: Option<&str>) -> Self {
        self.detail.extend(language.map(|code| format!(" (column {code})")));
        if !self.better_roms.is_empty() {
            let flags: Vec<String> =
                self.better_roms.iter().map(|name| format!("--rom {name}")).collect();
            self.detail += &format!("; a module with {} has no such problem", flags.join(" or "));
        }
        self
    }
}
