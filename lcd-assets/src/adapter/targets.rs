//! Our canvases as draw targets.

use core::convert::Infallible;
use core::iter;

use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::{Dimensions, DrawTarget, Pixel};
use embedded_graphics::primitives::Rectangle;

use super::narrow;
use crate::{FrameBuffer, Ink, PageBuffer, PageCanvas, Rect, RgbCanvas};

fn ink(color: BinaryColor) -> Ink {
    if color.is_on() { Ink::On } else { Ink::Off }
}

impl Dimensions for PageCanvas<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.bounds().into()
    }
}

impl DrawTarget for PageCanvas<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.dot(narrow(point.x), narrow(point.y), ink(color));
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.fill((*area).into(), ink(color));
        Ok(())
    }
}

impl<const WIDTH: usize, const PAGES: usize> Dimensions for PageBuffer<WIDTH, PAGES> {
    fn bounding_box(&self) -> Rectangle {
        Rect::new(0, 0, WIDTH as u16, PAGES as u16 * 8).into()
    }
}

impl<const WIDTH: usize, const PAGES: usize> DrawTarget for PageBuffer<WIDTH, PAGES> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.canvas().draw_iter(pixels)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color)
    }
}

impl Dimensions for FrameBuffer<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.bounds().into()
    }
}

impl DrawTarget for FrameBuffer<'_> {
    type Color = pixelcolor::Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().try_for_each(|Pixel(point, color)| {
            let area = Rect::new(narrow(point.x), narrow(point.y), 1, 1);
            self.write_window(area, iter::once(color.into()))
        })
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Self::Color) -> Result<(), Infallible> {
        self.fill((*area).into(), color.into())
    }
}
