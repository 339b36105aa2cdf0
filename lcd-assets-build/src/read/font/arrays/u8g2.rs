//! u8g2's fonts: a header, the records up to code 255, a jump table, and the other records.

use std::collections::BTreeMap;

use encoding_rs::Encoding;

use super::glyphs::Glyphs;
use crate::files::Reading;
use crate::native::{Boxes, Native};
use crate::read::font::dots::{DotFont, Entry};
use crate::read::font::fields::Fields;

const HEADER: usize = 23;

/// Whether `bytes` start with a box mode and field widths that a u8g2 font can have.
pub(super) fn has_header(bytes: &[u8]) -> bool {
    bytes.len() > HEADER + 1
        && bytes[1] <= 3
        && bytes[2..4].iter().all(|bits| (1..=8).contains(bits))
        && bytes[4..9].iter().all(|&bits| bits <= 8)
}

pub(super) fn parse(bytes: &[u8], encoding: Option<&'static Encoding>) -> Reading<DotFont> {
    let mut file = Fields::new(bytes, "u8g2");
    file.big_endian = true;
    if !has_header(bytes) {
        return Err(file.damaged());
    }
    let header = file.take(HEADER)?;
    let mut records = BTreeMap::new();
    read_records(file, 1, &mut records)?;
    let wide = file.from(HEADER + file.from(21).number(2)?);
    read_records(after_jump_table(wide), 2, &mut records)?;

    let open = |(&code, &bytes)| {
        let mut bits = Bits { bytes, at: 0 };
        Some((code, bits.entry(header)?, bits))
    };
    let opened: Option<Vec<_>> = records.iter().map(open).collect();
    let opened = opened.ok_or_else(|| file.damaged())?;
    let sizes = opened.iter().map(|(_, entry, _)| [entry.width, entry.height]);
    let mut glyphs = Glyphs::new(encoding, sizes)?;
    let (mut of_glyphs, mut codes) = (BTreeMap::new(), BTreeMap::new());
    for (code, entry, mut bits) in opened {
        let pixels = bits.pixels((entry.width * entry.height) as usize, header[2], header[3]);
        let Some(character) = glyphs.add(code, None, entry, pixels.into_iter())? else { continue };
        let Entry { left, top, width, height, .. } = entry;
        of_glyphs.insert(character, [left..left + width, -top..height - top]);
        if Glyphs::is_moved(code, character) {
            codes.insert(character, code as u8);
        }
    }
    let metrics: [i8; 8] = std::array::from_fn(|index| header[9 + index] as i8);
    let [_, height, _, bottom, ..] = metrics.map(i32::from);
    let (ascent, descent) = glyphs.reach();
    let native = Native::U8g2 { boxes: Some(Boxes { mode: header[1], metrics, of_glyphs }), codes };
    glyphs.finish(ascent.max(height + bottom), descent.max(-bottom), native)
}

/// Fonts from before u8g2 2.23 have no table.
fn after_jump_table(table: Fields<'_>) -> Fields<'_> {
    let size = table.from(table.at).number(2).unwrap_or(0);
    let ends_as_table = size >= 4 && table.from(table.at + size - 2).number(2) == Ok(0xffff);
    if ends_as_table { table.from(table.at + size) } else { table }
}

/// Takes the bits of each record up to the end mark. A code has `code_size` bytes.
fn read_records<'a>(
    mut file: Fields<'a>,
    code_size: usize,
    records: &mut BTreeMap<u16, &'a [u8]>,
) -> Reading<()> {
    loop {
        let code = file.number(code_size)? as u16;
        if code_size == 2 && code == 0 {
            return Ok(());
        }
        let size = file.number(1)?;
        if size == 0 && code_size == 1 {
            return Ok(());
        }
        let size = size.checked_sub(code_size + 1).ok_or_else(|| file.damaged())?;
        let bits = file.take(size)?;
        // The library finds the first record of a code.
        records.entry(code).or_insert(bits);
    }
}

/// A record's fields, each with its lowest bit first.
struct Bits<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    fn unsigned(&mut self, count: u8) -> Option<i32> {
        let mut value = 0;
        for place in 0..count {
            value |= i32::from(self.bytes.get(self.at / 8)? >> (self.at % 8) & 1) << place;
            self.at += 1;
        }
        Some(value)
    }

    fn signed(&mut self, count: u8) -> Option<i32> {
        Some(self.unsigned(count)? - (1 << count >> 1))
    }

    fn entry(&mut self, header: &[u8]) -> Option<Entry> {
        let (width, height) = (self.unsigned(header[4])?, self.unsigned(header[5])?);
        let (left, bottom) = (self.signed(header[6])?, self.signed(header[7])?);
        let advance = self.signed(header[8])?;
        Some(Entry { left, top: bottom + height, width, height, advance, ..Entry::default() })
    }

    /// At least `count` pixels, or fewer if the record ends too soon.
    fn pixels(&mut self, count: usize, off_bits: u8, on_bits: u8) -> Vec<bool> {
        let mut pixels = Vec::with_capacity(count);
        while pixels.len() < count {
            let Some((off, on)) = self.unsigned(off_bits).zip(self.unsigned(on_bits)) else {
                break;
            };
            loop {
                pixels.resize(pixels.len() + off as usize, false);
                pixels.resize(pixels.len() + on as usize, true);
                if self.unsigned(1) != Some(1) || pixels.len() >= count {
                    break;
                }
            }
        }
        pixels
    }
}
