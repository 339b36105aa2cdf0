//! The glyph records of packed and anti-aliased fonts, read as far as their pixels.

use core::mem::offset_of;

use super::snippets::{add_signed, next_nibble, rows_of_bands, widen_ink};
use crate::font::Pen;
use crate::raster::Patch;
use lcd_assets_format::font::{
    BIAS, FRAME_SIZE, GRAY, GROUP_GLYPHS, GROUP_LENGTHS, GROUP_SIZE, ON_BASE, OWN_FRAME, header,
};
use lcd_assets_format::nibbles::{ESCAPE, SHORT};

const _: () = assert!(GROUP_GLYPHS == 8 && offset_of!(Pen, patches) == 0);

#[inline(never)]
pub(crate) fn open_record(pen: &mut Pen, number: u16) {
    // SAFETY: it reads program memory, and writes only fields of the pen. Y is put back.
    unsafe {
        core::arch::asm!(
            // Y is the pen, and X goes through the fields of its patches.
            "push r28", "push r29",
            "movw r28, r26",
            "std Y+{base_width}, r1",
            "clr {shift}",
            "rcall 10f",
            "push r0",
            // A base has no base of its own, so damaged data cannot make a cycle.
            "brtc 1f",
            "rcall 10f",
            "1: pop r0",
            "ldd {x:l}, Y+{pen_x}", "ldd {x:h}, Y+{pen_x}+1",
            "add {x:l}, r0", "adc {x:h}, r1",
            "std Y+{pen_x}, {x:l}", "std Y+{pen_x}+1, {x:h}",
            "rjmp 99f",

            // Reads a nibble, or a number, into `value`.
            "2:", next_nibble!("{value}"),
            "ret",
            "3:", next_nibble!("{value}"),
            "cpi {value}, {short}",
            "brsh 4f",
            "ret",
            "4: cpi {value}, {escape}",
            "brne 5f",
            "lpm {value}, Z+",
            "ret",
            "5: cpi {value}, {short}",
            "breq 6f",
            "rcall 2b",
            "subi {value}, -{short} - 16",
            "ret",
            "6: rcall 2b",
            "subi {value}, -{short}",
            "ret",

            // Opens record `number` into a patch, `shift` right of the pen. Leaves its advance in
            // r0. If it has a base, sets T, `number` and `shift`.
            "10: movw r30, {font:l}",
            "lpm {flags}, Z",
            "adiw r30, {unit}",
            "lpm {spare}, Z",
            "adiw r30, {index} - {unit}",
            "lpm r0, Z+", "lpm r31, Z", "mov r30, r0",
            "add r30, {font:l}", "adc r31, {font:h}",
            "mov {half}, {number:l}",
            "lsr {number:h}", "ror {number:l}", "lsr {number:h}", "ror {number:l}", "lsr {number:h}", "ror {number:l}",
            "ldi {value}, {group_size}",
            "mul {number:l}, {value}", "add r30, r0", "adc r31, r1",
            "mul {number:h}, {value}", "add r31, r0",
            // `x` is the group's first record, and steps over those before ours. `spare` is the unit.
            "lpm {x:l}, Z+", "lpm {x:h}, Z+",
            "adiw r30, {group_lengths} - 2",
            "andi {half}, 7",
            "breq 12f",
            "11: lpm {value}, Z+",
            "mul {value}, {spare}", "add {x:l}, r0", "adc {x:h}, r1",
            "dec {half}",
            "brne 11b",
            "12: clr r1",
            "movw r30, {font:l}",
            "add r30, {x:l}", "adc r31, {x:h}",

            "ldd {x:l}, Y+{pen_x}", "ldd {x:h}, Y+{pen_x}+1",
            add_signed!("{shift}"),
            "clt",
            "lpm {spare}, Z+", "com {half}",
            "mov {value}, {spare}", "andi {value}, 15",
            "cpi {value}, {on_base}",
            "brne 13f",
            "set",
            "lpm {number:l}, Z+",
            "rcall 3b", "mov {number:h}, {value}",
            "rcall 3b", "subi {value}, {bias}", "mov {shift}, {value}",
            "rcall 2b",
            "13: cpi {value}, {own_frame}",
            "breq 14f",

            // A shared frame: left, width, advance, top and height.
            "push r30", "push r31",
            "ldi r30, {frame_size}",
            "mul {value}, r30",
            "movw r30, {font:l}",
            "adiw r30, {frames}",
            "lpm {value}, Z+", "lpm r31, Z", "mov r30, {value}",
            "add r30, {font:l}", "adc r31, {font:h}",
            "add r30, r0", "adc r31, r1",
            "clr r1",
            "lpm r0, Z+",
            add_signed!("r0"),
            "st X+, {x:l}", "st X+, {x:h}",
            "lpm {width}, Z+", "st X+, {width}",
            "lpm r0, Z+",
            "lpm {value}, Z+", "st X+, {value}",
            "lpm {value}, Z",
            "pop r31", "pop r30",
            "rjmp 15f",

            // Its own: left, width, right bearing, top and height. The first three add up to the advance.
            "14: rcall 3b", "subi {value}, {bias}", "mov r0, {value}",
            add_signed!("r0"),
            "st X+, {x:l}", "st X+, {x:h}",
            "rcall 3b", "mov {width}, {value}", "add r0, {value}", "st X+, {width}",
            "rcall 3b", "subi {value}, {bias}", "add r0, {value}",
            "rcall 3b", "st X+, {value}",
            "rcall 3b",

            "15: sbrc {flags}, {gray_bit}",
            "rjmp 16f",
            rows_of_bands!("{value}"),
            "16: st X+, {value}",
            "ori {spare}, 1", "and {spare}, {half}",
            "st X+, {spare}",
            "st X+, r30", "st X+, r31",
            widen_ink!("Y", "{width}", "r30", "r31"),
            "ret",

            "99: pop r29", "pop r28",
            value = out(reg_upper) _,
            half = out(reg_upper) _,
            spare = out(reg_upper) _,
            font = in(reg_pair) pen.header().0.address(),
            number = inout(reg_pair) number => _,
            x = out(reg_pair) _,
            flags = out(reg) _,
            shift = out(reg) _,
            width = out(reg) _,
            unit = const header::LENGTH_UNIT,
            frames = const header::FRAMES,
            index = const header::INDEX,
            gray_bit = const GRAY.ilog2(),
            group_size = const GROUP_SIZE,
            group_lengths = const GROUP_LENGTHS,
            frame_size = const FRAME_SIZE,
            on_base = const ON_BASE,
            own_frame = const OWN_FRAME,
            bias = const BIAS,
            short = const SHORT,
            escape = const ESCAPE,
            pen_x = const offset_of!(Pen, x),
            ink_left = const offset_of!(Pen, ink_left),
            ink_right = const offset_of!(Pen, ink_right),
            base_width = const size_of::<Patch>() + offset_of!(Patch, width),
            inout("X") pen => _,
            out("Z") _,
        );
    }
}
