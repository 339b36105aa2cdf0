//! Glyph records and their index, which the packed and anti-aliased encodings share.

use lcd_assets_format::font::{BIAS, GROUP_GLYPHS, ON_BASE, OWN_FRAME};

use super::bases::Part;
use super::{Body, Frame, Index, by_frequency};
use crate::pack::nibbles::Nibbles;
use crate::pack::offset_bytes;

/// A body of one record for each part. `dots` writes the rest of a record after its frame.
pub(super) fn body(
    encoding: u8,
    lead: Vec<u8>,
    parts: &[Part<'_>],
    frames: &[Frame],
    mut dots: impl FnMut(usize, &mut Nibbles),
) -> Body {
    // A shared frame takes five bytes, and saves about two and a half each time.
    let common =
        by_frequency(frames.iter().copied()).into_iter().take_while(|(_, count)| *count > 2);
    let shared: Vec<Frame> = common.map(|(frame, _)| frame).take(ON_BASE.into()).collect();
    let mut records = Vec::with_capacity(parts.len());
    for (index, (part, frame)) in parts.iter().zip(frames).enumerate() {
        let mut record = Nibbles::default();
        if let Some((base, shift)) = part.base {
            let [low, high] = base.to_le_bytes();
            record.nibble(ON_BASE);
            record.bytes.push(low);
            record.number(high);
            record.number((shift as u8).wrapping_add(BIAS));
        }
        if let Some(number) = shared.iter().position(|other| other == frame) {
            record.nibble(number as u8);
        } else {
            let [left, width, advance, top, height] = *frame;
            let right = advance.wrapping_sub(left).wrapping_sub(width);
            record.nibble(OWN_FRAME);
            for number in [left.wrapping_add(BIAS), width, right.wrapping_add(BIAS), top, height] {
                record.number(number);
            }
        }
        dots(index, &mut record);
        records.push(record.bytes);
    }
    // No record is longer than 255 rows of 255 codes, whose mean length a Huffman code keeps low.
    let unit =
        records.iter().map(|record| record.len().div_ceil(255)).max().unwrap_or(1).min(255) as u8;
    Body { encoding, unit, lead, frames: shared, index: Index::Records(records) }
}

/// The index, which will stand at offset `start`, and then the records. Each group of eight has the
/// offset of its first record and the lengths of all but its last, counted in `unit` bytes.
pub(super) fn indexed(records: &[Vec<u8>], unit: u8, start: usize) -> Option<Vec<u8>> {
    let size = records.len() + 2 * records.len().div_ceil(GROUP_GLYPHS.into());
    let (mut index, mut data) = (Vec::with_capacity(size), Vec::new());
    for group in records.chunks(GROUP_GLYPHS.into()) {
        index.extend(offset_bytes(start + size + data.len())?);
        for (position, record) in group.iter().enumerate() {
            data.extend_from_slice(record);
            if position + 1 < group.len() {
                let units = record.len().div_ceil(unit.into());
                index.push(u8::try_from(units).ok()?);
                data.resize(data.len() + units * usize::from(unit) - record.len(), 0);
            }
        }
    }
    index.append(&mut data);
    Some(index)
}
