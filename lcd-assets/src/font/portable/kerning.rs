//! Kerning by classes of glyphs.

use crate::font::{Header, Run};
use lcd_assets_format::font::header;

/// The class of a glyph that does not kern on that side.
const NO_CLASS: u8 = 0;

/// Moves the run by the kerning between its last glyph and glyph `number`.
#[inline]
pub(super) fn kern(run: &mut Run, number: u16) {
    let previous = core::mem::replace(&mut run.previous, number);
    run.x = run.x.wrapping_add(distance(run.header(), previous, number).into());
}

/// The offset of an item of a list. Everything in the table takes two bytes.
#[inline]
fn item(list: usize, index: usize) -> usize {
    list.wrapping_add(index.wrapping_mul(2))
}

#[inline]
fn distance(font: Header, left: u16, right: u16) -> i8 {
    let table = font.triple(header::KERNING) as usize;
    let (glyphs, classes) = (font.word(table), item(table, 1));
    if usize::from(left.max(right)) >= glyphs {
        return 0;
    }
    let [row, _] = pair(font, item(classes, left.into()));
    let [_, column] = pair(font, item(classes, right.into()));
    if row == NO_CLASS || column == NO_CLASS {
        return 0;
    }
    let row_starts = item(classes, glyphs);
    let start = font.word(item(row_starts, usize::from(row) - 1));
    let end = font.word(item(row_starts, row.into()));
    // A row's entries are in rising order of their columns' classes.
    for entry in start..end {
        let [class, distance] = pair(font, item(row_starts, entry));
        if class >= column {
            return if class == column { distance as i8 } else { 0 };
        }
    }
    0
}

#[inline]
fn pair(font: Header, offset: usize) -> [u8; 2] {
    (font.word(offset) as u16).to_le_bytes()
}
