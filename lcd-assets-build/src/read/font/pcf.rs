//! The X11 Portable Compiled Format.

use super::charset::Charset;
use super::dots::{DotFont, Entry};
use super::fields::Fields;
use crate::files::Reading;
use crate::options::Options;

const PROPERTIES: usize = 1;
const ACCELERATORS: usize = 2;
const METRICS: usize = 4;
const BITMAPS: usize = 8;
const ENCODINGS: usize = 0x20;
const GLYPH_NAMES: usize = 0x80;
const BDF_ACCELERATORS: usize = 0x100;

const BIG_ENDIAN: usize = 4;
const HIGH_BIT_FIRST: usize = 8;
const COMPRESSED_METRICS: usize = 0x100;

/// Strings may overlap in a damaged file, and each is copied.
const LONGEST_STRING: usize = 256;

/// A table's format word, and a reader after it.
fn table(file: Fields<'_>, kind: usize) -> Reading<(usize, Fields<'_>)> {
    let mut contents = file.from(4);
    for _ in 0..contents.number(4)? {
        let found = contents.number(4)?;
        contents.take(8)?;
        let mut table = file.from(contents.number(4)?);
        if found == kind {
            let format = table.number(4)?;
            table.big_endian = format & BIG_ENDIAN != 0;
            return Ok((format, table));
        }
    }
    Err(file.damaged())
}

fn property(file: Fields<'_>, name: &str) -> Reading<String> {
    let (_, mut table) = table(file, PROPERTIES)?;
    let count = table.number(4)?;
    let mut strings = table.from(table.at + count.saturating_mul(9).next_multiple_of(4));
    let size = strings.number(4)?;
    let strings = strings.take(size)?;
    let string = |at: usize| {
        strings.get(at..)?.chunks(LONGEST_STRING).next()?.split(|&byte| byte == 0).next()
    };
    for _ in 0..count {
        let (key, is_string, value) = (table.number(4)?, table.number(1)?, table.number(4)?);
        if is_string != 0 && string(key) == Some(name.as_bytes()) {
            return Ok(String::from_utf8_lossy(string(value).unwrap_or_default()).into_owned());
        }
    }
    Ok(String::new())
}

/// The name of the glyph of this number; an error if the font keeps no names.
fn glyph_name(mut names: Fields<'_>, glyph: usize) -> Reading<String> {
    let count = names.number(4)?;
    let offset = names.from(names.at + 4 * glyph).number(4)?;
    let mut strings = names.from(names.at.saturating_add(count.saturating_mul(4)));
    let size = strings.number(4)?;
    let name = strings.take(size)?.iter().skip(offset).take(LONGEST_STRING);
    Ok(name.take_while(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect())
}

pub(super) fn parse(bytes: &[u8], options: &Options) -> Reading<DotFont> {
    let file = Fields::new(bytes, "PCF");
    // Writers overstate the last table's size, so only where each starts can be checked.
    for entry in 0..file.from(4).number(4)? {
        file.from(file.from(20 + 16 * entry).number(4)?).take(4)?;
    }
    let mut font = DotFont::default();
    let (_, mut summary) = table(file, BDF_ACCELERATORS).or_else(|_| table(file, ACCELERATORS))?;
    summary.take(8)?;
    (font.ascent, font.descent) = (summary.number(4)? as i32, summary.number(4)? as i32);
    // The two glyph bounds that end the table, which usually ends the file.
    summary.take(28)?;

    let (format, mut offsets) = table(file, BITMAPS)?;
    let count = offsets.number(4)?;
    let sizes = offsets.from(offsets.at + count.saturating_mul(4));
    let size = sizes.from(sizes.at + 4 * (format & 3)).number(4)?;
    font.bits = sizes.from(sizes.at + 16).take(size)?.to_vec();
    if format & HIGH_BIT_FIRST == 0 {
        font.bits.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if (format & HIGH_BIT_FIRST == 0) != (format & BIG_ENDIAN == 0) {
        font.bits.chunks_exact_mut(1 << (format >> 4 & 3)).for_each(<[u8]>::reverse);
    }

    let (metrics_format, metrics) = table(file, METRICS)?;
    let entry = |glyph: usize| -> Reading<Entry> {
        let compressed = metrics_format & COMPRESSED_METRICS != 0;
        let mut fields =
            metrics.from(metrics.at + if compressed { 2 + 5 * glyph } else { 4 + 12 * glyph });
        let mut next =
            || if compressed { Ok(fields.number(1)? as i32 - 0x80) } else { fields.short() };
        let (left, right, advance, top, below) = (next()?, next()?, next()?, next()?, next()?);
        let width = right - left;
        let row = (width.max(0) as usize).div_ceil(8).next_multiple_of(1 << (format & 3));
        let start = offsets.from(offsets.at + 4 * glyph).number(4)?;
        Ok(Entry { left, top, width, height: top + below, advance, start, steps: (row, 1) })
    };

    let registry = property(file, "CHARSET_REGISTRY")?;
    let part = property(file, "CHARSET_ENCODING")?;
    let charset = Charset::of_x11([&registry, &part, &property(file, "FONT")?], options.encoding);
    font.note_charset(charset, &format!("{registry}-{part}"));
    let names = table(file, GLYPH_NAMES).ok().filter(|_| !options.icons.is_empty());
    let (_, mut codes) = table(file, ENCODINGS)?;
    let (low, high) = (codes.number(2)?..=codes.number(2)?, codes.number(2)?..=codes.number(2)?);
    codes.take(2)?;
    if *low.end() > 255 || *high.end() > 255 {
        return Err(file.damaged());
    }
    for code in high.flat_map(|high| low.clone().map(move |low| high << 8 | low)) {
        let glyph = codes.number(2)?;
        if glyph >= count || glyph == 0xffff {
            continue;
        }
        for character in charset.characters(code as u32) {
            font.add(character, entry(glyph)?)?;
            let name = names.and_then(|(_, names)| glyph_name(names, glyph).ok());
            font.names.extend(name.map(|name| (name, character)));
        }
    }
    font.finish()
}
