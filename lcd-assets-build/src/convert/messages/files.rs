//! A job's catalogues, and what their headers say.

use std::collections::HashMap;
use std::fmt;
use std::path::{Path, PathBuf};

use super::foreign;
use crate::error::{Blame, Error, Result, excerpt};
use crate::files::Reading;
use crate::name::extension;
use crate::options::{Options, language_code};
use crate::pack::messages::MESSAGE_UNITS;
use crate::read::chars::sheet_text;
use crate::read::po::{Catalogue, Entry, Rule, Text};
use crate::read::sheet::{self, Column, Sheet};
use crate::read::text;
use crate::words::{SOURCE_LANGUAGE, same_language};
use crate::{Job, limits};

/// The bytes of a text that cannot be within the limit, and so is not looked into.
const LONGEST_TEXT: usize = 4 * MESSAGE_UNITS;

/// A `.po` file, or one column of a spreadsheet.
pub(super) struct File {
    /// Its position among the job's sources.
    pub(super) index: usize,
    pub(super) path: PathBuf,
    pub(super) catalogue: Catalogue,
    /// A `.pot` template has none.
    pub(super) language: Option<String>,
    /// `None` for a `.po` file.
    pub(super) column: Option<SheetColumn>,
}

#[derive(Clone, Copy)]
pub(super) struct SheetColumn {
    /// Whether it has its sheet's source text.
    is_source: bool,
    has_keys: bool,
}

/// The job's catalogues, and the language of their source text.
pub(super) fn read(
    job: &Job,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<(Vec<File>, String)> {
    if job.sources.is_empty() {
        return Err(Error::usage("messages need a .po file for each language, or a spreadsheet"));
    }
    if job.sources.len() > limits::LANGUAGES {
        let (count, limit) = (job.sources.len(), limits::LANGUAGES);
        return Err(Error::new(format!("{count} catalogues are over the limit of {limit}")));
    }
    let (mut files, mut weight): (Vec<File>, u64) = (Vec::new(), 0);
    for (index, path) in job.sources.iter().enumerate() {
        job.report("reading", index, job.sources.len());
        let fault = |problem| Error::file(path, problem).blame(Blame::Source(index));
        for file in read_one(job, index, options, warnings).map_err(fault)? {
            weight += file.catalogue.entries.iter().map(measure).sum::<u64>();
            if weight > limits::TEXT_FILE {
                return Err(fault(limits::too_much_text()));
            }
            file.check(&files).map_err(fault)?;
            files.push(file);
        }
    }
    let source = source_language(job, options, &files)?;
    let has_source = |file: &File| {
        let is_source = file.column.is_some_and(|column| column.is_source);
        is_source && file.language.as_deref().is_none_or(|code| is_source_text(code, &source))
    };
    share_sources(&mut files, &source, has_source)?;
    // As a `.pot` file does, the column then gives messages but no language.
    for file in files.iter_mut().filter(|file| source == "none" && has_source(file)) {
        file.language = None;
    }
    Ok((files, source))
}

/// A `.po` file, or each language of a spreadsheet.
fn read_one(
    job: &Job,
    index: usize,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Reading<Vec<File>> {
    let path = &job.sources[index];
    let file = |catalogue, language, column| File {
        index,
        path: path.clone(),
        catalogue,
        language,
        column,
    };
    let bytes = text::read(&job.locate(path))?;
    let Some(text) = sheet_text(path, &bytes, options.encoding)? else {
        let catalogue = Catalogue::parse(&bytes, options.encoding)
            .map_err(|problem| foreign::advice(path, &bytes).unwrap_or(problem))?;
        let language = language(path, &catalogue)?;
        return Ok(vec![file(catalogue, language, None)]);
    };
    let source = options.source_language.as_deref().filter(|&code| code != "none");
    let sheet = Sheet::parse(&text, source.or(Some(SOURCE_LANGUAGE)))?.ok_or(sheet::NO_HEADER)?;
    warnings.extend(sheet.warnings.iter().map(|it| format!("{}: {it}", path.display())));
    let column = |(at, Column { language, catalogue })| {
        file(
            catalogue,
            language,
            Some(SheetColumn { is_source: at == 0, has_keys: sheet.has_keys }),
        )
    };
    Ok(sheet.columns.into_iter().enumerate().map(column).collect())
}

/// Whether a column of the language `code` has the source text, which `none` leaves as English.
fn is_source_text(code: &str, source: &str) -> bool {
    same_language(code, source)
        || (source == "none" && code.split(['_', '-']).next() == Some(SOURCE_LANGUAGE))
}

/// A `msgid` does not say its language, but a spreadsheet's heading does.
fn source_language(job: &Job, options: &Options, files: &[File]) -> Result<String> {
    let given = options.source_language.as_deref();
    let wanted = given.unwrap_or(SOURCE_LANGUAGE);
    let sources = files.iter().filter(|file| file.column.is_none_or(|column| column.is_source));
    let headings: Option<Vec<&str>> =
        sources.map(|file| file.column.and(file.language.as_deref())).collect();
    let Some(headings) = headings.filter(|_| wanted != "none") else { return Ok(wanted.into()) };
    let is_regional = |code: &&&str| code.split(['_', '-']).next() == Some(wanted);
    let exact = headings.iter().find(|code| same_language(code, wanted));
    let found = exact.or_else(|| headings.iter().find(is_regional));
    found.or(headings.first().filter(|_| given.is_none())).map(|&code| code.into()).ok_or_else(
        || {
            let problem =
                format!("{}: no column has the source language `{wanted}`", job.source_names());
            Error::new(problem).on_option("source_language")
        },
    )
}

/// A key names one message in all sheets, so those that lack the source language take its text from
/// those that have it.
fn share_sources(
    files: &mut [File],
    source: &str,
    has_source: impl Fn(&File) -> bool,
) -> Result<()> {
    let mut columns: Vec<&mut File> = files.iter_mut().filter(|it| it.column.is_some()).collect();
    columns.sort_by_key(|file| !has_source(file));
    let (mut sources, mut bytes) = (HashMap::new(), 0);
    for file in columns {
        let has_keys = file.column.is_some_and(|column| column.has_keys);
        let key = |context: &Option<String>| context.clone().filter(|_| has_keys);
        let is_first = file.column.is_some_and(|column| column.is_source);
        if is_first && !has_source(file) && source != "none" {
            let is_alone =
                |it: &&Entry| key(&it.context).is_none_or(|key| !sources.contains_key(&key));
            if let Some(Entry { context, id, .. }) = file.catalogue.entries.iter().find(is_alone) {
                let name = excerpt(context.as_ref().unwrap_or(&id.text));
                let problem =
                    format!("no sheet gives `{name}` a text in the source language `{source}`");
                return Err(file.fault(id.line, problem));
            }
        }
        for Entry { context, id, plural_id, .. } in &mut file.catalogue.entries {
            let Some(key) = key(context) else { continue };
            let texts = || [Some(&*id), plural_id.as_ref()].map(|it| it.map(|it| it.text.clone()));
            let shared = sources.entry(key).or_insert_with(texts);
            for (own, shared) in [Some(id), plural_id.as_mut()].into_iter().zip(shared) {
                if let Some((own, shared)) = own.zip(shared.as_ref()) {
                    own.text.clone_from(shared);
                    bytes += shared.len() as u64;
                }
            }
        }
        if bytes > limits::TEXT_FILE {
            return Err(file.unreadable(limits::too_much_text()));
        }
    }
    Ok(())
}

fn texts(entry: &Entry) -> impl Iterator<Item = &Text> {
    entry.sources().chain(&entry.translations).chain(&entry.comments)
}

/// About the bytes that `entry` has in its file.
fn measure(entry: &Entry) -> u64 {
    let bytes: usize = texts(entry).map(|text| text.text.len() + "msgid \"\"".len()).sum();
    (bytes + entry.context.as_ref().map_or(0, String::len)) as u64
}

/// From the header, or else from a file name such as `pt_BR.po`.
fn language(path: &Path, catalogue: &Catalogue) -> Result<Option<String>, String> {
    if extension(path) == "pot" {
        return Ok(None);
    }
    let code = match catalogue.header_field("Language") {
        Some(stated) => language_code(stated).map_err(|expected| {
            format!("its header has `Language: {}`; {expected}", excerpt(stated))
        }),
        None => {
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            let is_short = stem.split(['_', '-', '@']).next().is_some_and(|first| first.len() == 2);
            language_code(&stem).ok().filter(|_| is_short).ok_or_else(|| {
                "it does not name its language; add a line such as \"Language: pl\\n\" to its header".into()
            })
        }
    };
    code.map(Some)
}

impl File {
    /// Rejects a text that is too long, and a language that one of the `earlier` files has. Sheets
    /// may share theirs.
    fn check(&self, earlier: &[Self]) -> Reading<()> {
        let mut texts = self.catalogue.entries.iter().flat_map(texts);
        if let Some(Text { line, .. }) = texts.find(|text| text.text.len() > LONGEST_TEXT) {
            return Err(format!("line {line} is over the limit of {MESSAGE_UNITS} characters"));
        }
        if earlier.len() >= limits::COLUMNS {
            return Err(format!(
                "the sheets have more columns together than the limit of {}",
                limits::COLUMNS
            ));
        }
        let mut others = earlier.iter().filter(|other| other.column.and(self.column).is_none());
        match (&self.language, others.find(|other| other.shares_language(self))) {
            (Some(code), Some(other)) => {
                Err(format!("its language is `{code}`, as is that of {}", other.path.display()))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn shares_language(&self, other: &Self) -> bool {
        let codes = self.language.as_deref().zip(other.language.as_deref());
        codes.is_some_and(|(own, other)| same_language(own, other))
    }

    /// What gives a message a name of its own.
    pub(super) fn key_word(&self) -> &'static str {
        if self.column.is_some() { "key" } else { "msgctxt" }
    }

    /// How to give a message `flag`.
    pub(super) fn flag_advice(&self, flag: &str) -> String {
        match self.column {
            Some(_) => format!("write `{flag}` in a column `flags`"),
            None => format!("flag the entry `#, {flag}`"),
        }
    }

    /// What follows the file's name to say which of its columns is meant.
    pub(super) fn heading(&self) -> String {
        self.column.and(self.language.as_ref()).map_or(String::new(), |code| format!(" ({code})"))
    }

    /// `path:line: problem`, which editors can follow.
    pub(super) fn note(&self, line: usize, problem: impl fmt::Display) -> String {
        format!("{}:{line}:{} {problem}", self.path.display(), self.heading())
    }

    pub(super) fn fault(&self, line: usize, problem: impl fmt::Display) -> Error {
        Error::new(self.note(line, problem)).blame(Blame::Source(self.index))
    }

    /// An error whose text names its line.
    pub(super) fn unreadable(&self, problem: String) -> Error {
        Error::file(&self.path, problem).blame(Blame::Source(self.index))
    }

    /// The plural rule. A file that translates no plural needs none, and often has a template's.
    pub(super) fn rule(&self) -> Result<Option<Rule>> {
        let is_plural = |entry: &&Entry| entry.plural_id.is_some() && entry.is_translated();
        let Some(plural) = self.catalogue.entries.iter().find(is_plural) else { return Ok(None) };
        let (owner, example) = match self.column {
            Some(_) => {
                ("the rule in", "the row `Plural-Forms`, such as `nplurals=2; plural=n != 1;`")
            }
            None => (
                "the header's",
                "the header, such as \"Plural-Forms: nplurals=2; plural=n != 1;\\n\"",
            ),
        };
        match (self.catalogue.header_field("Plural-Forms"), &self.catalogue.header) {
            (Some(text), Some(header)) => Rule::parse(text).map(Some).map_err(|problem| {
                self.fault(header.line, format!("{owner} Plural-Forms {problem}"))
            }),
            _ => Err(self.fault(plural.id.line, format!("plural forms need a rule in {example}"))),
        }
    }
}
