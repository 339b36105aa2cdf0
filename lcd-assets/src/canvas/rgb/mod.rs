//! Drawing in RGB565, through windows of pixels.

mod clipped;
mod color;
mod frame_buffer;
mod named_colors;
mod palette;
mod writer;

pub use clipped::Clipped;
pub use color::Rgb565;
pub use frame_buffer::FrameBuffer;
pub(crate) use palette::{Palette, RgbPaint};
pub use writer::RgbWriter;
