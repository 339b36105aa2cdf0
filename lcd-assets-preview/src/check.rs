//! The messages that an HD44780 display cannot show.

use std::collections::BTreeSet;
use std::path::PathBuf;

use lcd_assets_build::__private::{Input, describe, read_messages, showable};
use lcd_assets_build::{Error, Job};

use crate::display::{self, Display};
use crate::loaded::Loaded;

/// What is wrong with one message.
pub struct Problem {
    /// The file that has the message.
    pub file: PathBuf,
    /// Where it starts, from 1.
    pub line: usize,
    /// The message.
    pub text: String,
    /// `missing`, `slots` or `size`.
    pub kind: &'static str,
    /// The rest of a sentence whose subject is the message.
    pub detail: String,
}

/// What a check found.
pub struct Report {
    /// How many messages were read.
    pub messages: usize,
    /// In the order of the files.
    pub problems: Vec<Problem>,
}

/// Judges the messages of `files` on `display`, such as `20x4`, with the fonts and options of the
/// glyphs `job`.
pub fn check(
    job: Job,
    files: &[Input],
    encoding: Option<&str>,
    display: &str,
) -> Result<Report, Error> {
    let Display::Characters(glass) = Display::parse(display, false)? else {
        return Err(Error::usage(
            "check is for HD44780 displays; give a size such as --display 20x4",
        ));
    };
    let mut messages = Vec::new();
    for file in files {
        messages.extend(read_messages(file, encoding)?.into_iter().map(|message| (file, message)));
    }
    let chars = |text: &str| text.chars().filter(|&c| c != '\n').collect::<BTreeSet<char>>();
    let all: BTreeSet<char> =
        messages.iter().flat_map(|(_, message)| chars(&message.text)).collect();
    let takes_slot = showable(&job, &Vec::from_iter(all))?;
    let wanted: String = takes_slot.keys().chain(takes_slot.is_empty().then_some(&' ')).collect();
    let asset = job.option("chars", wanted).run()?;

    let (columns, rows) = (glass.columns(), glass.rows());
    // A 40x4 module has two controllers, each with its own slots.
    let slots = 8 * (usize::from(columns) * usize::from(rows)).div_ceil(80);
    Loaded::with(&asset, |loaded| {
        let Loaded::Glyphs(glyphs) = loaded else {
            return Err(Error::new("the glyphs could not be loaded"));
        };
        let mut problems = Vec::new();
        for (file, message) in &messages {
            let mut found = |kind, detail| {
                let (file, text) = (file.path().to_owned(), message.text.clone());
                problems.push(Problem { file, line: message.line, text, kind, detail });
            };
            let (known, missing): (Vec<char>, Vec<char>) =
                chars(&message.text).into_iter().partition(|c| takes_slot.contains_key(c));
            if !missing.is_empty() {
                found("missing", format!("cannot show {}", describe(&missing)));
            }
            let special: String =
                known.into_iter().filter(|character| takes_slot[character]).collect();
            let (count, shown) =
                (special.chars().count(), display::write(glass, glyphs, &message.text, None)?);
            if count > slots || !shown.plain.is_empty() {
                found(
                    "slots",
                    format!(
                        "has {count} special letters ({special}), but a controller has 8 slots"
                    ),
                );
            }
            if !shown.written.fits {
                found("size", format!("does not fit {columns}x{rows} when wrapped at words"));
            }
        }
        Ok(Report { messages: messages.len(), problems })
    })
}
