//! u8g2's font: a header, the records up to code 255, a jump table, and the other records.

use super::runs::{self, Group, RunBits};
use crate::error::describe;
use crate::export::bits::{self, Order};
use crate::export::limits::{self, Fields, Measure, SIGNED_BYTE};
use crate::export::target::Written;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

pub(super) const TITLE: &str = "u8g2";
/// The two codes after it are signals of u8g2's UTF-8 decoder.
const LAST_CODE: u32 = 0xfffd;
/// A record's length is one of its bytes.
const LONGEST_RECORD: usize = 255;
/// The records to an entry of the jump table. A look-up walks the table and then one block.
const BLOCK: usize = 101;
const END_MARK: [u8; 2] = [0, 0];
const TIGHT_BOXES: u8 = 0;
/// How many of the run widths that look best are tried with the slow, shortest cut.
const FINALISTS: usize = 3;

/// The C decoder holds all of these in signed bytes.
const FIELDS: &Fields = &[
    (Measure::Width, SIGNED_BYTE),
    (Measure::Height, SIGNED_BYTE),
    (Measure::Advance, SIGNED_BYTE),
    (Measure::Left, SIGNED_BYTE),
    (Measure::Top, SIGNED_BYTE),
    (Measure::Bottom, SIGNED_BYTE),
];

/// One of the numbers that start a record.
struct Field {
    measure: Measure,
    bits: u8,
    /// What is added to the value: half of the range if it is signed.
    bias: i32,
}

impl Field {
    /// The narrowest that holds `measure` of every glyph.
    fn narrowest(font: &Typeface, measure: Measure) -> Self {
        let signed = !matches!(measure, Measure::Width | Measure::Height);
        let field =
            |bits: u8| Self { measure, bits, bias: if signed { 1 << (bits - 1) } else { 0 } };
        let holds_all = |field: &Self| {
            font.glyphs.iter().all(|(_, glyph)| (0..1 << field.bits).contains(&field.stored(glyph)))
        };
        (1..8).map(field).find(holds_all).unwrap_or(field(8))
    }

    fn stored(&self, glyph: &Bitmap) -> i32 {
        self.measure.of(glyph) + self.bias
    }
}

/// How all the records of a font are written.
struct Layout<'a> {
    fields: &'a [Field; 5],
    run_bits: RunBits,
}

impl Layout<'_> {
    fn record_size(&self, character: char, groups: &[Group]) -> usize {
        let fields: usize = self.fields.iter().map(|field| usize::from(field.bits)).sum();
        let dots: usize = groups.iter().map(|&group| self.run_bits.cost(group)).sum();
        code_bytes(character).len() + 1 + (fields + dots).div_ceil(8)
    }

    /// The record's length byte is left at zero if it is too long.
    fn record(&self, character: char, glyph: &Bitmap) -> Vec<u8> {
        let mut stream = Vec::new();
        let mut put =
            |value: usize, bits: u8| stream.extend((0..bits).map(|bit| (value >> bit & 1) as u8));
        for field in self.fields {
            put(field.stored(glyph) as usize, field.bits);
        }
        let groups = runs::shortest(&glyph.levels, self.run_bits);
        for group in &groups {
            put(group.pair.off, self.run_bits.off);
            put(group.pair.on, self.run_bits.on);
            (1..group.times).for_each(|_| put(1, 1));
            put(0, 1);
        }
        let mut record = code_bytes(character);
        record.push(u8::try_from(self.record_size(character, &groups)).unwrap_or(0));
        record.extend(bits::packed(&stream, 1, Order::LowFirst));
        record
    }
}

fn code_bytes(character: char) -> Vec<u8> {
    match u8::try_from(character) {
        Ok(code) => vec![code],
        Err(_) => (character as u16).to_be_bytes().into(),
    }
}

/// Orders choices by how far their longest record is over the limit, and then by their size.
fn badness(sizes: impl Iterator<Item = usize>) -> (usize, usize) {
    sizes.fold((LONGEST_RECORD, 0), |(longest, total), size| (longest.max(size), total + size))
}

/// The run widths that give the smallest font, and each glyph's record with them.
fn smallest_records(font: &Typeface, fields: &[Field; 5]) -> Written<(RunBits, Vec<Vec<u8>>)> {
    let pairs: Vec<_> =
        font.glyphs.iter().map(|(c, glyph)| (*c, runs::pairs(&glyph.levels))).collect();
    let mut layouts: Vec<_> = RunBits::all().map(|run_bits| Layout { fields, run_bits }).collect();
    layouts.sort_by_cached_key(|layout| {
        let size = |(character, pairs): &(char, Vec<_>)| {
            layout.record_size(*character, &runs::greedy(pairs, layout.run_bits))
        };
        badness(pairs.iter().map(size))
    });
    let mut finalists: Vec<(RunBits, Vec<Vec<u8>>)> = Vec::new();
    for layout in &layouts[..FINALISTS] {
        let records = font.glyphs.iter().map(|(character, glyph)| layout.record(*character, glyph));
        finalists.push((layout.run_bits, records.collect()));
    }
    finalists.sort_by_cached_key(|(_, records)| badness(records.iter().map(Vec::len)));
    let (run_bits, records) = finalists.swap_remove(0);

    match font.glyphs.iter().zip(&records).max_by_key(|(_, record)| record.len()) {
        Some(((character, _), record)) if record.len() > LONGEST_RECORD => {
            let what = format!("{} takes {} bytes", describe(&[*character]), record.len());
            Err(limits::too_large(&what, TITLE, format!("{LONGEST_RECORD} bytes a glyph")))
        }
        _ => Ok((run_bits, records)),
    }
}

/// Header bytes 9 to 16: the box around all glyphs, and the reach of `A`, `g` and `(`, or else of
/// all the ink.
fn metrics(font: &Typeface) -> Written<[u8; 8]> {
    let inked = || font.glyphs.iter().map(|(_, glyph)| glyph).filter(|glyph| glyph.width > 0);
    let left = inked().map(|glyph| glyph.left).min().unwrap_or(0);
    let right = inked().map(|glyph| glyph.left + glyph.width as i32).max().unwrap_or(0);
    let top = inked().map(|glyph| glyph.top).max().unwrap_or(0);
    let bottom = inked().map(|glyph| Measure::Bottom.of(glyph)).min().unwrap_or(0);
    let (width, height) = (right - left, top - bottom);
    if width.max(height) > *SIGNED_BYTE.end() {
        let what = format!("the box around all glyphs is {width}x{height} pixels");
        return Err(limits::too_large(&what, TITLE, "127 a side"));
    }
    let of = |wanted: char, measure: Measure| {
        let mut known = font.glyphs.iter().chain(&font.landmarks);
        let found = known.find(|(character, glyph)| *character == wanted && glyph.width > 0);
        found.map(|(_, glyph)| measure.of(glyph)).filter(|value| SIGNED_BYTE.contains(value))
    };
    let ascent = of('A', Measure::Top).or(of('1', Measure::Top)).unwrap_or(top);
    let descent = of('g', Measure::Bottom).unwrap_or(bottom.min(0));
    let bracket_top = of('(', Measure::Top).unwrap_or(ascent);
    let bracket_bottom = of('(', Measure::Bottom).unwrap_or(descent);
    let metrics = [width, height, left, bottom, ascent, descent, bracket_top, bracket_bottom];
    Ok(metrics.map(|value| value as u8))
}

/// For each block, the distance to it from the entry or block before, and its last code.
fn jump_table(glyphs: &[(char, Bitmap)], records: &[Vec<u8>]) -> Vec<u8> {
    // The last block also takes what is left over, since an entry costs more than it would save.
    let blocks = (records.len() / BLOCK).max(1);
    let mut table = Vec::new();
    let mut distance = 4 * blocks;
    for end in (1..blocks).map(|block| block * BLOCK) {
        table.extend([distance as u16, glyphs[end - 1].0 as u16]);
        distance = records[end - BLOCK..end].iter().map(Vec::len).sum();
    }
    table.extend([distance as u16, u16::MAX]);
    table.into_iter().flat_map(u16::to_be_bytes).collect()
}

pub(super) fn encode(font: &Typeface) -> Written<Vec<u8>> {
    limits::check_codes(font, TITLE, LAST_CODE)?;
    limits::check_glyphs(font, TITLE, FIELDS)?;
    let metrics = metrics(font)?;
    let fields =
        [Measure::Width, Measure::Height, Measure::Left, Measure::Bottom, Measure::Advance]
            .map(|measure| Field::narrowest(font, measure));
    let (run_bits, records) = smallest_records(font, &fields)?;

    let count_below = |code: char| font.glyphs.partition_point(|glyph| glyph.0 < code);
    // Fewer than 256 records of at most 255 bytes come before any of these, so 16 bits hold them.
    let offset = |code: char| records[..count_below(code)].iter().map(Vec::len).sum::<usize>();
    let shortcut = |code: char| {
        if font.glyphs.iter().any(|glyph| glyph.0 == code) { offset(code) } else { 0 }
    };
    let offsets = [shortcut('A'), shortcut('a'), offset('\u{100}') + END_MARK.len()];
    let narrow = count_below('\u{100}');

    let mut bytes = vec![font.glyphs.len() as u8, TIGHT_BOXES, run_bits.off, run_bits.on];
    bytes.extend(fields.map(|field| field.bits));
    bytes.extend(metrics);
    bytes.extend(offsets.into_iter().flat_map(|offset| (offset as u16).to_be_bytes()));
    bytes.extend(records[..narrow].concat());
    bytes.extend(END_MARK);
    bytes.extend(jump_table(&font.glyphs[narrow..], &records[narrow..]));
    bytes.extend(records[narrow..].concat());
    bytes.extend(END_MARK);
    Ok(bytes)
}
