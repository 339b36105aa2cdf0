//! Laying text out, for every kind of canvas.
//!
//! A [`Pen`](crate::font::Pen) opens each glyph at its place, and transparent text on pages is stamped from there.
//! Text on a background, and all text in colour, must give each pixel its final value at once. So a
//! [`Typesetter`] collects the glyphs and hands out strips, in which they are stamped the same way.

mod boxed;
mod lines;
mod measure;
mod pixels;
mod source;
mod style;
mod typesetter;

pub(crate) use boxed::BoxLines;
pub use lines::Line;
pub(crate) use lines::Lines;
pub(crate) use measure::end_of;
pub(crate) use pixels::{Decoder, PIXEL_TILE, PixelSetter};
pub(crate) use source::{Once, Source};
pub use style::{Align, TextStyle};
pub(crate) use typesetter::{Ending, KEPT, Stage, Strip, Typesetter};
