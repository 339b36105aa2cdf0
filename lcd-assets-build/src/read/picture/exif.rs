//! The tags of a TIFF file, whose layout is also that of EXIF data.

const ORIENTATION: u16 = 0x0112;
const ENTRY_SIZE: usize = 12;
/// Where an entry has its value.
const VALUE: usize = 8;

pub(super) fn is_tiff(head: &[u8]) -> bool {
    matches!(head, [b'I', b'I', b'*' | b'+', 0, ..] | [b'M', b'M', 0, b'*' | b'+', ..])
}

/// The place and the value of a tag of the first directory that holds one 16-bit number.
pub(super) fn short_tag(bytes: &[u8], tag: u16) -> Option<(usize, u16)> {
    let little_endian = bytes.starts_with(b"II");
    let short = |at: usize| {
        let pair = *bytes.get(at..)?.first_chunk()?;
        Some(if little_endian { u16::from_le_bytes(pair) } else { u16::from_be_bytes(pair) })
    };
    let (low, high) = if little_endian { (4, 6) } else { (6, 4) };
    let directory = usize::from(short(high)?) << 16 | usize::from(short(low)?);
    let entries =
        (0..short(directory)?).map(|index| directory + 2 + usize::from(index) * ENTRY_SIZE);
    let entry = entries.into_iter().find(|&entry| short(entry) == Some(tag))?;
    Some((entry + VALUE, short(entry + VALUE)?))
}

/// The orientation in EXIF data; 1 is upright.
pub(super) fn orientation(exif: Option<&[u8]>) -> u16 {
    let exif = exif.unwrap_or_default();
    let exif = exif.strip_prefix(b"Exif\0\0").unwrap_or(exif);
    short_tag(exif, ORIENTATION).filter(|_| is_tiff(exif)).map_or(1, |(_, value)| value)
}
