//! Windows icons: one picture at several sizes, each a bitmap or a PNG.

use std::io::{Read, Seek, SeekFrom};

use super::format::{Decoding, Format, Reader, damaged, next, next_u16, next_u32};
use super::{bmp, png};
use crate::files::{Input, Reading};
use crate::limits;
use crate::options::{Options, Resize};

struct Entry {
    width: u32,
    height: u32,
    bits: u16,
    size: u32,
    start: u32,
}

pub(super) fn is_icon(head: &[u8]) -> bool {
    matches!(head, [0, 0, 1, 0, 1..=255, ..])
}

/// The picture that was drawn for the size that `options` ask for, or else the largest.
pub(super) fn choose(input: &Input, options: &Options) -> Reading<(Input, &'static Format)> {
    // A crop and a sheet are measured on the largest.
    let wanted = options.resize.filter(|_| options.crop.is_none() && options.frames.is_none());
    let is_wanted = |&Entry { width, height, .. }: &Entry| match wanted {
        Some(Resize::To(w, h)) => w.is_none_or(|w| w == width) && h.is_none_or(|h| h == height),
        Some(Resize::Fit(w, h)) => w.checked_sub(width).min(h.checked_sub(height)) == Some(0),
        Some(Resize::Cover(w, h)) => width.checked_sub(w).min(height.checked_sub(h)) == Some(0),
        None => false,
    };
    let bytes = best(super::reader(input)?, is_wanted).map_err(|fault| fault.explain("ICO"))?;
    let format = if bytes.starts_with(b"\x89PNG") { &png::FORMAT } else { &bmp::IN_ICON };
    Ok((Input::bytes("", bytes), format))
}

fn best(mut reader: Reader, is_wanted: impl Fn(&Entry) -> bool) -> Decoding<Vec<u8>> {
    let _signature: [u8; 4] = next(&mut reader)?;
    let count = next_u16(&mut reader)?;
    let entries = (0..count).map(|_| entry(&mut reader)).collect::<Decoding<Vec<_>>>()?;
    let best = entries
        .iter()
        .max_by_key(|entry| (is_wanted(entry), entry.width * entry.height, entry.bits));
    let best = best.filter(|best| (1..=limits::ICON_ENTRY).contains(&best.size.into()));
    let best = best.ok_or_else(|| damaged("its picture has an impossible size"))?;
    let mut bytes = vec![0; best.size as usize];
    reader.seek(SeekFrom::Start(best.start.into()))?;
    reader.read_exact(&mut bytes)?;
    Ok(bytes)
}

fn entry(reader: &mut Reader) -> Decoding<Entry> {
    let [width, height, _colors, _reserved] = next(reader)?;
    let _planes = next_u16(reader)?;
    let side = |stored: u8| if stored == 0 { 256 } else { stored.into() };
    Ok(Entry {
        width: side(width),
        height: side(height),
        bits: next_u16(reader)?,
        size: next_u32(reader)?,
        start: next_u32(reader)?,
    })
}
