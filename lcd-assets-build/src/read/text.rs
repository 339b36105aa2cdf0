//! Bytes to text: encodings, line ends and accents.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;

use super::file;
use crate::files::{Input, Reading};
use crate::limits;

/// The upper half of DOS's Western code page.
const CP850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

/// An encoding that a file may declare. gettext has one that `encoding_rs` lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TextEncoding {
    Standard(&'static Encoding),
    Cp850,
}

impl TextEncoding {
    pub(super) const UTF_8: Self = Self::Standard(UTF_8);

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Standard(encoding) => encoding.name(),
            Self::Cp850 => "CP850",
        }
    }

    /// The text, and whether some bytes were not valid.
    pub(super) fn decode(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        match self {
            Self::Standard(encoding) => encoding.decode_without_bom_handling(bytes),
            Self::Cp850 => {
                let table: Vec<char> = ('\0'..='\x7f').chain(CP850.chars()).collect();
                (bytes.iter().map(|&byte| table[usize::from(byte)]).collect(), false)
            }
        }
    }
}

/// The bytes of a file of messages, if it is within the limits.
pub(crate) fn read(input: &Input) -> Reading<Vec<u8>> {
    let bytes = file::rest(input.open(limits::TEXT_FILE)?)?;
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err("it is not text, but a workbook or a document such as .xlsx, .ods or .xls; \
            save a spreadsheet as CSV in UTF-8"
            .into());
    }
    let mut counts = [0; 256];
    bytes.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    let [feeds, returns, double, single] = b"\n\r\"'".map(|mark| counts[usize::from(mark)]);
    if [feeds, returns, (double + single) / 2].iter().any(|&count| count > limits::MESSAGES) {
        return Err(format!("it has more lines or strings than the limit of {}", limits::MESSAGES));
    }
    Ok(bytes)
}

/// Decodes a text file, with `\n` for every line end.
///
/// A byte-order mark decides. Else the file is UTF-8 if it can be, and otherwise in the `given`
/// encoding or the one that it has `declared`.
pub(super) fn decode(
    bytes: &[u8],
    declared: Option<TextEncoding>,
    given: Option<&'static Encoding>,
) -> Reading<String> {
    // Joined files have byte-order marks in the middle.
    Ok(decode_with_marks(bytes, declared, given)?.replace('\u{feff}', ""))
}

/// As [`decode`], but byte-order marks after the first are kept.
pub(super) fn decode_with_marks(
    bytes: &[u8],
    declared: Option<TextEncoding>,
    given: Option<&'static Encoding>,
) -> Reading<String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("it is UTF-32; save it as UTF-8".into());
    }
    let (encoding, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (TextEncoding::Standard(encoding), &bytes[mark..]),
        None => (unmarked(bytes, declared, given)?, bytes),
    };
    let (text, damaged) = encoding.decode(bytes);
    if damaged {
        let line = text.split('\u{fffd}').next().unwrap_or("").matches('\n').count() + 1;
        let advice = "name its encoding, such as --encoding windows-1250 or --encoding iso-8859-2";
        return Err(format!(
            "line {line} is not valid {}; save it as UTF-8, or {advice}",
            encoding.name()
        ));
    }
    if text.contains('\0') {
        return Err("it is not text, or it is UTF-16 without a byte-order mark; \
            save it as UTF-8, or add --encoding utf-16le"
            .into());
    }
    // DOS editors end a file with Ctrl-Z.
    Ok(text.trim_end_matches('\x1a').replace("\r\n", "\n").replace('\r', "\n"))
}

fn unmarked(
    bytes: &[u8],
    declared: Option<TextEncoding>,
    given: Option<&'static Encoding>,
) -> Reading<TextEncoding> {
    if let Some(wide) = given.filter(|&given| given == UTF_16LE || given == UTF_16BE) {
        return Ok(TextEncoding::Standard(wide));
    }
    let utf8 = str::from_utf8(bytes).is_ok();
    match (
        declared.filter(|&declared| declared != TextEncoding::UTF_8),
        given.map(TextEncoding::Standard),
    ) {
        (Some(declared), None) if utf8 && !bytes.is_ascii() => Err(format!(
            "it declares the charset {} but reads as UTF-8; correct its header, or add --encoding utf-8",
            declared.name()
        )),
        (Some(declared), Some(given)) if utf8 && declared == given => Ok(given),
        _ if utf8 => Ok(TextEncoding::UTF_8),
        (declared, given) => Ok(declared.or(given).unwrap_or(TextEncoding::UTF_8)),
    }
}

/// As many whole characters from the start of `text` as `most_bytes` hold.
pub(super) fn start(text: &str, most_bytes: usize) -> &str {
    (0..=most_bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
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
