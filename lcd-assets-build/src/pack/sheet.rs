//! What pictures of both kinds share: a header, frames and their delays.

use lcd_assets_format::picture::{NAMED, TIMED};

use super::offset_bytes;
use crate::error::excerpt;

#[derive(Clone, Debug, Default)]
pub(crate) struct Sheet {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) frames: usize,
    /// Milliseconds for each frame of an animation; else empty.
    pub(crate) delays: Vec<u16>,
    /// The name of each frame of a set of pictures; else empty.
    pub(crate) names: Vec<String>,
    /// Whether the source has no plain or transparent background.
    pub(crate) is_photo: bool,
    /// Whether a display that lights its pixels would show a negative that was not asked for.
    pub(crate) is_negative_when_lit: bool,
}

impl Sheet {
    /// For a message: " in" and the names of those frames, if they have names.
    pub(crate) fn in_frames(&self, frames: &[usize]) -> String {
        let names: Vec<&str> = frames.iter().filter_map(|&i| Some(&**self.names.get(i)?)).collect();
        if names.is_empty() { String::new() } else { format!(" in {}", excerpt(&names.join(", "))) }
    }

    /// Adds the names to the `packed` picture. They are read from the end, so no offset leads to them.
    pub(crate) fn with_names(&self, mut packed: Vec<u8>) -> Vec<u8> {
        for name in self.names.iter().rev() {
            packed[0] |= NAMED;
            packed.extend(name.as_bytes());
            packed.push(name.len() as u8);
        }
        packed
    }

    pub(super) fn header(&self, flags: u8) -> Vec<u8> {
        let numbers = [self.width, self.height, self.frames].map(|number| number as u16);
        let mut bytes = vec![if self.delays.is_empty() { flags } else { flags | TIMED }];
        bytes.extend(numbers.iter().chain(&self.delays).flat_map(|number| number.to_le_bytes()));
        bytes
    }
}

/// Appends the offsets of all streams but the first, then the streams. Equal ones are stored once.
/// `None` if an offset does not fit.
pub(super) fn with_streams(mut bytes: Vec<u8>, streams: &[Vec<u8>]) -> Option<Vec<u8>> {
    let table = bytes.len();
    bytes.resize(table + 3 * (streams.len() - 1), 0);
    let mut stored = std::collections::HashMap::new();
    for (index, stream) in streams.iter().enumerate() {
        let start = *stored.entry(stream).or_insert_with(|| {
            bytes.extend_from_slice(stream);
            bytes.len() - stream.len()
        });
        if index > 0 {
            bytes[table + 3 * (index - 1)..][..3].copy_from_slice(&offset_bytes(start)?);
        }
    }
    Some(bytes)
}

/// A stretch of items that is stored as they are, or as one item and a count.
pub(super) enum Run<'a> {
    Each(&'a [u8]),
    Same(u8, usize),
}

/// Cuts `items` into runs of at most 128. Repeats shorter than `worthwhile` are not made runs.
pub(super) fn runs(items: &[u8], worthwhile: usize) -> Vec<Run<'_>> {
    let (mut runs, mut start, mut at) = (Vec::new(), 0, 0);
    for same in items.chunk_by(|a, b| a == b).flat_map(|same| same.chunks(128)) {
        if same.len() >= worthwhile {
            runs.extend(items[start..at].chunks(128).map(Run::Each));
            runs.push(Run::Same(same[0], same.len()));
            start = at + same.len();
        }
        at += same.len();
    }
    runs.extend(items[start..].chunks(128).map(Run::Each));
    runs
}
