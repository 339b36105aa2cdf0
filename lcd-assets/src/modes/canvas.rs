//! The colour canvas trait.

use super::{blocking_only, drawing, mode};
use crate::canvas::rgb::RgbPaint;
use crate::text::box_lines;
use crate::{Align, Clipped, IntoChars, Rect, Rgb565, Sprite, TextStyle};

// Each `pub use` of the trait puts its own summary before this.
/// Drawing needs no frame buffer. Anything may lie partly or wholly off the screen.
#[mode(AFIT)]
#[allow(async_fn_in_trait)]
pub trait RgbCanvas {
    /// The error that the bus can report.
    type Error;

    /// The area that drawing can change.
    fn bounds(&self) -> Rect;

    /// Sets the pixels of `area` row by row. The drawing methods pass only an area that is
    /// inside the bounds and not empty. `colors` is never longer than the area; where it
    /// ends early, the rest must stay as it is. This call does not clip: our canvases
    /// ignore an area that is not wholly inside.
    async fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Self::Error>;

    /// The same as `write_window`, from two bytes per pixel, high byte first. A driver can give
    /// them to DMA as they are.
    async fn write_window_bytes(&mut self, area: Rect, bytes: &[u8]) -> Result<(), Self::Error> {
        self.write_window(area, drawing::pairs(bytes.iter().copied())).await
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
    async fn clear(&mut self, color: Rgb565) -> Result<(), Self::Error> {
        self.fill(self.bounds(), color).await
    }

    /// Fills a rectangle.
    async fn fill(&mut self, area: Rect, color: Rgb565) -> Result<(), Self::Error> {
        let area = area.intersection(self.bounds());
        if area.is_empty() {
            return Ok(());
        }
        self.write_window(area, drawing::solid(area, color)).await
    }

    /// Draws `sprite` with its top left corner at (x, y).
    ///
    /// An opaque sprite takes one window. Transparent pixels are left alone. On a canvas that
    /// cannot be read, pixels under half alpha are also left alone, and the rest are drawn solid.
    #[inline(always)]
    async fn sprite(&mut self, sprite: Sprite, x: i16, y: i16) -> Result<(), Self::Error> {
        drawing::sprite(self, sprite, x, y, None).await
    }

    /// Draws `sprite` blended onto `background`, in one window.
    #[inline(always)]
    async fn sprite_on(
        &mut self,
        sprite: Sprite,
        x: i16,
        y: i16,
        background: Rgb565,
    ) -> Result<(), Self::Error> {
        drawing::sprite(self, sprite, x, y, Some(background)).await
    }

    /// Draws `text` with the top left corner of its first line at (x, y), and returns the x at
    /// which more text would follow.
    ///
    /// On a background, text is anti-aliased onto it and each pixel is sent once.
    /// Transparent text is drawn as a translucent sprite is.
    ///
    /// On a 32-bit chip this uses about 1 KB of stack. In async code, that memory is part of the
    /// future.
    #[inline(always)]
    async fn text<K>(
        &mut self,
        style: TextStyle<Rgb565>,
        x: i16,
        y: i16,
        text: impl IntoChars<K>,
    ) -> Result<i16, Self::Error> {
        drawing::any_text(self, style, x, y, text).await
    }

    /// Draws `text` inside `area`, wrapped at words and aligned. A background fills the
    /// whole area.
    #[inline(always)]
    async fn text_box<K, T>(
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
        let (face, paint) = (style.font.face, RgbPaint::new(style));
        let mut lines = box_lines(face, area, align, text);
        if style.is_middle {
            let above = lines.move_to_middle();
            if let Some(paper) = style.background {
                self.fill(above, paper).await?;
            }
        }
        drawing::text_box(self, face, &paint, &mut lines).await
    }

    blocking_only! {
        /// A target for `write!`, which draws as [`text`](Self::text) does.
        #[inline(always)]
        fn writer(&mut self, style: TextStyle<Rgb565>, x: i16, y: i16) -> crate::RgbWriter<'_, Self> {
            crate::RgbWriter::new(self, style, x, y)
        }
    }
}

#[mode(AFIT)]
impl<C: RgbCanvas + ?Sized> RgbCanvas for Clipped<'_, C> {
    type Error = C::Error;

    fn bounds(&self) -> Rect {
        self.clip
    }

    async fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), C::Error> {
        if area.intersection(self.clip) != area {
            return Ok(());
        }
        self.canvas.write_window(area, colors).await
    }

    async fn write_window_bytes(&mut self, area: Rect, bytes: &[u8]) -> Result<(), C::Error> {
        if area.intersection(self.clip) != area {
            return Ok(());
        }
        self.canvas.write_window_bytes(area, bytes).await
    }

    fn read_pixel(&self, x: i16, y: i16) -> Option<Rgb565> {
        self.canvas.read_pixel(x, y)
    }
}
