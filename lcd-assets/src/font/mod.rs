//! Proportional fonts for the graphic displays, and their decoders.
//!
//! A character is looked up to get its glyph's number. The glyph is *opened*, which tells where its
//! dots are and where they go. They are decoded only when they are *stamped* on a raster, or *shaded*
//! into a row of levels.
//!
//! What runs for every glyph or column exists twice, in `portable` and as assembly in `avr`.

#[cfg(avr_assembly)]
mod avr;
pub(crate) mod gray;
mod header;
#[cfg(not(avr_assembly))]
mod portable;
mod run;

use core::fmt;

use lcd_assets_format::font as format;

pub(crate) use header::Header;
pub(crate) use run::{NO_GLYPH, Run};

#[cfg(avr_assembly)]
use avr as decoders;
#[cfg(not(avr_assembly))]
use portable as decoders;

use crate::flash::{Cursor, Flash, header_byte};
use crate::raster::{Op, Patch, Raster, stamp_stored};

/// Opens a glyph, by its number.
pub(crate) type Open = fn(&mut Run, u16);
/// Draws a patch in a line whose top is at a row. The cursor is the start of its font.
pub(crate) type Stamp = extern "C" fn(&mut Raster<'_>, &Patch, i16, Op, Cursor);

/// All that layout needs of a font.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    pub(crate) header: Header,
    open: Open,
}

/// A proportional font in flash, made by `include_font!`.
///
/// A character that the font lacks is drawn as `?`, or as a hollow box if the font has no `?`.
/// `\n` starts a new line. `\r`, and invisible characters such as joiners and variation selectors,
/// take no room. A no-break space is a space at which no line breaks. The font takes no RAM.
///
/// ```
/// use lcd_assets::{Font, PageBuffer, include_font};
///
/// const BODY: Font = include_font!("../fonts/pl.ttf");
///
/// // Five dots a letter, and one between letters.
/// let width = BODY.measure("Zażoga") as i16;
/// assert_eq!(width, 36);
///
/// let mut screen = PageBuffer::<128, 8>::new();
/// assert_eq!(screen.canvas().text(BODY, 128 - width, 0, "Zażoga"), 128);
/// ```
#[derive(Clone, Copy)]
pub struct Font {
    line_height: u8,
    ascent: u8,
    // The decoders are chosen at compile time, so firmware links only those that its fonts use.
    pub(crate) face: Face,
    pub(crate) stamp: Stamp,
    /// Only an anti-aliased font has it.
    pub(crate) shade: Option<gray::Shade>,
}

impl Font {
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        let flags = header_byte(bytes, format::header::FLAGS);
        let encoding = flags & format::ENCODING;
        let open: Open = match (encoding, flags & format::KERNED != 0) {
            (format::PLAIN, false) => decoders::open_plain,
            (format::PLAIN, true) => decoders::open_kerned_plain,
            (_, false) => decoders::open_record,
            (_, true) => decoders::open_kerned_record,
        };
        let (stamp, shade): (Stamp, Option<gray::Shade>) = match encoding {
            format::PLAIN => (stamp_stored, None),
            format::PACKED => (decoders::stamp_packed, None),
            _ => (gray::stamp, Some(gray::shade)),
        };
        Self {
            line_height: header_byte(bytes, format::header::LINE_HEIGHT),
            ascent: header_byte(bytes, format::header::ASCENT),
            face: Face { header: Header(Cursor::new(flash)), open },
            stamp,
            shade,
        }
    }

    /// The distance between lines. All the font's ink lies within a line, accents included.
    pub const fn line_height(self) -> u16 {
        self.line_height as u16
    }

    /// The rows of a line that lie above the baseline.
    pub const fn ascent(self) -> u16 {
        self.ascent as u16
    }

    /// Whether the font has a glyph for `character`.
    #[inline(always)]
    pub fn contains(self, character: char) -> bool {
        decoders::search(self.face.header, character) != NO_GLYPH
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("line_height", &self.line_height).finish_non_exhaustive()
    }
}
