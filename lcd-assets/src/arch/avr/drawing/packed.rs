//! Packed columns, decoded straight into their two pages.

use super::Reader;
use super::aim::{apply_op, call_aim, decoder, start_band};
use super::snippets::next_nibble;
use crate::raster::{Op, Patch, Raster};
use lcd_assets_format::font::{BACK, FIRST_ENTRY, header};
use lcd_assets_format::nibbles::{ESCAPE, SHORT};

/// Set in `op` while columns are decoded and not drawn.
const HIDDEN_BIT: u8 = 7;

/// Draws a packed patch. `op` only sets and flips.
#[inline(never)]
pub(crate) extern "C" fn stamp_packed(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Reader,
) {
    // SAFETY: only pages that get pixels are touched, and only in the columns that were found to show.
    // The registers that a call keeps are put back.
    unsafe {
        decoder!(
            (raster, patch, y, op, font),
            [
                "push r11", "push r12", "push r13", "push r14", "push r15", "push r28", "push r29",
                call_aim!(),
                "brts 5f",
                "rjmp 9f",
                "5: push r5", "push r6", "push r7", "push r8", "push r9", "push r10",
                "mov {hidden_left}, {hidden_columns}",
                "sub {width}, {hidden_columns}", "sub {hidden_right}, {shown}",
                "mov {spare}, r0",
                "cp r1, r0", "sbc {half}, {half}",
                "clr {last}", "clr {before}", "clr {repeats}",

                // A band is columns left of the clip, those inside, and those right of it.
                "1:", start_band!(),
                "mov {count}, {hidden_left}",
                "tst {count}",
                "breq 2f",
                "rcall 10f",
                "2: mov {count}, {shown}",
                "bst {op}, {general}",
                "tst {mask}",
                "brne 3f",
                "rcall 10f",
                "rjmp 4f",
                "3: rcall 20f",
                "4: cpi {rows}, 9",
                "brlo 7f",
                "subi {rows}, 8",
                "mov {count}, {hidden_right}",
                "tst {count}",
                "breq 1b",
                "rcall 10f",
                "rjmp 1b",

                "7: rjmp 8f",

                // Decodes `count` columns without drawing them.
                "10: ori {op}, 1 << {hidden}",
                "set",
                "rcall 20f",
                "andi {op}, 0xff - (1 << {hidden})",
                "ret",

                // Decodes `count` columns. Unless T is set, their pixels are simply turned on.
                "20: subi {repeats}, 1",
                "brcc 25f",
                next_nibble!("{repeats}"),
                "cpi {repeats}, {back}",
                "brlo 25f",
                "breq 24f",
                "cpi {repeats}, {short}",
                "brsh 50f",
                // An entry of the dictionary. Like any new column it goes to `before`, and is swapped.
                "23: movw r0, r30",
                "movw r30, {asset}",
                "subi {repeats}, -{dictionary}",
                "add r30, {repeats}", "ldi {repeats}, 0", "adc r31, {repeats}",
                "lpm {before}, Z",
                "movw r30, r0",
                "24: mov {pixels}, {before}", "mov {before}, {last}", "mov {last}, {pixels}",
                "clr {repeats}",
                "25: mov {pixels}, {last}",
                "and {pixels}, {mask}",
                "mul {pixels}, {factor}",
                "brts 40f",
                "ld {pixels}, X", "or {pixels}, r0", "st X+, {pixels}",
                "ld {pixels}, Y", "or {pixels}, r1", "st Y+, {pixels}",
                "30: dec {count}",
                "brne 20b",
                "ret",

                "40: sbrc {op}, {hidden}",
                "rjmp 30b",
                "ld {pixels}, X", apply_op!("X", "r0"),
                "ld {pixels}, Y", apply_op!("Y", "r1"),
                "rjmp 30b",

                // A whole byte, or a code of two nibbles.
                "50: cpi {repeats}, {escape}",
                "brne 51f",
                "lpm {before}, Z+",
                "rjmp 24b",
                "51: subi {repeats}, {short}",
                "swap {repeats}",
                next_nibble!("{pixels}"),
                "add {repeats}, {pixels}",
                "subi {repeats}, -{short}",
                "rjmp 23b",

                "8: clr r1",
                "pop r10", "pop r9", "pop r8", "pop r7", "pop r6", "pop r5",
                "9: pop r29", "pop r28", "pop r15", "pop r14", "pop r13", "pop r12", "pop r11",
            ],
            [op, asset, page, stride, factor, rows, hidden_rows, width, hidden_columns, shown, mask, pixels],
            // These two take over from `hidden_columns` and `width`.
            repeats = const 23,
            hidden_right = const 11,
            count = const 10,
            hidden_left = const 9,
            spare = const 8,
            half = const 7,
            last = const 6,
            before = const 5,
            dictionary = const header::SIZE - FIRST_ENTRY as usize,
            back = const BACK,
            short = const SHORT,
            escape = const ESCAPE,
            set = const Op::SET_BIT,
            flip = const Op::FLIP_BIT,
            general = const Op::GENERAL_BIT,
            hidden = const HIDDEN_BIT,
        )
    }
}
