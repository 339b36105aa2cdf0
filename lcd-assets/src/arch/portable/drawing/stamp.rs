//! Drawing the bands of a patch. Each column is shifted into a word, whose two bytes go to two pages.
//!
//! The compiler has seven registers on a Cortex-M0, and each value that does not fit costs four cycles
//! a column. So the loop for glyphs keeps little state, and can only turn pixels on.

use core::cell::Cell;
use core::ops::Range;

use lcd_assets_format::font::{BACK, ENCODING, FIRST_ENTRY, PLAIN, header};
use lcd_assets_format::nibbles::{ESCAPE, SHORT};

use super::{Reader, rows_within};
use crate::nibbles::Nibbles;
use crate::raster::{Op, Patch, Raster};

/// Draws a patch in a line whose top is at a row. The last argument is the start of its asset.
pub(crate) type Stamp = fn(&mut Raster<'_>, &Patch, i16, Op, Reader);

/// Draws a run of a picture, with any op.
pub(crate) fn stamp_picture(raster: &mut Raster<'_>, patch: &Patch, y: i16, op: Op, _: Reader) {
    let (mut next, step) = (0, usize::from(op.mask(Op::REPEAT_BIT) == 0));
    let [clear, negate] = [Op::CLEAR_BIT, Op::NEGATE_BIT].map(|bit| op.mask(bit));
    let ink = |old: u8, pixels: u8, rows: u8| op.apply(old & !(rows & clear), pixels);
    stamp(raster, patch, y, ink, || {
        next += step;
        Some(patch.pixels.byte(next - step) ^ negate)
    });
}

/// Turns on a glyph whose columns are each a repeat, an entry of a dictionary, or a whole byte.
pub(crate) fn stamp_glyph(raster: &mut Raster<'_>, patch: &Patch, y: i16, _: Op, font: Reader) {
    let mut codes = Nibbles::new(patch.pixels, 0);
    // A plain font reads as a packed one whose every code is an escape: however far -1 is shifted, its
    // bits stay set. That takes a sixth more time, and saves a second loop of 330 bytes.
    let is_plain = font.byte(header::FLAGS) & ENCODING == PLAIN;
    codes.held = if is_plain { -1 } else { patch.first_bits().into() };
    // The last column is the low byte, and the one before it is above that.
    let mut history = 0_u32;
    let decode = || {
        let column = match codes.nibble()? {
            more @ ..BACK => {
                if more != 0 {
                    // The rest of the repeats become the next code.
                    codes.held = codes.held << 4 | (i32::from(more) - 1);
                }
                return Some(history as u8);
            }
            ESCAPE => codes.byte()?,
            BACK => (history >> 8) as u8,
            code => {
                let code = if code < SHORT { code } else { codes.second(code)? };
                font.get(header::SIZE - usize::from(FIRST_ENTRY) + usize::from(code))?
            }
        };
        history = history << 8 | u32::from(column);
        Some(column)
    };
    stamp(raster, patch, y, |old, pixels, _| old | pixels, decode);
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
    // A page that does not exist gets no pixels. The last bytes are taken for it, and left as they are.
    let last_start = bytes.len().checked_sub(count)?;
    let page = |start: usize| bytes.get(start.min(last_start)..)?.get(..count);
    while rows.end > 0 {
        let mask =
            if rows.start <= 0 && rows.end >= 8 { 0xff } else { rows_within(rows.start, rows.end) };
        let [upper_rows, lower_rows] = (u16::from(mask) << shift).to_le_bytes();
        let upper = page(start)?;
        start = start.wrapping_add(raster.stride);
        let lower = page(start)?;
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

/// Draws a glyph of transparent text. To turn pixels off, it turns them on in their negative.
#[inline(always)]
pub(crate) fn stamp_ink(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Reader,
    stamp: Stamp,
) {
    if op == Op::ON {
        return stamp(raster, patch, y, op, font);
    }
    negate(raster, patch, y);
    stamp(raster, patch, y, Op::ON, font);
    negate(raster, patch, y);
}

/// Flips all that a patch covers.
#[inline(never)]
fn negate(raster: &mut Raster<'_>, patch: &Patch, y: i16) {
    stamp(raster, patch, y, |old, pixels, _| old ^ pixels, || Some(0xff));
}
