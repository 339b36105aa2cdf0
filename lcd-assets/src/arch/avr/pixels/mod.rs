//! A strip's pixels as levels, one row at a time.
#![allow(unsafe_code)]

mod gray;
mod scratch;

pub(crate) use gray::{Shade, shade};
pub(crate) use scratch::with_tile;

use gray::Bookmark;
use scratch::{Tile, TileReader, clear};

use crate::font::gray::FULL;
use crate::text::{Decoder, KEPT, PIXEL_TILE as TILE, PixelSetter};

const WIDEST_ROW: usize = TILE - KEPT * size_of::<Bookmark>();
pub(crate) const WIDEST_SHADED: u8 = WIDEST_ROW as u8;

/// At 1 bpp it holds a strip's pages. Anti-aliased, it holds one row of levels, and then a bookmark
/// for each patch.
pub(crate) type PixelTile = Tile<TILE>;

impl PixelSetter<'_> {
    /// Decodes row `row` of an anti-aliased strip.
    #[inline(never)]
    fn shade(&self, tile: &mut [u8; TILE], shade: Shade, row: u8) {
        let (area, pen) = (self.line.area, &self.line.pen);
        let width = area.width() as u8;
        let Some((levels, bookmarks)) = tile.split_first_chunk_mut::<WIDEST_ROW>() else { return };
        clear(levels, width);
        let levels = levels.get_mut(..width.into()).unwrap_or_default();
        let line_row = row.wrapping_add(area.top.wrapping_sub(pen.y) as u8);
        for (patch, bookmark) in self.line.patches.iter().zip(bookmarks.as_chunks_mut().0) {
            if let Some(patch_row) = line_row.checked_sub(patch.top)
                && patch_row < patch.rows
                && patch.right() > area.left.into()
            {
                shade(patch, bookmark, patch_row, area.left, levels, pen.header());
            }
        }
    }
}

/// Only a row is decoded at a time, so a window can be a whole strip.
#[inline(always)]
pub(crate) fn rows_at_once(_width: u16) -> Option<u16> {
    None
}

#[inline(always)]
pub(crate) fn levels<'a>(
    setter: &'a PixelSetter<'a>,
    tile: &'a mut PixelTile,
) -> impl Iterator<Item = u8> {
    Levels::new(setter, tile)
}

#[inline(always)]
pub(crate) fn colors<C: Copy>(
    levels: impl Iterator<Item = u8>,
    palette: &[C; 16],
) -> impl Iterator<Item = C> {
    // Most pixels are paper, which so stays in registers.
    let paper = palette[0];
    levels.map(move |level| if level == 0 { paper } else { palette[usize::from(level & FULL)] })
}

/// An iterator over the levels of a strip's pixels, 0 to 15.
struct Levels<'a> {
    setter: &'a PixelSetter<'a>,
    /// The bytes of the tile that this row still has.
    row: TileReader<'a, TILE>,
    width: u8,
    rows: u8,
    rows_done: u8,
    /// At 1 bpp, where this row's page starts in the tile.
    page: u8,
    /// The bits of the bytes that belong to this row.
    bit: u8,
    /// The level of a pixel at 1 bpp, else zero.
    solid: u8,
}

impl<'a> Levels<'a> {
    #[inline(always)]
    fn new(setter: &'a PixelSetter<'a>, tile: &'a mut PixelTile) -> Self {
        let (tile, area) = (tile.blank(), setter.window);
        if let Decoder::Mono(stamp) = setter.decoder {
            setter.line.stamp_strip(tile, area.top, stamp);
        }
        let (bit, solid) = if setter.decoder.is_shaded() { (0xff, 0) } else { (0x80, FULL) };
        let (width, rows) = (area.width() as u8, area.height() as u8);
        let page = width.wrapping_neg();
        Self { setter, row: TileReader::new(tile), width, rows, rows_done: 0, page, bit, solid }
    }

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
                let pixels = byte & self.bit;
                return Some(if pixels == 0 { 0 } else { (pixels | self.solid) & FULL });
            }
            self.next_row()?;
        }
    }
}
