//! Backslash escapes, as C writes them and as most other languages copied them.

/// The most bytes between the braces of `\u{...}` or `\N{...}`. Unicode's longest name has 88.
const BRACED: usize = 100;

/// One character of a string literal, or one escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token<'a> {
    /// A character as it stands, or an escape such as `\n`.
    Char(char),
    /// `\xB0` or `\260`, which is a byte in some languages and a code point in others.
    Number(u32),
    /// `\u0105`, which may be half of a surrogate pair.
    Code(u32),
    /// `\N{EURO SIGN}`.
    Named(&'a str),
}

/// The tokens of the text between a literal's quotes. `\x` takes at most `hex_digits`.
pub(crate) fn tokens(body: &str, hex_digits: usize) -> impl Iterator<Item = Token<'_>> {
    let mut rest = body;
    std::iter::from_fn(move || {
        while let Some(continued) = rest.strip_prefix("\\\n") {
            rest = continued;
        }
        let first = rest.chars().next()?;
        let after = &rest[first.len_utf8()..];
        let escaped = if first == '\\' { escape(after, hex_digits) } else { None };
        let token;
        (token, rest) = escaped.unwrap_or((Token::Char(first), after));
        Some(token)
    })
}

/// The escape that `text` starts with, after its backslash, and the text that follows it.
fn escape(text: &str, hex_digits: usize) -> Option<(Token<'_>, &str)> {
    let kind = text.chars().next()?;
    let rest = &text[kind.len_utf8()..];
    let character = match kind {
        '0'..='7' => return number(text, 8, 1..=3).map(|(n, rest)| (Token::Number(n), rest)),
        'x' => return hex(rest, 1..=hex_digits).map(|(n, rest)| (Token::Number(n), rest)),
        'u' => return hex(rest, 4..=4).map(|(n, rest)| (Token::Code(n), rest)),
        'U' => return hex(rest, 8..=8).map(|(n, rest)| (Token::Code(n), rest)),
        'N' => return braced(rest).map(|(name, rest)| (Token::Named(name), rest)),
        'a' => '\x07',
        'b' => '\x08',
        't' => '\t',
        'n' => '\n',
        'v' => '\x0b',
        'f' => '\x0c',
        'r' => '\r',
        'e' => '\x1b',
        other => other,
    };
    Some((Token::Char(character), rest))
}

type Digits = std::ops::RangeInclusive<usize>;

fn number(text: &str, radix: u32, digits: Digits) -> Option<(u32, &str)> {
    let values = text.chars().take(*digits.end()).map_while(|digit| digit.to_digit(radix));
    let (count, value) = values
        .fold((0, 0u32), |(count, value), digit| (count + 1, value.wrapping_mul(radix) | digit));
    digits.contains(&count).then(|| (value, &text[count..]))
}

fn hex(text: &str, digits: Digits) -> Option<(u32, &str)> {
    match braced(text) {
        Some((inside, rest)) => Some((u32::from_str_radix(inside, 16).ok()?, rest)),
        None => number(text, 16, digits),
    }
}

fn braced(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('{')?;
    let end = inside.bytes().take(BRACED).position(|byte| byte == b'}')?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// Appends the bytes that a C compiler makes of the text between a string literal's quotes.
pub(crate) fn c_bytes(body: &str, bytes: &mut Vec<u8>) {
    for token in tokens(body, usize::MAX) {
        let character = match token {
            Token::Number(number) => {
                bytes.push(number as u8);
                continue;
            }
            Token::Char(character) => Some(character),
            Token::Code(code) => char::from_u32(code),
            Token::Named(_) => None,
        };
        let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
        bytes.extend(character.encode_utf8(&mut [0; 4]).bytes());
    }
}

/// The value of a C literal that is an integer or a character.
pub(crate) fn c_number(token: &str) -> Option<u32> {
    let (digits, radix) = match token.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&token[2..], 16),
        [b'0', b'b' | b'B', ..] => (&token[2..], 2),
        // Arduino's own binary constants.
        [b'B', ..] => (&token[1..], 2),
        [b'0', ..] => (token, 8),
        [b'\'', ..] => {
            let mut bytes = Vec::new();
            c_bytes(token[1..].strip_suffix('\'')?, &mut bytes);
            return bytes.first().filter(|_| bytes.len() == 1).map(|&byte| byte.into());
        }
        _ => (token, 10),
    };
    u32::from_str_radix(digits.trim_end_matches(['u', 'U', 'l', 'L']), radix).ok()
}

/// How far it is to the `quote` that closes a literal, or else to where the search for it ended.
pub(crate) fn body_length(body: &str, quote: &str, spans_lines: bool) -> Result<usize, usize> {
    let mut chars = body.char_indices();
    while let Some((at, character)) = chars.next() {
        match character {
            '\\' => _ = chars.next(),
            '\n' if !spans_lines => return Err(at),
            _ if body[at..].starts_with(quote) => return Ok(at),
            _ => {}
        }
    }
    Err(body.len())
}
