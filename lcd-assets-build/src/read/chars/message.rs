//! The texts that a file holds, whatever its format.

use std::fmt::Display;
use std::sync::Arc;

use crate::read::po::{Field, Piece, pieces};

/// A file with one kind of mistake usually has it on many lines.
const MOST_WARNINGS: usize = 5;

/// A piece of text that a display will show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// Where it starts, from 1.
    pub line: usize,
    /// The text, with its accents composed.
    pub text: String,
    /// What its `#. lcd:` comments say.
    pub field: Arc<Field>,
    /// Messages with the same number, such as plural forms, are never shown together.
    pub entry: usize,
    /// Which text of its entry it is.
    pub origin: Origin,
    /// The code of its column, in a spreadsheet.
    pub language: Option<Arc<str>>,
    /// The start of its `msgid`, in a catalogue.
    pub source: Option<Arc<str>>,
    pub(crate) has_placeholders: bool,
}

/// Which text of a `.po` entry a message is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A `msgstr`, or the text of another kind of file.
    Translation,
    /// A `msgstr` that is not shown until its `fuzzy` flag is taken off.
    Fuzzy,
    /// A `msgid` that is shown for want of a translation.
    Source,
}

/// The messages of one file.
#[derive(Debug, Default)]
pub struct TextFile {
    /// In the order of their lines; a spreadsheet's are one language after another.
    pub messages: Vec<Message>,
    /// What could not be read. Each follows the file's name.
    pub warnings: Vec<String>,
    /// Whether the messages are simply its lines.
    pub is_plain: bool,
}

impl Message {
    pub(super) fn new(line: usize, entry: usize, text: String) -> Self {
        let (field, origin) = (Arc::default(), Origin::Translation);
        Self {
            line,
            text,
            field,
            entry,
            origin,
            language: None,
            source: None,
            has_placeholders: false,
        }
    }

    /// The text at its shortest: each placeholder is one digit.
    pub fn sample(&self) -> String {
        let fill = |piece| match piece {
            Piece::Text(text) => text,
            Piece::Placeholder(_) => "0",
        };
        if self.has_placeholders {
            pieces(&self.text).map(fill).collect()
        } else {
            self.text.clone()
        }
    }
}

impl TextFile {
    pub(super) fn warn(&mut self, line: usize, problem: impl Display) {
        match self.warnings.len() {
            ..MOST_WARNINGS => self.warnings.push(format!("line {line} {problem}")),
            MOST_WARNINGS => {
                self.warnings.push(format!("more such problems follow, from line {line}"))
            }
            _ => {}
        }
    }
}
