//! Where characters come from, and whether they can be skipped.

use core::slice;

/// The characters of a text.
pub(crate) trait Source: Iterator<Item = char> + Sized {
    /// Whether the text can be read again, so that lines may be left unread.
    const SKIPS: bool = false;

    /// Moves to the start of the next line, and says whether there is one.
    fn skip_line(&mut self) -> bool {
        self.any(|character| character == '\n')
    }
}

/// Text that can be read only once.
pub(crate) struct Once<I>(pub(crate) I);

impl<I: Iterator<Item = char>> Iterator for Once<I> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        self.0.next()
    }
}

impl<I: Iterator<Item = char>> Source for Once<I> {}

/// The characters of a string. On AVR this is a fraction of the code of `str::chars`.
pub(crate) struct Utf8<'a>(slice::Iter<'a, u8>);

impl<'a> Utf8<'a> {
    #[inline(always)]
    pub(crate) fn new(text: &'a str) -> Self {
        Self(text.as_bytes().iter())
    }
}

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

impl Utf8<'_> {
    /// The character that starts with the byte `first`.
    #[cfg(not(avr_assembly))]
    #[allow(unsafe_code)]
    #[inline(always)]
    fn beyond_ascii(&mut self, first: u8) -> char {
        // The ones that it starts with count its bytes.
        let mut code = u32::from(first & 0x1f);
        let mut count = first << 1;
        while count >= 0x80 {
            code = code << 6 | u32::from(self.0.next().map_or(0, |byte| byte & 0x3f));
            count <<= 1;
        }
        // SAFETY: the bytes are those of a `str`, so the character is whole and valid.
        unsafe { char::from_u32_unchecked(code & 0x1f_ffff) }
    }

    /// The same in 40 bytes, where the compiler takes 300 over shifts of 32 bits.
    #[cfg(avr_assembly)]
    #[allow(unsafe_code)]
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

impl Source for Utf8<'_> {
    // Only there can the measuring of skipped lines be dropped; see `end_if_used`.
    const SKIPS: bool = cfg!(avr_assembly);

    #[inline(always)]
    fn skip_line(&mut self) -> bool {
        self.0.any(|&byte| byte == b'\n')
    }
}
