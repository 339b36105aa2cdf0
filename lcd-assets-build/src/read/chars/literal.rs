//! The text of a string literal, with its escapes decoded.

use encoding_rs::Encoding;

use crate::error::excerpt;
use crate::read::escapes::{Token, tokens};

/// What `\xB0` and `\260` stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Numbers {
    /// Bytes of text, and `\x` takes every hex digit after it.
    CBytes,
    /// Bytes that may not be text at all, as in Python's `b""`.
    Data,
    /// The code points up to U+00FF.
    Characters,
    /// Any code point, as in C's `L""`.
    Wide,
}

/// One string, which may be written as several literals in a row.
pub(super) struct Literal {
    pub(super) line: usize,
    /// That of escaped bytes which are not UTF-8.
    encoding: Option<&'static Encoding>,
    text: String,
    /// From the first escaped byte beyond ASCII on. One character may be several escapes.
    undecoded: Vec<u8>,
    /// The first half of a surrogate pair.
    high: Option<u32>,
    may_be_data: bool,
    has_bad_bytes: bool,
    problem: Option<String>,
}

impl Literal {
    pub(super) fn new(line: usize, encoding: Option<&'static Encoding>) -> Self {
        Self {
            line,
            encoding,
            text: String::new(),
            undecoded: Vec::new(),
            high: None,
            may_be_data: false,
            has_bad_bytes: false,
            problem: None,
        }
    }

    /// Adds text that has no escapes.
    pub(super) fn push_raw(&mut self, body: &str) {
        body.chars().for_each(|character| self.push_char(character));
    }

    pub(super) fn push(&mut self, body: &str, numbers: Numbers) {
        let is_c = matches!(numbers, Numbers::CBytes | Numbers::Wide);
        if numbers == Numbers::CBytes
            && tokens(body, usize::MAX).any(|token| matches!(token, Token::Number(0x100..)))
        {
            self.report("in which `\\x` takes every hex digit after it; end the string after the byte, as in \"\\xB0\" \"C\"");
        }
        self.may_be_data |= numbers == Numbers::Data;
        // An escape that is too long for a byte is read as it was meant.
        let is_valid = |token| !matches!(token, Token::Number(0x100..)) || numbers == Numbers::Wide;
        let digits = if is_c && tokens(body, 8).all(is_valid) { 8 } else { 2 };
        for token in tokens(body, digits) {
            match (token, numbers) {
                (Token::Char(character), _) => self.push_char(character),
                (Token::Number(byte), Numbers::CBytes | Numbers::Data) => {
                    self.push_byte(byte as u8)
                }
                (Token::Number(code) | Token::Code(code), _) => self.push_code(code),
                (Token::Named(name), _) => {
                    self.push_char('?');
                    self.report(format!(
                    "whose `\\N{{{}}}` is not read; write the character itself, or its \\u escape",
                    excerpt(name)
                ));
                }
            }
        }
    }

    /// The text, and the rest of a sentence about it if it could not all be read.
    pub(super) fn finish(mut self) -> (String, Option<String>) {
        self.decode();
        self.end_pair();
        if self.has_bad_bytes {
            // Such as a u8g2 font.
            if self.may_be_data || self.text.contains('\0') {
                return (String::new(), None);
            }
            self.report(match self.encoding {
                Some(encoding) => {
                    format!("whose escaped bytes are not UTF-8 or {}", encoding.name())
                }
                None => {
                    "whose escaped bytes are not UTF-8; if they are text and not the display's \
                    own codes, name their encoding, such as --encoding iso-8859-1"
                        .into()
                }
            });
        }
        (self.text, self.problem)
    }

    fn report(&mut self, problem: impl Into<String>) {
        self.problem.get_or_insert(problem.into());
    }

    fn push_byte(&mut self, byte: u8) {
        if byte.is_ascii() && self.undecoded.is_empty() {
            self.text.push(byte.into());
        } else {
            self.undecoded.push(byte);
        }
    }

    fn push_char(&mut self, character: char) {
        self.end_pair();
        // In Shift JIS and Big5 the second byte of a character may be a letter.
        if character.is_ascii() {
            return self.push_byte(character as u8);
        }
        self.decode();
        self.text.push(character);
    }

    fn push_code(&mut self, code: u32) {
        let code = match (self.high, code) {
            (Some(high), 0xdc00..=0xdfff) => {
                self.high = None;
                0x10000 + ((high - 0xd800) << 10) + (code - 0xdc00)
            }
            (_, 0xd800..=0xdbff) => {
                self.end_pair();
                self.high = Some(code);
                return;
            }
            _ => code,
        };
        match char::from_u32(code) {
            Some(character) => self.push_char(character),
            None => self.report_code(code),
        }
    }

    fn end_pair(&mut self) {
        if let Some(alone) = self.high.take() {
            self.report_code(alone);
        }
    }

    fn report_code(&mut self, code: u32) {
        self.report(format!("whose escape U+{code:04X} is not a character"));
    }

    /// A byte that is not text becomes `?`, as it does on the display.
    fn decode(&mut self) {
        let bytes = std::mem::take(&mut self.undecoded);
        let is_binary = self.may_be_data || bytes.contains(&0) || self.text.ends_with('\0');
        let encoding = self.encoding.filter(|_| !is_binary && str::from_utf8(&bytes).is_err());
        let decoded = encoding.and_then(|encoding| {
            encoding.output_encoding().decode_without_bom_handling_and_without_replacement(&bytes)
        });
        if let Some(text) = decoded {
            self.text += &text;
            return;
        }
        for chunk in bytes.utf8_chunks() {
            self.text += chunk.valid();
            self.text.extend(chunk.invalid().iter().map(|_| '?'));
            self.has_bad_bytes |= !chunk.invalid().is_empty();
        }
    }
}
