//! The pixels of a window as levels. They are all worked out first, so that whoever sends them runs
//! through a plain slice.

mod gray;

use gray::{Bookmark, Codes, RowDecoder};

use super::divide;
use crate::font::gray::FULL;
use crate::text::{Decoder, KEPT, PIXEL_TILE, PixelSetter};

/// The most pixels of a window. Each costs a display an address and each of its glyphs a fresh start.
const LEVELS: usize = 4 * PIXEL_TILE;
pub(crate) const WIDEST_SHADED: u8 = 64;

/// Decodes the window of an anti-aliased strip.
pub(crate) type Shade = fn(&PixelSetter<'_>, &mut PixelTile);

/// The room in which the strips of one font become levels.
pub(crate) struct PixelTile {
    /// Anti-aliased, how far each patch has been decoded.
    bookmarks: [Option<Bookmark>; KEPT],
    codes: Codes,
    /// At 1 bpp, the whole strip in pages.
    pages: [u8; PIXEL_TILE],
    levels: [u8; LEVELS],
}

impl PixelTile {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { bookmarks: [const { None }; _], codes: Codes::new(), pages: [0; _], levels: [0; _] }
    }
}

pub(crate) fn rows_at_once(width: u16) -> Option<u16> {
    Some(u16::from(divide(PIXEL_TILE as u8, width as u8)) * (LEVELS / PIXEL_TILE) as u16)
}

#[inline(never)]
pub(crate) fn levels<'a>(
    setter: &'a PixelSetter<'a>,
    tile: &'a mut PixelTile,
) -> impl Iterator<Item = u8> {
    let (strip, window) = (setter.line.area, setter.window);
    let count = LEVELS.min(usize::from(window.width()) * usize::from(window.height()));
    match setter.decoder {
        Decoder::Shades(shade) => {
            tile.levels[..count].fill(0);
            shade(setter, tile);
        }
        Decoder::Mono(stamp) => {
            if window.top == strip.top {
                tile.pages.fill(0);
                setter.line.stamp_strip(&mut tile.pages, strip.top, stamp);
            }
            let first_row = window.top.abs_diff(strip.top).into();
            spread(&tile.pages, window.width().into(), first_row, &mut tile.levels[..count]);
        }
    }
    tile.levels[..count].iter().copied()
}

/// Lends `count` zeroed bytes, or `N` if that is fewer.
#[inline]
pub(crate) fn with_tile<const N: usize, T>(count: u8, work: impl FnOnce(&mut [u8]) -> T) -> T {
    work(&mut [0; N][..N.min(count.into())])
}

#[inline]
pub(crate) fn colors<C: Copy>(
    levels: impl Iterator<Item = u8>,
    palette: &[C; 16],
) -> impl Iterator<Item = C> {
    levels.map(|level| palette[usize::from(level & FULL)])
}

/// Turns each bit of `pages`, from `first_row` down, into a level.
fn spread(pages: &[u8], width: usize, first_row: usize, mut levels: &mut [u8]) {
    for row in first_row.. {
        let Some(levels) = levels.split_off_mut(..width) else { return };
        let Some(page) = pages.get(row / 8 * width..) else { return };
        for (level, column) in levels.iter_mut().zip(page) {
            *level = (column >> (row % 8) & 1) * FULL;
        }
    }
}

pub(crate) fn shade(setter: &PixelSetter<'_>, tile: &mut PixelTile) {
    let (line, window) = (&*setter.line, setter.window);
    for (patch, bookmark) in line.patches.iter().zip(&mut tile.bookmarks) {
        let Some(shown) = patch.columns_between(window.left, window.right) else { continue };
        let bookmark = match bookmark {
            Some(bookmark) if window.top != line.area.top => bookmark,
            _ => bookmark.insert(Bookmark::new(patch)),
        };
        let columns = shown.first.into()..shown.end.into();
        let mut decoder =
            RowDecoder::new(patch, columns, line.pen.header().body(), &mut tile.codes);
        let left = patch.x - isize::from(window.left) + isize::from(shown.first);
        let top = isize::from(line.pen.y) + isize::from(patch.top) - isize::from(window.top);
        let rows = top + isize::from(bookmark.rows)
            ..(top + isize::from(patch.rows)).min(window.height() as isize);
        let stride = window.width() as isize;
        // Rows above the clip come out past the end of the levels. They are decoded, and not shown.
        let mut start = (rows.start * stride + left) as usize;
        for _ in rows {
            decoder.add_row(bookmark, tile.levels.get_mut(start..).unwrap_or_default());
            start = start.wrapping_add_signed(stride);
        }
    }
}
