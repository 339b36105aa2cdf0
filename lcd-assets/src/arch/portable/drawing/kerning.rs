//! Kerning by classes of glyphs.

use lcd_assets_format::font::header;

use crate::flash::Flash;
use crate::font::Pen;

/// Moves the pen by the kerning between its last glyph and glyph `number`.
pub(crate) fn kern(pen: &mut Pen, number: u16) {
    let previous = core::mem::replace(&mut pen.previous, number);
    if let Some(distance) = distance(pen.header().0, previous.into(), number.into()) {
        pen.x = pen.x.wrapping_add(distance.into());
    }
}

/// Everything in the table takes two bytes, and class 0 does not kern.
fn distance(font: Flash, left: usize, right: usize) -> Option<i8> {
    let table = font.offset(header::KERNING);
    let glyphs = usize::from(font.part(table, 2)?.word(0));
    if left >= glyphs || right >= glyphs {
        return None;
    }
    // A damaged count can overflow a `usize` of 16 bits.
    let entry = |number: usize| table.wrapping_add(number.wrapping_mul(2)).wrapping_add(2);
    let row = font.byte(entry(left)).checked_sub(1)?;
    let column = Some(font.byte(entry(right).wrapping_add(1))).filter(|&class| class != 0)?;
    let rows = font.at(entry(glyphs));
    let bounds = rows.part(usize::from(row) * 2, 4)?;
    let (start, end) = (usize::from(bounds.word(0)), usize::from(bounds.word(2)));
    let mut entries = rows.part(start.wrapping_mul(2), end.wrapping_sub(start).wrapping_mul(2))?;
    // They are in rising order of their columns.
    loop {
        let (class, distance) = (entries.take_first()?, entries.take_first()?);
        if class >= column {
            return (class == column).then_some(distance as i8);
        }
    }
}
