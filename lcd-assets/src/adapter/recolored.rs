//! Sprites on displays whose colours are not RGB565.

use embedded_graphics::image::ImageDrawable;
use embedded_graphics::pixelcolor::{self, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use crate::{Rgb565, Sprite};

/// A [`Sprite`] as an image in another colour type, such as `Gray4` or an e-paper driver's.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Recolored<C> {
    sprite: Sprite,
    color: fn(Rgb565) -> C,
}

impl Sprite {
    /// This sprite in the colour type of the display that it is drawn on. If it was made with that
    /// display's `palette`, each of the palette's colours is reproduced exactly.
    ///
    /// ```
    /// use embedded_graphics::{image::Image, mock_display::MockDisplay, pixelcolor::Gray4, prelude::*};
    /// use lcd_assets::{Sprite, include_sprite};
    ///
    /// const CLOUD: Sprite =
    ///     include_sprite!("../examples/host/art/partly_cloudy.png", fit = "32x32", palette = "gray16");
    ///
    /// let mut display = MockDisplay::<Gray4>::new();
    /// let Ok(()) = Image::new(&CLOUD.recolored(), Point::zero()).draw(&mut display);
    /// ```
    pub fn recolored<C: From<Rgb888>>(self) -> Recolored<C> {
        self.recolored_by(|color| Rgb888::from(pixelcolor::Rgb565::from(color)).into())
    }

    /// The same, for a colour type that has no conversion of its own. The named palettes use the
    /// pure colours, such as [`Rgb565::RED`].
    pub const fn recolored_by<C>(self, color: fn(Rgb565) -> C) -> Recolored<C> {
        Recolored { sprite: self, color }
    }
}

impl<C> OriginDimensions for Recolored<C> {
    fn size(&self) -> Size {
        self.sprite.size()
    }
}

impl<C: PixelColor> ImageDrawable for Recolored<C> {
    type Color = C;

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = C>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        self.sprite.draw_sub_image(&mut Recoloring { target, color: self.color }, area)
    }
}

/// A target that takes RGB565.
struct Recoloring<'a, D: DrawTarget> {
    target: &'a mut D,
    color: fn(Rgb565) -> D::Color,
}

impl<D: DrawTarget> Dimensions for Recoloring<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Recoloring<'_, D> {
    type Color = pixelcolor::Rgb565;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<Self::Color>>,
    {
        let recolor = |Pixel(at, color): Pixel<Self::Color>| Pixel(at, (self.color)(color.into()));
        self.target.draw_iter(pixels.into_iter().map(recolor))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Self::Color>,
    {
        self.target
            .fill_contiguous(area, colors.into_iter().map(|color| (self.color)(color.into())))
    }
}
