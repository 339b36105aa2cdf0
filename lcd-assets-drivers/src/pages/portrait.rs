//! A quarter turn, in tiles of eight by eight pixels.
//!
//! The picture's top lies along the left edge of the display. So a page of the picture is eight
//! columns of the display, and each eight of its columns, a *strip*, are a page of the display, from the
//! bottom up.

use lcd_assets::PageBuffer;

pub(crate) type Tile = [u8; 8];

/// For each page of `buffer`, a bit for each strip in which it has changed.
#[inline(always)]
pub(crate) fn changed_strips<const WIDTH: usize, const PAGES: usize>(
    buffer: &PageBuffer<WIDTH, PAGES>,
) -> [u8; PAGES] {
    let mut changed = [0; PAGES];
    for change in buffer.changes() {
        if let Some(strips) = changed.get_mut(usize::from(change.page())) {
            let first = change.column();
            let last = first.wrapping_add(change.bytes().len() as u8).wrapping_sub(1);
            *strips |= (u8::MAX << (first / 8 % 8)) & (u8::MAX >> (7 - last / 8 % 8));
        }
    }
    changed
}

/// The columns of the display for eight columns of the picture.
///
/// It mirrors the tile and transposes it, by swapping ever smaller squares across the diagonal. That
/// is twelve steps on whole bytes, where moving single pixels takes 64.
#[inline(never)]
pub(crate) fn turn(tile: &Tile, turned: &mut Tile) {
    let [h, g, f, e, d, c, b, a] = *tile;
    let ([a, e], [b, f]) = (swap::<4, 0x0f>(a, e), swap::<4, 0x0f>(b, f));
    let ([c, g], [d, h]) = (swap::<4, 0x0f>(c, g), swap::<4, 0x0f>(d, h));
    let ([a, c], [b, d]) = (swap::<2, 0x33>(a, c), swap::<2, 0x33>(b, d));
    let ([e, g], [f, h]) = (swap::<2, 0x33>(e, g), swap::<2, 0x33>(f, h));
    let ([a, b], [c, d]) = (swap::<1, 0x55>(a, b), swap::<1, 0x55>(c, d));
    let ([e, f], [g, h]) = (swap::<1, 0x55>(e, f), swap::<1, 0x55>(g, h));
    *turned = [a, b, c, d, e, f, g, h];
}

/// Exchanges the bits `MASK` of `right` with those `SIZE` places higher in `left`.
#[inline(always)]
fn swap<const SIZE: u8, const MASK: u8>(left: u8, right: u8) -> [u8; 2] {
    let differing = ((left >> SIZE) ^ right) & MASK;
    [left ^ (differing << SIZE), right ^ differing]
}
