//! A job's catalogues, and what their headers say.

use std::fmt;
use std::path::{Path, PathBuf};

use super::names::same_language;
use crate::error::{Blame, Error, Result, excerpt};
use crate::options::{Options, language_code};
use crate::pack::messages::MESSAGE_UNITS;
use crate::read::chars::read_catalogue;
use crate::read::po::{Catalogue, Entry, Rule, Text};
use crate::{Job, limits};

/// The bytes of a text that cannot be within the limit, and so is not looked into.
const LONGEST_TEXT: usize = 4 * MESSAGE_UNITS;

pub(super) struct File {
    index: usize,
    pub(super) path: PathBuf,
    pub(super) catalogue: Catalogue,
    /// A `.pot` template has none.
    pub(super) language: Option<String>,
}

pub(super) fn too_much_text() -> String {
    let limit = limits::TEXT_FILE / limits::MEGABYTE;
    format!("the languages have more text together than the limit of {limit} MB")
}

pub(super) fn read(job: &Job, options: &Options) -> Result<Vec<File>> {
    if job.sources.is_empty() {
        return Err(Error::usage("messages need a .po file for each language"));
    }
    if job.sources.len() > limits::LANGUAGES {
        let (count, limit) = (job.sources.len(), limits::LANGUAGES);
        return Err(Error::new(format!("{count} catalogues are over the limit of {limit}")));
    }
    let (mut files, mut weight): (Vec<File>, u64) = (Vec::new(), 0);
    for (index, path) in job.sources.iter().enumerate() {
        job.report("reading", index, job.sources.len());
        let fault = |problem| Error::file(path, problem).blame(Blame::Source(index));
        let catalogue = read_catalogue(&job.locate(path), options.encoding).map_err(fault)?;
        if let Some(long) =
            catalogue.entries.iter().flat_map(texts).find(|text| text.text.len() > LONGEST_TEXT)
        {
            return Err(fault(format!(
                "line {} is over the limit of {MESSAGE_UNITS} characters",
                long.line
            )));
        }
        weight += catalogue.entries.iter().map(weigh).sum::<u64>();
        if weight > limits::TEXT_FILE {
            return Err(fault(too_much_text()));
        }
        let language = language(path, &catalogue).map_err(fault)?;
        for other in &files {
            let codes = language.as_deref().zip(other.language.as_deref());
            if let Some((code, _)) = codes.filter(|(code, other)| same_language(code, other)) {
                let other = other.path.display();
                return Err(fault(format!("its language is `{code}`, as is that of {other}")));
            }
        }
        files.push(File { index, path: path.clone(), catalogue, language });
    }
    Ok(files)
}

fn texts(entry: &Entry) -> impl Iterator<Item = &Text> {
    entry.sources().chain(&entry.translations).chain(&entry.comments)
}

/// About the bytes that `entry` has in its file.
fn weigh(entry: &Entry) -> u64 {
    let bytes: usize = texts(entry).map(|text| text.text.len() + "msgid \"\"".len()).sum();
    (bytes + entry.context.as_ref().map_or(0, String::len)) as u64
}

/// From the header, or else from a file name such as `pt_BR.po`.
fn language(path: &Path, catalogue: &Catalogue) -> Result<Option<String>, String> {
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pot")) {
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
    /// `path:line: problem`, which editors can follow.
    pub(super) fn note(&self, line: usize, problem: impl fmt::Display) -> String {
        format!("{}:{line}: {problem}", self.path.display())
    }

    pub(super) fn fault(&self, line: usize, problem: impl fmt::Display) -> Error {
        Error::new(self.note(line, problem)).blame(Blame::Source(self.index))
    }

    /// A fault whose text names its line.
    pub(super) fn unreadable(&self, problem: String) -> Error {
        Error::file(&self.path, problem).blame(Blame::Source(self.index))
    }

    /// The plural rule. A file that translates no plural needs none, and often has a template's.
    pub(super) fn rule(&self) -> Result<Rule> {
        let is_plural = |entry: &&Entry| entry.plural_id.is_some() && entry.is_translated();
        let Some(plural) = self.catalogue.entries.iter().find(is_plural) else {
            return Ok(Rule::english());
        };
        match (self.catalogue.header_field("Plural-Forms"), &self.catalogue.header) {
            (Some(text), Some(header)) => Rule::parse(text).map_err(|problem| {
                self.fault(header.line, format!("the header's Plural-Forms {problem}"))
            }),
            _ => Err(self.fault(
                plural.id.line,
                "plural forms need a rule in the header, such as \
                 \"Plural-Forms: nplurals=2; plural=n != 1;\\n\"",
            )),
        }
    }
}
