//! Reading an input, within the limits.

use std::io::{self, Read, Seek};

use crate::files::{Input, Stream};
use crate::limits::MEGABYTE;

/// A value, or what is wrong with the file, to follow its name.
pub(crate) type Reading<T> = Result<T, String>;

pub(crate) fn unreadable(error: io::Error) -> String {
    match error.kind() {
        // A browser has no files at all.
        io::ErrorKind::NotFound | io::ErrorKind::Unsupported => "no such file".into(),
        _ => format!("cannot be read: {error}"),
    }
}

pub(crate) fn over_limit(what: &str, size: u64, limit: u64) -> String {
    format!("{what} {} MB, over the limit of {} MB", size.div_ceil(MEGABYTE), limit / MEGABYTE)
}

/// Opens an input that is neither empty nor larger than `limit`.
pub(crate) fn open(input: &Input, limit: u64) -> Reading<Stream> {
    input.open(limit)
}

/// The first bytes of `file`, which is left at its start.
pub(crate) fn head(file: &mut Stream) -> Reading<Vec<u8>> {
    let mut head = Vec::new();
    file.by_ref().take(4096).read_to_end(&mut head).and(file.rewind()).map_err(unreadable)?;
    Ok(head)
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
