//! Each kind of asset, from its sources to its dots or pixels.

pub(crate) mod font;
mod frames;
pub(crate) mod glyphs;
mod icons;
pub(crate) mod messages;
pub(crate) mod picture;
mod selection;
mod sources;
