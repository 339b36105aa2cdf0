//! Files whose messages are their lines.

use super::literal::{Literal, Numbers};
use super::message::{Message, TextFile};

/// XML's own entities, and those of HTML that displays' texts use most.
const ENTITIES: [(&str, char); 9] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", '\u{a0}'),
    ("deg", '°'),
    ("micro", 'µ'),
    ("euro", '€'),
];
const LONGEST_ENTITY: usize = 32;

pub(super) fn plain(text: &str) -> TextFile {
    let message = |(text, line): (&str, _)| Message::new(line, line, text.trim_end().to_owned());
    let messages = text.lines().zip(1..).map(message).collect();
    TextFile { messages, is_plain: true, ..TextFile::default() }
}

/// Lines that may write a character as `\u0105` or as `&#261;`.
pub(super) fn escaped(text: &str) -> TextFile {
    let mut file = plain(text);
    let mut unknown = None;
    for message in &mut file.messages {
        let mut literal = Literal::new(message.line, None);
        literal.push(&message.text, Numbers::Characters);
        let (text, entity) = without_entities(&literal.finish().0);
        unknown = unknown.or(entity.map(|name| (message.line, name)));
        message.text = text;
    }
    if let Some((line, name)) = unknown {
        file.warn(line, format!("has `&{name};`, which is not read; write the character itself"));
    }
    file
}

/// As [`escaped`], but only `\u0105` is an escape, and any other backslash is text.
pub(super) fn markup(text: &str) -> TextFile {
    let mut parts = text.split('\\');
    let mut doubled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let digits = part.strip_prefix('u').and_then(|rest| rest.get(..4));
        let is_escape = digits.is_some_and(|it| it.bytes().all(|byte| byte.is_ascii_hexdigit()));
        doubled.extend([if is_escape { r"\" } else { r"\\" }, part]);
    }
    escaped(&doubled)
}

/// The text, and the name of an entity in it that is not known.
fn without_entities(text: &str) -> (String, Option<String>) {
    let mut parts = text.split('&');
    let (mut plain, mut unknown) = (parts.next().unwrap_or_default().to_owned(), None);
    for part in parts {
        let is_name = |name: &str| {
            (1..=LONGEST_ENTITY).contains(&name.len())
                && name.chars().all(|it| it.is_ascii_alphanumeric() || it == '#')
        };
        let reference = part.split_once(';').filter(|(name, _)| is_name(name));
        match reference.map(|(name, rest)| (name, entity(name), rest)) {
            Some((_, Some(character), rest)) => {
                plain.extend([character].into_iter().chain(rest.chars()))
            }
            other => {
                unknown = unknown.or(other.map(|(name, ..)| name.to_owned()));
                plain.extend(["&", part]);
            }
        }
    }
    (plain, unknown)
}

fn entity(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return ENTITIES.iter().find(|(known, _)| *known == name).map(|&(_, character)| character);
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?)
}
