//! Kerning by classes of glyphs.

use crate::flash::{Cursor, ReadByte};
use crate::font::{Header, Run};

/// The class of a glyph that does not kern on that side.
const NO_CLASS: u8 = 0;

/// Moves the run by the kerning between its last glyph and glyph `number`.
#[inline(always)]
pub(super) fn kern(run: &mut Run, number: u16) {
    let previous = core::mem::replace(&mut run.previous, number);
    run.x = run.x.wrapping_add(distance(run.header(), previous, number).into());
}

/// Everything in the table takes two bytes.
#[inline(always)]
fn item(list: Cursor, index: u16) -> Cursor {
    list.at(usize::from(index).wrapping_mul(2))
}

#[inline]
fn distance(header: Header, left: u16, right: u16) -> i8 {
    let mut classes = header.kerning();
    let glyphs = classes.word();
    if left >= glyphs || right >= glyphs {
        return 0;
    }
    let row = item(classes, left).byte();
    if row == NO_CLASS {
        return 0;
    }
    let column = item(classes, right).at(1).byte();
    if column == NO_CLASS {
        return 0;
    }
    let row_starts = item(classes, glyphs);
    let mut bounds = item(row_starts, (row - 1).into());
    let (start, end) = (bounds.word(), bounds.word());
    // A row has each of the 255 column classes at most once, in rising order.
    let mut entries = item(row_starts, start);
    for _ in 0..end.wrapping_sub(start) as u8 {
        let [class, distance] = entries.array();
        if class >= column {
            return if class == column { distance as i8 } else { 0 };
        }
    }
    0
}
