//! Errors, and making users' text safe to show.

use std::fmt::{self, Write};
use std::path::Path;

/// Why a conversion failed: one message that names the file, the cause and what to do.
#[derive(Clone, Debug)]
pub struct Error {
    message: String,
    blame: Blame,
    usage: bool,
}

/// The argument at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blame {
    /// None in particular.
    Job,
    /// The source at this position.
    Source(usize),
    /// The option of this name, and which of its values.
    Option(&'static str, usize),
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    #[doc(hidden)]
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: printable(&message.to_string()), blame: Blame::Job, usage: false }
    }

    /// An error in the file at `path`.
    #[doc(hidden)]
    pub fn file(path: &Path, problem: impl fmt::Display) -> Self {
        Self::new(format_args!("{}: {problem}", path.display()))
    }

    /// A request that is wrong whatever the files hold.
    #[doc(hidden)]
    pub fn usage(message: impl fmt::Display) -> Self {
        Self { usage: true, ..Self::new(message) }
    }

    /// One error with a line for each of `errors`, and the first one's blame.
    pub(crate) fn several(errors: Vec<Self>) -> Option<Self> {
        errors
            .into_iter()
            .reduce(|all, next| Self { message: all.message + "\n" + &next.message, ..all })
    }

    /// Names the argument at fault, unless one is named already.
    pub(crate) fn blame(mut self, blame: Blame) -> Self {
        if self.blame == Blame::Job {
            self.blame = blame;
        }
        self
    }

    /// Names another argument as the one at fault.
    pub(crate) fn shift_blame(self, blame: Blame) -> Self {
        Self { blame, ..self }
    }

    pub(crate) fn on_option(self, name: &'static str) -> Self {
        self.blame(Blame::Option(name, 0))
    }

    #[doc(hidden)]
    pub fn blamed(&self) -> Blame {
        self.blame
    }

    #[doc(hidden)]
    pub fn is_usage(&self) -> bool {
        self.usage
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Whether `character` has no shape of its own: a control, a line separator, or one of Unicode's
/// default ignorable code points, such as joiners, variation selectors and direction marks.
/// The Hangul fillers are not among them, since they take room.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{17b4}' | '\u{17b5}'
            | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
            | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{fff0}'..='\u{fff8}'
            | '\u{1bca0}'..='\u{1bca3}' | '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}')
}

/// Whether `character` is in a private use area, where icons live.
pub(crate) fn is_private(character: char) -> bool {
    matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

/// `text` with whatever could steer a terminal or reorder a line written as an escape.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_invisible(character) {
            safe.extend(character.escape_unicode());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// The start of `text`, for quoting in a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// Characters as `'ą' (U+0105), 'ę' (U+0119)`. In a long list, neighbours become ranges.
pub fn describe(chars: &[char]) -> String {
    let long = chars.len() > 200;
    let mut text = String::new();
    for run in chars.chunk_by(|&a, &b| long && a as u32 + 1 == b as u32) {
        let (first, last) = (run[0], run[run.len() - 1]);
        text += if text.is_empty() { "" } else { ", " };
        let _ = match run.len() {
            1 => write!(text, "'{first}' (U+{:04X})", first as u32),
            _ => write!(text, "U+{:04X}-U+{:04X}", first as u32, last as u32),
        };
    }
    text
}

/// "; did you mean ...?" if one of `known` is close to `given`.
pub(crate) fn suggestion<'a>(given: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let given = given.to_lowercase();
    let (distance, nearest) = known.map(|k| (strsim::osa_distance(&given, k), k)).min()?;
    (distance <= nearest.len().div_ceil(3)).then(|| format!("did you mean `{nearest}`?"))
}
