//! From a character to the number of its glyph.

use crate::font::Header;
use lcd_assets_format::font::{RANGE_SIZE, header};

const _: () = assert!(RANGE_SIZE == 5 && header::RANGE_COUNT == header::RANGES + 2);

/// The font's own glyph for `character`, or `NO_GLYPH`.
#[inline(never)]
pub(crate) fn search(font: Header, character: char) -> u16 {
    let glyph;
    // SAFETY: it only reads program memory.
    unsafe {
        core::arch::asm!(
            "movw r30, {glyph:l}",
            "adiw r30, {ranges}",
            "lpm r26, Z+", "lpm r27, Z+",
            "add r26, {glyph:l}", "adc r27, {glyph:h}",
            "lpm {count:l}, Z+", "lpm {count:h}, Z",
            "clt",

            // Halves the `count` ranges from X, until X is just after the last that does not start
            // above the character. T says that there is one. For now `glyph` is the lower half.
            "1: cp {count:l}, r1", "cpc {count:h}, r1",
            "breq 3f",
            "movw {glyph:l}, {count:l}",
            "lsr {glyph:h}", "ror {glyph:l}",
            "movw r30, {glyph:l}",
            "lsl r30", "rol r31", "adiw r30, 1", "lsl r30", "rol r31",
            "add r30, {glyph:l}", "adc r31, {glyph:h}",
            "add r30, r26", "adc r31, r27",
            "lpm r0, Z+", "cp {code:l}, r0",
            "lpm r0, Z+", "cpc {code:h}, r0",
            "lpm r0, Z+", "cpc {plane}, r0",
            "brsh 2f",
            "movw {count:l}, {glyph:l}",
            "rjmp 1b",
            "2: set",
            "movw r26, r30",
            "sec",
            "sbc {count:l}, {glyph:l}", "sbc {count:h}, {glyph:h}",
            "rjmp 1b",

            // The range's first glyph, its first character, and the next range's first glyph.
            "3: brtc 4f",
            "movw r30, r26",
            "sbiw r30, {range_size}",
            "lpm {glyph:l}, Z+", "lpm {glyph:h}, Z+",
            "movw {count:l}, {code:l}",
            "lpm r0, Z+", "sub {count:l}, r0",
            "lpm r0, Z+", "sbc {count:h}, r0",
            "lpm r0, Z+", "cp {plane}, r0",
            "brne 4f",
            "add {glyph:l}, {count:l}", "adc {glyph:h}, {count:h}",
            "brcs 4f",
            "lpm r0, Z+", "cp {glyph:l}, r0",
            "lpm r0, Z", "cpc {glyph:h}, r0",
            "brlo 5f",
            "4: ldi r30, 0xff", "ldi r31, 0xff",
            "movw {glyph:l}, r30",
            "5:",
            glyph = inout(reg_pair) font.0.address().addr() as u16 => glyph,
            code = in(reg_pair) character as u16,
            plane = in(reg) (u32::from(character) >> 16) as u8,
            count = out(reg_pair) _,
            ranges = const header::RANGES,
            range_size = const RANGE_SIZE,
            out("X") _,
            out("Z") _,
            options(pure, nomem, nostack),
        );
    }
    glyph
}
