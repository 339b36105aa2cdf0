//! The page canvas, and its fills and lines.

use crate::raster::{Inks, Raster};
use crate::{Ink, Rect};

/// Draws into bytes in the page layout of the ST7565, SSD1306 and similar controllers. A page is
/// eight rows of pixels, and each byte is one column of a page, with bit 0 on top.
///
/// Anything may lie partly or wholly off the canvas. It borrows the bytes, and takes 14 bytes of
/// stack on AVR.
///
/// ```
/// use lcd_assets::{Ink, PageCanvas, Rect};
///
/// let mut bytes = [0; 4 * 2];
/// PageCanvas::new(&mut bytes, 4).fill(Rect::new(1, 6, 2, 3), Ink::On);
/// assert_eq!(bytes, [0, 0xc0, 0xc0, 0, 0, 0x01, 0x01, 0]);
/// ```
pub struct PageCanvas<'a> {
    pub(super) raster: Raster<'a>,
}

impl<'a> PageCanvas<'a> {
    /// A canvas `width` pixels wide, with as many whole pages as fit in `bytes`.
    #[inline(always)]
    pub fn new(bytes: &'a mut [u8], width: u16) -> Self {
        Self::from_page(bytes, width, 0)
    }

    /// A canvas over part of a screen: `bytes` starts at page `first_page`.
    ///
    /// Drawing the same scene once for each page needs only one page of RAM.
    #[inline(always)]
    pub fn from_page(bytes: &'a mut [u8], width: u16, first_page: u8) -> Self {
        Self { raster: Raster::pages(bytes, width, first_page) }
    }

    /// The area that drawing can change.
    #[inline]
    pub fn bounds(&self) -> Rect {
        self.raster.clip
    }

    /// The same canvas, with drawing confined to `area`. Coordinates stay as they are.
    #[inline]
    pub fn clipped(&mut self, area: Rect) -> PageCanvas<'_> {
        PageCanvas { raster: self.raster.clipped(area) }
    }

    /// Whether the pixel at (x, y) is on. Pixels outside the bounds are off.
    pub fn is_on(&self, x: i16, y: i16) -> bool {
        self.raster.is_on(x, y)
    }

    /// Turns every pixel off.
    pub fn clear(&mut self) {
        self.fill(self.bounds(), Ink::Off);
    }

    /// Draws one pixel.
    pub fn dot(&mut self, x: i16, y: i16, ink: Ink) {
        if self.raster.dot(x, y, ink.op()) {
            self.raster.mark(&Rect { left: x, top: y, right: x + 1, bottom: y + 1 });
        }
    }

    /// Fills a rectangle.
    pub fn fill(&mut self, area: Rect, ink: Ink) {
        let mut rest = area.intersection(self.bounds());
        while !rest.is_empty() {
            let piece = Rect { right: rest.right.min(rest.left + i16::from(u8::MAX)), ..rest };
            self.raster.merge(&piece, &[], Inks::new(ink.op(), ink.op()));
            rest.left = piece.right;
        }
    }

    /// Draws the edge of a rectangle, one pixel thick and inside it.
    pub fn outline(&mut self, area: Rect, ink: Ink) {
        if area.width() <= 2 || area.height() <= 2 {
            return self.fill(area, ink);
        }
        let sides = Rect { top: area.top + 1, bottom: area.bottom - 1, ..area };
        self.fill(Rect { bottom: sides.top, ..area }, ink);
        self.fill(Rect { top: sides.bottom, ..area }, ink);
        self.fill(Rect { right: area.left + 1, ..sides }, ink);
        self.fill(Rect { left: area.right - 1, ..sides }, ink);
    }

    /// Draws a line from (x0, y0) to (x1, y1), both ends included.
    pub fn line(&mut self, x0: i16, y0: i16, x1: i16, y1: i16, ink: Ink) {
        let (across, down) = (i32::from(x0.abs_diff(x1)), i32::from(y0.abs_diff(y1)));
        let (mut x, mut y, mut error) = (x0, y0, across - down);
        loop {
            self.dot(x, y, ink);
            if (x, y) == (x1, y1) {
                return;
            }
            let twice = 2 * error;
            if twice > -down {
                error -= down;
                x += if x0 < x1 { 1 } else { -1 };
            }
            if twice < across {
                error += across;
                y += if y0 < y1 { 1 } else { -1 };
            }
        }
    }
}
