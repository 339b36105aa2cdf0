//! The string literals of C, Python, JSON and the languages like them.
//!
//! Only comments and quotes matter here. No file is rejected, since it may be a template or a
//! dialect; what cannot be read gives a warning.

use encoding_rs::Encoding;

use super::literal::{Literal, Numbers};
use super::message::{Message, TextFile};
use super::python;
use crate::error::excerpt;
use crate::read::escapes::body_length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    /// C, C++ and Arduino sketches.
    C,
    Python,
    Json,
    /// JavaScript, Java and others in which `\xB0` is a character and not a byte.
    Script,
    Toml,
}

/// Preprocessor lines whose strings are not the program's text.
const DIRECTIVES: [&str; 5] = ["include", "pragma", "error", "warning", "line"];

struct Scanner<'a> {
    syntax: Syntax,
    rest: &'a str,
    line: usize,
    /// The brackets that are open.
    depth: usize,
    /// The last word or sign, which is a line end at the start of a Python statement.
    previous: &'a str,
    /// The literal that the next one is joined to, if nothing comes between them.
    open: Option<Literal>,
    encoding: Option<&'static Encoding>,
    file: TextFile,
}

/// `encoding` is that of escaped bytes which are not UTF-8.
pub(super) fn strings(text: &str, syntax: Syntax, encoding: Option<&'static Encoding>) -> TextFile {
    let file = TextFile::default();
    let mut scanner = Scanner {
        syntax,
        rest: text,
        line: 1,
        depth: 0,
        previous: "\n",
        open: None,
        encoding,
        file,
    };
    while let Some(first) = scanner.rest.chars().next() {
        scanner.step(first);
    }
    scanner.close();
    scanner.file
}

impl<'a> Scanner<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.line += taken.matches('\n').count();
        taken
    }

    /// Passes a comment, a literal, a word or a sign.
    fn step(&mut self, first: char) {
        let joins_lines = self.syntax == Syntax::C || self.depth > 0;
        if let Some(length) = self.ignored_length() {
            let (line, ignored) = (self.line, self.take(length));
            if ignored.starts_with("/*") && !ignored.ends_with("*/") {
                self.file
                    .warn(line, "has a `/*` that is not closed, so no string after it is read");
            }
        } else if first.is_whitespace() && (first != '\n' || joins_lines) {
            self.take(first.len_utf8());
        } else {
            let (word, after) = self.rest.split_at(word_length(self.rest));
            if self.is_prefix(word) && after.starts_with(|quote| self.is_quote(quote)) {
                self.take(word.len());
                self.literal(word);
            } else {
                let token = self.take(word.len().max(first.len_utf8()));
                self.token(token);
            }
        }
    }

    /// The length of the comment, the directive or the escaped line end that comes next.
    fn ignored_length(&self) -> Option<usize> {
        let rest = self.rest;
        let line = || Some(rest.find('\n').unwrap_or(rest.len()));
        let has_hash_comments = matches!(self.syntax, Syntax::Python | Syntax::Toml);
        match rest.as_bytes() {
            [b'\\', b'\n', ..] => Some(2),
            // Inside a regular expression.
            [b'\\', b'/', ..] if self.syntax == Syntax::Script => Some(2),
            [b'#', ..] if has_hash_comments => line(),
            _ if has_hash_comments => None,
            [b'/', b'/', ..] => line(),
            [b'/', b'*', ..] => Some(rest[2..].find("*/").map_or(rest.len(), |end| end + 4)),
            [b'#', ..] if self.syntax == Syntax::C => {
                let name = rest[1..].trim_start_matches([' ', '\t']);
                DIRECTIVES.contains(&&name[..word_length(name)]).then(line)?
            }
            _ => None,
        }
    }

    fn is_quote(&self, character: char) -> bool {
        matches!(character, '"' | '\'') || (character == '`' && self.syntax == Syntax::Script)
    }

    fn is_prefix(&self, word: &str) -> bool {
        match self.syntax {
            Syntax::C => matches!(word.trim_end_matches('R'), "" | "u8" | "u" | "U" | "L"),
            Syntax::Python => word.len() <= 2 && word.chars().all(|it| "rbfutRBFUT".contains(it)),
            _ => word.is_empty(),
        }
    }

    fn token(&mut self, token: &'a str) {
        match (self.syntax, token) {
            // What came before was a key.
            (Syntax::Json, ":") | (Syntax::Toml, "=") => self.open = None,
            (Syntax::Json, _) if token == "\\" || token.starts_with(['“', '”', '„']) => {
                let problem = format!("has `{token}` outside a string; JSON needs straight quotes");
                self.file.warn(self.line, problem);
            }
            (_, "(" | "[" | "{") => self.depth += 1,
            (_, ")" | "]" | "}") => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.close();
        self.previous = token;
    }

    /// Reads the literal whose opening quote comes next.
    fn literal(&mut self, prefix: &str) {
        let (syntax, line) = (self.syntax, self.line);
        let has = |letters: &str| prefix.contains(|letter| letters.contains(letter));
        let is_raw = has("rR") || (syntax == Syntax::Toml && self.rest.starts_with('\''));
        let is_long = self.rest.starts_with("\"\"\"") || self.rest.starts_with("'''");
        let is_long = is_long && !matches!(syntax, Syntax::C | Syntax::Json);
        let quote = self.take(if is_long { 3 } else { 1 });
        let body = match syntax {
            Syntax::C if is_raw => self.raw_cpp_body(),
            Syntax::Toml if is_raw => self.body_up_to(quote),
            _ => self.body(quote, is_long || quote == "`"),
        };
        let Some(body) = body else {
            // A lone apostrophe is ordinary in a regular expression, or under `#if 0`.
            if quote != "'" {
                self.file.warn(line, "has a string that is not closed, and so is not read");
            }
            return;
        };
        let is_docstring = syntax == Syntax::Python && is_long && self.previous == "\n";
        if is_docstring || self.previous == "extern" {
            return;
        }
        if !matches!(syntax, Syntax::C | Syntax::Python) {
            self.close();
        }
        let numbers = match syntax {
            Syntax::C if has("LU") || prefix == "u" => Numbers::Wide,
            Syntax::C => Numbers::CBytes,
            Syntax::Python if has("bB") => Numbers::Data,
            _ => Numbers::Characters,
        };
        let mut body = body.to_owned();
        if has("fFtT") {
            let fields;
            (body, fields) = python::split_fields(&body);
            let inner = strings(&fields, syntax, self.encoding).messages.into_iter();
            self.file.messages.extend(inner.map(|message| Message { line, ..message }));
        }
        if syntax == Syntax::Python && !is_raw {
            body = python::with_lone_backslashes_doubled(&body);
        }
        let literal = self.open.get_or_insert_with(|| Literal::new(line, self.encoding));
        if is_raw { literal.push_raw(&body) } else { literal.push(&body, numbers) }
    }

    fn body(&mut self, quote: &str, spans_lines: bool) -> Option<&'a str> {
        let found = body_length(self.rest, quote, spans_lines);
        let body = self.take(found.unwrap_or_else(|searched| searched));
        found.is_ok().then(|| self.take(quote.len())).map(|_| body)
    }

    /// For a literal in which a backslash cannot escape the end.
    fn body_up_to(&mut self, end: &str) -> Option<&'a str> {
        let found = self.rest.find(end);
        let body = self.take(found.unwrap_or(self.rest.len()));
        found.map(|_| self.take(end.len())).map(|_| body)
    }

    /// The text of `R"tag(text)tag"`.
    fn raw_cpp_body(&mut self) -> Option<&'a str> {
        const LONGEST_TAG: usize = 16;
        let length = self.rest.bytes().take(LONGEST_TAG + 1).position(|byte| byte == b'(')?;
        let tag = &self.take(length + 1)[..length];
        self.body_up_to(&format!("){tag}\""))
    }

    fn close(&mut self) {
        let Some(literal) = self.open.take() else { return };
        let line = literal.line;
        let (text, problem) = literal.finish();
        if let Some(problem) = problem {
            self.file.warn(line, format!("has \"{}\", {problem}", excerpt(&text)));
        }
        // Such as `'\0'`.
        if text.chars().all(char::is_control) {
            return;
        }
        let mut message = Message::new(line, self.file.messages.len(), text);
        message.has_placeholders = self.syntax != Syntax::C;
        self.file.messages.push(message);
    }
}

/// The length of the name or the number that `text` starts with. C++ may write `1'000`.
fn word_length(text: &str) -> usize {
    let is_number = text.starts_with(|first: char| first.is_ascii_digit());
    let belongs = |it: char| it.is_alphanumeric() || it == '_' || (is_number && it == '\'');
    text.find(|it| !belongs(it)).unwrap_or(text.len())
}
