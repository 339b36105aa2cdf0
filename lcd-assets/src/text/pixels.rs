//! Text as pixels, strip by strip and row by row: for canvases that take windows of colours.

use super::{Ending, Strip, Typesetter};
use crate::arch::{self, PixelTile, Shade, Stamp, WIDEST_SHADED};
use crate::{Font, Rect};

/// The bytes in which the pages of a 1 bpp strip are put together.
pub(crate) const PIXEL_TILE: usize = 128;

/// How a font's glyphs become pixels.
#[derive(Clone, Copy)]
pub(crate) enum Decoder {
    Mono(Stamp),
    Shades(Shade),
}

impl Decoder {
    #[inline(always)]
    pub(crate) fn of(font: Font) -> Self {
        font.shade.map_or(Self::Mono(font.stamp), Self::Shades)
    }

    /// Whether there are levels between none and full.
    #[inline]
    pub(crate) fn is_shaded(self) -> bool {
        matches!(self, Self::Shades(_))
    }
}

/// Lays out a text of any number of lines, and gives the pixels of its strips.
pub(crate) struct PixelSetter<'a> {
    pub(crate) line: &'a mut Typesetter,
    pub(crate) decoder: Decoder,
    /// Whether [`Typesetter::open`] has been called for this line.
    is_open: bool,
    /// The rows of the strip that were handed out last, and what that strip is painted with.
    pub(crate) window: Rect,
    strip: Strip,
}

impl<'a> PixelSetter<'a> {
    /// Goes on where `line` stands.
    #[inline(always)]
    pub(crate) fn new(line: &'a mut Typesetter, decoder: Decoder) -> Self {
        Self {
            line,
            decoder,
            is_open: false,
            window: Rect::new(0, 0, 0, i16::MAX as u16),
            strip: Strip::Whole,
        }
    }

    /// Moves [`window`](Self::window) on to the next rows of the strip, or to the next strip.
    #[inline(always)]
    pub(crate) fn next_window(
        &mut self,
        clip: &Rect,
        text: &mut impl Iterator<Item = char>,
    ) -> Option<Strip> {
        let mut top = self.window.bottom;
        if top >= self.line.area.bottom {
            self.strip = self.next_strip(clip, text)?;
            top = self.line.area.top;
        }
        let rest = Rect { top, ..self.line.area };
        let rows =
            arch::rows_at_once(rest.width()).map_or(rest.height(), |rows| rows.min(rest.height()));
        self.window = Rect { bottom: top.wrapping_add_unsigned(rows), ..rest };
        Some(self.strip)
    }

    /// The next strip of `text` that is inside `clip`.
    #[inline(always)]
    pub(crate) fn next_strip(
        &mut self,
        clip: &Rect,
        text: &mut impl Iterator<Item = char>,
    ) -> Option<Strip> {
        loop {
            if !self.is_open {
                self.open(clip);
            }
            let ending = match self.line.next_strip(text, |_| ()) {
                Ok(strip) => return Some(strip),
                Err(ending) => ending,
            };
            self.is_open = false;
            if ending == Ending::EndOfText {
                return None;
            }
            self.line.pen.next_line();
            let margin = self.line.pen.x();
            self.line.start_background(margin, margin);
        }
    }

    #[inline(never)]
    fn open(&mut self, clip: &Rect) {
        let visible = self.line.pen.line_within(*clip);
        let (room, pages) = match self.decoder {
            Decoder::Mono(_) => {
                (PIXEL_TILE as u8, (visible.height() as u8).wrapping_sub(1) / 8 + 1)
            }
            Decoder::Shades(_) => (WIDEST_SHADED, 1),
        };
        self.line.open(visible, room, pages);
        self.is_open = true;
    }

    /// The level of each pixel of the window, 0 to 15. They are decoded into `tile`.
    #[inline(always)]
    pub(crate) fn levels<'b>(&'b self, tile: &'b mut PixelTile) -> impl Iterator<Item = u8> {
        arch::levels(self, tile)
    }
}
