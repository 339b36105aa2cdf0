//! The words of a `.po` file: keywords, strings and comments.

use super::Text;
use super::charset::Escapes;
use crate::error::excerpt;
use crate::files::Reading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Domain,
    Context,
    Id,
    PluralId,
    Translation,
    /// `msgstr[N]`.
    Form(usize),
}

/// A keyword with its strings, and the comments before it.
pub(super) struct Statement {
    pub(super) comments: Vec<Text>,
    pub(super) keyword: Keyword,
    pub(super) value: Text,
}

pub(super) struct Lexer<'a> {
    rest: &'a str,
    line: usize,
    escapes: Escapes,
    /// Those passed since the last keyword or string.
    comments: Vec<Text>,
}

/// A string being read. One character may be several escapes, even in several strings.
#[derive(Default)]
struct Value {
    text: String,
    /// From the first escaped byte beyond ASCII on.
    undecoded: Vec<u8>,
}

impl Value {
    fn push_byte(&mut self, byte: u8) {
        if byte.is_ascii() && self.undecoded.is_empty() {
            self.text.push(byte.into());
        } else {
            self.undecoded.push(byte);
        }
    }
}

/// Joined files have byte-order marks in the middle.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, escapes: Escapes) -> Self {
        Self { rest: text, line: 1, escapes, comments: Vec::new() }
    }

    /// The next statement, or `None` at the end of the file.
    pub(super) fn statement(&mut self) -> Reading<Option<Statement>> {
        self.skip_blanks();
        if self.rest.is_empty() {
            return Ok(None);
        }
        let (line, comments) = (self.line, std::mem::take(&mut self.comments));
        let keyword = self.keyword()?;
        self.skip_blanks();
        if !self.rest.starts_with('"') {
            return Err(format!(
                "line {line} of the .po file has no string in straight quotes after its keyword"
            ));
        }
        let mut value = Value::default();
        while self.rest.starts_with('"') {
            self.comments.clear();
            self.string(&mut value)?;
            self.skip_blanks();
        }
        self.decode(&mut value, line)?;
        Ok(Some(Statement { comments, keyword, value: Text { line, text: value.text } }))
    }

    fn fault(&self, problem: &str, at: &str) -> String {
        let quoted = excerpt(at.lines().next().unwrap_or("").trim_end());
        format!("line {} of the .po file {problem}: `{quoted}`", self.line)
    }

    fn take(&mut self) -> Option<char> {
        let mut chars = self.rest.chars();
        let character = chars.next()?;
        self.rest = chars.as_str();
        self.line += usize::from(character == '\n');
        Some(character)
    }

    /// Takes the characters of this line for which `wanted` holds.
    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| c == '\n' || !wanted(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    /// Passes white space and comments.
    fn skip_blanks(&mut self) {
        loop {
            if self.rest.starts_with(is_blank) || self.rest.starts_with("\\\n") {
                self.take();
            } else if self.rest.starts_with("#~") {
                // An obsolete entry takes its comments with it.
                self.take_while(|_| true);
                self.comments.clear();
            } else if self.rest.starts_with('#') {
                let text = self.take_while(|_| true)[1..].trim_end().to_owned();
                self.comments.push(Text { line: self.line, text });
            } else {
                return;
            }
        }
    }

    fn keyword(&mut self) -> Reading<Keyword> {
        let start = self.rest;
        Ok(match self.take_while(|c| c.is_ascii_alphanumeric() || c == '_') {
            "domain" => Keyword::Domain,
            "msgctxt" => Keyword::Context,
            "msgid" => Keyword::Id,
            "msgid_plural" => Keyword::PluralId,
            "msgstr" if self.punctuation('[') => {
                self.skip_blanks();
                match (self.take_while(|c| c.is_ascii_digit()).parse(), self.punctuation(']')) {
                    (Ok(number), true) => Keyword::Form(number),
                    _ => return Err(self.fault("has no number in its brackets", start)),
                }
            }
            "msgstr" => Keyword::Translation,
            _ if start.starts_with('"') => {
                return Err(self.fault("has a string with no keyword before it", start));
            }
            _ => return Err(self.fault("is not msgid, msgstr or a comment", start)),
        })
    }

    /// Takes `mark` if it comes next.
    fn punctuation(&mut self, mark: char) -> bool {
        self.skip_blanks();
        self.rest.starts_with(mark) && self.take().is_some()
    }

    fn string(&mut self, value: &mut Value) -> Reading<()> {
        let start = self.rest;
        self.take();
        loop {
            if value.undecoded.is_empty() {
                value.text += self.take_while(|c| c != '"' && c != '\\');
            }
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                return Err(self.fault("has no whole quoted string", start));
            }
            match self.take() {
                Some('"') | None => return Ok(()),
                Some('\\') => self.escape()?.into_iter().for_each(|byte| value.push_byte(byte)),
                Some(ascii) if ascii.is_ascii() => value.push_byte(ascii as u8),
                Some(other) => {
                    self.decode(value, self.line)?;
                    value.text.push(other);
                }
            }
        }
    }

    /// The byte that the text after a backslash stands for. A line end stands for none.
    fn escape(&mut self) -> Reading<Option<u8>> {
        let start = self.rest;
        let is_octal = |byte: &u8| (b'0'..=b'7').contains(byte);
        let octal_digits = start.bytes().take(3).take_while(is_octal).count();
        let byte = if octal_digits > 0 {
            self.rest = &start[octal_digits..];
            u8::from_str_radix(&start[..octal_digits], 8).ok()
        } else {
            match self.take() {
                Some('\n') | None => return Ok(None),
                // As in C, it takes every digit that follows.
                Some('x') => {
                    u8::from_str_radix(self.take_while(|c| c.is_ascii_hexdigit()), 16).ok()
                }
                Some('a') => Some(0x07),
                Some('b') => Some(0x08),
                Some('t') => Some(b'\t'),
                Some('n') => Some(b'\n'),
                Some('v') => Some(0x0b),
                Some('f') => Some(0x0c),
                Some('r') => Some(b'\r'),
                Some(itself @ ('\\' | '"' | '\'' | '?')) => Some(itself as u8),
                Some(_) => None,
            }
        };
        let problem = "has an escape that is not one byte (a backslash itself is written twice)";
        byte.map(Some).ok_or_else(|| self.fault(problem, &format!("\\{}", excerpt(start))))
    }

    fn decode(&self, value: &mut Value, line: usize) -> Reading<()> {
        if !value.undecoded.is_empty() {
            value.text += &self.escapes.decode(&value.undecoded).map_err(|encoding| {
                format!(
                    "line {line} of the .po file has escapes that are not valid {encoding}; \
                     declare their charset in its header, or add --encoding"
                )
            })?;
            value.undecoded.clear();
        }
        Ok(())
    }
}
