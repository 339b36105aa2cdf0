//! `embedded-graphics`: assets are drawable, text styles are renderers, and canvases are targets.

mod columns;
mod lit;
mod pictures;
mod recolored;
mod target_canvas;
mod targets;
mod text;

pub use recolored::Recolored;
pub use target_canvas::TargetCanvas;

use embedded_graphics::pixelcolor::{self, raw::RawU16};
use embedded_graphics::prelude::{IntoStorage, Point, Size};
use embedded_graphics::primitives::Rectangle;

use crate::{Rect, Rgb565};

fn narrow(value: i32) -> i16 {
    value.clamp(i16::MIN.into(), i16::MAX.into()) as i16
}

impl From<Rect> for Rectangle {
    fn from(area: Rect) -> Self {
        let size = Size::new(area.width().into(), area.height().into());
        Self::new(Point::new(area.left.into(), area.top.into()), size)
    }
}

/// Cuts off what lies outside the range of `i16`.
impl From<Rectangle> for Rect {
    fn from(Rectangle { top_left: Point { x, y }, size }: Rectangle) -> Self {
        Self {
            left: narrow(x),
            top: narrow(y),
            right: narrow(x.saturating_add_unsigned(size.width)),
            bottom: narrow(y.saturating_add_unsigned(size.height)),
        }
    }
}

impl From<Rgb565> for pixelcolor::Rgb565 {
    fn from(color: Rgb565) -> Self {
        RawU16::new(color.to_bits()).into()
    }
}

impl From<pixelcolor::Rgb565> for Rgb565 {
    fn from(color: pixelcolor::Rgb565) -> Self {
        Self::from_bits(color.into_storage())
    }
}
