//! The decoder of messages. It follows the portable one, whose names the comments use.
//!
//! Compiled, that takes twice the code and nearly three times the cycles, since the state and the
//! flash both need the one pointer register that has offsets.

use core::mem::offset_of;

use lcd_assets_format::messages::{
    ESCAPE, FAR_BIT, FIRST_COPY, GROUP, INDEX_ENTRY_BYTES, LONG, MOST_PENDING,
};

use super::Flash;
use crate::message::phrases::{
    COPY_LENGTH, FIRST_PAIR, MOST_PAIRS, PLACEHOLDER_BIT, Phrases, Point, SHORTEST_COPY, SPECIAL,
};

/// The same handle, but the compiler cannot see through it. It would otherwise turn a choice among
/// handles into a table, which takes RAM.
#[inline(always)]
pub(crate) fn opaque(flash: Flash) -> Flash {
    // SAFETY: it is empty.
    unsafe { core::arch::asm!("", options(nomem, nostack, preserves_flags)) };
    flash
}

#[inline(always)]
pub(crate) fn character(Point { unit, plane }: Point) -> Option<char> {
    if plane >= Point::MARK {
        return None;
    }
    // SAFETY: a point of plane 0 is never a surrogate, and the other 16 planes have none.
    Some(unsafe { char::from_u32_unchecked(u32::from(plane) << 16 | u32::from(unit)) })
}

#[inline(always)]
pub(crate) fn locate(flash: Flash, number: u16) -> (Flash, usize, u8) {
    const { assert!(GROUP == 16 && INDEX_ENTRY_BYTES == 3) };
    let (length, end, first_pair): (u16, usize, u8);
    // SAFETY: r18:r19 becomes the length less two. Each read is of at most three bytes from an offset
    // below that, or of byte 1 once there has been such an offset.
    unsafe {
        core::arch::asm!(
            "subi r18, 2", "sbci r19, 0", "brcs 5f",
            // r0 counts down to the record after the wanted one, and r22:r23 is the group.
            "mov r30, r22", "andi r30, 15", "subi r30, -2", "mov r0, r30",
            "ldi r30, 4", "2: lsr r23", "ror r22", "dec r30", "brne 2b",
            // The group's entry, counted from the end.
            "movw r30, r18", "sbiw r30, 1",
            "sub r30, r22", "sbc r31, r23", "sub r30, r22", "sbc r31, r23", "sub r30, r22", "sbc r31, r23",
            "cp r30, r18", "cpc r31, r19", "brsh 5f",
            "add r30, r20", "adc r31, r21", "lpm r26, Z+", "lpm r27, Z",
            // `record`: X is the offset, and r22:r23 the length.
            "3: cp r26, r18", "cpc r27, r19", "brsh 5f",
            "dec r0", "breq 6f",
            "movw r30, r26", "add r30, r20", "adc r31, r21",
            "lpm r22, Z+", "clr r23", "adiw r26, 1",
            "cpi r22, {LONG}", "brne 4f",
            "lpm r22, Z+", "lpm r23, Z", "adiw r26, 2",
            "4: add r26, r22", "adc r27, r23", "rjmp 3b",
            "5: clr r26", "clr r27", "rjmp 7f",
            "6: movw r30, r20", "adiw r30, {FIRST_PAIR}", "lpm r18, Z",
            "7:",
            LONG = const LONG,
            FIRST_PAIR = const FIRST_PAIR,
            in("r21r20") flash.start,
            inout("r18") flash.len() as u8 => first_pair,
            inout("r19") (flash.len() >> 8) as u8 => _,
            inout("r23r22") number => length,
            out("X") end,
            out("Z") _,
            options(pure, nomem, nostack),
        );
    }
    let codes = Flash { end: flash.start.wrapping_add(end), ..flash };
    (codes, end.wrapping_sub(length.into()), first_pair)
}

/// X is `phrases`, r20:r21 the asset's start and r18:r19 `end`, its length; r25 has the code,
/// and r22 to r24 the result.
#[inline(never)]
pub(crate) fn next_point(phrases: &mut Phrases) -> Point {
    const { assert!(ESCAPE == 0) };
    let (unit, plane);
    // SAFETY: each `lpm` follows a check that its offset is below `end`, or for the second byte of
    // an entry at most `end`. `depth` is at most the length of `pending`. r0 is scratch.
    unsafe {
        core::arch::asm!(
            "clr r24",
            // `unit`: a pending code, if there is one.
            "20: movw r30, r26",
            "ldd r20, Z+{start}", "ldd r21, Z+{start}+1",
            "ldd r18, Z+{end}", "ldd r19, Z+{end}+1", "sub r18, r20", "sbc r19, r21",
            "ldd r25, Z+{depth}", "subi r25, 1", "brcs 22f", "std Z+{depth}, r25",
            "add r30, r25", "adc r31, r1", "ldd r25, Z+{pending}",
            // `unfold`
            "21: mov r30, r25", "clr r31", "lsl r30", "rol r31",
            "cp r30, r18", "cpc r31, r19", "brsh 25f",
            "add r30, r20", "adc r31, r21", "lpm r22, Z+", "lpm r23, Z",
            "movw r30, r26", "ldd r0, Z+{first_pair}", "cp r25, r0", "brlo 26f",
            "ldd r25, Z+{pairs_left}", "subi r25, 1", "brcs 25f", "std Z+{pairs_left}, r25",
            "ldd r25, Z+{depth}", "cpi r25, {MOST_PENDING}", "brsh 25f", "inc r25", "std Z+{depth}, r25",
            "add r30, r25", "adc r31, r1", "std Z+{pending}-1, r23",
            "mov r25, r22", "rjmp 21b",
            // The rest of `unit`: a code from flash.
            "22: ldi r25, {MOST_PAIRS}", "std Z+{pairs_left}, r25",
            "23: rcall 30f", "mov r25, r23",
            "dec r23", "cpi r23, {FIRST_COPY}-1", "brlo 21b",
            "tst r25", "brne 24f",
            "rcall 30f", "mov r22, r23", "rcall 30f", "rjmp 26f",
            // `start_copy`
            "24: ldd r0, Z+{copy_left}", "tst r0", "breq 27f",
            "25: clr r22", "clr r23",
            // `point`: r24 is the plane, if this is the unit after a prefix.
            "26: tst r24", "brne 40f",
            "cp r22, r1", "cpc r23, r1", "breq 28f",
            "cpi r23, {SPECIAL}", "brlo 40f", "cpi r23, {SPECIAL}+8", "brsh 40f",
            "sbrc r23, {PLACEHOLDER_BIT}", "rjmp 28f",
            "mov r24, r22", "andi r24, 0x0f", "inc r24", "rjmp 20b",
            // The rest of `start_copy`.
            "27: rcall 30f", "mov r22, r23", "clr r23",
            "sbrc r25, {FAR_BIT}", "rcall 30f",
            "ldd r0, Z+{next}", "std Z+{after_copy}, r0", "sub r0, r22", "std Z+{next}, r0",
            "ldd r0, Z+{next}+1", "std Z+{after_copy}+1, r0", "sbc r0, r23", "std Z+{next}+1, r0",
            "mov r22, r25", "andi r22, {COPY_LENGTH}", "subi r22, -{SHORTEST_COPY}",
            "sbrc r25, {FAR_BIT}", "inc r22", "std Z+{copy_left}, r22",
            "rjmp 23b",
            // `byte`, into r23. Z is `phrases` before and after.
            "30: clr r23", "ldd r0, Z+{next}", "ldd r31, Z+{next}+1", "mov r30, r0",
            "cp r30, r18", "cpc r31, r19", "brsh 31f",
            "add r30, r20", "adc r31, r21", "lpm r23, Z+", "sub r30, r20", "sbc r31, r21",
            "31: movw r0, r30", "movw r30, r26",
            "std Z+{next}, r0", "std Z+{next}+1, r1", "clr r1",
            "ldd r0, Z+{copy_left}", "tst r0", "breq 32f",
            "dec r0", "std Z+{copy_left}, r0", "brne 32f",
            "ldd r0, Z+{after_copy}", "std Z+{next}, r0",
            "ldd r0, Z+{after_copy}+1", "std Z+{next}+1, r0",
            "32: ret",
            "28: ldi r24, {MARK}",
            "40:",
            start = const offset_of!(Phrases, flash.start),
            end = const offset_of!(Phrases, flash.end),
            next = const offset_of!(Phrases, next),
            after_copy = const offset_of!(Phrases, after_copy),
            copy_left = const offset_of!(Phrases, copy_left),
            first_pair = const offset_of!(Phrases, first_pair),
            pairs_left = const offset_of!(Phrases, pairs_left),
            depth = const offset_of!(Phrases, depth),
            pending = const offset_of!(Phrases, pending),
            MOST_PENDING = const MOST_PENDING,
            MOST_PAIRS = const MOST_PAIRS,
            FIRST_COPY = const FIRST_COPY,
            FAR_BIT = const FAR_BIT,
            COPY_LENGTH = const COPY_LENGTH,
            SHORTEST_COPY = const SHORTEST_COPY,
            SPECIAL = const SPECIAL,
            PLACEHOLDER_BIT = const PLACEHOLDER_BIT,
            MARK = const Point::MARK,
            in("X") core::ptr::from_mut(phrases),
            out("Z") _,
            out("r19r18") _,
            out("r21r20") _,
            out("r23r22") unit,
            out("r24") plane,
            out("r25") _,
        );
    }
    Point { unit, plane }
}
