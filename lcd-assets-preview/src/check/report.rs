//! What a check is told, and what it finds.

use std::path::PathBuf;

/// How the messages reach the display.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// The files' encoding, where they do not say.
    pub encoding: Option<&'a str>,
    /// An HD44780 module or a field within one, such as `16x2` or `10x1`; the default is 20x4.
    /// For a font, a graphic display such as `ssd1306` or `rgb:320x240`.
    pub display: Option<&'a str>,
    /// The slots that the program keeps for itself.
    pub icons: usize,
    /// Whether the lines of a text file between empty lines are on the display at once.
    pub together: bool,
}

/// What is wrong with one message, or with several that are shown together.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The file that has the message.
    pub file: PathBuf,
    /// Where it starts, from 1.
    pub line: usize,
    /// The message, or the messages with line breaks between them.
    pub text: String,
    /// `script`, `missing`, `slots` or `size`.
    pub kind: &'static str,
    /// The rest of a sentence whose subject is the message.
    pub detail: String,
    /// The rows as they will look, on an HD44780 each as wide as its field.
    pub glass: Vec<String>,
    /// The values of `--rom` that do not have this problem.
    pub better_roms: Vec<&'static str>,
}

/// What a check found.
#[derive(Clone, Debug)]
pub struct Report {
    /// How many messages were read.
    pub messages: usize,
    /// In the order of the files, and of their lines.
    pub problems: Vec<Problem>,
    /// What may not be as wanted.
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
