//! Bytes to text: the one place where encodings and line ends are dealt with.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::file::Reading;

/// Decodes a text file, with `\n` for every line end.
///
/// A byte-order mark decides. Else the file is UTF-8 if it can be, and otherwise in the `given`
/// encoding or the one that it has `declared`.
pub(super) fn decode(
    bytes: &[u8],
    declared: Option<&'static Encoding>,
    given: Option<&'static Encoding>,
) -> Reading<String> {
    // Joined files have byte-order marks in the middle.
    Ok(decode_with_marks(bytes, declared, given)?.replace('\u{feff}', ""))
}

/// As [`decode`], but byte-order marks after the first are kept.
pub(super) fn decode_with_marks(
    bytes: &[u8],
    declared: Option<&'static Encoding>,
    given: Option<&'static Encoding>,
) -> Reading<String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("it is UTF-32; save it as UTF-8".into());
    }
    let (encoding, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (unmarked(bytes, declared, given)?, bytes),
    };
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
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
    declared: Option<&'static Encoding>,
    given: Option<&'static Encoding>,
) -> Reading<&'static Encoding> {
    if let Some(wide) = given.filter(|&given| given == UTF_16LE || given == UTF_16BE) {
        return Ok(wide);
    }
    let utf8 = str::from_utf8(bytes).is_ok();
    match (declared.filter(|&declared| declared != UTF_8), given) {
        (Some(declared), None) if utf8 && !bytes.is_ascii() => Err(format!(
            "it declares the charset {} but reads as UTF-8; correct its header, or add --encoding utf-8",
            declared.name()
        )),
        (Some(declared), Some(given)) if utf8 && declared == given => Ok(given),
        _ if utf8 => Ok(UTF_8),
        (declared, given) => Ok(declared.or(given).unwrap_or(UTF_8)),
    }
}
