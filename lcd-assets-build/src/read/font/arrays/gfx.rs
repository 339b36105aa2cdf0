//! Adafruit GFX fonts, which TFT_eSPI and LovyanGFX also use.

use std::collections::BTreeMap;

use encoding_rs::Encoding;

use super::glyphs::Glyphs;
use super::source::{Constant, Source};
use crate::files::Reading;
use crate::native::Native;
use crate::read::font::dots::{DotFont, Entry};

/// Where the letters of our own export start. One that finds no code up to 0xFF has 0x7F.
const FIRST_LETTER: usize = 0x80;

pub(super) fn is_font(constant: &Constant<'_>) -> bool {
    constant.is_declared_with("GFXfont") && !constant.is_array() && constant.value.contains('{')
}

pub(super) fn parse(
    source: &Source<'_>,
    font: &Constant<'_>,
    encoding: Option<&'static Encoding>,
) -> Reading<DotFont> {
    let fields = font.fields(7)?;
    let [bitmap, records, first, last, line, rest @ ..] = &fields[..] else {
        return Err(font.fault("there must be two arrays, two codes and the line's height"));
    };
    let bitmap = source.bytes(source.pointee(bitmap)?)?;
    let records = source.records::<6>(source.pointee(records)?)?;
    let number = |field: &[&str]| source.number(field).map_err(|problem| font.fault(&problem));
    let line = number(line)?;
    if !(0..=255).contains(&line) {
        return Err(font.fault(&format!("the line's height is {line}, which is not a byte")));
    }
    // Each is a first code, a last code, and the place of the first record.
    let ranges = match rest {
        [count, ranges] if number(count)? > 0 => source.records::<3>(source.pointee(ranges)?)?,
        _ => vec![[number(first)?, number(last)?, 0]],
    };
    let letters = source.array(&format!("{}Letters", font.name));
    let letters = letters.map(|letters| source.numbers(letters)).transpose()?.unwrap_or_default();

    let coded = coded(&ranges, &records).map_err(|problem| font.fault(problem))?;
    let mut glyphs = Glyphs::new(encoding, coded.values().map(|record| [record[1], record[2]]))?;
    let mut codes = BTreeMap::new();
    for (&code, &[offset, width, height, advance, left, first_row]) in &coded {
        let letter =
            if code == 0x7f { Some(0x80) } else { usize::from(code).checked_sub(FIRST_LETTER) };
        let letter = letter.and_then(|index| char::from_u32(*letters.get(index)? as u32));
        // A gap in the range is a record of zeros.
        if advance == 0 && (width == 0 || height == 0) {
            continue;
        }
        let bytes = bitmap.get(offset as usize..).unwrap_or_default();
        let pixels = bytes.iter().flat_map(|byte| (0..8).map(move |bit| byte << bit & 0x80 != 0));
        let top = 1_i32.saturating_sub(first_row);
        let entry = Entry { left, top, width, height, advance, ..Entry::default() };
        let added = glyphs.add(code, letter.filter(|&letter| letter != '\0'), entry, pixels)?;
        codes.extend(added.zip(u8::try_from(code).ok()).filter(|&(letter, _)| !letter.is_ascii()));
    }
    let (ascent, descent) = glyphs.reach();
    // The format has no ascent. Spare rows go above the ink, where accents may need them.
    let spare = line - ascent - descent;
    let has_wide_codes = coded.keys().any(|&code| code > 0xff);
    let native = Native::Gfx { overlap: (-spare).max(0), codes, has_wide_codes };
    glyphs.finish(ascent + spare.max(0), descent, native)
}

/// The record of each code. Some converters write a record too few, which is skipped.
fn coded(
    ranges: &[[i32; 3]],
    records: &[[i32; 6]],
) -> Result<BTreeMap<u16, [i32; 6]>, &'static str> {
    let mut coded = BTreeMap::new();
    for &[first, last, start] in ranges {
        let codes = u16::try_from(first).ok().zip(u16::try_from(last).ok());
        let (first, last) = codes
            .filter(|(first, last)| first <= last)
            .ok_or("the first and last code are not a range of 16-bit codes")?;
        for (code, &record) in (first..=last).zip(records.iter().skip(start as usize)) {
            if coded.insert(code, record).is_some() {
                return Err("two ranges of codes overlap");
            }
        }
    }
    Ok(coded)
}
