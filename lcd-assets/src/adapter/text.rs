//! Text styles as text renderers.

use embedded_graphics::pixelcolor::{self, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};

use super::lit::{first_rows, inked, rows_of};
use super::narrow;
use crate::arch::{PixelTile, colors, with_tile};
use crate::font::Pen;
use crate::font::gray::{FULL, HALF};
use crate::text::{Decoder, PIXEL_TILE, PixelSetter, Strip, Typesetter};
use crate::{Rect, Rgb565, TextStyle};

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

/// Whether `C` has shades. E-paper's colour types would turn a blend into some third colour.
fn has_shades<C: Into<Rgb888> + From<Rgb888>>() -> bool {
    const GRAY: u8 = 85;
    C::from(Rgb888::new(GRAY, GRAY, GRAY)).into().g().abs_diff(GRAY) < 24
}

fn blend<C: PixelColor + Into<Rgb888> + From<Rgb888>>(ink: C, paper: C, level: u8) -> C {
    let (ink, paper): (Rgb888, Rgb888) = match level {
        0 => return paper,
        FULL.. => return ink,
        _ if !has_shades::<C>() => return if level >= HALF { ink } else { paper },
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
fn without_controls(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|character| if matches!(character, '\n' | '\r') { '\0' } else { character })
}

fn after(position: Point, width: u32) -> Point {
    Point::new(position.x.saturating_add_unsigned(width), position.y)
}

impl<C: PixelColor + Into<Rgb888> + From<Rgb888>> TextStyle<C> {
    fn ink(&self) -> Option<C> {
        self.has_color.then_some(self.color)
    }

    /// Gives the target only the pixels that are at least half covered, each once.
    #[inline(never)]
    fn draw_ink<D: DrawTarget<Color = C>>(
        &self,
        ink: C,
        line: &mut Typesetter,
        text: &str,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (bounds, mut text) = (target.bounding_box().into(), without_controls(text));
        let mut setter = PixelSetter::new(line, Decoder::Mono(self.font.stamp));
        while setter.next_strip(&bounds, &mut text).is_some() {
            let area = setter.line.area;
            with_tile::<PIXEL_TILE, _>(setter.line.strip_bytes(), |tile| {
                setter.line.stamp_strip(tile, area.top, self.font.stamp);
                draw_pages(tile, area, ink, target)
            })?;
        }
        Ok(())
    }

    /// Gives the target whole windows, if it has both colours.
    #[inline(never)]
    fn draw_on<D: DrawTarget<Color = C>>(
        &self,
        paper: C,
        ink: Option<C>,
        line: &mut Typesetter,
        text: &str,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (bounds, mut text) = (target.bounding_box().into(), without_controls(text));
        let (decoder, mut tile) = (Decoder::of(self.font), PixelTile::new());
        let mut palette = [self.color; FULL as usize + 1];
        for level in 0..if decoder.is_shaded() { FULL } else { 1 } {
            palette[usize::from(level)] = blend(self.color, paper, level);
        }
        let mut setter = PixelSetter::new(line, decoder);
        while let Some(strip) = setter.next_window(&bounds, &mut text) {
            let area = Rectangle::from(setter.window);
            let levels = setter.levels(&mut tile);
            if ink.is_some() && strip == Strip::Whole {
                fill(target, &area, colors(levels, &palette))?;
            } else {
                let paper = Some(paper).filter(|_| strip == Strip::Whole);
                let colors = levels.map(|level| if level >= HALF { ink } else { paper });
                let pixels = area.points().zip(colors);
                target.draw_iter(pixels.filter_map(|(at, color)| Some(Pixel(at, color?))))?;
            }
        }
        Ok(())
    }
}

/// The target's loop gets the registers to itself, which saves a Cortex-M0 three cycles a pixel.
#[inline(never)]
fn fill<D: DrawTarget>(
    target: &mut D,
    area: &Rectangle,
    colors: impl Iterator<Item = D::Color>,
) -> Result<(), D::Error> {
    target.fill_contiguous(area, colors)
}

/// Draws the pixels that are on in `pages`, which are as wide as `area` and start at its top.
#[inline(never)]
fn draw_pages<D: DrawTarget>(
    mut pages: &[u8],
    area: Rect,
    ink: D::Color,
    target: &mut D,
) -> Result<(), D::Error> {
    for top in (area.top..area.bottom).step_by(8) {
        let page = pages.split_off(..area.width().into()).unwrap_or_default();
        let rows = first_rows(area.bottom.abs_diff(top));
        target.draw_iter(inked(page).flat_map(|(x, column)| {
            let x = i32::from(area.left) + x as i32;
            rows_of(column & rows, top.into()).map(move |y| Pixel(Point::new(x, y), ink))
        }))?;
    }
    Ok(())
}

/// Works with every colour type of `embedded-graphics`. Text on a background is anti-aliased onto
/// it; transparent text, and text in a type that has no shades, has only the pixels that are at
/// least half covered.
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
        match (self.ink(), self.background) {
            (ink, Some(paper)) => self.draw_on(paper, ink, &mut line, text, target)?,
            (Some(ink), None) => self.draw_ink(ink, &mut line, text, target)?,
            (None, None) => {
                without_controls(text).for_each(|character| _ = line.pen.pass(character))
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
        for character in without_controls(text) {
            pen.pass(character);
        }
        // Slanted letters reach out of their cells, at either end.
        let (left, right) = (pen.ink_left as i16, pen.ink_right as i16);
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
