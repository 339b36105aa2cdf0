//! Pictures as drawable images.

use embedded_graphics::image::ImageDrawable;
use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::columns::Columns;
use super::lit::{first_rows, rows_of};
use crate::font::gray::HALF;
use crate::picture::sprite::{Colors, Opaque, Translucent};
use crate::{Pages, Rect, Sprite};

/// How many columns of a page are decoded at a time.
const TILE: usize = 128;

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

/// Drawn as with [`BlitMode::Masked`](crate::BlitMode::Masked).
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
        let part = visible(self.size(), area, target);
        if part.is_empty() {
            return Ok(());
        }
        let (mut pixels, mut mask) =
            (Columns::new(*self, 0), self.has_mask().then(|| Columns::new(*self, 1)));
        let mut tile = [0; TILE];
        for top in (part.top & !7..part.bottom).step_by(8) {
            for left in (part.left..part.right).step_by(TILE) {
                let piece = Rect::new(left, top, TILE as u16, 8).intersection(part);
                let corner = Point::new(piece.left.into(), piece.top.into()) - area.top_left;
                let tile = &mut tile[..piece.width().into()];
                pixels.read(piece, tile);
                match &mut mask {
                    None => draw_opaque(tile, corner, piece.height(), target)?,
                    Some(mask) => {
                        let inside = &mut [0; TILE][..tile.len()];
                        mask.read(piece, inside);
                        draw_masked(tile, inside, corner, piece.height(), target)?;
                    }
                }
            }
        }
        Ok(())
    }
}

/// A row at a time, from left to right, which drivers join into runs. On the `ssd1306` crate that takes a quarter less time than `fill_contiguous`.
#[inline(never)]
fn draw_opaque<D: DrawTarget<Color = BinaryColor>>(
    columns: &[u8],
    corner: Point,
    rows: u16,
    target: &mut D,
) -> Result<(), D::Error> {
    (0..i32::from(rows)).try_for_each(|row| {
        let (y, bit) = (corner.y + row, 1 << row);
        let pixel = |(column, x): (&u8, i32)| Pixel(Point::new(x, y), (column & bit != 0).into());
        target.draw_iter(columns.iter().zip(corner.x..).map(pixel))
    })
}

fn draw_masked<D: DrawTarget<Color = BinaryColor>>(
    columns: &[u8],
    mask: &[u8],
    corner: Point,
    rows: u16,
    target: &mut D,
) -> Result<(), D::Error> {
    target.draw_iter(columns.iter().zip(mask).zip(corner.x..).flat_map(|((&column, inside), x)| {
        let color = move |row: i32| (column >> row & 1 != 0).into();
        rows_of(inside & first_rows(rows), 0)
            .map(move |row| Pixel(Point::new(x, corner.y + row), color(row)))
    }))
}
