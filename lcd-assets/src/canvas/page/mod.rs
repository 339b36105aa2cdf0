//! The canvas of page displays, whose bytes are columns of eight pixels, bit 0 on top.

mod blit;
mod buffer;
mod canvas;
mod ink;
mod line;
mod text;

pub use buffer::{PageBuffer, PageChange};
pub use canvas::PageCanvas;
pub use ink::{BlitMode, Ink};
pub use text::PageWriter;
