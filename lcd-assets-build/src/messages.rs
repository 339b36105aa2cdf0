//! The messages of a program, in each of its languages.

use crate::pack::messages::Record;
use crate::read::po::Rule;

/// What a job of the kind `Messages` gives.
pub struct Messages {
    pub(crate) signatures: Vec<Signature>,
    pub(crate) languages: Vec<Language>,
}

/// How a program asks for one message.
pub struct Signature {
    /// Lower-case ASCII words joined by `_`, with a letter first.
    pub name: String,
    /// The `msgctxt`.
    pub context: Option<String>,
    /// The `msgid`.
    pub source: String,
    /// The `msgid_plural`.
    pub plural_source: Option<String>,
    /// Their names, by number.
    pub placeholders: Vec<String>,
}

pub(crate) struct Language {
    /// As in `pt_BR`.
    pub(crate) code: String,
    pub(crate) rule: Rule,
    /// One for each signature.
    pub(crate) records: Vec<Record>,
    /// Known only once the messages are shaped.
    pub(crate) is_right_to_left: bool,
    /// Empty until the asset is packed.
    pub(crate) packed: Vec<u8>,
}

impl Signature {
    /// Whether it takes a count.
    pub fn is_plural(&self) -> bool {
        self.plural_source.is_some()
    }

    /// The placeholder that shows the number which chose the plural form.
    pub(crate) fn counted(&self) -> Option<usize> {
        let position = |wanted| self.placeholders.iter().position(|name| name == wanted);
        position("count").or_else(|| position("n")).filter(|_| self.is_plural())
    }
}

impl Messages {
    /// The messages, by number.
    pub fn signatures(&self) -> &[Signature] {
        &self.signatures
    }

    /// Each language's code, and its packed bytes.
    pub fn languages(&self) -> impl ExactSizeIterator<Item = (&str, &[u8])> {
        self.languages.iter().map(|language| (&language.code[..], &language.packed[..]))
    }

    /// The forms of a message in a language, both by position, with placeholders as `{name}`.
    pub fn forms(&self, language: usize, message: usize) -> Vec<String> {
        let forms = self.languages[language].records[message].forms();
        forms.iter().map(|form| form.text(&self.signatures[message].placeholders)).collect()
    }
}

/// Rust's keywords, and what generated code itself calls something.
const TAKEN: &str = "abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield code from_code";

/// `name`, with `_` after it if it is taken. No message's own name ends so.
pub(crate) fn free(name: &str) -> String {
    let is_taken = TAKEN.split(' ').any(|taken| taken == name);
    format!("{name}{}", if is_taken { "_" } else { "" })
}
