//! From columns of eight pixels to single ones.

use core::iter;

/// The rows whose bits are set in `column`, counted from `top`.
#[inline]
pub(super) fn rows_of(column: u8, mut top: i32) -> impl Iterator<Item = i32> {
    let mut bits = u32::from(column);
    iter::from_fn(move || {
        if bits == 0 {
            return None;
        }
        while bits & 1 == 0 {
            (bits, top) = (bits >> 1, top + 1);
        }
        (bits, top) = (bits >> 1, top + 1);
        Some(top - 1)
    })
}

/// The bits of a column's first `count` rows.
#[inline]
pub(super) fn first_rows(count: u16) -> u8 {
    !(0xff_u16 << count.min(8)) as u8
}

/// The columns of `page` that have a pixel, each with its place.
#[inline]
pub(super) fn inked(page: &[u8]) -> impl Iterator<Item = (usize, u8)> {
    let mut rest = page.iter();
    iter::from_fn(move || {
        let column = *rest.find(|column| **column != 0)?;
        Some((page.len() - rest.len() - 1, column))
    })
}
