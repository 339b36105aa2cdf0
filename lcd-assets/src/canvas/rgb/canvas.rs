//! The colour canvas traits. Blocking and async come from one body.

use core::iter;

use super::RgbWriter;
use super::palette::{Paint, Palette};
use crate::flash::join;
use crate::font::Face;
use crate::font::gray::{FULL, HALF};
use crate::picture::sprite::{Colors, Opaque, Translucent};
use crate::text::{BoxLines, PixelSetter, PixelTile, Strip, Typesetter, Utf8};
use crate::{Align, IntoChars, Rect, Rgb565, Sprite, TextStyle};

/// A canvas whose drawing is confined to an area; see [`RgbCanvas::clipped`].
pub struct Clipped<'a, C: ?Sized> {
    canvas: &'a mut C,
    clip: Rect,
}

/// One colour, a number of times. Counting by rows keeps 32-bit sums out of AVR's inner loop.
fn solid(area: Rect, color: Rgb565) -> impl Iterator<Item = Rgb565> {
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
fn pairs(mut bytes: impl Iterator<Item = u8>) -> impl Iterator<Item = Rgb565> {
    iter::from_fn(move || {
        let high = bytes.next()?;
        Some(Rgb565::from_bits(join(bytes.next()?, high)))
    })
}

/// It lives in the caller's frame, where it shares its room with the sprite decoders, but one copy of
/// the code fills it in.
#[inline(never)]
fn typesetter(face: Face, x: i16, y: i16) -> Typesetter {
    Typesetter::new(face, x, y)
}

macro_rules! canvas {
    ($(#[$doc:meta])* $Canvas:ident in $module:ident, [$($async:tt)?], [$($await:tt)*], { $($own:item)* }) => {
        $(#[$doc])*
        #[allow(async_fn_in_trait)]
        pub trait $Canvas {
            /// What the bus can report.
            type Error;

            /// The area that drawing can change.
            fn bounds(&self) -> Rect;

            /// Sets the pixels of `area` row by row. The drawing methods pass only an area that is
            /// inside the bounds and not empty. `colors` is never longer than the area; where it
            /// ends early, the rest must stay as it is. This call does not clip: our canvases
            /// ignore an area that is not wholly inside.
            $($async)? fn write_window(
                &mut self,
                area: Rect,
                colors: impl Iterator<Item = Rgb565>,
            ) -> Result<(), Self::Error>;

            /// The same from bytes, high byte first. A driver can give them to DMA as they are.
            $($async)? fn write_window_bytes(
                &mut self,
                area: Rect,
                bytes: &[u8],
            ) -> Result<(), Self::Error> {
                self.write_window(area, pairs(bytes.iter().copied()))$($await)*
            }

            /// The colour at (x, y), if the canvas can be read. Only then are translucent pixels
            /// blended with what is under them.
            fn read_pixel(&self, _x: i16, _y: i16) -> Option<Rgb565> {
                None
            }

            /// The same canvas, with drawing confined to `area`. Coordinates stay as they are.
            fn clipped(&mut self, area: Rect) -> Clipped<'_, Self> {
                Clipped { clip: self.bounds().intersection(area), canvas: self }
            }

            /// Fills the whole canvas.
            $($async)? fn clear(&mut self, color: Rgb565) -> Result<(), Self::Error> {
                self.fill(self.bounds(), color)$($await)*
            }

            /// Fills a rectangle.
            $($async)? fn fill(&mut self, area: Rect, color: Rgb565) -> Result<(), Self::Error> {
                let area = area.intersection(self.bounds());
                if area.is_empty() {
                    return Ok(());
                }
                self.write_window(area, solid(area, color))$($await)*
            }

            /// Draws `sprite` with its top left corner at (x, y).
            ///
            /// An opaque sprite takes one window. Transparent pixels are left alone. On a canvas
            /// that cannot be read, so are those under half alpha, and the rest are drawn solid.
            #[inline(always)]
            $($async)? fn sprite(&mut self, sprite: Sprite, x: i16, y: i16) -> Result<(), Self::Error> {
                $module::sprite(self, sprite, x, y, None)$($await)*
            }

            /// Draws `sprite` blended onto `background`, in one window.
            #[inline(always)]
            $($async)? fn sprite_on(
                &mut self,
                sprite: Sprite,
                x: i16,
                y: i16,
                background: Rgb565,
            ) -> Result<(), Self::Error> {
                $module::sprite(self, sprite, x, y, Some(background))$($await)*
            }

            /// Draws `text` with the top left corner of its first line at (x, y), and gives the x
            /// at which more text would follow.
            ///
            /// On a background, text is anti-aliased onto it and each pixel is sent once.
            /// Transparent text is drawn as a translucent sprite is.
            #[inline(always)]
            $($async)? fn text<K>(
                &mut self,
                style: TextStyle<Rgb565>,
                x: i16,
                y: i16,
                text: impl IntoChars<K>,
            ) -> Result<i16, Self::Error> {
                $module::any_text(self, style, x, y, text)$($await)*
            }

            /// Draws `text` inside `area`, wrapped at words and aligned. A background fills the
            /// whole area.
            #[inline(always)]
            $($async)? fn text_box<K, T>(
                &mut self,
                style: TextStyle<Rgb565>,
                area: Rect,
                align: Align,
                text: T,
            ) -> Result<(), Self::Error>
            where
                T: IntoChars<K>,
                T::Chars: Clone,
            {
                let (face, paint) = (style.font.face, Paint::new(style));
                $module::text_box(self, face, &paint, area, align, text.into_chars())$($await)*
            }

            $($own)*
        }

        impl<C: $Canvas + ?Sized> $Canvas for Clipped<'_, C> {
            type Error = C::Error;

            fn bounds(&self) -> Rect {
                self.clip
            }

            $($async)? fn write_window(
                &mut self,
                area: Rect,
                colors: impl Iterator<Item = Rgb565>,
            ) -> Result<(), C::Error> {
                if area.intersection(self.clip) != area {
                    return Ok(());
                }
                self.canvas.write_window(area, colors)$($await)*
            }

            $($async)? fn write_window_bytes(&mut self, area: Rect, bytes: &[u8]) -> Result<(), C::Error> {
                if area.intersection(self.clip) != area {
                    return Ok(());
                }
                self.canvas.write_window_bytes(area, bytes)$($await)*
            }

            fn read_pixel(&self, x: i16, y: i16) -> Option<Rgb565> {
                self.canvas.read_pixel(x, y)
            }
        }

        pub(super) mod $module {
            use super::*;

            /// Inlined, so that a constant sprite links only the branch that it takes.
            #[inline(always)]
            pub(super) $($async)? fn sprite<C: $Canvas + ?Sized>(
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
                        Some(slice) => canvas.write_window_bytes(area, slice)$($await)*,
                        None => canvas.write_window(area, pairs(bytes))$($await)*,
                    };
                }
                let mut colors = Colors::new(sprite);
                if sprite.is_opaque() && whole && let Some(mut count) = width.checked_mul(height) {
                    // Borrowed by the closure, `sprite` would stop being a constant, and the
                    // branches that it does not take would be linked.
                    let decode = sprite.decode;
                    // One count, and no rows to step through: a tenth faster on AVR.
                    let colors = iter::from_fn(|| {
                        count = count.checked_sub(1)?;
                        Some(Rgb565::from_bits(colors.next_by(decode)))
                    });
                    return canvas.write_window(area, colors)$($await)*;
                }
                if sprite.is_opaque() {
                    let colors = Opaque::new(&mut colors, sprite, x, y, area);
                    return canvas.write_window(area, colors)$($await)*;
                }
                let pixels = Translucent::new(&mut colors, sprite, x, y, area);
                translucent(canvas, area, pixels, background)$($await)*
            }

            #[inline(always)]
            pub(super) $($async)? fn any_text<C: $Canvas + ?Sized, K, T: IntoChars<K>>(
                canvas: &mut C,
                style: TextStyle<Rgb565>,
                x: i16,
                y: i16,
                chars: T,
            ) -> Result<i16, C::Error> {
                let (mut line, paint) = (typesetter(style.font.face, x, y), Paint::new(style));
                let chars = chars.into_chars();
                match T::__as_str(&chars).map(Utf8::new) {
                    Some(string) => more_text(canvas, &mut line, &paint, string)$($await)*?,
                    None => more_text(canvas, &mut line, &paint, chars)$($await)*?,
                }
                Ok(line.pen.x())
            }

            #[inline(never)]
            pub(super) $($async)? fn text_box<C: $Canvas + ?Sized>(
                canvas: &mut C,
                face: Face,
                paint: &Paint,
                area: Rect,
                align: Align,
                text: impl Iterator<Item = char> + Clone,
            ) -> Result<(), C::Error> {
                let mut canvas = canvas.clipped(area);
                let mut setter = typesetter(face, 0, 0);
                let mut lines = BoxLines::new(face, area, align, text);
                while let Some(line) = lines.next_within(canvas.clip) {
                    setter.pen.start_line(line.x, line.y);
                    setter.start_background(area.left, area.right);
                    more_text(&mut canvas, &mut setter, paint, line.text)$($await)*?;
                }
                match paint.paper {
                    Some(paper) => $Canvas::fill(&mut canvas, lines.rest, paper)$($await)*,
                    None => Ok(()),
                }
            }

            /// Goes on where `line` stands.
            #[inline(never)]
            pub(in crate::canvas::rgb) $($async)? fn more_text<C: $Canvas + ?Sized>(
                canvas: &mut C,
                line: &mut Typesetter,
                paint: &Paint,
                mut text: impl Iterator<Item = char>,
            ) -> Result<(), C::Error> {
                let mut setter = PixelSetter::new(line, paint.decoder);
                let (bounds, palette) = (canvas.bounds(), paint.palette());
                let mut tile = PixelTile::new();
                while let Some(strip) = setter.next_strip(&bounds, &mut text) {
                    if paint.paper.is_some() && strip == Strip::Whole {
                        opaque_strip(canvas, &setter, &mut tile, &palette)$($await)*?;
                    } else {
                        ink_strip(canvas, &setter, &mut tile, paint.ink)$($await)*?;
                    }
                }
                Ok(())
            }

            #[inline(never)]
            $($async)? fn ink_strip<C: $Canvas + ?Sized>(
                canvas: &mut C,
                setter: &PixelSetter<'_>,
                tile: &mut PixelTile,
                ink: Rgb565,
            ) -> Result<(), C::Error> {
                spans(canvas, setter.area(), setter.levels(tile).map(|level| (ink, level)))$($await)*
            }

            #[inline(never)]
            $($async)? fn opaque_strip<C: $Canvas + ?Sized>(
                canvas: &mut C,
                setter: &PixelSetter<'_>,
                tile: &mut PixelTile,
                palette: &Palette,
            ) -> Result<(), C::Error> {
                let colors = palette.colors(setter.levels(tile));
                canvas.write_window(setter.area(), colors)$($await)*
            }

            #[inline(always)]
            $($async)? fn translucent<C: $Canvas + ?Sized>(
                canvas: &mut C,
                area: Rect,
                pixels: impl Iterator<Item = (Rgb565, u8)>,
                background: Option<Rgb565>,
            ) -> Result<(), C::Error> {
                match background {
                    Some(under) => {
                        let colors = pixels.map(|(color, alpha)| color.over(under, alpha));
                        canvas.write_window(area, colors)$($await)*
                    }
                    None => spans(canvas, area, pixels)$($await)*,
                }
            }

            /// Gives each run of solid pixels a window. Its length is not known until it is
            /// decoded, so the window goes on to the end of the row.
            $($async)? fn spans<C: $Canvas + ?Sized>(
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
                            canvas.write_window(row, &mut run)$($await)*?;
                            // A canvas that takes nothing must not stall the drawing.
                            run.for_each(drop);
                            continue;
                        }
                        if let Some((color, alpha @ 1..)) = core::mem::replace(&mut next, pixels.next())
                            && let Some(under) = canvas.read_pixel(x, y)
                        {
                            let blend = iter::once(color.over(under, alpha));
                            canvas.write_window(Rect { right: x + 1, ..row }, blend)$($await)*?;
                        }
                        x += 1;
                    }
                }
                Ok(())
            }
        }
    };
}

canvas! {
    /// A colour screen that takes windows of pixels: our S65 driver, a
    /// [`FrameBuffer`](crate::FrameBuffer), or any other driver after two methods.
    ///
    /// Drawing needs no frame buffer. Anything may lie partly or wholly off the screen.
    ///
    /// ```
    /// use lcd_assets::{Rect, Rgb565, RgbCanvas};
    ///
    /// struct Counter(usize);
    ///
    /// impl RgbCanvas for Counter {
    ///     type Error = core::convert::Infallible;
    ///
    ///     fn bounds(&self) -> Rect {
    ///         Rect::new(0, 0, 160, 128)
    ///     }
    ///
    ///     fn write_window(
    ///         &mut self,
    ///         _area: Rect,
    ///         colors: impl Iterator<Item = Rgb565>,
    ///     ) -> Result<(), Self::Error> {
    ///         self.0 += colors.count();
    ///         Ok(())
    ///     }
    /// }
    ///
    /// let mut screen = Counter(0);
    /// let Ok(()) = screen.fill(Rect::new(-2, -2, 5, 5), Rgb565::WHITE);
    /// assert_eq!(screen.0, 9);
    /// ```
    RgbCanvas in blocking, [], [], {
        /// A target for `write!`, which draws as [`text`](Self::text) does.
        #[inline(always)]
        fn writer(&mut self, style: TextStyle<Rgb565>, x: i16, y: i16) -> RgbWriter<'_, Self> {
            RgbWriter::new(self, style, x, y)
        }
    }
}

canvas! {
    /// [`RgbCanvas`] for async drivers. It sends the same windows and pixels.
    AsyncRgbCanvas in asynchronous, [async], [.await], {}
}
