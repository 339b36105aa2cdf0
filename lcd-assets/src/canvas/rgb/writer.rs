//! `write!` on a colour canvas.

use core::fmt;

use super::palette::RgbPaint;
use crate::arch::Utf8;
use crate::modes::blocking::drawing;
use crate::text::Typesetter;
use crate::{Rgb565, RgbCanvas, TextStyle};

/// Draws formatted text on an [`RgbCanvas`]; see [`RgbCanvas::writer`].
pub struct RgbWriter<'a, C: RgbCanvas + ?Sized> {
    canvas: &'a mut C,
    line: Typesetter,
    paint: RgbPaint,
    error: Option<C::Error>,
}

impl<'a, C: RgbCanvas + ?Sized> RgbWriter<'a, C> {
    #[inline(always)]
    pub(crate) fn new(canvas: &'a mut C, style: TextStyle<Rgb565>, x: i16, y: i16) -> Self {
        let line = Typesetter::new(style.font.face, x, y);
        Self { canvas, line, paint: RgbPaint::new(style), error: None }
    }

    /// The x at which more text would follow.
    pub fn x(&self) -> i16 {
        self.line.pen.x()
    }

    /// The bus error that caused the last `fmt::Error`.
    pub fn take_error(&mut self) -> Option<C::Error> {
        self.error.take()
    }
}

impl<C: RgbCanvas + ?Sized> fmt::Write for RgbWriter<'_, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let drawn = drawing::more_text(self.canvas, &mut self.line, &self.paint, Utf8::new(text));
        drawn.map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }
}
