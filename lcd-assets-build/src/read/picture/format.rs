//! What the readers of all picture formats have in common.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read, Seek};

use super::profile::Profile;
use crate::files::{Reading, Stream, over_limit};
use crate::limits;
use crate::raster::image::Samples;

pub(super) type Reader = BufReader<Stream>;
pub(super) type Decoding<T> = Result<T, Fault>;
/// Takes each whole frame, with its time in milliseconds.
pub(super) type Sink<'a> = &'a mut dyn FnMut(Samples<'_>, u32);

/// The reader of one format.
pub(super) struct Format {
    pub(super) name: &'static str,
    /// Reads as little as it can, and takes no memory for pixels.
    pub(super) header: fn(Reader) -> Decoding<Header>,
    /// Is called only when the header is within the limits. CMYK needs the profile at once.
    pub(super) decode: fn(Reader, &Profile, Sink<'_>) -> Decoding<()>,
}

pub(super) struct Header {
    pub(super) width: u32,
    pub(super) height: u32,
    /// A count may stop just past the limit.
    pub(super) frames: u64,
    /// As EXIF numbers them.
    pub(super) orientation: u16,
    /// What a pixel takes while it is decoded.
    pub(super) pixel_bytes: u64,
    /// The bytes of an ICC profile.
    pub(super) profile: Option<Vec<u8>>,
    pub(super) warning: Option<&'static str>,
}

impl Header {
    /// One upright frame.
    pub(super) fn still(width: u32, height: u32) -> Self {
        Self {
            width,
            height,
            frames: 1,
            orientation: 1,
            pixel_bytes: 4,
            profile: None,
            warning: None,
        }
    }

    /// Rejects a picture that is empty or over a limit.
    pub(super) fn check(&self) -> Reading<()> {
        let Self { width, height, frames, .. } = *self;
        let pixels = u64::from(width) * u64::from(height);
        let limit = if frames > 1 { limits::ANIMATION_PIXELS } else { limits::SOURCE_PIXELS };
        let over = |what: String, limit: u64| {
            Err(format!("{what}, over the limit of {} megapixels", limit / 1_000_000))
        };
        if pixels == 0 || frames == 0 {
            return Err("the picture has no pixels".into());
        }
        if frames > limits::FRAMES {
            return Err(format!("it has more frames than the limit of {}", limits::FRAMES));
        }
        if pixels > limit {
            return over(format!("it is {width}x{height}"), limit);
        }
        if width.max(height) > limits::SOURCE_SIDE {
            return Err(format!(
                "it is {width}x{height}, over the limit of {} pixels a side",
                limits::SOURCE_SIDE
            ));
        }
        if pixels * frames > limits::TOTAL_SOURCE_PIXELS {
            let what = format!("it has {frames} frames of {width}x{height}");
            return over(what, limits::TOTAL_SOURCE_PIXELS);
        }
        match pixels * self.pixel_bytes {
            bytes if bytes > limits::SOURCE_BYTES => {
                Err(over_limit("its pixels take", bytes, limits::SOURCE_BYTES))
            }
            _ => Ok(()),
        }
    }
}

/// Why a picture cannot be read.
pub(super) enum Fault {
    Damaged(String),
    /// The file may be sound, but uses this.
    Unsupported(String),
}

pub(super) fn damaged(cause: impl Display) -> Fault {
    Fault::Damaged(cause.to_string())
}

pub(super) fn unsupported(cause: impl Display) -> Fault {
    Fault::Unsupported(cause.to_string())
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => damaged("it ends too soon"),
            _ => damaged(error),
        }
    }
}

impl Fault {
    pub(super) fn explain(self, format: &str) -> String {
        let one_line = |cause: String| cause.split_whitespace().collect::<Vec<_>>().join(" ");
        match self {
            Self::Damaged(cause) => {
                format!("the {format} picture is cut short or damaged ({})", one_line(cause))
            }
            Self::Unsupported(cause) => {
                let cause = one_line(cause);
                format!("this kind of {format} picture cannot be read ({cause}); save it as PNG")
            }
        }
    }
}

/// The file from its start.
pub(super) fn whole(mut reader: Reader) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.rewind()?;
    reader.read_to_end(&mut bytes).map(|_| bytes)
}

/// For handing a decoder a file that has been changed.
pub(super) fn in_memory(bytes: impl Into<std::sync::Arc<[u8]>>) -> Reader {
    BufReader::new(Stream::Memory(Cursor::new(bytes.into())))
}

/// The next `N` bytes.
pub(super) fn next<const N: usize>(reader: &mut Reader) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    reader.read_exact(&mut bytes).map(|()| bytes)
}

/// The next two bytes, the low one first.
pub(super) fn next_u16(reader: &mut Reader) -> io::Result<u16> {
    next(reader).map(u16::from_le_bytes)
}

/// The next four bytes, the low one first.
pub(super) fn next_u32(reader: &mut Reader) -> io::Result<u32> {
    next(reader).map(u32::from_le_bytes)
}

/// Item `index` of items of 1, 2, 4 or 8 `bits`, the first in the highest bits.
pub(super) fn packed_item(bytes: &[u8], index: usize, bits: usize) -> u8 {
    let at = index * bits;
    bytes[at / 8] << (at % 8) >> (8 - bits)
}
