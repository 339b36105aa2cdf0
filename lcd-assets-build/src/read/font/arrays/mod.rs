//! Adafruit GFX and u8g2 fonts, from the C files that hold them.

mod gfx;
mod glyphs;
mod source;
mod u8g2;
mod values;

use self::source::{Constant, Source};
use super::dots::DotFont;
use crate::error::{excerpt, suggestion};
use crate::files::Reading;
use crate::options::{Face, Options};

/// The font that `--face` chooses, or the only one, of a file.
pub(crate) struct ArrayFont {
    pub(crate) font: DotFont,
    pub(crate) name: String,
    /// How many fonts the file has.
    pub(crate) count: usize,
}

/// Whether a file that starts with `head` may be the bare bytes of a u8g2 font.
pub(super) fn could_be_binary(head: &[u8]) -> bool {
    u8g2::has_header(head)
}

pub(super) fn binary(bytes: &[u8], options: &Options) -> Reading<ArrayFont> {
    Ok(ArrayFont { font: u8g2::parse(bytes, options.encoding)?, name: String::new(), count: 1 })
}

/// `None` if `text` has no sign of a font.
pub(super) fn parse(text: &str, options: &Options) -> Reading<Option<ArrayFont>> {
    let source = match Source::read(text) {
        Ok(source) => source,
        Err(fault) if text.contains("uint8_t") || text.contains("GFX") => return Err(fault),
        // Any other text may have brackets and `=`, but is not damaged C.
        Err(_) => return Ok(None),
    };
    let is_marked = |constant: &Constant<'_>| {
        constant.is_declared_with("U8G2_FONT_SECTION") || constant.name.starts_with("u8g2_font_")
    };
    let is_font = |constant: &&Constant<'_>| gfx::is_font(constant) || is_marked(constant);
    let mut fonts: Vec<_> = source.constants.iter().filter(is_font).collect();
    if fonts.is_empty() {
        // People rename an array and drop its macro, and then only its bytes tell.
        let reads = |array: &&Constant<'_>| {
            let bytes = source.bytes(array);
            bytes.is_ok_and(|bytes| u8g2::parse(&bytes, options.encoding).is_ok())
        };
        fonts.extend(source.constants.iter().take(UNMARKED_ARRAYS).filter(reads));
    }
    let constant = match fonts[..] {
        [] => return near_miss(&source, text).map_or(Ok(None), |advice| Err(advice.into())),
        [only] => only,
        _ => choose(&fonts, options.face.as_ref())?,
    };
    let font = match gfx::is_font(constant) {
        true => gfx::parse(&source, constant, options.encoding)?,
        false => u8g2::parse(&source.bytes(constant)?, options.encoding)?,
    };
    Ok(Some(ArrayFont { font, name: constant.name.to_owned(), count: fonts.len() }))
}

/// How many arrays are tried as u8g2 fonts, where none says that it is one.
const UNMARKED_ARRAYS: usize = 16;

fn choose<'a>(fonts: &[&'a Constant<'a>], face: Option<&Face>) -> Reading<&'a Constant<'a>> {
    let names = || fonts.iter().map(|font| font.name);
    let (chosen, advice) = match face {
        Some(Face::Number(number)) => (fonts.get(*number as usize), None),
        Some(Face::Name(name)) => {
            (fonts.iter().find(|font| font.name == name), suggestion(name, names()))
        }
        None => (None, None),
    };
    chosen.copied().ok_or_else(|| {
        let advice = advice.unwrap_or_else(|| {
            let examples: Vec<_> = names().take(3).map(excerpt).collect();
            format!("they start with {}", examples.join(", "))
        });
        format!("it has {} fonts, so --face must name one of them; {advice}", fonts.len())
    })
}

/// What to say of a C file that is about fonts, but has none that can be read.
fn near_miss(source: &Source<'_>, text: &str) -> Option<&'static str> {
    let has = |word| source.constants.iter().any(|constant| constant.is_declared_with(word));
    if has("GFXglyph") {
        Some("it has an Adafruit GFX font's glyphs, but not its `GFXfont`; paste that in")
    } else if has("U8X8_FONT_SECTION") || has("U8G_FONT_SECTION") {
        Some("u8x8 and u8glib fonts cannot be read; use the u8g2 font of the same name")
    } else if text.contains("U8G2_FONT_SECTION") {
        Some("it names u8g2 fonts, but has none of their bytes; those are in u8g2_fonts.c")
    } else {
        None
    }
}
