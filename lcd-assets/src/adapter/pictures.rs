//! Pictures as drawable images.

use embedded_graphics::image::ImageDrawable;
use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use crate::font::gray::HALF;
use crate::picture::sprite::{Colors, Opaque, Translucent};
use crate::{BlitMode, PageCanvas, Pages, Rect, Sprite};

/// The part of a picture that both `area` selects and `target` shows, with `area` at the origin.
fn visible(size: Size, area: &Rectangle, target: &impl Dimensions) -> Rect {
    let shown = target.bounding_box().translate(area.top_left);
    Rect::from(Rectangle::new(Point::zero(), size))
        .intersection((*area).into())
        .intersection(shown.into())
}

impl OriginDimensions for Sprite {
    fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }
}

/// Pixels under half alpha are left alone, and the rest are drawn solid.
impl ImageDrawable for Sprite {
    type Color = pixelcolor::Rgb565;

    fn draw<D: DrawTarget<Color = Self::Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = Self::Color>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        let part = visible(self.size(), area, target);
        if part.is_empty() {
            return Ok(());
        }
        let place = Rectangle::from(part).translate(-area.top_left);
        let mut colors = Colors::new(*self);
        if self.is_opaque() {
            let colors = Opaque::new(&mut colors, *self, 0, 0, part);
            return target.fill_contiguous(&place, colors.map(Into::into));
        }
        let pixels = place.points().zip(Translucent::new(&mut colors, *self, 0, 0, part));
        target.draw_iter(
            pixels.filter(|(_, (_, alpha))| *alpha >= HALF).map(|(at, (c, _))| Pixel(at, c.into())),
        )
    }
}

impl OriginDimensions for Pages {
    fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }
}

/// Drawn as with [`BlitMode::Masked`].
impl ImageDrawable for Pages {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D: DrawTarget<Color = BinaryColor>>(
        &self,
        target: &mut D,
        area: &Rectangle,
    ) -> Result<(), D::Error> {
        const TILE: u16 = 32;
        let part = visible(self.size(), area, target);
        for y in (part.top..part.bottom).step_by(8) {
            for x in (part.left..part.right).step_by(TILE.into()) {
                // A dot is inside the mask if it comes out the same on white and on black.
                let mut tiles = [[0; TILE as usize], [0xff; TILE as usize]];
                for tile in &mut tiles {
                    PageCanvas::new(tile, TILE).blit(*self, -x, -y, BlitMode::Masked);
                }
                let points = Rectangle::from(Rect::new(x, y, TILE, 8).intersection(part)).points();
                target.draw_iter(points.filter_map(|at| {
                    let column = (at.x - i32::from(x)) as usize % usize::from(TILE);
                    let dot = |tile: usize| tiles[tile][column] >> (at.y - i32::from(y)) & 1 != 0;
                    (dot(0) == dot(1)).then(|| Pixel(at - area.top_left, dot(0).into()))
                }))?;
            }
        }
        Ok(())
    }
}
