//! PC Screen Fonts of the Linux console, versions 1 and 2.

use encoding_rs::Encoding;

use super::charset::Charset;
use super::dots::{DotFont, Entry};
use super::fields::Fields;
use crate::files::Reading;

pub(super) fn parse(bytes: &[u8], encoding: Option<&'static Encoding>) -> Reading<DotFont> {
    let mut file = Fields::new(bytes, "PSF");
    let old = file.number(2)? == 0x0436;
    let (count, size, width, height, has_table) = if old {
        let (mode, height) = (file.number(1)?, file.number(1)?);
        (256 << (mode & 1), height, 8, height, mode & 6 != 0)
    } else {
        let mut header = file.from(8);
        file.at = header.number(4)?;
        let (flags, count, size) = (header.number(4)?, header.number(4)?, header.number(4)?);
        let (height, width) = (header.number(4)?, header.number(4)?);
        (count, size, width, height, flags & 1 != 0)
    };
    let row = width.div_ceil(8);
    if row == 0 || height == 0 || size < row.saturating_mul(height) {
        return Err(file.damaged());
    }
    let mut font = DotFont::default();
    font.bits = file.take(count.saturating_mul(size))?.to_vec();
    let charset = encoding.map_or(Charset::Unknown, Charset::Legacy);
    if !has_table {
        font.note_charset(charset, "");
    }

    let mut glyphs = Vec::new();
    for glyph in 0..count {
        let chars = match has_table {
            true => table_entry(&mut file, old)?,
            false => charset.character(glyph as u32).filter(|_| glyph < 256).into_iter().collect(),
        };
        glyphs.extend(chars.chars().map(|character| (character, glyph * size)));
    }
    // The format has no baseline; capitals and digits stand on it.
    let stands = |letter| {
        let &(_, start) = glyphs.iter().find(|glyph| glyph.0 == letter)?;
        (0..height).rposition(|y| font.bits[start + y * row..][..row].iter().any(|&byte| byte != 0))
    };
    let ascent = "HEL01".chars().find_map(stands).map_or(height, |last| last + 1);
    let narrow = |n: usize| i32::try_from(n).unwrap_or(i32::MAX);
    (font.ascent, font.descent) = (narrow(ascent), narrow(height - ascent));
    let (top, width, height) = (font.ascent, narrow(width), narrow(height));
    for (character, start) in glyphs {
        font.add(
            character,
            Entry { left: 0, top, width, height, advance: width, start, steps: (row, 1) },
        )?;
    }
    font.finish()
}

/// The single characters of one glyph; the sequences after them are skipped.
fn table_entry(file: &mut Fields<'_>, old: bool) -> Reading<String> {
    let (size, end) = if old { (2, 0xffff) } else { (1, 0xff) };
    let mut units = Vec::new();
    loop {
        match file.number(size)? {
            unit if unit == end => break,
            unit => units.push(unit),
        }
    }
    let singles = units.into_iter().take_while(|&unit| unit != end - 1);
    if old {
        Ok(singles.filter_map(|unit| char::from_u32(unit as u32)).collect())
    } else {
        String::from_utf8(singles.map(|unit| unit as u8).collect()).map_err(|_| file.damaged())
    }
}
