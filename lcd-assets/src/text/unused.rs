//! Measuring text that was not drawn, but only if the program wants the answer.
//!
//! Drawing gives the column at which the text ends. With one page of RAM most lines are out of sight
//! each time, and most programs drop that answer. Measuring them anyway would double the time.
#![allow(unsafe_code)]

use super::{Pen, Placed, Utf8};
use crate::font::Face;

struct Text<'a> {
    face: Face,
    x: i16,
    text: &'a str,
}

extern "C" fn end(text: &Text<'_>) -> i16 {
    let mut pen = Pen::new(text.face, text.x, 0);
    for character in Utf8::new(text.text) {
        if pen.pass(character) == Placed::NewLine {
            pen.next_line();
        }
    }
    pen.x()
}

/// The column at which `text` ends if its lines start at `x`.
///
/// The compiler keeps the call of a function with a loop, which might not end. It does drop
/// assembly that is marked pure, so on AVR the call is made from there.
#[inline(always)]
pub(crate) fn end_if_used(face: Face, x: i16, text: &str) -> i16 {
    let text = Text { face, x, text };
    #[cfg(not(avr_assembly))]
    return end(&text);
    #[cfg(avr_assembly)]
    {
        let column: i16;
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
}
