//! What the bytes of a `.po` file mean, and those that it writes as escapes.

use encoding_rs::Encoding;

use crate::error::excerpt;
use crate::files::Reading;
use crate::options;
use crate::read::text::TextEncoding;

/// How much of a file, comments aside, is searched for the header.
const HEADER_BYTES: usize = 1 << 16;

/// The charset that the header declares. The file cannot be parsed until this is known, since in
/// Shift JIS and Big5 a backslash may be half of a character.
pub(super) fn declared(bytes: &[u8]) -> Reading<Option<TextEncoding>> {
    let lines = bytes.split(|byte| b"\r\n".contains(byte)).map(<[u8]>::trim_ascii);
    let start: Vec<u8> = lines
        .filter(|line| !line.starts_with(b"#"))
        .flatten()
        .filter(|byte| !b" \t".contains(byte))
        .map(u8::to_ascii_lowercase)
        .take(HEADER_BYTES)
        .collect();
    let joined = String::from_utf8_lossy(&start).replace("\"\"", "");
    let content_type = joined.split("\\n").find(|field| field.contains("content-type"));
    let Some((_, rest)) = content_type.and_then(|field| field.split_once("charset=")) else {
        return Ok(None);
    };
    match rest.split(['\\', '"', ';']).next().unwrap_or("") {
        // A template's placeholder, and labels that say nothing about other bytes.
        "" | "charset" | "ascii" | "us-ascii" | "ansi_x3.4-1968" => Ok(None),
        "cp850" | "ibm850" => Ok(Some(TextEncoding::Cp850)),
        name => match options::encoding(name) {
            Ok(encoding) => Ok(Some(TextEncoding::Standard(encoding.output_encoding()))),
            Err(_) => Err(format!(
                "its header declares the unknown charset `{}`; `msgconv -t UTF-8` may convert it",
                excerpt(name)
            )),
        },
    }
}

/// Decodes the bytes of escapes such as `\261`, which are in the file's charset.
#[derive(Clone, Copy)]
pub(super) struct Escapes {
    pub(super) declared: Option<TextEncoding>,
    pub(super) given: Option<&'static Encoding>,
}

impl Escapes {
    /// The text, or the name of the encoding that the bytes are not valid in.
    pub(super) fn decode(self, bytes: &[u8]) -> Result<String, &'static str> {
        let code_page = self.declared.filter(|&declared| declared != TextEncoding::UTF_8);
        let given = self.given.map(|given| TextEncoding::Standard(given.output_encoding()));
        let charset = match (code_page, given) {
            (Some(declared), given) if given != Some(TextEncoding::UTF_8) => declared,
            (_, Some(given)) if str::from_utf8(bytes).is_err() => given,
            _ => TextEncoding::UTF_8,
        };
        let (text, damaged) = charset.decode(bytes);
        if damaged { Err(charset.name()) } else { Ok(text.into()) }
    }
}
