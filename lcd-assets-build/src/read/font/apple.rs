//! Apple's bitmap fonts. Their tables are OpenType's, under other names.

use super::fields::Fields;
use crate::files::Reading;

const NAMES: [(&[u8; 4], &[u8; 4]); 3] =
    [(b"bloc", b"EBLC"), (b"bdat", b"EBDT"), (b"bhed", b"head")];
const RECORD: usize = 16;

/// Gives Apple's tables their OpenType names, in every face that does not have those too.
pub(super) fn rename_tables(bytes: &mut [u8]) {
    // Damage is reported when a face is opened.
    for (at, name) in renamings(bytes).unwrap_or_default() {
        bytes[at..at + 4].copy_from_slice(name);
    }
}

/// Where a table's name is in the file, and what it should be.
fn renamings(bytes: &[u8]) -> Reading<Vec<(usize, &'static [u8; 4])>> {
    let mut file = Fields::new(bytes, "TrueType");
    file.big_endian = true;
    let is_collection = bytes.starts_with(b"ttcf");
    let faces = if is_collection { file.from(8).number(4)? } else { 1 };
    // Faces have directories of their own, so that more records than this can only be repeats.
    let mut records_left = bytes.len() / RECORD;
    let mut renamings = Vec::new();
    for face in 0..faces {
        let start = if is_collection { file.from(12 + 4 * face).number(4)? } else { 0 };
        let count = file.from(start.saturating_add(4)).number(2)?;
        records_left = records_left.checked_sub(count.max(1)).ok_or_else(|| file.damaged())?;
        let first = start.saturating_add(12);
        let records = file.from(first).take(count * RECORD)?;
        let find = |name: &[u8; 4]| records.chunks(RECORD).position(|r| r.starts_with(name));
        for (apple, open_type) in NAMES {
            if let (Some(index), None) = (find(apple), find(open_type)) {
                renamings.push((first + index * RECORD, open_type));
            }
        }
    }
    Ok(renamings)
}
