//! The texts of a job: those of its catalogues, and any others that a font is to show.

use super::{is_placeholder, placeholder};
use crate::error::{Blame, Error, Result, describe};
use crate::files::{Input, Reading};
use crate::job::Job;
use crate::kind::Kind;
use crate::options::Options;
use crate::read::chars::{Texts, composed};
use crate::read::po::{Catalogue, Piece, pieces};

pub(super) struct Text {
    /// With a character for each placeholder.
    pub(super) typed: String,
    /// The names of the placeholders, by number.
    names: Vec<String>,
    pub(super) in_catalogue: bool,
    /// A `msgid`. A font takes its units only if it has them.
    pub(super) is_source: bool,
}

impl Text {
    fn new(text: &str, has_placeholders: bool) -> Reading<Self> {
        if let Some(reserved) = text.chars().find(|&character| is_placeholder(character)) {
            return Err(format!("it has {}, which is not a character", describe(&[reserved])));
        }
        let (text, mut typed, mut names) = (composed(text), String::new(), Vec::new());
        let whole = std::iter::once(Piece::Text(&text)).filter(|_| !has_placeholders);
        for piece in pieces(&text).filter(|_| has_placeholders).chain(whole) {
            match piece {
                Piece::Text(text) => typed += text,
                Piece::Placeholder(name) => {
                    typed.push(placeholder(names.len()));
                    names.push(name.to_owned());
                }
            }
        }
        Ok(Self { typed, names, in_catalogue: false, is_source: false })
    }

    /// `text`, which is this one in some order, with its placeholders as `{name}`.
    pub(super) fn named(&self, text: &str) -> String {
        let restore = |text: String, (number, name): (usize, &String)| {
            text.replace(placeholder(number), &format!("{{{name}}}"))
        };
        self.names.iter().enumerate().fold(text.to_owned(), restore)
    }
}

pub(super) fn read(job: &Job, options: &Options) -> Result<Vec<Text>> {
    let is_messages = job.kind == Kind::Messages;
    let lines: Reading<Vec<Text>> =
        options.chars.lines().map(|line| Text::new(line, true)).collect();
    let mut texts = lines.map_err(|problem| Error::usage(problem).on_option("chars"))?;
    let paths = if is_messages { &job.sources } else { &options.chars_from };
    for (index, path) in paths.iter().enumerate() {
        let blame =
            if is_messages { Blame::Source(index) } else { Blame::Option("chars_from", index) };
        texts.extend(
            of_file(&job.locate(path), options)
                .map_err(|problem| Error::file(path, problem).blame(blame))?,
        );
    }
    Ok(texts)
}

fn of_file(input: &Input, options: &Options) -> Reading<Vec<Text>> {
    let mut texts = Vec::new();
    match Texts::read(input, options.encoding)? {
        Texts::Catalogues { columns, .. } => {
            for column in columns {
                texts.extend(of_catalogue(&column.catalogue)?);
            }
        }
        Texts::Strings(file) => {
            for message in file.messages {
                texts.push(Text::new(&message.text, message.has_placeholders)?);
            }
        }
    }
    Ok(texts)
}

/// Every text, whether or not a program can show it: messages and fonts must find the same.
fn of_catalogue(catalogue: &Catalogue) -> Reading<Vec<Text>> {
    let mut texts = Vec::new();
    for entry in &catalogue.entries {
        let sources = entry.sources().map(|text| (text, true));
        for (text, is_source) in sources.chain(entry.translations.iter().map(|text| (text, false)))
        {
            let text = Text::new(&text.text, entry.has_placeholders())?;
            texts.push(Text { in_catalogue: true, is_source, ..text });
        }
    }
    Ok(texts)
}
