//! Laying text out, for every kind of canvas.
//!
//! A [`Pen`](crate::font::Pen) opens each glyph at its place, and transparent text on pages is stamped from there.
//! Text on a background, and all text in colour, must give each pixel its final value at once. So a
//! [`Typesetter`] collects the glyphs and hands out strips, in which they are stamped the same way.
//!
//! The runtime's words:
//!
//! | Word | Means |
//! |---|---|
//! | page | Eight rows of a one-bit display, as one byte a column |
//! | raster | Pages in RAM, with their place on the screen and a clip |
//! | tile | A small raster on the stack |
//! | patch | A rectangle of pixels in flash and its place: a glyph, its accent, or a run of a picture |
//! | band | Eight rows of a patch. Unless it starts on a page, it lies in two. |
//! | run | Columns or pixels of a picture that one code gives |
//! | to open | To read where a glyph's patches are stored and where they go |
//! | to stamp | To decode a patch onto a raster |
//! | to aim | In the assembly, to find where a patch lands |
//! | level | How much of a pixel a glyph covers, from 0 to 15. To *shade* is to decode levels. |
//! | strip | Columns of one line of text that are put together in a tile and painted at once |
//! | window | A rectangle of colours that a display takes in one go: a strip, or some of its rows |
//! | stretch | Columns of a page that a display does not have yet |

mod boxed;
mod breaks;
mod lines;
mod measure;
mod pixels;
mod source;
mod style;
mod typesetter;

pub(crate) use boxed::{BoxLines, box_lines, top_in_middle};
pub(crate) use breaks::{Breaks, Role, Ruler};
pub use lines::Line;
pub(crate) use lines::lines;
pub(crate) use measure::end_of;
pub(crate) use pixels::{Decoder, PIXEL_TILE, PixelSetter};
pub(crate) use source::{Once, Source};
pub use style::{Align, TextStyle};
pub(crate) use typesetter::{Ending, KEPT, Stage, Strip, Typesetter};
