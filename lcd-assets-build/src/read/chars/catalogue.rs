//! The texts of a catalogue, as messages and as characters.

use std::sync::Arc;

use super::message::{Message, Origin};
use crate::error::excerpt;
use crate::files::Reading;
use crate::read::po::{Catalogue, Entry, Piece, Text, pieces};
use crate::read::text::composed;

/// What a `Number` writes in a placeholder's stead.
const NUMBER: &str = "0123456789 +-.,";

/// Every translation, and the `msgid`s that are the fallback for those that are missing or fuzzy.
pub(super) fn messages(catalogue: &Catalogue, language: Option<&str>) -> Reading<Vec<Message>> {
    let (mut messages, language) = (Vec::new(), language.map(Arc::from));
    for (number, entry) in catalogue.entries.iter().enumerate() {
        let (field, source) = (Arc::new(entry.field()?), Arc::from(excerpt(&entry.id.text)));
        let message = |text: &Text, origin| Message {
            line: text.line,
            text: text.text.clone(),
            field: field.clone(),
            entry: number,
            origin,
            language: language.clone(),
            source: Some(Arc::clone(&source)),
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

/// The text that a catalogue must have glyphs for, and the text that it may.
///
/// With `whole_program`, the catalogue is one of a set that `include_messages!` reads. Then the
/// source language can be chosen too, and the names of placeholders are never shown.
pub(super) fn text(catalogue: &Catalogue, whole_program: bool) -> (String, String) {
    let (mut required, mut optional, mut has_numbers) = (String::new(), String::new(), false);
    for entry in &catalogue.entries {
        let (translated, names) = split(entry, entry.translations.iter());
        required += &translated;
        let (source, source_names) = split(entry, entry.sources());
        if whole_program || !entry.is_translated() {
            optional += &source;
        }
        if !whole_program {
            optional += &names;
        }
        has_numbers |= !source_names.is_empty() || entry.has_flag("c-format");
    }
    if has_numbers {
        optional += NUMBER;
    }
    (required, optional)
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
