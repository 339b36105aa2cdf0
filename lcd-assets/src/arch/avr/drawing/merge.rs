//! Redrawing an area with ink and paper.

use core::mem::offset_of;

use super::Memory;
use super::snippets::bit_of;
use crate::Rect;
use crate::raster::{Changes, Inks, Op, Raster, Stretch};

const MEMORY: usize = offset_of!(Raster<'_>, memory);

/// The loop over `count` columns. The lines turn a column's pixels in `flip` and its old byte in r0 into
/// the pixels that change.
///
/// Columns are counted back from the right. Of those that change it finds the `first`, the `last`,
/// the longest `step` between two, and the one after that step. Uses the labels 50 to 55.
#[rustfmt::skip]
macro_rules! columns {
    ($($line:literal),*) => {
        concat!(
            "rjmp 54f\n",
            "50: mov {first}, {count}\n",
            "rjmp 53f\n",
            "51: tst {first}\n",
            "breq 50b\n",
            "mov {step}, {last}\n",
            "mov {after_step}, {count}\n",
            "rjmp 53f\n",
            "52: eor r0, {flip}\n",
            "sbiw r26, 1\n", "st X+, r0\n",
            // Before the first change `last` is zero, so the step wraps, and is not zero.
            "sub {last}, {count}\n",
            "cp {step}, {last}\n",
            "brlo 51b\n",
            "53: mov {last}, {count}\n",
            "dec {count}\n",
            "breq 55f\n",
            "54: ld {flip}, Z+\n",
            "ld r0, X+\n",
            $($line,)*
            "brne 52b\n",
            "dec {count}\n",
            "brne 54b\n",
            "55:\n",
        )
    };
}

/// See [`Raster::merge`].
#[inline(always)]
pub(crate) fn merge(raster: &mut Raster<'_>, area: &Rect, pixels: &[u8], inks: Inks) {
    merge_from(
        raster,
        area,
        if pixels.is_empty() { core::ptr::null() } else { pixels.as_ptr() },
        inks,
    );
}

#[inline(never)]
fn merge_from(raster: &mut Raster<'_>, area: &Rect, pixels: *const u8, inks: Inks) {
    // SAFETY: the area is inside the clip and not empty, so its bytes and the changes of its pages
    // exist, and so do its pixels. Y is put back.
    unsafe {
        core::arch::asm!(
            "push r28", "push r29",
            "movw r28, r26",

            // The area's columns, the rows of its first and last page, and the pages after the first.
            "ldd r26, Z+{area_left}", "ldd r27, Z+{area_left}+1",
            "ldd {right}, Z+{area_right}",
            "mov {width}, {right}", "sub {width}, r26",
            "ldd {pages:l}, Z+{area_bottom}", "ldd {pages:h}, Z+{area_bottom}+1",
            "sec", "sbc {pages:l}, r1", "sbc {pages:h}, r1",
            bit_of!("{last_rows}", "{pages:l}"),
            "lsl {last_rows}", "dec {last_rows}",
            "ldd r0, Z+{area_top}", "ldd r31, Z+{area_top}+1", "mov r30, r0",
            bit_of!("{rows}", "r30"),
            "neg {rows}",
            "ldi {step}, 3",
            "1: lsr r31", "ror r30", "lsr {pages:h}", "ror {pages:l}",
            "dec {step}",
            "brne 1b",
            "sub {pages:l}, r30", "sbc {pages:h}, r31",

            // X becomes its first byte. Z is its first page for now, and `skip` takes over from `pixels`.
            "push {skip:l}", "push {skip:h}",
            "ldd {skip:l}, Y+{stride}", "ldd {skip:h}, Y+{stride}+1",
            "mul r30, {skip:l}", "add r26, r0", "adc r27, r1",
            "mul r30, {skip:h}", "add r27, r0",
            "mul r31, {skip:l}", "add r27, r0",
            "ldd r0, Y+{origin}", "ldd r1, Y+{origin}+1", "add r26, r0", "adc r27, r1",
            "sub {skip:l}, {width}", "sbc {skip:h}, {step}",

            // Y becomes that page's changes, and T says that there are any.
            "ldd r0, Y+{changes}", "ldd r29, Y+{changes}+1", "mov r28, r0",
            "clt",
            "or r0, r29",
            "breq 2f",
            "set",
            "2: ldi r31, {changes_size}", "mul r30, r31", "add r28, r0", "adc r29, r1",
            "clr r1",
            // Where ink and paper are equal any bytes will do for pixels, and the raster has enough.
            "pop r31", "pop r30",
            "sbiw r30, 0",
            "brne 3f",
            "movw r30, r26",
            // An op that sets flips the pixels that were off, so its flip is turned round. `ink`
            // becomes how it differs from `paper`.
            "3: ldi {step}, {opposite}",
            "sbrc {paper}, {set_bit}", "eor {paper}, {step}",
            "sbrc {ink}, {set_bit}", "eor {ink}, {step}",
            "eor {ink}, {paper}",
            "andi {ink}, {opposite} | 1 << {set_bit}",

            // A page. The pixels that change are (old & set) ^ flip, where each of the two is paper's,
            // changed where there is a pixel.
            "10: cp {pages:l}, r1", "cpc {pages:h}, r1",
            "brne 11f",
            "and {rows}, {last_rows}",
            "11: clr {paper_set}", "sbrc {paper}, {set_bit}", "mov {paper_set}, {rows}",
            "clr {paper_flip}", "sbrc {paper}, {flip_bit}", "mov {paper_flip}, {rows}",
            "clr {first}", "clr {last}", "clr {step}",
            "mov {count}, {width}",
            "cpi {ink}, {opposite}",
            "brne 12f",
            "sbrs {paper}, {set_bit}",
            "rjmp 12f",
            // On and off, either way round: 11 cycles a column, and 9 more if it changes.
            columns!("eor {flip}, r0\n", "eor {flip}, {paper_flip}\n", "and {flip}, {rows}\n"),
            "rjmp 20f",
            "12: clr {set_change}", "sbrc {ink}, {set_bit}", "mov {set_change}, {rows}",
            "sbrs {ink}, {flip_bit}", "clr {rows}",
            columns!(
                "mov {new}, {flip}\n", "and {new}, {set_change}\n", "eor {new}, {paper_set}\n",
                "and {new}, r0\n",
                "and {flip}, {rows}\n", "eor {flip}, {paper_flip}\n", "eor {flip}, {new}\n"
            ),

            // They make one stretch, or two if the step is worth skipping.
            "20: brtc 22f",
            "tst {first}",
            "breq 22f",
            "cpi {step}, {cheap_gap} + 2",
            "brlo 21f",
            "mov {count}, {after_step}", "add {count}, {step}",
            "rcall 30f",
            "mov {first}, {after_step}",
            "21: mov {count}, {last}",
            "rcall 30f",
            "22: adiw r28, {changes_size}",
            "add r26, {skip:l}", "adc r27, {skip:h}",
            "ldi {rows}, 0xff",
            "sec", "sbc {pages:l}, r1", "sbc {pages:h}, r1",
            "brcs 23f",
            "rjmp 10b",
            "23: rjmp 99f",

            // `Changes::add`, of the columns `first` to `count`, which become its start and its end.
            // `new` and `flip` are those of a gap, and `paper_flip` the length of the longest.
            "30: neg {first}", "add {first}, {right}",
            "neg {count}", "add {count}, {right}", "inc {count}",
            "ldd r0, Y+{all_end}",
            "tst r0",
            "breq 34f",
            "clr {paper_flip}",
            "ldd {new}, Y+{gap_start}", "ldd {paper_set}, Y+{gap_end}",
            "mov {flip}, {paper_set}",
            "cp {flip}, {first}",
            "brlo 31f",
            "mov {flip}, {first}",
            "31: std Y+{gap_end}, {flip}",
            "rcall 40f",
            "cp {new}, {count}",
            "brsh 32f",
            "mov {new}, {count}",
            "32: mov {flip}, {paper_set}",
            "rcall 40f",
            "mov {new}, {count}", "ldd {flip}, Y+{all_start}",
            "rcall 40f",
            "mov {paper_set}, {flip}",
            "ldd {new}, Y+{all_end}", "mov {flip}, {first}",
            "rcall 40f",
            "cp {count}, {new}",
            "brsh 33f",
            "mov {count}, {new}",
            "33: cp {first}, {paper_set}",
            "brsh 35f",
            "34: std Y+{all_start}, {first}",
            "35: std Y+{all_end}, {count}",
            "ret",

            // `Changes::keep_longer_gap`.
            "40: mov r0, {flip}",
            "sub r0, {new}",
            "brlo 41f",
            "cp {paper_flip}, r0",
            "brsh 41f",
            "mov {paper_flip}, r0",
            "std Y+{gap_start}, {new}", "std Y+{gap_end}, {flip}",
            "41: ret",

            "99: pop r29", "pop r28",
            rows = out(reg_upper) _,
            last_rows = out(reg_upper) _,
            step = out(reg_upper) _,
            skip = inout(reg_pair) pixels => _,
            pages = out(reg_pair) _,
            ink = inout(reg_upper) inks.ink().0 => _,
            paper = inout(reg) inks.paper().0 => _,
            right = out(reg) _,
            width = out(reg) _,
            count = out(reg) _,
            paper_set = out(reg) _,
            paper_flip = out(reg) _,
            set_change = out(reg) _,
            new = out(reg) _,
            flip = out(reg) _,
            first = out(reg) _,
            last = out(reg) _,
            after_step = out(reg) _,
            area_left = const offset_of!(Rect, left),
            area_top = const offset_of!(Rect, top),
            area_right = const offset_of!(Rect, right),
            area_bottom = const offset_of!(Rect, bottom),
            stride = const offset_of!(Raster<'_>, stride),
            origin = const MEMORY + offset_of!(Memory<'_>, origin),
            changes = const MEMORY + offset_of!(Memory<'_>, changes),
            changes_size = const size_of::<Changes>(),
            all_start = const offset_of!(Changes, all) + offset_of!(Stretch, start),
            all_end = const offset_of!(Changes, all) + offset_of!(Stretch, end),
            gap_start = const offset_of!(Changes, gap) + offset_of!(Stretch, start),
            gap_end = const offset_of!(Changes, gap) + offset_of!(Stretch, end),
            cheap_gap = const Changes::CHEAP_GAP,
            set_bit = const Op::SET_BIT,
            opposite = const 1 << Op::FLIP_BIT,
            flip_bit = const Op::FLIP_BIT,
            inout("X") raster => _,
            inout("Z") area => _,
        );
    }
}
