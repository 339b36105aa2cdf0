//! Each kind of asset, from its sources to its pixels.

mod cutting;
mod emoji;
pub(crate) mod font;
mod frames;
pub(crate) mod glyphs;
mod icons;
mod inks;
mod margins;
pub(crate) mod messages;
pub(crate) mod pages;
mod pictures;
mod selection;
mod shaped;
mod sources;
pub(crate) mod sprite;
