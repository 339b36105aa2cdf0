//! Drawing for a display that is sent RGB565.

use std::convert::Infallible;

use lcd_assets::{FrameBuffer, Rect, Rgb565, RgbCanvas};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::Error;
use lcd_assets_sim::Picture;

use crate::display::{ShowColor, Size};

/// Draws `scene`, and has the display `show` the pixels.
pub(crate) fn draw(
    show: ShowColor,
    size @ (width, height): Size,
    facts: &Facts<'_>,
    scene: impl FnOnce(&mut WriteOnly<'_>) -> Result<(), Infallible>,
) -> Result<Picture, Error> {
    let mut pixels = vec![Rgb565::BLACK; usize::from(width) * usize::from(height)];
    let Ok(()) = scene(&mut WriteOnly(FrameBuffer::new(&mut pixels, width)));
    pixels.iter_mut().for_each(|color| *color = as_seen(*color, facts.bgr));
    show(size, pixels, facts)
}

/// A panel that is wired for swapped colours shows them right.
pub(crate) fn as_seen(color: Rgb565, bgr: bool) -> Rgb565 {
    let bits = color.to_bits();
    if bgr { Rgb565::from_bits(bits >> 11 | bits & 0x07e0 | bits << 11) } else { color }
}

/// A display's RAM. It cannot be read, so soft edges are cut as they are on the real one.
pub(crate) struct WriteOnly<'a>(FrameBuffer<'a>);

impl RgbCanvas for WriteOnly<'_> {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        self.0.bounds()
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        self.0.write_window(area, colors)
    }
}
