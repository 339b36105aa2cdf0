//! Text styles as text renderers.

use embedded_graphics::pixelcolor::{self, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

use super::narrow;
use crate::font::gray::{FULL, HALF};
use crate::text::{Decoder, Pen, PixelSetter, PixelTile, Strip, Typesetter};
use crate::{Rgb565, TextStyle};

impl<C> TextStyle<C> {
    /// The line, `width` wide, that has its `baseline` at `position`.
    fn line(&self, position: Point, baseline: Baseline, width: u32) -> Rectangle {
        let height = self.font.line_height();
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => height.saturating_sub(1) / 2,
            Baseline::Bottom => height.saturating_sub(1),
            Baseline::Alphabetic => self.font.ascent().saturating_sub(1),
        };
        let top = position.y.saturating_sub(above.into());
        Rectangle::new(Point::new(position.x, top), Size::new(width, height.into()))
    }
}

/// Whether `C` has five, six and five bits: then the dimmest such grey survives a trip through it.
fn is_565<C: PixelColor + Into<Rgb888> + From<Rgb888>>() -> bool {
    let dimmest = Rgb888::from(pixelcolor::Rgb565::new(1, 1, 1));
    C::Raw::BITS_PER_PIXEL == 16 && C::from(dimmest).into() == dimmest
}

fn blend<C: PixelColor + Into<Rgb888> + From<Rgb888>>(ink: C, paper: C, level: u8) -> C {
    let (ink, paper): (Rgb888, Rgb888) = match level {
        0 => return paper,
        FULL.. => return ink,
        _ => (ink.into(), paper.into()),
    };
    // Blended in eight bits it would be rounded twice, and differ from an `RgbCanvas`.
    if is_565::<C>() {
        let ours = |color: Rgb888| Rgb565::from(pixelcolor::Rgb565::from(color));
        let blended = pixelcolor::Rgb565::from(ours(ink).over(ours(paper), level));
        return Rgb888::from(blended).into();
    }
    let mix = |a: u8, b: u8| {
        ((u16::from(a) * u16::from(level) + u16::from(b) * u16::from(FULL - level) + 7) / 15) as u8
    };
    Rgb888::new(mix(ink.r(), paper.r()), mix(ink.g(), paper.g()), mix(ink.b(), paper.b())).into()
}

/// The characters of one line. To a renderer, control characters mean nothing: they are drawn like
/// any other that the font lacks, as U+0000 always is.
fn one_line(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|character| if matches!(character, '\n' | '\r') { '\0' } else { character })
}

fn after(position: Point, width: u32) -> Point {
    Point::new(position.x.saturating_add_unsigned(width), position.y)
}

/// Works with every colour type of `embedded-graphics`. Text on a background is anti-aliased onto
/// it; transparent text is cut at half its ink.
impl<C: PixelColor + Into<Rgb888> + From<Rgb888>> TextRenderer for TextStyle<C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let corner = self.line(position, baseline, 0).top_left;
        let mut line = Typesetter::new(self.font.face, narrow(corner.x), narrow(corner.y));
        let mut setter = PixelSetter::new(&mut line, Decoder::of(self.font));
        let (bounds, mut tile) = (target.bounding_box().into(), PixelTile::new());
        let mut text = one_line(text);
        while let Some(strip) = setter.next_strip(&bounds, &mut text) {
            let area = Rectangle::from(setter.area());
            let levels = setter.levels(&mut tile);
            let ink = Some(self.color).filter(|_| self.has_color);
            let paper = self.background.filter(|_| strip == Strip::Whole);
            if let (Some(ink), Some(paper)) = (ink, paper) {
                target.fill_contiguous(&area, levels.map(|level| blend(ink, paper, level)))?;
            } else {
                let colors = levels.map(|level| if level >= HALF { ink } else { paper });
                let pixels = area.points().zip(colors);
                target.draw_iter(pixels.filter_map(|(at, color)| Some(Pixel(at, color?))))?;
            }
        }
        Ok(Point::new(line.pen.x().into(), position.y))
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        if let Some(paper) = self.background {
            target.fill_solid(&self.line(position, baseline, width), paper)?;
        }
        Ok(after(position, width))
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let mut pen = Pen::new(self.font.face, 0, 0);
        for character in one_line(text) {
            pen.pass(character);
        }
        // Slanted letters reach out of their cells, at either end.
        let (left, right) = (pen.run.ink_left as i16, pen.run.ink_right as i16);
        let start = Point::new(position.x.saturating_add(left.into()), position.y);
        TextMetrics {
            bounding_box: self.line(start, baseline, right.max(pen.x()).abs_diff(left).into()),
            next_position: Point::new(position.x.saturating_add(pen.x().into()), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        self.font.line_height().into()
    }
}

impl<C: PixelColor> CharacterStyle for TextStyle<C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.color = color.unwrap_or(self.color);
        self.has_color = color.is_some();
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background = color;
    }
}
