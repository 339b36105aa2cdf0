//! The string and character literals of Rust source.
//!
//! Inside a macro, `proc-macro2` would hand the text to the compiler's own lexer, which reports
//! errors in it as errors of the calling crate. Only comments and quotes matter here.

use super::message::Message;
use crate::files::Reading;

pub(super) fn literals(source: &str) -> Reading<Vec<Message>> {
    let (mut rest, mut line, mut found) = (source, 1, Vec::new());
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let (prefix, after) = rest.split_at(word);
        let scanned = if rest.starts_with("//") {
            Some((None, rest.find('\n').unwrap_or(rest.len())))
        } else if rest.starts_with("/*") {
            block_comment(rest).map(|length| (None, length))
        } else if matches!(prefix, "r" | "br" | "cr")
            && after.trim_start_matches('#').starts_with('"')
        {
            raw(after).map(|(text, length)| (Some(text), word + length))
        } else if matches!(prefix, "" | "b" | "c") && (after.starts_with('"') || is_char(after)) {
            quoted(after, prefix == "c").map(|(text, length)| (Some(text), word + length))
        } else {
            Some((None, word.max(first.len_utf8())))
        };
        let (text, length) = scanned.ok_or_else(|| {
            format!("the string or comment that starts on line {line} is not valid Rust")
        })?;
        if let Some(text) = text.filter(|_| !prefix.starts_with('b')) {
            found.push(Message::new(line, found.len(), text));
        }
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    Ok(found)
}

/// Whether `text` starts with a character literal, and not with a lifetime.
fn is_char(text: &str) -> bool {
    let mut chars = text.chars();
    chars.next() == Some('\'') && (chars.next() == Some('\\') || chars.next() == Some('\''))
}

fn block_comment(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0, 0);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"/*" => (depth, at) = (depth + 1, at + 2),
            b"*/" if depth == 1 => return Some(at + 2),
            b"*/" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
}

fn raw(text: &str) -> Option<(String, usize)> {
    let hashes = text.find('"')?;
    let body = &text[hashes + 1..];
    let length = body.find(&format!("\"{}", &text[..hashes]))?;
    Some((body[..length].to_owned(), length + 2 * (hashes + 1)))
}

/// In a C string, `\x` gives one byte of UTF-8. Bytes that are not UTF-8 are ROM codes, not text.
fn quoted(text: &str, is_c_string: bool) -> Option<(String, usize)> {
    let mut chars = text.chars();
    let quote = chars.next()?;
    let mut value = Vec::new();
    loop {
        match chars.next()? {
            end if end == quote => {
                let value = value.utf8_chunks().map(|chunk| chunk.valid()).collect();
                return Some((value, text.len() - chars.as_str().len()));
            }
            '\\' => {
                let (kind, rest) = (chars.next()?, chars.as_str());
                let hex = |digits: &str| {
                    char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)
                };
                let (character, rest) = match kind {
                    '\n' => (None, rest.trim_start()),
                    'n' => (Some('\n'), rest),
                    't' | 'r' | '0' => (None, rest),
                    'x' if is_c_string => {
                        value.push(u8::from_str_radix(rest.get(..2)?, 16).ok()?);
                        (None, &rest[2..])
                    }
                    'x' => (Some(hex(rest.get(..2)?)?), &rest[2..]),
                    'u' => {
                        let (digits, rest) = rest.strip_prefix('{')?.split_once('}')?;
                        (Some(hex(digits)?), rest)
                    }
                    other => (Some(other), rest),
                };
                character.into_iter().for_each(|character| push(&mut value, character));
                chars = rest.chars();
            }
            other => push(&mut value, other),
        }
    }
}

fn push(bytes: &mut Vec<u8>, character: char) {
    bytes.extend(character.encode_utf8(&mut [0; 4]).bytes());
}
