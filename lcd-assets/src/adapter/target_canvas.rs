//! Other people's drivers as colour canvases.

use embedded_graphics::draw_target::DrawTarget;
use embedded_graphics::pixelcolor;

use crate::{Rect, Rgb565, RgbCanvas};

/// Any `embedded-graphics` draw target as an [`RgbCanvas`]: an ST7789, ST7735 or ILI9341 through
/// `mipidsi`, for instance. Its colours may be of any depth and order.
///
/// Each window is one `fill_contiguous`, and each fill one `fill_solid`, so an opaque sprite sets
/// the display's address window only once.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor};
/// use lcd_assets::{Rect, Rgb565, RgbCanvas, TargetCanvas};
///
/// let mut display = MockDisplay::<pixelcolor::Rgb888>::new();
/// let mut canvas = TargetCanvas::new(&mut display);
/// let Ok(()) = canvas.fill(Rect::new(-1, 0, 3, 1), Rgb565::RED);
/// display.assert_pattern(&["RR"]);
/// ```
#[derive(Debug)]
pub struct TargetCanvas<'a, D>(&'a mut D);

impl<'a, D: DrawTarget<Color: From<pixelcolor::Rgb565>>> TargetCanvas<'a, D> {
    /// Borrows `target` for drawing.
    pub const fn new(target: &'a mut D) -> Self {
        Self(target)
    }

    fn color(color: Rgb565) -> D::Color {
        pixelcolor::Rgb565::from(color).into()
    }
}

impl<D: DrawTarget<Color: From<pixelcolor::Rgb565>>> RgbCanvas for TargetCanvas<'_, D> {
    type Error = D::Error;

    fn bounds(&self) -> Rect {
        self.0.bounding_box().into()
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), D::Error> {
        if area.is_empty() || area.intersection(self.bounds()) != area {
            return Ok(());
        }
        self.0.fill_contiguous(&area.into(), colors.map(Self::color))
    }

    fn fill(&mut self, area: Rect, color: Rgb565) -> Result<(), D::Error> {
        let area = area.intersection(self.bounds());
        if area.is_empty() {
            return Ok(());
        }
        self.0.fill_solid(&area.into(), Self::color(color))
    }
}
