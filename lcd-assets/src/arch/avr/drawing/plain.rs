//! Small 1 bpp fonts, whose columns are stored as they are drawn.

use core::mem::offset_of;

use super::snippets::{add_signed, rows_of_bands, widen_ink};
use crate::font::Pen;
use crate::raster::Patch;
use lcd_assets_format::font::{ENTRY_SIZE, FRAME_SIZE, OFFSET_BITS, header};

const _: () = assert!(ENTRY_SIZE == 2 && OFFSET_BITS == 10 && FRAME_SIZE == 5);
const _: () = assert!(offset_of!(Pen, patches) == 0);

#[inline(never)]
pub(crate) fn open_plain(pen: &mut Pen, number: u16) {
    // SAFETY: it reads program memory, and writes only fields of the pen.
    unsafe {
        core::arch::asm!(
            // X is the frames, and then `x` is the glyph's entry in the index.
            "movw r30, {font:l}",
            "adiw r30, {frames}",
            "lpm r26, Z+", "lpm r27, Z",
            "adiw r30, {index} - {frames} - 1",
            "lpm r0, Z+", "lpm r31, Z", "mov r30, r0",
            "add r30, {font:l}", "adc r31, {font:h}",
            "lsl {x:l}", "rol {x:h}",
            "add r30, {x:l}", "adc r31, {x:h}",
            "lpm {x:l}, Z+", "lpm {height}, Z",

            // The top six bits number the frame: four times that, and once more.
            "mov {x:h}, {height}",
            "andi {height}, 0xfc",
            "sub {x:h}, {height}",
            "mov r0, {height}", "lsr r0", "lsr r0",
            "add r0, {height}",
            "movw r30, r26",
            "add r30, {font:l}", "adc r31, {font:h}",
            "add r30, r0", "adc r31, r1",
            // X becomes the columns.
            "movw r26, {font:l}",
            "adiw r26, {header_size}",
            "add r26, {x:l}", "adc r27, {x:h}",

            // The frame: r0 is its left bearing, and `font` its advance and its top.
            "lpm r0, Z+", "lpm {width}, Z+", "lpm {font:l}, Z+", "lpm {font:h}, Z+", "lpm {height}, Z",
            rows_of_bands!("{height}"),
            "movw r30, {pen:l}",
            "std Z+{patch_width}, {width}",
            "std Z+{patch_top}, {font:h}",
            "std Z+{patch_rows}, {height}",
            "std Z+{patch_dots}, r26", "std Z+{patch_dots}+1, r27",
            "ldd {x:l}, Z+{pen_x}", "ldd {x:h}, Z+{pen_x}+1",
            "movw r26, {x:l}",
            "add r26, {font:l}", "adc r27, r1",
            "std Z+{pen_x}, r26", "std Z+{pen_x}+1, r27",
            add_signed!("r0"),
            "std Z+{patch_x}, {x:l}", "std Z+{patch_x}+1, {x:h}",
            widen_ink!("Z", "{width}", "r26", "r27"),
            font = inout(reg_pair) pen.header().0.address() => _,
            pen = in(reg_pair) pen,
            x = inout(reg_pair) number => _,
            width = out(reg) _,
            height = out(reg_upper) _,
            frames = const header::FRAMES,
            index = const header::INDEX,
            header_size = const header::SIZE,
            pen_x = const offset_of!(Pen, x),
            ink_left = const offset_of!(Pen, ink_left),
            ink_right = const offset_of!(Pen, ink_right),
            patch_x = const offset_of!(Patch, x),
            patch_width = const offset_of!(Patch, width),
            patch_top = const offset_of!(Patch, top),
            patch_rows = const offset_of!(Patch, rows),
            patch_dots = const offset_of!(Patch, pixels),
            out("X") _,
            out("Z") _,
            options(nostack),
        );
    }
}
