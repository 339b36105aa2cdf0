//! Small 1 bpp fonts, whose columns are stored as they are drawn.

use crate::font::Run;
use lcd_assets_format::font::{ENTRY_SIZE, OFFSET_BITS, header};

#[inline(never)]
pub(in crate::font) fn open_plain(run: &mut Run, number: u16) {
    let font = &run.face.header;
    let entry = font.word(font.index().wrapping_add(usize::from(number).wrapping_mul(ENTRY_SIZE)));
    let frame = font.frame((entry >> OFFSET_BITS) as u8);
    let columns = font.at(header::SIZE + entry % (1 << OFFSET_BITS));
    run.place(0, &frame, 0).dots = columns;
    run.x = run.x.wrapping_add(frame.advance.into());
}
