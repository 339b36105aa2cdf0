//! Messages as Rust and as C: a function for each, which takes the language and the values.

mod c;
mod rule;
mod rust;

pub(super) use self::c::{flash_bytes, header};
pub(super) use self::rust::source;
pub use self::rust::{ByteStyle, items};
use crate::error::{excerpt, printable};
use crate::messages::{Language, Messages, Signature, free};
use crate::pack::messages::Record;

/// A parameter's name for each placeholder. That of the count is `count`.
fn parameters(signature: &Signature) -> Vec<String> {
    let name = |(number, name): (usize, &String)| {
        let is_plain = name.starts_with(|c: char| c.is_ascii_lowercase())
            && !name.contains(|c: char| c.is_ascii_uppercase())
            && !name.starts_with("value_")
            && !name.ends_with('_');
        match signature.counted() {
            Some(counted) if counted == number => "count".to_owned(),
            _ if is_plain => free(name),
            _ => format!("value_{number}"),
        }
    };
    signature.placeholders.iter().enumerate().map(name).collect()
}

/// The source text as one line of a comment, between marks that it does not hold.
fn quoted(signature: &Signature) -> String {
    let text = excerpt(&signature.source).replace('`', "'").replace('\n', "\\n");
    format!("`\"{}\"`", printable(&text))
}

fn has_plurals(messages: &Messages) -> bool {
    messages.signatures.iter().any(|signature| signature.is_plural())
}

/// Whether the language's rule is ever asked.
fn needs_rule(language: &Language) -> bool {
    language.records.iter().any(|record| matches!(record, Record::Plural(_)))
}
