//! What the codes of a bitmap font mean.

use encoding_rs::Encoding;

use crate::options;

/// What a font's codes mean.
#[derive(Clone, Copy)]
pub(super) enum Charset {
    Unicode,
    Legacy(&'static Encoding),
    /// Only ASCII can be trusted.
    Unknown,
}

impl Charset {
    /// From the `CHARSET_REGISTRY` and `CHARSET_ENCODING` of an X11 font.
    pub(super) fn of_x11(registry: &str, part: &str, given: Option<&'static Encoding>) -> Self {
        let (registry, part) = (registry.to_lowercase(), part.to_lowercase());
        if registry.contains("10646")
            || registry == "unicode"
            || (registry == "iso8859" && part == "1" && given.is_none())
        {
            return Self::Unicode;
        }
        let named = options::encoding(&format!("{registry}-{part}")).or(options::encoding(&part));
        match named.ok().filter(|named| named.is_single_byte() && part != "1").or(given) {
            Some(encoding) if encoding == encoding_rs::UTF_8 => Self::Unicode,
            Some(encoding) => Self::Legacy(encoding),
            // The format's own default is Latin-1, which Unicode starts with.
            None if registry.is_empty() => Self::Unicode,
            None => Self::Unknown,
        }
    }

    pub(super) fn character(self, code: u32) -> Option<char> {
        match self {
            Self::Unicode => char::from_u32(code),
            Self::Unknown => char::from_u32(code).filter(char::is_ascii),
            Self::Legacy(encoding) => {
                let bytes = u16::try_from(code).ok()?.to_be_bytes();
                let bytes = &bytes[usize::from(code < 256)..];
                let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
                text.chars().next().filter(|_| text.chars().count() == 1)
            }
        }
    }

    pub(super) fn is_unknown(self) -> bool {
        matches!(self, Self::Unknown)
    }
}
