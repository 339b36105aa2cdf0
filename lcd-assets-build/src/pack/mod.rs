//! Assets to the bytes that the runtime reads: format version 1, as `docs/formats.md` lays it out.

pub(crate) mod bits;
pub mod direct;
pub(crate) mod font;
pub(crate) mod glyphs;
pub(crate) mod messages;
mod nibbles;
pub(crate) mod pages;
pub(crate) mod sheet;
pub(crate) mod sprite;

use crate::limits::ASSET_OFFSET;

/// The version of the packed formats that this crate writes.
pub const FORMAT_VERSION: u32 = 1;

/// An offset as three bytes, if the format can hold it.
fn offset_bytes(offset: usize) -> Option<[u8; 3]> {
    let [bytes @ .., _] = (offset as u32).to_le_bytes();
    (offset <= ASSET_OFFSET).then_some(bytes)
}
