//! What the codes of a bitmap font mean.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_874};

use crate::options;

/// The upper half of the IBM PC's code page, which `encoding_rs` lacks.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// JIS X 0208 has one code for each of these pairs. Windows types the first, other systems the
/// second.
const JAPANESE_TWINS: [(char, char); 7] =
    [('～', '〜'), ('－', '−'), ('∥', '‖'), ('―', '—'), ('￠', '¢'), ('￡', '£'), ('￢', '¬')];

/// What a font's codes mean.
#[derive(Clone, Copy)]
pub(super) enum Charset {
    Unicode,
    Legacy(&'static Encoding),
    /// A national set of 94 by 94 characters, which `encoding` holds with the high bits set.
    Square(&'static Encoding),
    /// The supplementary kanji.
    JisX0212,
    /// ASCII with a yen sign and an overline, and half-width katakana.
    JisX0201,
    /// Thai. Fonts keep shifted marks in the codes that Windows gave to punctuation.
    Tis620,
    Cp437,
    /// Only ASCII can be trusted.
    Unknown,
}

impl Charset {
    /// From the `CHARSET_REGISTRY` and `CHARSET_ENCODING` of an X11 font, or else from the end of
    /// its `FONT` name. `given` is what the user says.
    pub(super) fn of_x11(
        [registry, part, font_name]: [&str; 3],
        given: Option<&'static Encoding>,
    ) -> Self {
        let declared = match font_name.split('-').collect::<Vec<_>>()[..] {
            ["", .., registry_field, part_field] if registry.is_empty() => {
                Self::named(registry_field, part_field, given)
            }
            _ => Self::named(registry, part, given),
        };
        match (declared, given) {
            (Some(charset), _) => charset,
            (None, Some(encoding)) if encoding == UTF_8 => Self::Unicode,
            (None, Some(encoding)) if [EUC_JP, EUC_KR].contains(&encoding) => {
                Self::Square(encoding)
            }
            (None, Some(encoding)) => Self::Legacy(encoding),
            // The format's own default is Latin-1, which Unicode starts with.
            (None, None) if registry.is_empty() => Self::Unicode,
            (None, None) => Self::Unknown,
        }
    }

    fn named(registry: &str, part: &str, given: Option<&'static Encoding>) -> Option<Self> {
        let (registry, part) = (registry.to_lowercase(), part.to_lowercase());
        // A registry may end in the year of its edition.
        let standard = registry.split('.').next().unwrap_or_default();
        Some(match (standard, part.as_str()) {
            _ if standard.contains("10646") || standard == "unicode" => Self::Unicode,
            // Font editors write this whatever the font holds, so the user's word counts for more.
            ("iso8859", "1") => return given.is_none().then_some(Self::Unicode),
            ("jisx0208", _) => Self::Square(EUC_JP),
            ("jisx0212", _) => Self::JisX0212,
            ("jisx0201", _) => Self::JisX0201,
            ("gb2312", _) => Self::Square(GBK),
            ("ksc5601" | "ksx1001", "0" | "1") => Self::Square(EUC_KR),
            ("gbk", _) | ("gb18030", "0") => Self::Legacy(GBK),
            ("big5" | "big5hkscs", _) => Self::Legacy(BIG5),
            ("tis620", _) | ("iso8859", "11") => Self::Tis620,
            ("cp437", _) | (_, "cp437" | "437") => Self::Cp437,
            _ => {
                let labels = [format!("{registry}-{part}"), part.clone(), registry.clone()];
                let encoding = labels.iter().find_map(|label| options::encoding(label).ok())?;
                let is_wide_unicode = encoding.output_encoding() == UTF_8;
                if is_wide_unicode { Self::Unicode } else { Self::Legacy(encoding) }
            }
        })
    }

    pub(super) fn character(self, code: u32) -> Option<char> {
        let Ok(code) = u16::try_from(code) else {
            return char::from_u32(code).filter(|_| matches!(self, Self::Unicode));
        };
        let [row, column] = code.to_be_bytes();
        match (self, code) {
            (Self::Unicode, _) => char::from_u32(code.into()),
            (Self::Legacy(encoding) | Self::Square(encoding), ..256) => decode(encoding, &[column]),
            (Self::Legacy(encoding), _) => decode(encoding, &[row, column]),
            (Self::Square(encoding), _) => decode(encoding, &[row | 0x80, column | 0x80]),
            (Self::JisX0212, 256..) => decode(EUC_JP, &[0x8f, row | 0x80, column | 0x80]),
            (Self::JisX0201, 0x5c) => Some('¥'),
            (Self::JisX0201, 0x7e) => Some('‾'),
            (Self::JisX0201, 0xa1..=0xdf) => decode(SHIFT_JIS, &[column]),
            (Self::Tis620, 0xa0..=0xff) => decode(WINDOWS_874, &[column]),
            (Self::Cp437, 0x80..=0xff) => CP437.chars().nth(usize::from(column - 0x80)),
            (_, ..0x80) => Some(column.into()),
            _ => None,
        }
    }

    /// Every character that `code` is the glyph of.
    pub(super) fn characters(self, code: u32) -> impl Iterator<Item = char> {
        let character = self.character(code);
        let is_japanese = matches!(self, Self::Square(encoding) if encoding == EUC_JP);
        let twin = JAPANESE_TWINS.iter().find(|pair| is_japanese && Some(pair.0) == character);
        character.into_iter().chain(twin.map(|pair| pair.1))
    }

    pub(super) fn is_unknown(self) -> bool {
        matches!(self, Self::Unknown)
    }
}

fn decode(encoding: &'static Encoding, bytes: &[u8]) -> Option<char> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    text.chars().next().filter(|_| text.chars().count() == 1)
}
