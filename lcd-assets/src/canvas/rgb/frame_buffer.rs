//! Colour drawing into memory.

use core::convert::Infallible;

use crate::{Rect, Rgb565, RgbCanvas};

/// An [`RgbCanvas`] over pixels in RAM, row by row. Translucent sprites and anti-aliased text blend
/// with what is already there.
///
/// ```
/// use lcd_assets::{FrameBuffer, Rect, Rgb565, RgbCanvas};
///
/// let mut pixels = [Rgb565::BLACK; 4 * 3];
/// let Ok(()) = FrameBuffer::new(&mut pixels, 4).fill(Rect::new(3, 2, 9, 9), Rgb565::WHITE);
/// assert_eq!(pixels[10..], [Rgb565::BLACK, Rgb565::WHITE]);
/// ```
pub struct FrameBuffer<'a> {
    pixels: &'a mut [Rgb565],
    stride: usize,
    bounds: Rect,
}

impl<'a> FrameBuffer<'a> {
    /// A canvas `width` pixels wide, with as many whole rows as fit in `pixels`.
    pub fn new(pixels: &'a mut [Rgb565], width: u16) -> Self {
        let rows = pixels.len().checked_div(width.into()).unwrap_or(0);
        Self::over(pixels, Rect::new(0, 0, width, u16::try_from(rows).unwrap_or(u16::MAX)))
    }

    /// A canvas over `area` of a screen, with as many of its whole rows as fit in `pixels`.
    ///
    /// Compose a moving sprite and its background in a small one, then send it as one window.
    pub fn over(pixels: &'a mut [Rgb565], area: Rect) -> Self {
        let stride = usize::from(area.width());
        let rows = pixels.len().checked_div(stride).unwrap_or(0).min(area.height().into());
        Self { pixels, stride, bounds: Rect::new(area.left, area.top, area.width(), rows as u16) }
    }

    fn offset(&self, x: i16, y: i16) -> usize {
        let (column, row) = (x.abs_diff(self.bounds.left), y.abs_diff(self.bounds.top));
        usize::from(row) * self.stride + usize::from(column)
    }
}

impl RgbCanvas for FrameBuffer<'_> {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        self.bounds
    }

    /// An area that is not inside the bounds is ignored.
    #[inline]
    fn write_window(
        &mut self,
        area: Rect,
        mut colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        if area.intersection(self.bounds) == area {
            for y in area.top..area.bottom {
                let at = self.offset(area.left, y);
                for pixel in
                    self.pixels.get_mut(at..at + usize::from(area.width())).unwrap_or_default()
                {
                    let Some(color) = colors.next() else { return Ok(()) };
                    *pixel = color;
                }
            }
        }
        Ok(())
    }

    fn read_pixel(&self, x: i16, y: i16) -> Option<Rgb565> {
        self.bounds.contains(x, y).then(|| self.pixels.get(self.offset(x, y)).copied())?
    }
}
