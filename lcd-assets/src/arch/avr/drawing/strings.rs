//! Reading a string, and leaving unread the lines that are out of sight.

use core::slice;

use crate::font::Face;
use crate::text::end_of;

/// The characters of a string, in a fraction of the code of `str::chars`.
pub(crate) struct Utf8<'a>(slice::Iter<'a, u8>);

impl Iterator for Utf8<'_> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        let first = *self.0.next()?;
        if first.is_ascii() {
            return Some(first.into());
        }
        Some(self.beyond_ascii(first))
    }
}

impl<'a> Utf8<'a> {
    #[inline(always)]
    pub(crate) fn new(text: &'a str) -> Self {
        Self(text.as_bytes().iter())
    }

    #[inline(always)]
    pub(crate) fn skip_past_newline(&mut self) -> bool {
        self.0.any(|&byte| byte == b'\n')
    }

    /// The character that starts with the byte `first`, in 40 bytes, where the compiler takes 300 over shifts of 32 bits.
    #[inline(always)]
    fn beyond_ascii(&mut self, first: u8) -> char {
        let rest = self.0.as_slice().as_ptr_range();
        let (next, code, plane): (*const u8, u16, u8);
        // SAFETY: the bytes are those of a `str`, so the character is whole and valid.
        unsafe {
            core::arch::asm!(
                "mov {code:l}, {count}", "clr {code:h}", "clr {plane}",
                "ldi {bits}, 0x1f", "and {code:l}, {bits}",
                "1: ld r0, X+",
                "lsl r0", "lsl r0",
                "ldi {bits}, 6",
                "2: lsl r0", "rol {code:l}", "rol {code:h}", "rol {plane}",
                "dec {bits}",
                "brne 2b",
                "lsl {count}",
                "sbrc {count}, 6",
                "rjmp 1b",
                "andi {plane}, 0x1f",
                count = inout(reg) first => _,
                code = out(reg_pair) code,
                plane = out(reg_upper) plane,
                bits = out(reg_upper) _,
                inout("X") rest.start => next,
                options(pure, readonly, nostack),
            );
            self.0 = slice::from_raw_parts(next, rest.end.offset_from_unsigned(next)).iter();
            char::from_u32_unchecked(u32::from(plane) << 16 | u32::from(code))
        }
    }
}

/// With one page of RAM most lines are out of sight each time, and most programs drop the column at
/// which their text ends. Measuring those lines anyway would double the time.
pub(crate) const SKIPS_LINES: bool = true;

struct Text<'a> {
    face: Face,
    x: i16,
    text: &'a str,
}

extern "C" fn end(text: &Text<'_>) -> i16 {
    end_of(text.face, text.x, text.text)
}

/// The column at which `text` ends if its lines start at `x`.
///
/// The compiler keeps the call of a function with a loop, which might not end. It does drop
/// assembly that is marked pure, so the call is made from there.
#[inline(always)]
pub(crate) fn end_if_used(face: Face, x: i16, text: &str) -> i16 {
    let text = Text { face, x, text };
    let column;
    // SAFETY: an ordinary call of `end`, which ends, and writes only to its own stack.
    unsafe {
        core::arch::asm!(
            "icall",
            in("Z") end as extern "C" fn(&Text<'_>) -> i16,
            inout("r25r24") &raw const text => column,
            clobber_abi("C"),
            options(pure, readonly),
        );
    }
    column
}
