//! Adobe's Glyph Bitmap Distribution Format.

use encoding_rs::Encoding;

use super::charset::Charset;
use super::dots::{DotFont, Entry};
use crate::error::excerpt;
use crate::files::Reading;

pub(super) fn parse(text: &str, encoding: Option<&'static Encoding>) -> Reading<DotFont> {
    let mut font = DotFont::default();
    let (mut registry, mut part, mut font_name, mut glyph_name) = ("", "", "", "");
    let mut charset = None;
    // What a glyph has unless it says otherwise, and what the current one has.
    let (mut common, mut glyph) = (Entry::default(), Entry::default());
    let (mut code, mut metrics_given) = (None, false);
    // The glyphs that `CHARS` promises, and those that have been started.
    let (mut expected, mut count, mut is_in_glyph) = (None, 0_usize, false);
    let mut lines = text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
    while let Some((text, line)) = lines.next() {
        let (keyword, value) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let numbers = |count: usize| {
            let parsed: Vec<i32> =
                value.split_whitespace().map_while(|n| n.trim_matches('"').parse().ok()).collect();
            let fault = || {
                format!(
                    "line {line}: {keyword} needs {count} numbers, but has `{}`",
                    excerpt(value)
                )
            };
            (parsed.len() >= count).then_some(parsed).ok_or_else(fault)
        };
        match keyword {
            "CHARSET_REGISTRY" => registry = value.trim().trim_matches('"'),
            "CHARSET_ENCODING" => part = value.trim().trim_matches('"'),
            "FONT" => font_name = value.trim().trim_matches('"'),
            // The depth is FontForge's and FreeType's extension, in either of two places.
            "SIZE" | "BITS_PER_PIXEL" if charset.is_none() => {
                let place = if keyword == "SIZE" { 3 } else { 0 };
                if let Some(bits) = value.split_whitespace().nth(place) {
                    font.gray_bits =
                        gray_bits(bits).map_err(|fault| format!("line {line}: {fault}"))?;
                }
            }
            "FONT_ASCENT" => (font.ascent, metrics_given) = (numbers(1)?[0], true),
            "FONT_DESCENT" => font.descent = numbers(1)?[0],
            // Some converters repeat the box among the properties, in quotes.
            "FONTBOUNDINGBOX" if value.trim_start().starts_with('"') && glyph.width != 0 => {}
            "CHARS" => expected = value.trim().parse().ok(),
            "ENDCHAR" => is_in_glyph = false,
            "FONTBOUNDINGBOX" | "BBX" => {
                let n = numbers(4)?;
                (glyph.width, glyph.height, glyph.left) = (n[0], n[1], n[2]);
                glyph.top = n[1].saturating_add(n[3]);
                if keyword != "BBX" {
                    glyph.advance = n[0];
                    if !metrics_given {
                        (font.ascent, font.descent) = (glyph.top, n[3].saturating_neg());
                    }
                }
            }
            "DWIDTH" => glyph.advance = numbers(1)?[0],
            "STARTCHAR" => {
                if charset.is_none() {
                    common = glyph;
                    charset = Some(Charset::of_x11([registry, part, font_name], encoding));
                }
                (glyph, code, glyph_name) = (common, None, value.trim());
                (count, is_in_glyph) = (count + 1, true);
            }
            "ENCODING" => code = u32::try_from(numbers(1)?[0]).ok(),
            "BITMAP" => {
                let size = (glyph.width.max(0) as usize).saturating_mul(font.depth()).div_ceil(8);
                (glyph.start, glyph.steps) = (font.bits.len(), (size, 1));
                let mut rows = 0;
                loop {
                    let (row, line) = lines.next().ok_or(CUT_IN_GLYPH)?;
                    if row == "ENDCHAR" {
                        is_in_glyph = false;
                        break;
                    }
                    let byte = |i: usize| u8::from_str_radix(row.get(2 * i..2 * i + 2)?, 16).ok();
                    let bytes: Option<Vec<u8>> = (0..size).map(byte).collect();
                    font.bits.extend(bytes.ok_or_else(|| {
                        format!(
                            "line {line}: `{}` is not a row of {size} hexadecimal bytes",
                            excerpt(row)
                        )
                    })?);
                    rows += 1;
                }
                if rows != glyph.height && size != 0 {
                    return Err(format!(
                        "line {line}: the bitmap has {rows} rows, but its BBX says {}",
                        glyph.height
                    ));
                }
                let coded = charset.zip(code).into_iter();
                for character in coded.flat_map(|(charset, code)| charset.characters(code)) {
                    font.add(character, glyph)?;
                    font.names.push((glyph_name.to_owned(), character));
                }
            }
            "ENDFONT" => {
                (expected, is_in_glyph) = (None, false);
                break;
            }
            _ => {}
        }
    }
    // Many fonts lack their last line, and are whole.
    if is_in_glyph {
        return Err(CUT_IN_GLYPH.into());
    }
    if let Some(expected) = expected.filter(|&expected| count < expected) {
        return Err(format!("the BDF font is cut short: it has {count} of its {expected} glyphs"));
    }
    font.note_charset(charset.unwrap_or(Charset::Unicode), &format!("{registry}-{part}"));
    font.finish()
}

const CUT_IN_GLYPH: &str = "the BDF font is cut short: it ends inside a glyph";

/// `None` for one bit per pixel.
fn gray_bits(text: &str) -> Reading<Option<usize>> {
    match text.trim_matches('"').parse() {
        Ok(1) => Ok(None),
        Ok(bits @ (2 | 4 | 8)) => Ok(Some(bits)),
        _ => Err(format!(
            "pixels of `{}` bits cannot be read; only 1, 2, 4 and 8 bits are supported",
            excerpt(text)
        )),
    }
}
