//! A row of an anti-aliased glyph.

use core::arch::asm;

use crate::flash::Cursor;
use crate::font::gray::{Bookmark, FULL, Rows};
use crate::raster::Patch;
use lcd_assets_format::font::{FIRST_NODE, TREES};

const _: () = assert!(TREES == 3);

/// No code needs this many new bytes, so damaged trees cannot make a cycle.
const LONGEST_CODE_BYTES: u8 = 3;

/// Where a bookmark has the start of the next row, and the levels of the row above. Each is the
/// address of a byte, and the bits that are held from the one before it.
const NEXT: usize = 1;
const ABOVE: usize = 4;

/// Adds the next row to `levels`, but for its first `hidden` pixels and those past their end. The
/// patch is not zero wide.
#[inline(always)]
pub(in crate::font) fn shade_row(
    patch: &Patch,
    trees: Cursor,
    bookmark: &mut Bookmark,
    hidden: u8,
    levels: &mut [u8],
) {
    if bookmark[0] == 0 {
        let [low, high] = (patch.dots.address().addr() as u16).to_le_bytes();
        bookmark[NEXT] = low;
        bookmark[NEXT + 1] = high;
        bookmark[NEXT + 2] = Rows::first(patch).next.held;
    }
    let room = (levels.len() as u8).min(patch.width.wrapping_sub(hidden));
    // SAFETY: `column` is below `room` at most `room` times, since it takes fewer than 256 steps, and
    // only then is a level read and written.
    unsafe {
        asm!(
            "lpm {after_paper}, Z+", "lpm {after_shade}, Z+", "lpm {after_ink}, Z+",
            "sbiw r30, 2 * {first_node}",
            "movw {nodes:l}, r30",

            // Y is the bookmark. A row's first bit, kept in T, says that it repeats the one above.
            "push r28", "push r29",
            "movw r28, {next_byte:l}",
            "ldd r30, Y+{next}", "ldd r31, Y+{next}+1", "ldd {held}, Y+{next}+2",
            "bst {held}, 0",
            "lsr {held}",
            "brne 10f",
            "lpm {held}, Z+",
            "bst {held}, 0",
            "sec",
            "ror {held}",
            "10: brts 11f",
            "std Y+{above}, r30", "std Y+{above}+1, r31", "std Y+{above}+2, {held}",
            "rjmp 12f",
            "11: std Y+{next}, r30", "std Y+{next}+1, r31", "std Y+{next}+2, {held}",
            "ldd r30, Y+{above}", "ldd r31, Y+{above}+1", "ldd {held}, Y+{above}+2",
            "12: movw {next_byte:l}, r30",

            "1: mov {value}, {after_paper}",
            "2: ldi {bytes_left}, {longest}",
            "rjmp 5f",

            // The carry is the next bit, and picks one of the node's two values.
            "3: movw r30, {next_byte:l}",
            "lpm {held}, Z+",
            "movw {next_byte:l}, r30",
            "dec {bytes_left}",
            "breq 9f",
            "sec",
            "ror {held}",
            "rjmp 41f",
            "4: lsr {held}",
            "breq 3b",
            "41: rol {value}",
            "movw r30, {nodes:l}",
            "add r30, {value}", "adc r31, r1",
            "lpm {value}, Z",
            "5: cpi {value}, {first_node}",
            "brsh 4b",

            "cp {column}, {room}",
            "brsh 7f",
            "ld r0, X",
            "cp r0, {value}",
            "brsh 6f",
            "mov r0, {value}",
            "6: st X+, r0",
            "7: inc {column}",
            "dec {count}",
            "breq 9f",

            // The level chooses the next pixel's tree.
            "tst {value}",
            "breq 1b",
            "cpi {value}, {full}",
            "mov {value}, {after_shade}",
            "brne 2b",
            "mov {value}, {after_ink}",
            "rjmp 2b",

            "9: brts 13f",
            "std Y+{next}, {next_byte:l}", "std Y+{next}+1, {next_byte:h}", "std Y+{next}+2, {held}",
            "13: pop r29", "pop r28",
            value = out(reg_upper) _,
            bytes_left = out(reg_upper) _,
            next_byte = inout(reg_pair) bookmark => _,
            nodes = out(reg_pair) _,
            held = out(reg) _,
            column = inout(reg) hidden.wrapping_neg() => _,
            room = in(reg) room,
            count = inout(reg) patch.width => _,
            after_paper = out(reg) _,
            after_shade = out(reg) _,
            after_ink = out(reg) _,
            next = const NEXT,
            above = const ABOVE,
            longest = const LONGEST_CODE_BYTES,
            first_node = const FIRST_NODE,
            full = const FULL,
            inout("X") levels.as_mut_ptr() => _,
            inout("Z") trees.address() => _,
        );
    }
}
