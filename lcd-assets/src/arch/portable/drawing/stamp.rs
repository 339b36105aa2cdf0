//! Drawing the bands of a patch. Each column is shifted into a word, whose two bytes go to two pages.

use core::cell::Cell;
use core::ops::Range;

use lcd_assets_format::font::{BACK, FIRST_ENTRY, header};
use lcd_assets_format::nibbles::{ESCAPE, SHORT};

use super::{Reader, rows_within};
use crate::nibbles::Nibbles;
use crate::raster::{Op, Patch, Raster};

/// Draws a patch in a line whose top is at a row. The last argument is the start of its asset.
pub(crate) type Stamp = fn(&mut Raster<'_>, &Patch, i16, Op, Reader);

/// Draws a glyph whose columns are stored as they are.
pub(crate) fn stamp_plain(raster: &mut Raster<'_>, patch: &Patch, y: i16, op: Op, _: Reader) {
    let mut next = 0;
    stamp(raster, patch, y, glyph_ink(op), || {
        next += 1;
        patch.dots.get(next - 1)
    });
}

/// Draws a glyph whose columns are each a repeat, an entry of a dictionary, or a whole byte.
pub(crate) fn stamp_packed(raster: &mut Raster<'_>, patch: &Patch, y: i16, op: Op, font: Reader) {
    let mut codes = Nibbles::new(patch.dots, 0);
    codes.spare = patch.spare;
    // `before` is the column that came before `last` and differed from it.
    let (mut last, mut before, mut repeats) = (0, 0, 0);
    stamp(raster, patch, y, glyph_ink(op), || {
        if repeats != 0 {
            repeats -= 1;
            return Some(last);
        }
        let column = match codes.nibble()? {
            count @ ..BACK => {
                repeats = usize::from(count);
                return Some(last);
            }
            BACK => before,
            ESCAPE => codes.byte()?,
            code => {
                let code = if code < SHORT { code } else { codes.second(code)? };
                font.get(header::SIZE - usize::from(FIRST_ENTRY) + usize::from(code))?
            }
        };
        (before, last) = (last, column);
        Some(column)
    });
}

/// Draws a run of a picture.
pub(crate) fn stamp_picture(raster: &mut Raster<'_>, patch: &Patch, y: i16, op: Op, _: Reader) {
    let (mut next, step) = (0, usize::from(op.mask(Op::REPEAT_BIT) == 0));
    let [clear, negate] = [Op::CLEAR_BIT, Op::NEGATE_BIT].map(|bit| op.mask(bit));
    let ink = |old: u8, pixels: u8, rows: u8| op.apply(old & !(rows & clear), pixels);
    stamp(raster, patch, y, ink, || {
        next += step;
        Some(patch.dots.byte(next - step) ^ negate)
    });
}

/// Glyphs are only turned on or off. Text whose ink flips is put together in a tile first.
#[inline]
fn glyph_ink(op: Op) -> impl Fn(u8, u8, u8) -> u8 {
    // If the compiler sees that this is all or nothing, it branches twice a column.
    let flip = core::hint::black_box(op.mask(Op::FLIP_BIT));
    move |old, pixels, _| (old | pixels) ^ (pixels & flip)
}

/// Draws the bands of `patch`, down to the last that shows. `decode` gives all their columns in order.
/// `ink` makes a byte of the old one, its pixels, and its rows that the band covers.
#[inline(always)]
fn stamp(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    ink: impl Fn(u8, u8, u8) -> u8,
    mut decode: impl FnMut() -> Option<u8>,
) -> Option<()> {
    let (clip, top) = (raster.clip, isize::from(y).wrapping_add(patch.top.into()));
    let mut rows = between(top, patch.rows, clip.top, clip.bottom)?;
    let shown = between(patch.x, patch.width, clip.left, clip.right)?;
    let mut start =
        raster.memory.index(raster.place(patch.x.wrapping_add(shown.start) as i16, top as i16));
    let (shift, count) = (top as usize % 8, shown.len());
    let bytes = Cell::from_mut(raster.memory.bytes).as_slice_of_cells();
    while rows.end > 0 {
        let mask = rows_within(rows.start, rows.end);
        let [upper_rows, lower_rows] = (u16::from(mask) << shift).to_le_bytes();
        // A page that gets no pixels may not exist. The first stands in, and is left as it is.
        let page =
            |start: usize, rows: u8| bytes.get(if rows == 0 { 0 } else { start }..)?.get(..count);
        let upper = page(start, upper_rows)?;
        start = start.wrapping_add(raster.stride);
        let lower = page(start, lower_rows)?;
        // Counted from the first that shows, so that one comparison clips both ends.
        for column in -shown.start..isize::from(patch.width) - shown.start {
            let pixels = usize::from(decode()? & mask) << shift;
            if let (Some(upper), Some(lower)) =
                (upper.get(column as usize), lower.get(column as usize))
            {
                upper.set(ink(upper.get(), pixels as u8, upper_rows));
                lower.set(ink(lower.get(), (pixels >> 8) as u8, lower_rows));
            }
        }
        rows = rows.start - 8..rows.end - 8;
    }
    Some(())
}

/// Of the `count` places from `start`, those from `from` up to `to`, if there are any.
#[inline]
fn between(start: isize, count: u8, from: i16, to: i16) -> Option<Range<isize>> {
    let first = isize::from(from).wrapping_sub(start).max(0);
    let end = isize::from(to).wrapping_sub(start).min(count.into());
    (first < end).then_some(first..end)
}
