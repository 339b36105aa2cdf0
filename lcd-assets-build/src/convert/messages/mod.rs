//! Catalogues to the messages of a program: the same ones, in the same order, in each language.

mod files;
mod fitting;
mod names;
mod translation;

use std::collections::{BTreeMap, HashSet};

use self::files::File;
use self::translation::Translator;
use crate::content::{Content, Converted};
use crate::error::{Error, Result, excerpt};
use crate::messages::{Language, Messages, Signature};
use crate::options::Options;
use crate::read::po::{Entry, Rule};
use crate::{Job, limits};

/// The language of the `msgid`s, unless the options name another.
const SOURCE_LANGUAGE: &str = "en";

/// A `msgid` and its context. In this order, alike messages are neighbours and pack smaller.
type Key<'a> = (&'a str, Option<&'a str>);

/// An entry, and where it is.
#[derive(Clone, Copy)]
struct Located<'a> {
    file: &'a File,
    entry: &'a Entry,
}

/// One message's entries, in the order of the files. The first says what the message is.
struct Entries<'a>(Vec<Located<'a>>);

impl<'a> Entries<'a> {
    fn first(&self) -> Located<'a> {
        self.0[0]
    }

    /// One file's flag turns them off for all.
    fn has_placeholders(&self) -> bool {
        self.0.iter().all(|located| located.entry.has_placeholders())
    }

    fn of(&self, file: &File) -> Option<Located<'a>> {
        self.0.iter().copied().find(|located| std::ptr::eq(located.file, file))
    }
}

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    let files = files::read(job, options)?;
    let messages = gather(&files)?;
    check_size(job, &messages, files.len() + 1)?;
    let mut warnings = Vec::new();
    let names = names::choose(&messages, &mut warnings)?;
    let describe = |(entries, name): (&Entries<'_>, _)| translation::signature(entries, name);
    let signatures: Vec<Signature> =
        messages.iter().zip(names).map(describe).collect::<Result<_>>()?;

    let source = options.source_language.as_deref().unwrap_or(SOURCE_LANGUAGE);
    let mut languages = Vec::new();
    let mut add = |code: &str, file: Option<&File>| -> Result<()> {
        let rule = file.map_or_else(|| Ok(Rule::english()), File::rule)?;
        let mut translator = Translator::new(file, &rule, options, &mut warnings);
        let record = |(entries, signature)| translator.record(entries, signature);
        let records = messages.iter().zip(&signatures).map(record).collect::<Result<_>>()?;
        if !names::same_language(code, source) {
            translator.warn_of_untranslated(messages.len());
        }
        languages.push(Language { code: code.to_owned(), rule, records, packed: Vec::new() });
        Ok(())
    };
    let translations = files.iter().filter_map(|file| Some((file.language.as_deref()?, file)));
    let (of_source, others): (Vec<_>, Vec<_>) =
        translations.partition(|(code, _)| names::same_language(code, source));
    if of_source.is_empty() && source != "none" {
        add(source, None)?;
    }
    for (code, file) in of_source.into_iter().chain(others) {
        add(code, Some(file))?;
    }
    if languages.is_empty() {
        return Err(Error::new(format!(
            "{}: a template alone has no language",
            job.source_names()
        )));
    }
    // A source text is judged again in each language that shows it.
    let mut given = HashSet::new();
    warnings.retain(|warning| given.insert(warning.clone()));
    Ok(Converted { content: Content::Messages(Messages { signatures, languages }), warnings })
}

/// Every message that any file has. Templates come first, being the newest word on a message.
fn gather(files: &[File]) -> Result<Vec<Entries<'_>>> {
    let (templates, translations): (Vec<&File>, Vec<&File>) =
        files.iter().partition(|file| file.language.is_none());
    let mut messages: BTreeMap<Key<'_>, Entries<'_>> = BTreeMap::new();
    for file in templates.into_iter().chain(translations) {
        for entry in &file.catalogue.entries {
            let key = (&entry.id.text[..], entry.context.as_deref());
            let entries = messages.entry(key).or_insert_with(|| Entries(Vec::new()));
            let fault =
                |problem| file.fault(entry.id.line, format!("\"{}\" {problem}", excerpt(key.0)));
            if let Some(twin) = entries.of(file) {
                let line = twin.entry.id.line;
                return Err(fault(format!("is also on line {line}; give one of them a msgctxt")));
            }
            entries.0.push(Located { file, entry });
            let first = entries.first();
            if first.entry.plural_id.is_some() != entry.plural_id.is_some() {
                let (path, line) = (first.file.path.display(), first.entry.id.line);
                return Err(fault(format!(
                    "has a msgid_plural either here or at {path}:{line}, but not both; run msgmerge"
                )));
            }
        }
    }
    Ok(messages.into_values().collect())
}

/// Each language holds every message, if only as its source text.
fn check_size(job: &Job, messages: &[Entries<'_>], languages: usize) -> Result<()> {
    let sources = messages.iter().flat_map(|entries| entries.first().entry.sources());
    let bytes: usize = sources.map(|source| source.text.len()).sum();
    let problem = match messages.len() {
        0 => "there are no messages".to_owned(),
        count if count > limits::NAMED_MESSAGES => {
            format!("{count} messages are over the limit of {}", limits::NAMED_MESSAGES)
        }
        count if count * languages > limits::MESSAGES => {
            format!(
                "the languages have more messages together than the limit of {}",
                limits::MESSAGES
            )
        }
        _ if bytes as u64 * languages as u64 > limits::TEXT_FILE => files::too_much_text(),
        _ => return Ok(()),
    };
    Err(Error::new(format!("{}: {problem}", job.source_names())))
}
