//! Opening a glyph: reading where its pixels are stored, and where they go.

use lcd_assets_format::font::{
    BIAS, ENTRY_SIZE, FRAME_SIZE, GRAY, GROUP_GLYPHS, GROUP_LENGTHS, GROUP_SIZE, OFFSET_BITS,
    ON_BASE, OWN_FRAME, header,
};

use crate::flash::Flash;
use crate::font::Pen;
use crate::nibbles::Nibbles;

/// The fields of a frame, which places a glyph's pixels: from the pen to its first column, its width,
/// its advance, from the top of the line to its first row, and its height.
type Frame = [u8; FRAME_SIZE as usize];

/// One of the frames that glyphs share.
#[inline(always)]
fn shared_frame(font: Flash, number: u8) -> Option<Frame> {
    let start =
        usize::from(font.word(header::FRAMES)).wrapping_add(number.wrapping_mul(FRAME_SIZE).into());
    let frame = font.part(start, FRAME_SIZE.into())?;
    Some([frame.byte(0), frame.byte(1), frame.byte(2), frame.byte(3), frame.byte(4)])
}

/// Gives the pen's patch `index` its place. Unless `is_gray`, the frame's height counts bands.
#[inline(always)]
fn place(pen: &mut Pen, index: usize, [left, width, _, top, height]: Frame, is_gray: bool) {
    let x = pen.x.wrapping_add((left as i8).into());
    let patch = &mut pen.patches[index % 2];
    // The 256th row is below any line.
    let rows = if is_gray { height } else { height.saturating_mul(8) };
    (patch.x, patch.width, patch.top, patch.rows) = (x, width, top, rows);
    if width != 0 {
        pen.ink_left = pen.ink_left.min(x);
        pen.ink_right = pen.ink_right.max(patch.right());
    }
}

/// Opens a glyph of a font whose columns are stored as they are drawn.
pub(crate) fn open_plain(pen: &mut Pen, number: u16) {
    let font = pen.header().0;
    pen.patches[0].width = 0;
    // The reads of the header below then need no checks of their own.
    if font.len() < header::SIZE {
        return;
    }
    let index = font.offset(header::INDEX);
    let entry = font.word(index.wrapping_add(usize::from(number).wrapping_mul(ENTRY_SIZE)));
    let Some(frame) = shared_frame(font, (entry >> OFFSET_BITS) as u8) else { return };
    pen.patches[0].pixels = font.at(header::SIZE + usize::from(entry % (1 << OFFSET_BITS)));
    place(pen, 0, frame, false);
    pen.x = pen.x.wrapping_add(frame[2].into());
}

/// Opens a glyph of a packed or an anti-aliased font, and the base that it is drawn over.
pub(crate) fn open_record(pen: &mut Pen, number: u16) {
    (pen.patches[0].width, pen.patches[1].width) = (0, 0);
    open_part(pen, 0, number);
}

/// Opens the record of glyph `number` into the pen's patch `index`, and moves the pen past it.
#[inline(never)]
fn open_part(pen: &mut Pen, index: usize, number: u16) -> Option<()> {
    let font = pen.header().0;
    let fields = font.part(0, header::SIZE)?;
    let mut record = Nibbles::new(font, locate(font, number)?);
    let mut kind = record.nibble()?;
    if kind == ON_BASE {
        let (low, [high, shift]) = (record.byte()?, numbers(&mut record));
        // A base has no base of its own, so damaged data cannot make a cycle.
        if index == 0 {
            let x = pen.x;
            pen.x = x.wrapping_add((shift.wrapping_sub(BIAS) as i8).into());
            open_part(pen, 1, u16::from_le_bytes([low, high]));
            pen.x = x;
        }
        kind = record.nibble()?;
    }
    let frame = if kind == OWN_FRAME {
        let [left, width, right, top, height] = numbers(&mut record);
        let left = left.wrapping_sub(BIAS);
        [left, width, left.wrapping_add(width).wrapping_add(right.wrapping_sub(BIAS)), top, height]
    } else {
        shared_frame(font, kind)?
    };
    let patch = &mut pen.patches[index % 2];
    patch.pixels = font.at(record.next);
    patch.spare = if record.held == 1 { 0 } else { (record.held << 4 | 1) as u8 };
    place(pen, index, frame, fields.byte(header::FLAGS) & GRAY != 0);
    pen.x = pen.x.wrapping_add(frame[2].into());
    Some(())
}

#[inline(always)]
fn numbers<const N: usize>(record: &mut Nibbles) -> [u8; N] {
    #[inline(never)]
    fn read(record: &mut Nibbles, numbers: &mut [u8]) -> Option<()> {
        let mut copy = *record;
        for number in numbers {
            *number = copy.number()?;
        }
        (record.next, record.held) = (copy.next, copy.held);
        Some(())
    }
    let mut numbers = [0; N];
    read(record, &mut numbers);
    numbers
}

/// The offset of the record of glyph `number`.
#[inline(always)]
fn locate(font: Flash, number: u16) -> Option<usize> {
    let group = usize::from(number / GROUP_GLYPHS).wrapping_mul(GROUP_SIZE);
    let before = usize::from(number % GROUP_GLYPHS);
    let group =
        font.part(font.offset(header::INDEX).wrapping_add(group), GROUP_LENGTHS + before)?;
    let units: usize = group.at(GROUP_LENGTHS).bytes().map(usize::from).sum();
    Some(group.offset(0).wrapping_add(units.wrapping_mul(font.byte(header::LENGTH_UNIT).into())))
}
