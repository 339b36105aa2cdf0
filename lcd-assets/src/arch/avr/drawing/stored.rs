//! Columns that are stored as they are, from flash into their two pages.

use super::Reader;
use super::aim::{apply_op, call_aim, decoder, start_band};
use crate::raster::{Op, Patch, Raster};

/// Draws a patch whose columns are stored as they are, in a line whose top is row `y`. The last
/// argument is the start of the asset, which other decoders need.
#[inline(never)]
pub(crate) extern "C" fn stamp_stored(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    asset: Reader,
) {
    // SAFETY: only pages that get pixels are touched, and only in the columns that were found to show.
    // The registers that a call keeps are put back.
    unsafe {
        decoder!(
            (raster, patch, y, op, asset),
            [
                "push r11", "push r12", "push r13", "push r14", "push r15", "push r28", "push r29",
                call_aim!(),
                "brts 10f",
                "rjmp 9f",
                "10: sbrc {op}, {repeat}",
                "rjmp 1f",
                "add r30, {hidden_columns}", "adc r31, r1",

                "1:", start_band!(),
                "tst {mask}",
                "breq 4f",
                "mov {count}, {shown}",
                "cpi {op}, {on}",
                "brne 5f",

                // Turning pixels on takes 19 cycles a column.
                "2: lpm {pixels}, Z+",
                "and {pixels}, {mask}",
                "mul {pixels}, {factor}",
                "ld {pixels}, X", "or {pixels}, r0", "st X+, {pixels}",
                "ld {pixels}, Y", "or {pixels}, r1", "st Y+, {pixels}",
                "dec {count}",
                "brne 2b",

                // Back to the band's start, and on to the next.
                "3: sub r30, {shown}", "sbc r31, {count}",
                "4: clr r1",
                "cpi {rows}, 9",
                "brlo 9f",
                "subi {rows}, 8",
                "add r30, {width}", "adc r31, r1",
                "rjmp 1b",

                // `keep` is the rows of each page that are not cleared.
                "5: push {keep}", "push {keep}+1",
                "movw {keep}, r0",
                "sbrs {op}, {clear}", "clr {keep}",
                "sbrs {op}, {clear}", "clr {keep}+1",
                "com {keep}", "com {keep}+1",
                "sbrc {op}, {general}",
                "rjmp 8f",

                // Copying takes 21.
                "6: lpm {pixels}, Z+",
                "and {pixels}, {mask}",
                "mul {pixels}, {factor}",
                "ld {pixels}, X", "and {pixels}, {keep}", "or {pixels}, r0", "st X+, {pixels}",
                "ld {pixels}, Y", "and {pixels}, {keep}+1", "or {pixels}, r1", "st Y+, {pixels}",
                "dec {count}",
                "brne 6b",
                "7: pop {keep}+1", "pop {keep}",
                "rjmp 3b",

                // Any op. A repeated column is a single band, so Z does not matter after it.
                "8: lpm {pixels}, Z",
                "sbrs {op}, {repeat}", "adiw r30, 1",
                "sbrc {op}, {negate}", "com {pixels}",
                "and {pixels}, {mask}",
                "mul {pixels}, {factor}",
                "ld {pixels}, X", "and {pixels}, {keep}", apply_op!("X", "r0"),
                "ld {pixels}, Y", "and {pixels}, {keep}+1", apply_op!("Y", "r1"),
                "dec {count}",
                "brne 8b",
                "rjmp 7b",

                "9: pop r29", "pop r28", "pop r15", "pop r14", "pop r13", "pop r12", "pop r11",
            ],
            [op, page, stride, factor, rows, hidden_rows, width, hidden_columns, shown, mask, pixels],
            // These two take over from `hidden_columns` and `asset`.
            count = const 23,
            keep = const 16,
            on = const Op::ON.0,
            repeat = const Op::REPEAT_BIT,
            negate = const Op::NEGATE_BIT,
            clear = const Op::CLEAR_BIT,
            set = const Op::SET_BIT,
            flip = const Op::FLIP_BIT,
            general = const Op::GENERAL_BIT,
        )
    }
}
