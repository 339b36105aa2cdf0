//! Laying text out, for every kind of canvas.
//!
//! A [`Pen`] opens each glyph at its place, and transparent text on pages is stamped from there.
//! Text on a background, and all text in colour, must give each pixel its final value at once. So a
//! [`Typesetter`] collects the glyphs and hands out strips, in which they are stamped the same way.

mod boxed;
mod levels;
mod lines;
mod measure;
mod pen;
mod recent;
mod source;
mod style;
mod typesetter;
mod unused;

pub(crate) use boxed::BoxLines;
pub(crate) use levels::{Decoder, PixelSetter, PixelTile};
pub use lines::Line;
pub(crate) use lines::Lines;
pub(crate) use pen::{Ending, Pen, Placed};
pub(crate) use source::{Once, Source, Utf8};
pub use style::{Align, TextStyle};
pub(crate) use typesetter::{Strip, Typesetter};
pub(crate) use unused::end_if_used;
