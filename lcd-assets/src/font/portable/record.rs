//! The glyph records of packed and anti-aliased fonts, read as far as their dots.

use super::fields::Frame;
use crate::flash::Cursor;
use crate::font::format::{BIAS, GROUP_GLYPHS, GROUP_LENGTHS, GROUP_SIZE, ON_BASE, OWN_FRAME};
use crate::font::{Header, NO_GLYPH, Run};
use crate::nibbles::Nibbles;

struct Record {
    frame: Frame,
    /// The glyph that these dots are added to, or [`NO_GLYPH`], and how far right it is moved.
    base: u16,
    shift: i8,
    dots: Nibbles<Cursor>,
}

/// Where the record of glyph `number` starts.
#[inline(always)]
fn locate(header: Header, number: u16) -> Cursor {
    let group = header.index().at(usize::from(number / GROUP_GLYPHS).wrapping_mul(GROUP_SIZE));
    let unit = usize::from(header.length_unit());
    let mut record = header.at(group.offset());
    for length in group.at(GROUP_LENGTHS).bytes((number % GROUP_GLYPHS) as u8) {
        record = record.at(usize::from(length) * unit);
    }
    record
}

impl Record {
    #[inline(always)]
    fn read(header: Header, start: Cursor) -> Self {
        let mut dots = Nibbles::new(start);
        let (mut base, mut shift) = (NO_GLYPH, 0);
        let mut kind = dots.nibble();
        if kind == ON_BASE {
            base = u16::from_le_bytes([dots.byte(), dots.number()]);
            shift = dots.number().wrapping_sub(BIAS) as i8;
            kind = dots.nibble();
        }
        let frame = if kind == OWN_FRAME { own_frame(&mut dots) } else { header.frame(kind) };
        Self { frame, base, shift, dots }
    }
}

#[inline(always)]
fn own_frame(record: &mut Nibbles<Cursor>) -> Frame {
    let left = record.number().wrapping_sub(BIAS);
    let width = record.number();
    let right_bearing = record.number().wrapping_sub(BIAS);
    let advance = left.wrapping_add(width).wrapping_add(right_bearing);
    Frame { left: left as i8, width, advance, top: record.number(), height: record.number() }
}

#[inline(never)]
pub(in crate::font) fn open_record(run: &mut Run, mut number: u16) {
    let header = run.header();
    let mut x = run.x;
    run.patches[1].width = 0;
    // A base has no base of its own, so damaged data cannot make a cycle.
    for index in 0..2 {
        let Record { frame, base, shift, dots } = Record::read(header, locate(header, number));
        let rows = if header.is_gray() { frame.height } else { frame.rows_of_bands() };
        run.place(index, frame.patch(x, rows, dots));
        if index == 0 {
            run.x = x.wrapping_add(frame.advance.into());
        }
        if base == NO_GLYPH {
            break;
        }
        number = base;
        x = x.wrapping_add(shift.into());
    }
}
