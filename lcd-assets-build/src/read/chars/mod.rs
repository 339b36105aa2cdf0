//! Which characters an asset holds, and the messages that they come from.

mod catalogue;
mod code;
mod format;
mod lines;
mod literal;
mod message;
mod needs;
mod python;
mod rust;
mod yaml;

use std::collections::HashSet;

use unicode_normalization::char::is_public_assigned;

use self::format::Format;
#[cfg(feature = "shape")]
pub(crate) use self::format::Texts;
pub(crate) use self::format::sheet_text;
pub use self::format::{read_messages, read_text_file};
pub use self::message::{Message, Origin, TextFile};
use self::needs::Needs;
pub use super::text::composed;
use crate::error::{Blame, Error, Result, is_invisible, is_private};
use crate::options::{Options, POLISH};
use crate::{Job, Kind, limits};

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
    pub(crate) optional: HashSet<char>,
    /// The optional ones that are written as escapes, and so are missed if they are left out.
    pub(crate) escaped: HashSet<char>,
    /// What could not be read of the files that they come from.
    pub(crate) warnings: Vec<String>,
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
pub const NO_BREAK_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];

/// Whether `character` is a thin or a wide space that a text has, so that a font without it shows a
/// plain one. A range is not text.
pub(crate) fn is_typed_space(character: char, options: &Options) -> bool {
    matches!(character, '\u{2000}'..='\u{200a}' | '\u{205f}' | '\u{3000}')
        && !NO_BREAK_SPACES.contains(&character)
        && !options.ranges.iter().any(|range| range.contains(&character.into()))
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
        let chars = range.clone().filter_map(char::from_u32);
        add(&mut chars.filter(|&character| is_public_assigned(character) || is_private(character)));
    }
    // A font has no ROM to supply the rest of a language.
    if job.kind == Kind::Font && (default || !languages.is_empty()) {
        add(&mut (' '..='~'));
    }
    for letters in if default { &[POLISH] } else { &languages[..] } {
        add(&mut both_cases(letters).into_iter());
    }
    let catalogues =
        chars_from.iter().filter(|path| Format::of_name(path) == Format::Catalogue).count();
    let whole_program = catalogues > 1 || options.chars_from_pattern;
    let mut extras: String = offered.iter().collect();
    // Text that has one needs a space to fall back on. A range is not text.
    let mut has_no_break_space = chars.contains(NO_BREAK_SPACES);
    let (mut required, mut in_passing, mut warnings) = (seen.clone(), HashSet::new(), Vec::new());
    let mut escaped = HashSet::new();
    for (index, path) in chars_from.iter().enumerate() {
        let fault = |problem| Error::file(path, problem).blame(Blame::Option("chars_from", index));
        let needs =
            Needs::read(&job.locate(path), options.encoding, whole_program).map_err(fault)?;
        for text in [&needs.whole_file, &needs.required, &needs.escaped] {
            list.extend(text.chars().filter(|&it| !is_invisible(it) && seen.insert(it)));
            has_no_break_space |= text.contains(NO_BREAK_SPACES);
        }
        required.extend(needs.required.chars());
        escaped.extend(needs.escaped.chars().filter(|it| !NO_BREAK_SPACES.contains(it)));
        in_passing.extend(needs.whole_file.chars().filter(|it| !it.is_ascii()));
        extras += &needs.optional;
        warnings.extend(needs.warnings.iter().map(|it| format!("{}: {it}", path.display())));
    }
    if has_no_break_space || extras.contains(NO_BREAK_SPACES) {
        extras.push(' ');
    }
    list.extend(extras.chars().filter(|&extra| !is_invisible(extra) && seen.insert(extra)));
    // Comments alone must not take a sketch over the limit.
    if list.len() > limit(job) {
        list.retain(|it| required.contains(it) || !in_passing.contains(it));
    }
    let optional = list.iter().copied().filter(|it| !required.contains(it)).collect();
    check_count(job, list.len())?;
    Ok(Wanted { chars: list, optional, escaped: &escaped - &required, warnings })
}

fn limit(job: &Job) -> usize {
    if job.kind == Kind::Font { limits::FONT_CHARS } else { limits::HD44780_CHARS }
}

/// Fails if an asset cannot have so many characters.
pub(crate) fn check_count(job: &Job, count: usize) -> Result<()> {
    let limit = limit(job);
    match count {
        0 => Err(Error::new("no visible characters were asked for")),
        count if count > limit => Err(Error::new(format!(
            "{count} characters were asked for, over the limit of {limit} for {}",
            job.kind.command()
        ))),
        _ => Ok(()),
    }
}
