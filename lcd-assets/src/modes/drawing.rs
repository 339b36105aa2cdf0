//! Sprites and text on a colour canvas, as windows of pixels.

use core::iter;

use super::canvas::RgbCanvas;
use super::mode;
use crate::arch::{PixelTile, Utf8};
use crate::canvas::rgb::{Palette, RgbPaint};
use crate::font::Face;
use crate::font::gray::{FULL, HALF};
use crate::picture::sprite::{Colors, Opaque, Translucent};
use crate::text::{BoxLines, PixelSetter, Strip, Typesetter};
use crate::{Align, IntoChars, Line, Rect, Rgb565, Sprite, TextStyle};

/// One colour, a number of times. Counting by rows keeps 32-bit sums out of AVR's inner loop.
pub(super) fn solid(area: Rect, color: Rgb565) -> impl Iterator<Item = Rgb565> {
    let (mut columns, mut rows) = (0, area.height());
    iter::from_fn(move || {
        if columns == 0 {
            rows = rows.checked_sub(1)?;
            columns = area.width();
        }
        columns -= 1;
        Some(color)
    })
}

#[inline(always)]
pub(super) fn pairs(mut bytes: impl Iterator<Item = u8>) -> impl Iterator<Item = Rgb565> {
    iter::from_fn(move || {
        let high = bytes.next()?;
        Some(Rgb565::from_bits(u16::from_le_bytes([bytes.next()?, high])))
    })
}

/// It lives in the caller's frame, where it shares its room with the sprite decoders, but one copy of
/// the code fills it in.
#[inline(never)]
fn typesetter(face: Face, x: i16, y: i16) -> Typesetter {
    Typesetter::new(face, x, y)
}

/// Inlined, so that a constant sprite links only the branch that it takes.
#[mode(AFIT)]
#[inline(always)]
pub(super) async fn sprite<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    sprite: Sprite,
    x: i16,
    y: i16,
    background: Option<Rgb565>,
) -> Result<(), C::Error> {
    let (width, height) = (sprite.width(), sprite.height());
    let area = Rect::new(x, y, width, height).intersection(canvas.bounds());
    if area.is_empty() {
        return Ok(());
    }
    let whole = area.width() == width && area.height() == height;
    if whole && let Some(bytes) = sprite.wire_bytes() {
        return match sprite.as_bytes() {
            Some(slice) => canvas.write_window_bytes(area, slice).await,
            None => canvas.write_window(area, pairs(bytes.bytes())).await,
        };
    }
    let mut colors = Colors::new(sprite);
    if sprite.is_opaque()
        && whole
        && let Some(mut count) = width.checked_mul(height)
    {
        // Borrowed by the closure, `sprite` would stop being a constant, and the
        // branches that it does not take would be linked.
        let decode = sprite.decode;
        // One count, and no rows to step through: a tenth faster on AVR.
        let colors = iter::from_fn(|| {
            count = count.checked_sub(1)?;
            Some(Rgb565::from_bits(colors.next_by(decode)))
        });
        return canvas.write_window(area, colors).await;
    }
    if sprite.is_opaque() {
        let colors = Opaque::new(&mut colors, sprite, x, y, area);
        return canvas.write_window(area, colors).await;
    }
    let pixels = Translucent::new(&mut colors, sprite, x, y, area);
    translucent(canvas, area, pixels, background).await
}

#[mode(AFIT)]
#[inline(always)]
pub(super) async fn any_text<C: RgbCanvas + ?Sized, K, T: IntoChars<K>>(
    canvas: &mut C,
    style: TextStyle<Rgb565>,
    x: i16,
    y: i16,
    chars: T,
) -> Result<i16, C::Error> {
    let (mut line, paint) = (typesetter(style.font.face, x, y), RgbPaint::new(style));
    let chars = chars.into_chars();
    match T::__as_str(&chars).map(Utf8::new) {
        Some(string) => more_text(canvas, &mut line, &paint, string).await?,
        None => more_text(canvas, &mut line, &paint, chars).await?,
    }
    Ok(line.pen.x())
}

#[mode(AFIT)]
#[inline(never)]
pub(super) async fn text_box<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    face: Face,
    paint: &RgbPaint,
    lines: &mut BoxLines<impl Iterator<Item = (Line<impl Iterator<Item = char>>, Align)>>,
) -> Result<(), C::Error> {
    let area = lines.area;
    let mut canvas = canvas.clipped(area);
    let mut setter = typesetter(face, 0, 0);
    while let Some(line) = lines.next_within(canvas.clip) {
        setter.pen.start_line(line.x, line.y);
        setter.start_background(area.left, area.right);
        more_text(&mut canvas, &mut setter, paint, line.text).await?;
    }
    match paint.paper {
        Some(paper) => RgbCanvas::fill(&mut canvas, lines.rest, paper).await,
        None => Ok(()),
    }
}

/// Goes on where `line` stands.
#[mode(AFIT)]
#[inline(never)]
pub(crate) async fn more_text<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    line: &mut Typesetter,
    paint: &RgbPaint,
    mut text: impl Iterator<Item = char>,
) -> Result<(), C::Error> {
    let mut setter = PixelSetter::new(line, paint.decoder);
    let (bounds, palette) = (canvas.bounds(), paint.palette());
    let mut tile = PixelTile::new();
    while let Some(strip) = setter.next_window(&bounds, &mut text) {
        if paint.paper.is_some() && strip == Strip::Whole {
            opaque_window(canvas, &setter, &mut tile, &palette).await?;
        } else {
            ink_window(canvas, &setter, &mut tile, paint.ink).await?;
        }
    }
    Ok(())
}

#[mode(AFIT)]
#[inline(never)]
async fn ink_window<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    setter: &PixelSetter<'_>,
    tile: &mut PixelTile,
    ink: Rgb565,
) -> Result<(), C::Error> {
    spans(canvas, setter.window, setter.levels(tile).map(|level| (ink, level))).await
}

#[mode(AFIT)]
#[inline(never)]
async fn opaque_window<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    setter: &PixelSetter<'_>,
    tile: &mut PixelTile,
    palette: &Palette,
) -> Result<(), C::Error> {
    let colors = palette.colors(setter.levels(tile));
    canvas.write_window(setter.window, colors).await
}

#[mode(AFIT)]
#[inline(always)]
async fn translucent<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    area: Rect,
    pixels: impl Iterator<Item = (Rgb565, u8)>,
    background: Option<Rgb565>,
) -> Result<(), C::Error> {
    match background {
        Some(under) => {
            let colors = pixels.map(|(color, alpha)| color.over(under, alpha));
            canvas.write_window(area, colors).await
        }
        None => spans(canvas, area, pixels).await,
    }
}

/// Gives each run of solid pixels a window. Its length is not known until it is
/// decoded, so the window goes on to the end of the row.
#[mode(AFIT)]
async fn spans<C: RgbCanvas + ?Sized>(
    canvas: &mut C,
    area: Rect,
    mut pixels: impl Iterator<Item = (Rgb565, u8)>,
) -> Result<(), C::Error> {
    let solid = if canvas.read_pixel(area.left, area.top).is_some() { FULL } else { HALF };
    let mut next = pixels.next();
    for y in area.top..area.bottom {
        let mut x = area.left;
        while x < area.right {
            let row = Rect { left: x, top: y, right: area.right, bottom: y + 1 };
            if next.is_some_and(|pixel| pixel.1 >= solid) {
                let mut run = iter::from_fn(|| {
                    let pixel = next.filter(|pixel| x < area.right && pixel.1 >= solid)?;
                    (x, next) = (x + 1, pixels.next());
                    Some(pixel.0)
                });
                canvas.write_window(row, &mut run).await?;
                // A canvas that takes nothing must not stall the drawing.
                run.for_each(drop);
                continue;
            }
            if let Some((color, alpha @ 1..)) = core::mem::replace(&mut next, pixels.next())
                && let Some(under) = canvas.read_pixel(x, y)
            {
                let blend = iter::once(color.over(under, alpha));
                canvas.write_window(Rect { right: x + 1, ..row }, blend).await?;
            }
            x += 1;
        }
    }
    Ok(())
}
