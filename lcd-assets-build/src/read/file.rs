//! Reading an input, within the limits.

use std::io::{self, Read, Seek};

use crate::files::{Reading, Stream, unreadable};
use crate::limits::MEGABYTE;

/// The first bytes of `file`, which is left at its start.
pub(crate) fn head(file: &mut Stream) -> Reading<Vec<u8>> {
    let mut head = Vec::new();
    file.by_ref().take(4096).read_to_end(&mut head).and(file.rewind()).map_err(unreadable)?;
    Ok(head)
}

/// Whether a file that starts with `head` is a font, for messages about the wrong kind of source.
pub(crate) fn is_font(head: &[u8]) -> bool {
    const STARTS: [&[u8]; 11] = [
        b"\0\x01\0\0\0",
        b"OTTO",
        b"true",
        b"ttcf",
        b"wOFF",
        b"wOF2",
        b"\x01fcp",
        b"\x72\xb5\x4a\x86",
        b"\x36\x04",
        b"MZ",
        b"STARTFONT",
    ];
    STARTS.iter().any(|start| head.starts_with(start))
}

pub(crate) fn rest(mut file: Stream) -> Reading<Vec<u8>> {
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

/// Unpacks a gzip file of at most `limit` bytes.
pub(crate) fn gunzip(packed: &[u8], limit: u64) -> Reading<Vec<u8>> {
    let mut bytes = Vec::new();
    let stated = packed.last_chunk().map_or(0, |size| u32::from_le_bytes(*size).into());
    let mut stream = flate2::read::MultiGzDecoder::new(packed).take(limit + 1);
    // The size in the trailer may be anything in a damaged file, so it only saves the memory.
    let size = if stated > limit {
        io::copy(&mut stream, &mut io::sink())
    } else {
        stream.read_to_end(&mut bytes).map(|size| size as u64)
    };
    match size {
        Ok(size) if size <= limit && stated <= limit => Ok(bytes),
        Ok(_) => Err(format!("it unpacks to more than the limit of {} MB", limit / MEGABYTE)),
        Err(error) => Err(format!("the gzip data is damaged or cut short ({error})")),
    }
}
