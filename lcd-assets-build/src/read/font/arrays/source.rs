//! The initialised constants of a C or C++ file, without its comments and inactive lines.

use std::collections::HashMap;

use crate::error::excerpt;
use crate::files::Reading;
use crate::limits::{self, MEGABYTE};
use crate::read::escapes::body_length;

/// The most words and signs before a constant's `=` that are looked at.
const LONGEST_HEAD: usize = 32;

/// An array, or a `GFXfont`, with its value.
pub(super) struct Constant<'a> {
    pub(super) name: &'a str,
    /// The words and signs before its value.
    head: Vec<&'a str>,
    /// What stands between `=` and `;`.
    pub(super) value: String,
}

impl Constant<'_> {
    /// Whether `word` is in its type or among its attributes.
    pub(super) fn is_declared_with(&self, word: &str) -> bool {
        self.head.contains(&word)
    }

    pub(super) fn is_array(&self) -> bool {
        self.is_declared_with("[")
    }
}

#[derive(Default)]
pub(super) struct Source<'a> {
    pub(super) constants: Vec<Constant<'a>>,
    /// What follows the name in each `#define`.
    pub(super) macros: HashMap<&'a str, &'a str>,
}

impl<'a> Source<'a> {
    pub(super) fn read(text: &'a str) -> Reading<Self> {
        let mut scanner = Scanner { rest: text, source: Self::default(), branches: Vec::new() };
        let mut head = Vec::new();
        while let Some(token) = scanner.token()? {
            let opens_value = token == "=" || (token == "{" && !head.contains(&"struct"));
            match name_in(&head).filter(|_| opens_value) {
                Some(name) if token == "=" || head.last() != Some(&")") => {
                    let value = scanner.value(name, token.trim_matches('='))?;
                    let head = std::mem::take(&mut head);
                    scanner.source.constants.push(Constant { name, head, value });
                }
                _ if matches!(token, ";" | "{" | "}" | "=") => head.clear(),
                _ if head.len() < LONGEST_HEAD => head.push(token),
                _ => {}
            }
            if scanner.source.constants.len() + scanner.source.macros.len() > limits::C_NAMES {
                return Err(format!("it defines more than the limit of {} names", limits::C_NAMES));
            }
        }
        Ok(scanner.source)
    }

    pub(super) fn array(&self, name: &str) -> Option<&Constant<'a>> {
        self.constants.iter().find(|constant| constant.name == name && constant.is_array())
    }
}

/// The name that `head` declares, if that is an array or a `GFXfont`.
fn name_in<'a>(head: &[&'a str]) -> Option<&'a str> {
    let name = match head.iter().position(|&token| token == "[") {
        // An assignment to an element has no type before the name.
        Some(bracket) => head[..bracket].last().filter(|_| bracket > 1),
        None => {
            let after_type = head.iter().skip_while(|&&token| token != "GFXfont").skip(1);
            after_type.into_iter().find(|token| !matches!(**token, "const" | "PROGMEM"))
        }
    };
    name.copied().filter(|name| name.bytes().all(is_in_word))
}

pub(super) fn is_in_word(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_')
}

/// The length of the word, literal or sign that `text` starts with.
pub(super) fn token_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut length = 0;
    while length < bytes.len() && is_in_word(bytes[length]) {
        length += 1;
    }
    match bytes.first() {
        // One that is not closed takes the rest of its line.
        Some(b'"' | b'\'') => {
            body_length(&text[1..], &text[..1], false).map_or_else(|end| end + 1, |end| end + 2)
        }
        _ if length == 0 => text.chars().next().map_or(0, char::len_utf8),
        _ => length,
    }
}

/// Where the reader is in one `#if`.
#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    NotYetTaken,
    /// An earlier branch was taken, or the whole `#if` is inactive.
    Passed,
}

struct Scanner<'a> {
    rest: &'a str,
    source: Source<'a>,
    branches: Vec<Branch>,
}

impl<'a> Scanner<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    /// The rest of the line. A backslash does not continue it: converters end comments with one.
    fn line(&mut self) -> &'a str {
        let bytes = self.rest.as_bytes();
        let mut length = 0;
        while length < bytes.len() && !matches!(bytes[length], b'\n' | b'\r') {
            length += 1;
        }
        self.take(length)
    }

    fn is_active(&self) -> bool {
        self.branches.last().is_none_or(|&branch| branch == Branch::Taken)
    }

    /// Skips spaces, comments, directives and inactive lines.
    fn skip(&mut self, in_value: bool) -> Reading<()> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            match self.rest.as_bytes() {
                [b'/', b'/', ..] => _ = self.line(),
                [b'/', b'*', ..] => {
                    self.rest = self.rest[2..].split_once("*/").map_or("", |(_, rest)| rest);
                }
                [b'#', ..] => self.directive(in_value)?,
                [_, ..] if !self.is_active() => _ = self.take(token_length(self.rest)),
                _ => return Ok(()),
            }
        }
    }

    fn token(&mut self) -> Reading<Option<&'a str>> {
        self.skip(false)?;
        Ok(Some(self.take(token_length(self.rest))).filter(|token| !token.is_empty()))
    }

    /// All up to the next `;`, of which `start` has been read.
    fn value(&mut self, name: &str, start: &str) -> Reading<String> {
        let mut value = start.to_owned();
        loop {
            self.skip(true)?;
            let room = limits::C_ARRAY.saturating_sub(value.len());
            let bytes = self.rest.as_bytes();
            let (mut length, end) = (0, bytes.len().min(room + 1));
            while length < end && !matches!(bytes[length], b';' | b'/' | b'#' | b'"' | b'\'') {
                length += 1;
            }
            if length > room || room == 0 {
                let (name, limit) = (excerpt(name), limits::C_ARRAY as u64 / MEGABYTE);
                return Err(format!("the array `{name}` is over the limit of {limit} MB of text"));
            }
            match bytes.first() {
                None => return Err(format!("it is cut short, inside `{}`", excerpt(name))),
                Some(b';') => return Ok(value),
                _ if length == 0 => {
                    value += self.take(token_length(self.rest.get(..end).unwrap_or(self.rest)));
                }
                _ => value += self.take(length),
            }
            value.push(' ');
        }
    }

    fn directive(&mut self, in_value: bool) -> Reading<()> {
        let start = &self.rest[1..];
        let line = self.line()[1..].split("//").next().unwrap_or_default();
        // A comment that starts on this line may go on over the next ones.
        let line = line.split_once("/*").map_or(line, |(before, _)| {
            self.rest = &start[before.len()..];
            before
        });
        let (keyword, argument) = first_word(line);
        let branch = |scanner: &Self| match scanner.holds(keyword, argument) {
            Some(true) => Ok(Branch::Taken),
            Some(false) => Ok(Branch::NotYetTaken),
            // Around a font, a condition asks for room or a platform, and the font is wanted.
            None if !in_value => Ok(Branch::Taken),
            // Inside one, it names a switch that is off unless the file defines it.
            None if argument.bytes().all(|byte| is_in_word(byte) || b"() ".contains(&byte)) => {
                Ok(Branch::NotYetTaken)
            }
            None => Err(format!(
                "`#{}` inside an array cannot be evaluated; keep only the lines that apply",
                excerpt(line.trim())
            )),
        };
        let next = match keyword {
            "if" | "ifdef" | "ifndef" if self.is_active() => branch(self)?,
            "if" | "ifdef" | "ifndef" => Branch::Passed,
            "elif" | "else" => match self.branches.pop() {
                Some(Branch::NotYetTaken) => branch(self)?,
                Some(_) => Branch::Passed,
                None => return Ok(()),
            },
            "endif" => {
                self.branches.pop();
                return Ok(());
            }
            "define" if self.is_active() && self.source.macros.len() <= limits::C_NAMES => {
                let (name, text) = first_word(argument);
                self.source.macros.insert(name, text);
                return Ok(());
            }
            _ => return Ok(()),
        };
        self.branches.push(next);
        Ok(())
    }

    /// `None` if the condition rests on something outside the file, or is more than one name.
    fn holds(&self, keyword: &str, condition: &str) -> Option<bool> {
        let bare = |text: &'_ str| text.trim_matches(['(', ')', ' ', '\t']).to_owned();
        let (condition, macros) = (bare(condition), &self.source.macros);
        match keyword {
            "else" => Some(true),
            "ifndef" => Some(!macros.contains_key(&*condition)),
            "ifdef" => macros.contains_key(&*condition).then_some(true),
            _ => match bare(macros.get(&*condition).unwrap_or(&&*condition)).as_str() {
                "true" => Some(true),
                "false" => Some(false),
                number => number.parse::<i64>().ok().map(|number| number != 0),
            },
        }
    }
}

fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_at(text.bytes().take_while(|&byte| is_in_word(byte)).count());
    (word, rest.trim())
}
