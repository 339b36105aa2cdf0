//! A part of a colour canvas.

use crate::Rect;

/// A canvas whose drawing is confined to an area; see [`RgbCanvas::clipped`](crate::RgbCanvas::clipped).
pub struct Clipped<'a, C: ?Sized> {
    pub(crate) canvas: &'a mut C,
    pub(crate) clip: Rect,
}
