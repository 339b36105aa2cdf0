//! Catalogues to the messages of a program: the same ones, in the same order, in each language.

mod files;
mod fitting;
mod foreign;
mod formats;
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
use crate::words::same_language;
use crate::{Job, limits};

/// The most problems that one error lists.
const MOST_FAULTS: usize = 200;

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

    /// The entry in one of `files`; a translated one, if there are several.
    fn of(&self, files: &[&File]) -> Option<Located<'a>> {
        let is_theirs = |it: &Located<'_>| files.iter().any(|&file| std::ptr::eq(it.file, file));
        self.0.iter().copied().filter(is_theirs).min_by_key(|it| !it.entry.is_translated())
    }

    /// An entry of another sheet that gives the language of `new` a different text.
    fn rival(&self, new: Located<'a>) -> Option<Located<'a>> {
        let texts = |it: Located<'a>| it.entry.translations.iter().map(|form| &form.text);
        let is_rival = |old: &Located<'a>| {
            old.file.shares_language(new.file)
                && old.entry.is_translated()
                && !texts(*old).eq(texts(new))
        };
        let may_have_one = new.file.column.is_some() && new.entry.is_translated();
        let earlier = |old: &Located<'a>| may_have_one && old.file.index != new.file.index;
        self.0.iter().copied().filter(earlier).find(is_rival)
    }
}

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    let mut warnings = Vec::new();
    let (files, source) = files::read(job, options, &mut warnings)?;
    let by_language = by_language(job, &files, &source)?;
    let messages = gather(&files)?;
    let catalogues = by_language.iter().filter(|(_, files)| !files.is_empty()).count();
    check_size(job, &messages, catalogues + 1)?;
    let names = names::choose(&messages, &mut warnings)?;
    let describe = |(entries, name): (&Entries<'_>, _)| translation::signature(entries, name);
    let signatures: Vec<Signature> =
        messages.iter().zip(names).map(describe).collect::<Result<_>>()?;

    let (mut languages, mut faults) = (Vec::new(), Vec::<Error>::new());
    for (code, files) in by_language {
        let rule = rule(&files)?;
        let mut translator = Translator::new(&files, &rule, options, &mut warnings);
        let mut records = Vec::new();
        for (entries, signature) in messages.iter().zip(&signatures) {
            match translator.record(entries, signature) {
                Ok(record) => records.push(record),
                // A source text is looked at again in each language that shows it.
                Err(fault) if faults.iter().any(|it| it.to_string() == fault.to_string()) => {}
                Err(fault) => faults.push(fault),
            }
            if faults.len() >= MOST_FAULTS {
                break;
            }
        }
        if faults.len() >= MOST_FAULTS {
            faults.push(Error::new(format!("only the first {MOST_FAULTS} errors are listed")));
            break;
        }
        if !same_language(code, &source) {
            translator.warn_of_untranslated(messages.len());
        }
        languages.push(Language {
            code: code.to_owned(),
            rule,
            records,
            is_right_to_left: false,
            packed: Vec::new(),
        });
    }
    if let Some(error) = Error::several(faults) {
        return Err(error);
    }
    let mut given = HashSet::new();
    warnings.retain(|warning| given.insert(warning.clone()));
    Ok(Converted { content: Content::Messages(Messages { signatures, languages }), warnings })
}

/// Each language's code and files: the source language, which may have no file, and then the others.
fn by_language<'a>(
    job: &Job,
    files: &'a [File],
    source: &'a str,
) -> Result<Vec<(&'a str, Vec<&'a File>)>> {
    let mut languages: Vec<(&str, Vec<&File>)> = Vec::new();
    for file in files {
        let Some(code) = file.language.as_deref() else { continue };
        match languages.iter_mut().find(|(_, files)| files[0].shares_language(file)) {
            Some((_, files)) => files.push(file),
            None => languages.push((code, vec![file])),
        }
    }
    let problem = match languages.len() {
        0 if source == "none" => "a template alone has no language; add a .po file, or name the template's language with --source-language".into(),
        count if count > limits::LANGUAGES => {
            format!("{count} languages are over the limit of {}", limits::LANGUAGES)
        }
        _ => {
            match languages.iter().position(|(code, _)| same_language(code, source)) {
                Some(at) => languages[..=at].rotate_right(1),
                None if source == "none" => {}
                None => languages.insert(0, (source, Vec::new())),
            }
            return Ok(languages);
        }
    };
    Err(Error::new(format!("{}: {problem}", job.source_names())))
}

/// The plural rule of one language's files, which must agree on it.
fn rule(files: &[&File]) -> Result<Rule> {
    let mut found: Option<(&File, Rule)> = None;
    for &file in files {
        let Some(rule) = file.rule()? else { continue };
        let (first, known) = found.get_or_insert_with(|| (file, rule.clone()));
        if *known != rule {
            let (heading, other) = (file.heading(), first.path.display());
            return Err(
                file.unreadable(format!("its Plural-Forms{heading} is not that of {other}"))
            );
        }
    }
    Ok(found.map_or_else(Rule::english, |(_, rule)| rule))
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
            if let Some(twin) = entries.of(&[file]) {
                let (line, key) = (twin.entry.id.line, file.key_word());
                return Err(fault(format!("is also on line {line}; give one of them a {key}")));
            }
            if let Some(rival) = entries.rival(Located { file, entry }) {
                let (path, line) = (rival.file.path.display(), rival.entry.id.line);
                return Err(fault(format!("has another text in that language at {path}:{line}")));
            }
            entries.0.push(Located { file, entry });
            let first = entries.first();
            if first.entry.plural_id.is_some() != entry.plural_id.is_some() {
                let (path, line) = (first.file.path.display(), first.entry.id.line);
                let (what, fix) = match file.column {
                    Some(_) => ("plural forms", ""),
                    None => ("a msgid_plural", "; run msgmerge"),
                };
                return Err(fault(format!(
                    "has {what} either here or at {path}:{line}, but not both{fix}"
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
        _ if bytes as u64 * languages as u64 > limits::TEXT_FILE => limits::too_much_text(),
        _ => return Ok(()),
    };
    Err(Error::new(format!("{}: {problem}", job.source_names())))
}
