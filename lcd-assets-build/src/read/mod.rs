//! Files to characters, outlines, bitmaps and pixels.

pub(crate) mod chars;
pub(crate) mod escapes;
pub(crate) mod file;
pub(crate) mod font;
pub(crate) mod picture;
pub(crate) mod po;
pub(crate) mod sheet;
pub(crate) mod text;
