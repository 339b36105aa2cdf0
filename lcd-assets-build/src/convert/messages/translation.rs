//! One message in one language: which text is shown, and whether it can be.

use super::files::File;
use super::{Entries, Located, fitting, formats};
use crate::error::{Error, Result, excerpt};
use crate::limits;
use crate::messages::Signature;
use crate::options::Options;
use crate::pack::messages::{MESSAGE_UNITS, Record, Units};
use crate::read::chars::composed;
use crate::read::po::{Entry, Field, Piece, Rule, Text, pieces};

/// What a program passes to a message.
pub(super) fn signature(entries: &Entries<'_>, name: String) -> Result<Signature> {
    let Located { file, entry } = entries.first();
    let mut placeholders: Vec<String> = Vec::new();
    for source in entry.sources().filter(|_| entries.has_placeholders()) {
        for name in placeholders_of(&source.text) {
            if !placeholders.iter().any(|known| known == name) {
                placeholders.push(name.to_owned());
            }
            if placeholders.len() > limits::PLACEHOLDERS {
                let limit = limits::PLACEHOLDERS;
                return Err(
                    file.fault(source.line, format!("more placeholders than the limit of {limit}"))
                );
            }
        }
    }
    // `{0}` and `{1}` say their own order.
    placeholders.sort_by_key(|name| name.parse::<u32>().unwrap_or(u32::MAX));
    Ok(Signature {
        name,
        source: entry.id.text.clone(),
        plural_source: entry.plural_id.as_ref().map(|plural| plural.text.clone()),
        context: entry.context.clone(),
        placeholders,
    })
}

fn placeholders_of(text: &str) -> impl Iterator<Item = &str> {
    pieces(text).filter_map(|piece| match piece {
        Piece::Placeholder(name) => Some(name),
        Piece::Text(_) => None,
    })
}

/// Makes the records of one language.
pub(super) struct Translator<'a> {
    /// The source language may have none.
    files: &'a [&'a File],
    rule: &'a Rule,
    options: &'a Options,
    warnings: &'a mut Vec<String>,
    /// The `msgid`s that are shown as they are.
    untranslated: Vec<String>,
}

/// What every text of a message is held to.
struct Terms<'a> {
    signature: &'a Signature,
    /// The entry that the signature was made from.
    model: &'a Entry,
    has_placeholders: bool,
    field: Field,
}

impl<'a> Translator<'a> {
    pub(super) fn new(
        files: &'a [&'a File],
        rule: &'a Rule,
        options: &'a Options,
        warnings: &'a mut Vec<String>,
    ) -> Self {
        Self { files, rule, options, warnings, untranslated: Vec::new() }
    }

    pub(super) fn record(
        &mut self,
        entries: &Entries<'_>,
        signature: &Signature,
    ) -> Result<Record> {
        let (first, own) = (entries.first(), entries.of(self.files));
        let terms = Terms {
            signature,
            model: first.entry,
            has_placeholders: entries.has_placeholders(),
            field: field(own, entries)?,
        };
        let translated = own.filter(|own| own.entry.is_translated());
        let record = match translated {
            Some(own) => self.translated(own, &terms)?,
            None => self.untranslated(first, &terms)?,
        };
        if record.forms().iter().map(|form| form.0.len()).sum::<usize>() > MESSAGE_UNITS {
            let Located { file, entry } = translated.unwrap_or(first);
            let problem = format!("the message is over the limit of {MESSAGE_UNITS} characters");
            return Err(file.fault(entry.id.line, problem));
        }
        Ok(record)
    }

    fn untranslated(&mut self, located: Located<'_>, terms: &Terms<'_>) -> Result<Record> {
        let Located { file, entry } = located;
        self.untranslated.push(excerpt(&entry.id.text));
        let singular = self.units(file, &entry.id, terms)?;
        Ok(match &entry.plural_id {
            Some(plural) => Record::SourcePlural([singular, self.units(file, plural, terms)?]),
            None => Record::Single(singular),
        })
    }

    fn translated(&mut self, located: Located<'_>, terms: &Terms<'_>) -> Result<Record> {
        let Located { file, entry } = located;
        let is_plural = terms.signature.is_plural();
        let needed = if is_plural { self.rule.forms() } else { 1 };
        let Some(texts) = entry.translations.get(..needed) else {
            let count = entry.translations.len();
            let problem =
                format!("the message has {count} of the {needed} forms that Plural-Forms states");
            return Err(file.fault(entry.id.line, problem));
        };
        let mut forms = Vec::new();
        for (form, text) in texts.iter().enumerate() {
            // A form that no count chooses may be left empty.
            if !text.text.is_empty() || self.rule.is_chosen(form) {
                self.check(located, text, is_plural && self.rule.is_rare(form), terms)?;
            }
            forms.push(self.units(file, text, terms)?);
        }
        Ok(if is_plural { Record::Plural(forms) } else { Record::Single(forms.swap_remove(0)) })
    }

    /// Whether `text` takes the values that its source does.
    fn check(
        &mut self,
        located: Located<'_>,
        text: &Text,
        is_rare: bool,
        terms: &Terms<'_>,
    ) -> Result<()> {
        let (Located { file, entry }, Text { line, text }) = (located, text);
        check_placeholders(text, is_rare, terms)
            .map_err(|problem| braces_fault(file, *line, problem))?;
        if let Some(problem) = formats::mismatch(entry, text, is_rare, |it| file.flag_advice(it)) {
            if !self.options.allow_format_mismatch {
                return Err(file.fault(*line, format!("{problem}, or add --allow-format-mismatch")));
            }
            self.warnings.push(file.note(*line, problem));
        }
        if text.is_empty() {
            self.warnings.push(file.note(*line, "this plural form is empty, and shows nothing"));
        }
        Ok(())
    }

    /// The units of `text`, if it can be shown in its field.
    fn units(&mut self, file: &File, text: &Text, terms: &Terms<'_>) -> Result<Units> {
        let (line, text) = (text.line, composed(&text.text));
        if text.contains('\0') {
            return Err(
                file.fault(line, "a message cannot hold \\0, which ends it for gettext and for C")
            );
        }
        let cut: Vec<Piece<'_>> = match terms.has_placeholders {
            true => pieces(&text).collect(),
            false => vec![Piece::Text(&text)],
        };
        let (mut units, mut shortest) = (Units::default(), String::new());
        for piece in cut {
            match piece {
                Piece::Text(text) => {
                    units.push_text(text);
                    shortest += text;
                }
                Piece::Placeholder(name) => {
                    let number =
                        terms.signature.placeholders.iter().position(|known| known == name);
                    let number =
                        number.ok_or_else(|| braces_fault(file, line, invented(name, terms)))?;
                    units.push_placeholder(number as u8);
                    shortest.push('0');
                }
            }
        }
        if let Some(problem) = fitting::problem(&shortest, &terms.field) {
            let problem = format!("\"{}\" {problem}", excerpt(&text));
            if !self.options.allow_overflow {
                return Err(
                    file.fault(line, format!("{problem}; shorten it, or add --allow-overflow"))
                );
            }
            self.warnings.push(file.note(line, problem));
        }
        Ok(units)
    }

    pub(super) fn warn_of_untranslated(self, total: usize) {
        if let (Some(file), Some(first)) = (self.files.first(), self.untranslated.first()) {
            self.warnings.push(format!(
                "{}:{} the source text is shown for {} of {total} messages, such as \"{first}\", \
                 which are untranslated or fuzzy",
                file.path.display(),
                file.heading(),
                self.untranslated.len()
            ));
        }
    }
}

/// The field of the language's own entry, or else of the first that has one.
fn field(own: Option<Located<'_>>, entries: &Entries<'_>) -> Result<Field> {
    for Located { file, entry } in own.iter().chain(&entries.0) {
        let field = entry.field().map_err(|problem| file.unreadable(problem))?;
        if field != Field::default() {
            return Ok(field);
        }
    }
    Ok(Field::default())
}

fn braces_fault(file: &File, line: usize, problem: String) -> Error {
    let advice = file.flag_advice("no-python-brace-format");
    file.fault(line, format!("{problem}; if the braces are text, {advice}"))
}

fn invented(name: &str, terms: &Terms<'_>) -> String {
    let known: Vec<_> =
        terms.signature.placeholders.iter().map(|name| format!("{{{name}}}")).collect();
    let has = if known.is_empty() { "none".into() } else { known.join(", ") };
    let (name, source) = (excerpt(name), excerpt(&terms.signature.source));
    format!("the translation has the unknown placeholder {{{name}}}; \"{source}\" has {has}")
}

/// A translation has the placeholders of its source. A rare plural form may say its number in words.
fn check_placeholders(text: &str, is_rare: bool, terms: &Terms<'_>) -> Result<(), String> {
    let Terms { signature, model, .. } = terms;
    let known = &signature.placeholders;
    let has = |text: &str, name: &str| placeholders_of(text).any(|used| used == name);
    let unknown = placeholders_of(text).find(|name| !known.iter().any(|known| known == name));
    if let Some(name) = unknown.filter(|_| terms.has_placeholders) {
        return Err(invented(name, terms));
    }
    for (number, name) in known.iter().enumerate() {
        let is_in_every_source = model.sources().all(|source| has(&source.text, name));
        let is_in_plural = model.plural_id.as_ref().is_none_or(|plural| has(&plural.text, name));
        let may_be_count =
            signature.counted() == Some(number) || known.len() == 1 || !is_in_every_source;
        if is_in_plural && !(is_rare && may_be_count) && !has(text, name) {
            let (name, source) = (excerpt(name), excerpt(&signature.source));
            return Err(format!(
                "the translation of \"{source}\" drops the placeholder {{{name}}}"
            ));
        }
    }
    Ok(())
}
