//! Kerning by classes of glyphs.

use crate::font::Pen;
use lcd_assets_format::font::header;

/// Moves the pen by the kerning between its last glyph and glyph `number`.
#[inline(always)]
pub(crate) fn kern(pen: &mut Pen, number: u16) {
    let previous = core::mem::replace(&mut pen.previous, number);
    let distance: i8;
    // SAFETY: it only reads program memory.
    unsafe {
        core::arch::asm!(
            "movw r30, r26",
            "adiw r30, {kerning}",
            "lpm r0, Z+", "lpm r31, Z", "mov r30, r0",
            "add r30, r26", "adc r31, r27",
            "lpm {glyphs:l}, Z+", "lpm {glyphs:h}, Z+",
            "cp {left:l}, {glyphs:l}", "cpc {left:h}, {glyphs:h}",
            "brsh 2f",
            "cp {right:l}, {glyphs:l}", "cpc {right:h}, {glyphs:h}",
            "brsh 2f",

            // X is the classes. Everything in the table takes two bytes, and class 0 does not kern.
            "movw r26, r30",
            "add r30, {left:l}", "adc r31, {left:h}", "add r30, {left:l}", "adc r31, {left:h}",
            "lpm {row}, Z",
            "tst {row}",
            "breq 2f",
            "movw r30, r26",
            "sec",
            "adc r30, {right:l}", "adc r31, {right:h}", "add r30, {right:l}", "adc r31, {right:h}",
            "lpm {column}, Z",
            "tst {column}",
            "breq 2f",

            // X is the starts of the rows. `glyphs` becomes this row's, and `row` its length.
            "add r26, {glyphs:l}", "adc r27, {glyphs:h}", "add r26, {glyphs:l}", "adc r27, {glyphs:h}",
            "movw r30, r26",
            "dec {row}",
            "add r30, {row}", "adc r31, r1", "add r30, {row}", "adc r31, r1",
            "lpm {glyphs:l}, Z+", "lpm {glyphs:h}, Z+",
            "lpm {row}, Z",
            "sub {row}, {glyphs:l}",
            "breq 2f",
            "movw r30, r26",
            "add r30, {glyphs:l}", "adc r31, {glyphs:h}", "add r30, {glyphs:l}", "adc r31, {glyphs:h}",

            // The entries are a column's class and a distance, in rising order.
            "1: lpm r0, Z",
            "cp r0, {column}",
            "brsh 3f",
            "adiw r30, 2",
            "dec {row}",
            "brne 1b",
            "2: clr {column}",
            "rjmp 4f",
            "3: brne 2b",
            "adiw r30, 1",
            "lpm {column}, Z",
            "4:",
            left = in(reg_pair) previous,
            right = in(reg_pair) number,
            glyphs = out(reg_pair) _,
            row = out(reg) _,
            column = out(reg) distance,
            kerning = const header::KERNING,
            inout("X") pen.header().0.address() => _,
            out("Z") _,
            options(pure, nomem, nostack),
        );
    }
    if distance != 0 {
        pen.x = pen.x.wrapping_add(distance.into());
    }
}
