//! Larger 1 bpp fonts: each column is a repeat, an entry of a dictionary, or a whole byte.

use crate::flash::{Cursor, ReadByte};
use crate::font::Header;
use crate::nibbles::{ESCAPE, Nibbles, SHORT};
use crate::raster::{Op, Patch, Raster};
use lcd_assets_format::font::{BACK, FIRST_ENTRY};

struct Columns {
    codes: Nibbles<Cursor>,
    dictionary: Cursor,
    last: u8,
    /// The column that came before `last` and differed from it.
    before: u8,
    /// How often `last` is still repeated.
    repeats: u8,
}

impl Columns {
    #[inline]
    fn next(&mut self) -> u8 {
        if self.repeats != 0 {
            self.repeats -= 1;
            return self.last;
        }
        let column = match self.codes.nibble() {
            repeats @ ..BACK => {
                self.repeats = repeats;
                return self.last;
            }
            BACK => self.before,
            ESCAPE => self.codes.byte(),
            code => {
                let code = if code < SHORT { code } else { self.codes.second(code) };
                self.dictionary.at((code - FIRST_ENTRY).into()).byte()
            }
        };
        self.before = core::mem::replace(&mut self.last, column);
        column
    }
}

pub(in crate::font) extern "C" fn stamp_packed(
    raster: &mut Raster<'_>,
    patch: &Patch,
    y: i16,
    op: Op,
    font: Cursor,
) {
    let codes = Nibbles { reader: patch.dots, spare: patch.spare };
    let dictionary = Header(font).body();
    let mut columns = Columns { codes, dictionary, last: 0, before: 0, repeats: 0 };
    raster.each_band(patch, y, op, |raster, band| {
        raster.draw_decoded(band, patch.width, || columns.next());
    });
}
