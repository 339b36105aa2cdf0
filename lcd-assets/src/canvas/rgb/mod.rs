//! Drawing in RGB565, through windows of pixels.

mod canvas;
mod color;
mod frame_buffer;
mod named_colors;
mod palette;
mod writer;

pub use canvas::{AsyncRgbCanvas, Clipped, RgbCanvas};
pub use color::Rgb565;
pub use frame_buffer::FrameBuffer;
pub use writer::RgbWriter;
