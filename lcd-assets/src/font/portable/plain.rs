//! Small 1 bpp fonts, whose columns are stored as they are drawn.

use crate::font::Run;
use crate::font::format::OFFSET_BITS;
use crate::nibbles::Nibbles;

#[inline(never)]
pub(in crate::font) fn open_plain(run: &mut Run, number: u16) {
    let header = run.header();
    let entry = header.index().at(usize::from(number).wrapping_mul(size_of::<u16>())).word();
    let frame = header.frame((entry >> OFFSET_BITS) as u8);
    let columns = header.body().at(usize::from(entry % (1 << OFFSET_BITS)));
    run.place(0, frame.patch(run.x, frame.rows_of_bands(), Nibbles::new(columns)));
    run.x = run.x.wrapping_add(frame.advance.into());
}
