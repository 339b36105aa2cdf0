//! Text as pixels, strip by strip and row by row: for canvases that take windows of colours.

use super::recent::KEPT;
use super::{Ending, Strip, Typesetter};
use crate::font::Stamp;
use crate::font::gray::{Bookmark, FULL, Shade};
use crate::raster::{Tile, Walk, clear};
use crate::{Font, Rect};

/// The bytes in which a strip is put together. At 1 bpp they hold its pages. Anti-aliased, they
/// hold one row of levels, and then a bookmark for each patch.
const TILE: usize = 128;
const WIDEST_ROW: usize = TILE - KEPT as usize * size_of::<Bookmark>();

pub(crate) type PixelTile = Tile<TILE>;

/// How a font's glyphs become pixels.
#[derive(Clone, Copy)]
pub(crate) enum Decoder {
    Dots(Stamp),
    Shades(Shade),
}

impl Decoder {
    #[inline(always)]
    pub(crate) fn of(font: Font) -> Self {
        font.shade.map_or(Self::Dots(font.stamp), Self::Shades)
    }

    /// Whether there are levels between none and full.
    #[inline(always)]
    pub(crate) fn is_shaded(self) -> bool {
        matches!(self, Self::Shades(_))
    }
}

/// Lays out a text of any number of lines, and gives the pixels of its strips.
pub(crate) struct PixelSetter<'a> {
    line: &'a mut Typesetter,
    decoder: Decoder,
    /// Whether [`Typesetter::open`] has been called for this line.
    is_open: bool,
}

impl<'a> PixelSetter<'a> {
    /// Goes on where `line` stands.
    #[inline(always)]
    pub(crate) fn new(line: &'a mut Typesetter, decoder: Decoder) -> Self {
        Self { line, decoder, is_open: false }
    }

    /// The strip that was handed out last.
    #[inline(always)]
    pub(crate) fn area(&self) -> Rect {
        self.line.area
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
            let ending = match self.line.next_strip(text) {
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
            Decoder::Dots(_) => (TILE, (visible.height() as u8).wrapping_sub(1) / 8 + 1),
            Decoder::Shades(_) => (WIDEST_ROW, 1),
        };
        self.line.open(visible, room as u8, pages);
        self.is_open = true;
    }

    /// The level of each pixel of the strip, 0 to 15. They are decoded into `tile`.
    #[inline(always)]
    pub(crate) fn levels<'b>(&'b self, tile: &'b mut PixelTile) -> Levels<'b> {
        let tile = tile.blank();
        let area = self.line.area;
        if let Decoder::Dots(stamp) = self.decoder {
            self.line.stamp_strip(tile, area.top, stamp);
        }
        let (bit, solid) = if self.decoder.is_shaded() { (0xff, 0) } else { (0x80, FULL) };
        let (width, rows) = (area.width() as u8, area.height() as u8);
        let page = width.wrapping_neg();
        Levels { setter: self, row: Walk::new(tile), width, rows, rows_done: 0, page, bit, solid }
    }

    /// Decodes row `row` of an anti-aliased strip.
    #[inline(never)]
    fn shade(&self, tile: &mut [u8; TILE], shade: Shade, row: u8) {
        let (area, pen) = (self.line.area, &self.line.pen);
        let width = area.width() as u8;
        let Some((levels, bookmarks)) = tile.split_first_chunk_mut::<WIDEST_ROW>() else { return };
        clear(levels, width);
        let levels = levels.get_mut(..width.into()).unwrap_or_default();
        let line_row = row.wrapping_add(area.top.wrapping_sub(pen.y) as u8);
        for (patch, bookmark) in self.line.patches().iter().zip(bookmarks.as_chunks_mut().0) {
            if let Some(patch_row) = line_row.checked_sub(patch.top)
                && patch_row < patch.rows
                && patch.right() > area.left.into()
            {
                shade(patch, bookmark, patch_row, area.left, levels, pen.run.header());
            }
        }
    }
}

/// An iterator over the levels of a strip's pixels.
pub(crate) struct Levels<'a> {
    setter: &'a PixelSetter<'a>,
    /// The bytes of the tile that this row still has.
    row: Walk<'a, TILE>,
    width: u8,
    rows: u8,
    rows_done: u8,
    /// At 1 bpp, where this row's page starts in the tile.
    page: u8,
    /// The bits of the bytes that belong to this row.
    bit: u8,
    /// The level of a dot at 1 bpp, else zero.
    solid: u8,
}

impl Levels<'_> {
    #[inline(always)]
    fn next_row(&mut self) -> Option<()> {
        if self.rows_done == self.rows {
            return None;
        }
        if let Decoder::Shades(shade) = self.setter.decoder {
            self.setter.shade(self.row.tile(), shade, self.rows_done);
            self.page = 0;
        } else {
            self.bit = self.bit.rotate_left(1);
            if self.bit == 1 {
                self.page = self.page.wrapping_add(self.width);
            }
        }
        self.row.select(self.page, self.width);
        self.rows_done += 1;
        Some(())
    }
}

impl Iterator for Levels<'_> {
    type Item = u8;

    #[inline(always)]
    fn next(&mut self) -> Option<u8> {
        loop {
            if let Some(byte) = self.row.next() {
                let dots = byte & self.bit;
                return Some(if dots == 0 { 0 } else { (dots | self.solid) & FULL });
            }
            self.next_row()?;
        }
    }
}
