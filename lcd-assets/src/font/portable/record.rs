//! The glyph records of packed and anti-aliased fonts, read as far as their dots.

use super::fields::Frame;
use crate::flash::Cursor;
use crate::font::{Header, NO_GLYPH, Run};
use crate::nibbles::Nibbles;
use lcd_assets_format::font::{
    BIAS, GROUP_GLYPHS, GROUP_LENGTHS, GROUP_SIZE, ON_BASE, OWN_FRAME, header,
};

/// A record that is still to be opened.
struct Link {
    /// Its glyph, or [`NO_GLYPH`], and how far right of the pen that lies.
    glyph: u16,
    shift: i8,
}

/// Where the record of glyph `number` starts.
#[inline]
fn locate(font: &Header, number: u16) -> Cursor {
    let group =
        font.index().wrapping_add(usize::from(number / GROUP_GLYPHS).wrapping_mul(GROUP_SIZE));
    let lengths = group.wrapping_add(GROUP_LENGTHS);
    let unit = usize::from(font.byte(header::LENGTH_UNIT));
    let mut record = font.triple(group) as usize;
    for before in 0..usize::from(number % GROUP_GLYPHS) {
        record = record.wrapping_add(usize::from(font.byte(lengths.wrapping_add(before))) * unit);
    }
    font.at(record)
}

impl Link {
    /// Opens the record into patch `index` of the run, becomes the link to its base, and gives its
    /// advance.
    #[inline]
    fn follow(&mut self, run: &mut Run, index: usize) -> u8 {
        let font = &run.face.header;
        let mut record = Nibbles::new(locate(font, self.glyph));
        let shift = self.shift;
        self.glyph = NO_GLYPH;
        let mut kind = record.nibble();
        if kind == ON_BASE {
            self.glyph = u16::from_le_bytes([record.byte(), record.number()]);
            self.shift = record.number().wrapping_sub(BIAS) as i8;
            kind = record.nibble();
        }
        let frame = if kind == OWN_FRAME { own_frame(&mut record) } else { font.frame(kind) };
        let patch = run.place(index, &frame, shift);
        patch.dots = record.reader;
        patch.spare = record.spare;
        frame.advance
    }
}

#[inline]
fn own_frame(record: &mut Nibbles<Cursor>) -> Frame {
    let left = record.number().wrapping_sub(BIAS);
    let width = record.number();
    let right_bearing = record.number().wrapping_sub(BIAS);
    let advance = left.wrapping_add(width).wrapping_add(right_bearing);
    Frame { left: left as i8, width, advance, top: record.number(), height: record.number() }
}

#[inline(never)]
pub(in crate::font) fn open_record(run: &mut Run, number: u16) {
    run.patches[1].width = 0;
    let mut link = Link { glyph: number, shift: 0 };
    let advance = link.follow(run, 0);
    // A base has no base of its own, so damaged data cannot make a cycle.
    if link.glyph != NO_GLYPH {
        link.follow(run, 1);
    }
    run.x = run.x.wrapping_add(advance.into());
}
