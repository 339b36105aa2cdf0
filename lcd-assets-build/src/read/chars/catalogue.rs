//! The texts of a `.po` file, as messages and as characters.

use std::sync::Arc;

use super::{Message, Origin, composed};
use crate::read::file::Reading;
use crate::read::po::{Catalogue, Entry, Piece, Text, pieces};

/// What a `Number` writes in a placeholder's stead.
const NUMBER: &str = "0123456789 +-.,";

/// Every translation, and the `msgid`s that stand in for those that are missing or fuzzy.
pub(super) fn messages(catalogue: &Catalogue) -> Reading<Vec<Message>> {
    let mut messages = Vec::new();
    for (number, entry) in catalogue.entries.iter().enumerate() {
        let field = Arc::new(entry.field()?);
        let message = |text: &Text, origin| Message {
            line: text.line,
            text: text.text.clone(),
            field: field.clone(),
            entry: number,
            origin,
            has_placeholders: entry.has_placeholders(),
        };
        if !entry.is_translated() {
            messages.extend(entry.sources().map(|text| message(text, Origin::Source)));
        }
        let origin = if entry.is_fuzzy() { Origin::Fuzzy } else { Origin::Translation };
        messages.extend(entry.translations.iter().map(|text| message(text, origin)));
    }
    Ok(messages)
}

/// The text that a catalogue needs glyphs for.
#[derive(Default)]
pub(super) struct Needs {
    pub(super) required: String,
    /// Taken where the sources have it.
    pub(super) optional: String,
}

/// With `whole_program`, the catalogue is one of a set that `include_messages!` reads. Then the
/// source language can be chosen too, and the names of placeholders are never shown.
pub(super) fn needs(catalogue: &Catalogue, whole_program: bool) -> Needs {
    let (mut needs, mut has_numbers) = (Needs::default(), false);
    for entry in &catalogue.entries {
        let (translated, names) = split(entry, entry.translations.iter());
        needs.required += &translated;
        let (source, source_names) = split(entry, entry.sources());
        if whole_program || !entry.is_translated() {
            needs.optional += &source;
        }
        if !whole_program {
            needs.optional += &names;
        }
        has_numbers |= !source_names.is_empty() || entry.has_flag("c-format");
    }
    if has_numbers {
        needs.optional += NUMBER;
    }
    needs
}

/// The text of `texts`, and the spelling of their placeholders.
fn split<'a>(entry: &Entry, texts: impl Iterator<Item = &'a Text>) -> (String, String) {
    let (mut shown, mut names) = (String::new(), String::new());
    for text in texts.map(|text| composed(&text.text)) {
        if !entry.has_placeholders() {
            shown += &text;
            continue;
        }
        for piece in pieces(&text) {
            match piece {
                Piece::Text(text) => shown += text,
                Piece::Placeholder(name) => names.extend(["{", name, "}"]),
            }
        }
    }
    (shown, names)
}
