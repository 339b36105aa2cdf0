//! Gettext `.po` files, by the grammar of GNU gettext's manual.

mod charset;
mod field;
mod lexer;
mod parser;
mod placeholders;
mod plural;
pub(crate) mod printf;
pub(crate) mod python;
#[cfg(test)]
mod tests;

use encoding_rs::Encoding;

pub use self::field::Field;
pub(crate) use self::placeholders::{Piece, pieces};
pub(crate) use self::plural::{Expression, Operator, Rule};
use super::text;
use crate::files::Reading;

/// One `.po` file, less its obsolete entries.
#[derive(Debug, Default)]
pub(crate) struct Catalogue {
    /// The translation of the empty `msgid`.
    pub(crate) header: Option<Text>,
    pub(crate) entries: Vec<Entry>,
}

/// The joined strings after one keyword.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    /// The keyword's line, from 1.
    pub(crate) line: usize,
    pub(crate) text: String,
}

/// A message and its translation.
#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) context: Option<String>,
    pub(crate) id: Text,
    pub(crate) plural_id: Option<Text>,
    /// The one `msgstr`, or each plural form. Never none.
    pub(crate) translations: Vec<Text>,
    /// The comments before it, each from just after its `#`.
    pub(crate) comments: Vec<Text>,
}

impl Catalogue {
    /// Reads a file's bytes. `given` is the encoding that the user named.
    pub(crate) fn parse(bytes: &[u8], given: Option<&'static Encoding>) -> Reading<Self> {
        if bytes.starts_with(b"\xde\x12\x04\x95") || bytes.starts_with(b"\x95\x04\x12\xde") {
            return Err("it is a compiled .mo file; msgunfmt turns it back into a .po file".into());
        }
        let declared = charset::declared(bytes)?;
        let text = text::decode_with_marks(bytes, declared, given)?;
        parser::catalogue(&text, charset::Escapes { declared, given })
    }

    /// The value of a line of the header, such as `Language`, unless it is empty.
    pub(crate) fn header_field(&self, name: &str) -> Option<&str> {
        let mut fields = self.header.as_ref()?.text.lines().filter_map(|line| line.split_once(':'));
        let (_, value) = fields.find(|(key, _)| key.trim().eq_ignore_ascii_case(name))?;
        Some(value.trim()).filter(|value| !value.is_empty())
    }
}

impl Entry {
    /// The words of its `#,` and `#=` comments.
    fn flags(&self) -> impl DoubleEndedIterator<Item = &str> {
        let lists = self.comments.iter().filter_map(|line| line.text.strip_prefix([',', '!', '=']));
        lists.flat_map(|list| list.split([',', ' ', '\t']))
    }

    pub(crate) fn has_flag(&self, flag: &str) -> bool {
        self.flags().any(|word| word == flag)
    }

    /// Whether it is flagged as having a `format` such as `c-format`. The last word on that counts.
    pub(crate) fn has_format(&self, format: &str) -> bool {
        let mut prefixes = self.flags().filter_map(|word| word.strip_suffix(format));
        prefixes
            .rfind(|prefix| ["", "possible-", "no-"].contains(prefix))
            .is_some_and(|it| it != "no-")
    }

    pub(crate) fn is_fuzzy(&self) -> bool {
        self.has_flag("fuzzy")
    }

    /// Whether gettext shows the translation, and not the `msgid`.
    pub(crate) fn is_translated(&self) -> bool {
        !self.is_fuzzy() && !self.translations[0].text.is_empty()
    }

    /// The `msgid`, and the `msgid_plural` if there is one.
    pub(crate) fn sources(&self) -> impl Iterator<Item = &Text> {
        [&self.id].into_iter().chain(&self.plural_id)
    }

    /// Whether `{name}` is a placeholder here.
    pub(crate) fn has_placeholders(&self) -> bool {
        !self.has_flag("no-python-brace-format")
    }

    /// What the `#. lcd:` comments say.
    pub(crate) fn field(&self) -> Reading<Field> {
        Field::parse(&self.comments)
    }
}
