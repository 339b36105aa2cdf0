//! Which characters an asset holds, and the messages that they come from.

mod catalogue;
mod rust;

use std::collections::HashSet;
use std::sync::Arc;

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_public_assigned;

use self::catalogue::Needs;
use super::file::{self, Reading};
use super::po::{Catalogue, Field, Piece, pieces};
use super::text;
use crate::error::{Blame, Error, Result, is_invisible};
use crate::files::Input;
use crate::options::{self, Options, POLISH};
use crate::{Job, Kind, limits};

/// A piece of text that a display will show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// Where it starts, from 1.
    pub line: usize,
    /// The text, with its accents composed.
    pub text: String,
    /// What its `#. lcd:` comments say.
    pub field: Arc<Field>,
    /// Messages with the same number, such as plural forms, are never shown together.
    pub entry: usize,
    /// Which text of its entry it is.
    pub origin: Origin,
    has_placeholders: bool,
}

/// Which text of a `.po` entry a message is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A `msgstr`, or the text of another kind of file.
    Translation,
    /// A `msgstr` that is not shown until its `fuzzy` flag is taken off.
    Fuzzy,
    /// A `msgid` that is shown for want of a translation.
    Source,
}

impl Message {
    fn new(line: usize, entry: usize, text: String) -> Self {
        let (field, origin) = (Arc::default(), Origin::Translation);
        Self { line, text, field, entry, origin, has_placeholders: false }
    }

    /// The text at its shortest: each placeholder is one digit.
    pub fn sample(&self) -> String {
        let fill = |piece| match piece {
            Piece::Text(text) => text,
            Piece::Placeholder(_) => "0",
        };
        if self.has_placeholders {
            pieces(&self.text).map(fill).collect()
        } else {
            self.text.clone()
        }
    }
}

/// The translations of a `.po` file, the string literals of a `.rs` file, or any other file's lines.
pub fn read_messages(input: &Input, encoding: Option<&str>) -> Result<Vec<Message>> {
    let mut messages = read_with_sources(input, encoding)?;
    messages.retain(|message| message.origin != Origin::Source);
    Ok(messages)
}

/// As [`read_messages`], and the `msgid`s that are shown for want of a translation.
pub fn read_with_sources(input: &Input, encoding: Option<&str>) -> Result<Vec<Message>> {
    let encoding = encoding.map(options::encoding).transpose().map_err(Error::usage)?;
    messages(input, encoding).map_err(|problem| Error::file(input.path(), problem))
}

/// The bytes of a file of messages, if it is within the limits.
fn bounded(input: &Input) -> Reading<Vec<u8>> {
    let bytes = file::rest(file::open(input, limits::TEXT_FILE)?)?;
    let count = |marks: &[u8]| bytes.iter().filter(|byte| marks.contains(byte)).count();
    if count(b"\n").max(count(b"\r")).max(count(b"\"'") / 2) > limits::MESSAGES {
        return Err(format!("it has more lines or strings than the limit of {}", limits::MESSAGES));
    }
    Ok(bytes)
}

pub(crate) fn read_catalogue(
    input: &Input,
    encoding: Option<&'static Encoding>,
) -> Reading<Catalogue> {
    Catalogue::parse(&bounded(input)?, encoding)
}

fn has_extension(input: &Input, wanted: &str) -> bool {
    input.path().extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

fn is_catalogue(input: &Input) -> bool {
    ["po", "pot", "mo"].iter().any(|extension| has_extension(input, extension))
}

fn messages(input: &Input, encoding: Option<&'static Encoding>) -> Reading<Vec<Message>> {
    let text = || text::decode(&bounded(input)?, None, encoding);
    let mut messages = if is_catalogue(input) {
        catalogue::messages(&read_catalogue(input, encoding)?)?
    } else if has_extension(input, "rs") {
        rust::literals(&text()?)?
    } else {
        let message =
            |(text, line): (&str, _)| Message::new(line, line, text.trim_end().to_owned());
        text()?.lines().zip(1..).map(message).collect()
    };
    messages.retain(|message| !message.text.is_empty());
    for message in &mut messages {
        message.text = composed(&message.text);
    }
    Ok(messages)
}

/// Joins letters and their accents. Unlike NFC, it leaves a character that stands alone as it is:
/// firmware that prints the ohm sign needs that, and not the Greek letter. Nor does it reorder marks
/// that join nothing.
pub fn composed(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let chars: Vec<char> = text.chars().collect();
    let joins = |next: char| {
        unicode_normalization::char::is_combining_mark(next)
            || ('\u{1160}'..='\u{11ff}').contains(&next)
    };
    let mut joined = String::with_capacity(text.len());
    for cluster in chars.chunk_by(|_, &next| joins(next)) {
        match cluster {
            &[alone] => joined.push(alone),
            _ if cluster.iter().copied().nfc().count() >= cluster.len() => joined.extend(cluster),
            _ => joined.extend(cluster.iter().copied().nfc()),
        }
    }
    joined
}

/// A language's letters in both cases, in code point order.
fn both_cases(letters: &str) -> Vec<char> {
    // Georgian has capitals only for whole words, and few fonts have them.
    let cased = letters.chars().filter(|letter| !('ა'..='ჿ').contains(letter));
    let capitals = cased.map(char::to_uppercase).filter(|upper| upper.len() == 1);
    let mut both: Vec<char> = letters.chars().chain(capitals.flatten()).collect();
    both.retain(|letter| !letter.is_ascii());
    both.sort_unstable();
    both
}

/// The characters that a job asks for.
pub(crate) struct Wanted {
    /// Each once, those of `chars` first and as typed.
    pub(crate) chars: Vec<char>,
    /// Those of them that are taken only where a source has them.
    optional: HashSet<char>,
}

impl Wanted {
    /// Takes out of `missing` what the asset can do without.
    pub(crate) fn excuse(&self, missing: &mut Vec<char>) {
        let found_nothing = missing.len() == self.chars.len();
        if found_nothing && self.optional.len() == self.chars.len() {
            return;
        }
        let has_space = !missing.contains(&' ');
        let is_spare = |character| has_space && NO_BREAK_SPACES.contains(&character);
        missing.retain(|character| !self.optional.contains(character) && !is_spare(*character));
    }
}

/// The runtime shows a space for these, if the asset lacks them.
const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];

fn needs(input: &Input, options: &Options, whole_program: bool) -> Reading<Needs> {
    let needs = if is_catalogue(input) {
        catalogue::needs(&read_catalogue(input, options.encoding)?, whole_program)
    } else {
        let texts = messages(input, options.encoding)?.into_iter().map(|message| message.text);
        Needs { required: texts.collect(), optional: String::new() }
    };
    if needs.required.is_empty() && needs.optional.is_empty() {
        return Err("it has no text to take characters from".into());
    }
    Ok(needs)
}

/// The characters that the options ask for. None is invisible.
///
/// `named` are those of the icons, and `offered` are taken where they turn out to have a glyph.
pub(crate) fn wanted(
    job: &Job,
    options: &Options,
    named: &[char],
    offered: &[char],
) -> Result<Wanted> {
    let Options { chars, ranges, languages, chars_from, .. } = options;
    let default = !options.chooses_characters();
    let (mut list, mut seen) = (Vec::new(), HashSet::new());
    let mut add = |chars: &mut dyn Iterator<Item = char>| {
        list.extend(chars.filter(|&character| !is_invisible(character) && seen.insert(character)));
    };
    add(&mut composed(chars).chars());
    add(&mut named.iter().copied());
    for range in ranges {
        let private = |c: char| matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
        let chars = range.clone().filter_map(char::from_u32);
        add(&mut chars.filter(|&character| is_public_assigned(character) || private(character)));
    }
    // A font has no ROM to supply the rest of a language.
    if job.kind == Kind::Font && (default || !languages.is_empty()) {
        add(&mut (' '..='~'));
    }
    for letters in if default { &[POLISH] } else { &languages[..] } {
        add(&mut both_cases(letters).into_iter());
    }
    let catalogues = chars_from.iter().filter(|path| is_catalogue(&job.locate(path))).count();
    let whole_program = catalogues > 1 || options.chars_from_pattern;
    let mut extras: String = offered.iter().collect();
    // Text that has one needs a space to fall back on. A range is not text.
    let mut has_no_break_space = chars.contains(NO_BREAK_SPACES);
    for (index, path) in chars_from.iter().enumerate() {
        let fault = |problem| Error::file(path, problem).blame(Blame::Option("chars_from", index));
        let needs = needs(&job.locate(path), options, whole_program).map_err(fault)?;
        add(&mut needs.required.chars());
        has_no_break_space |= needs.required.contains(NO_BREAK_SPACES);
        extras += &needs.optional;
    }
    if has_no_break_space || extras.contains(NO_BREAK_SPACES) {
        extras.push(' ');
    }
    let required = list.len();
    list.extend(extras.chars().filter(|&extra| !is_invisible(extra) && seen.insert(extra)));
    let optional = list[required..].iter().copied().collect();
    let limit = if job.kind == Kind::Font { limits::FONT_CHARS } else { limits::HD44780_CHARS };
    match list.len() {
        0 => Err(Error::new("no visible characters were asked for")),
        count if count > limit => Err(Error::new(format!(
            "{count} characters were asked for, over the limit of {limit} for {}",
            job.kind.command()
        ))),
        _ => Ok(Wanted { chars: list, optional }),
    }
}
