//! Anti-aliased glyphs, a row at a time.

use core::arch::asm;

use crate::arch::Reader;
use crate::font::Header;
use crate::font::gray::FULL;
use crate::raster::Patch;
use lcd_assets_format::font::{FIRST_NODE, TREES};

const _: () = assert!(TREES == 3);

/// No code needs this many new bytes, so damaged trees cannot make a cycle.
const LONGEST_CODE_BYTES: u8 = 3;

/// Where a bookmark has the start of the next row, and the levels of the row above. Each is the
/// address of a byte, and the bits that are held from the one before it.
const NEXT: usize = 1;
const ABOVE: usize = 4;

/// Adds a row of a patch, counted from the patch's top, to `levels`, which start at a screen
/// column. Rows must be asked for in rising order.
pub(crate) type Shade = fn(&Patch, &mut Bookmark, u8, i16, &mut [u8], Header);

/// How far a patch has been decoded. It is plain bytes, all zero at first, so that it can share a
/// tile with the levels. The first counts the rows that are done.
pub(super) type Bookmark = [u8; 8];

pub(crate) fn shade(
    patch: &Patch,
    bookmark: &mut Bookmark,
    row: u8,
    left: i16,
    levels: &mut [u8],
    header: Header,
) {
    let right = left.wrapping_add(levels.len() as i16);
    let Some(shown) = patch.columns_between(left, right) else { return };
    let first_pixel = (patch.x as u8).wrapping_sub(left as u8).wrapping_add(shown.first);
    let Some(levels) = levels.get_mut(first_pixel.into()..) else { return };
    // More than one turn only for rows that were clipped away above.
    while bookmark[0] <= row {
        let hidden = if bookmark[0] == row { shown.first } else { patch.width };
        shade_row(patch, header.body(), bookmark, hidden, levels);
        bookmark[0] += 1;
    }
}

/// Adds the next row to `levels`, but for its first `hidden` pixels and those past their end. The
/// patch is not zero wide.
#[inline(always)]
fn shade_row(patch: &Patch, trees: Reader, bookmark: &mut Bookmark, hidden: u8, levels: &mut [u8]) {
    if bookmark[0] == 0 {
        let [low, high] = (patch.pixels.address().addr() as u16).to_le_bytes();
        bookmark[NEXT] = low;
        bookmark[NEXT + 1] = high;
        bookmark[NEXT + 2] = patch.first_bits();
    }
    let room = (levels.len() as u8).min(patch.width.wrapping_sub(hidden));
    // SAFETY: `column` is below `room` at most `room` times, since it takes fewer than 256 steps, and
    // only then is a level read and written.
    unsafe {
        asm!(
            "lpm {after_paper}, Z+", "lpm {after_shade}, Z+", "lpm {after_ink}, Z+",
            "sbiw r30, 2 * {first_node}",
            "movw r{nodes}, r30",

            // Y is the bookmark. A row's first bit, kept in T, says that it repeats the one above.
            "push r28", "push r29",
            "movw r28, r{next_byte}",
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
            "12: movw r{next_byte}, r30",

            "1: mov r{value}, {after_paper}",
            "2: ldi r{bytes_left}, {longest}",
            "rjmp 5f",

            // The carry is the next bit, and picks one of the node's two values.
            "3: movw r30, r{next_byte}",
            "lpm {held}, Z+",
            "movw r{next_byte}, r30",
            "dec r{bytes_left}",
            "breq 9f",
            "sec",
            "ror {held}",
            "rjmp 41f",
            "4: lsr {held}",
            "breq 3b",
            "41: rol r{value}",
            "movw r30, r{nodes}",
            "add r30, r{value}", "adc r31, r1",
            "lpm r{value}, Z",
            "5: cpi r{value}, {first_node}",
            "brsh 4b",

            "cp {column}, {room}",
            "brsh 7f",
            "ld r0, X",
            "cp r0, r{value}",
            "brsh 6f",
            "mov r0, r{value}",
            "6: st X+, r0",
            "7: inc {column}",
            "dec {count}",
            "breq 9f",

            // The level chooses the next pixel's tree.
            "tst r{value}",
            "breq 1b",
            "cpi r{value}, {full}",
            "mov r{value}, {after_shade}",
            "brne 2b",
            "mov r{value}, {after_ink}",
            "rjmp 2b",

            "9: brts 13f",
            "std Y+{next}, r{next_byte}", "std Y+{next}+1, r{next_byte_high}", "std Y+{next}+2, {held}",
            "13: pop r29", "pop r28",
            // Left to pick the pairs and the upper registers, LLVM can run out of them at `opt-level = 3`.
            value = const 24,
            bytes_left = const 25,
            next_byte = const 22,
            next_byte_high = const 23,
            nodes = const 20,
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
            out("r25r24") _,
            inout("r23r22") bookmark => _,
            out("r21r20") _,
            inout("X") levels.as_mut_ptr() => _,
            inout("Z") trees.address() => _,
        );
    }
}
