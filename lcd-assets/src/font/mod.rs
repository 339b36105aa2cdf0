//! Proportional fonts for the graphic displays, and their decoders.
//!
//! A character is looked up to get its glyph's number. The glyph is *opened*, which tells where its
//! pixels are and where they go. They are decoded only when they are *stamped* on a raster, or *shaded*
//! into a row of levels.

pub(crate) mod gray;
mod header;
mod pen;

use core::fmt;

use lcd_assets_format::font as format;

pub(crate) use header::Header;
pub(crate) use pen::{Pen, Placed};

use crate::arch::{self, Shade, Stamp};
use crate::flash::{Flash, header_byte};

/// No glyph has this number.
pub(crate) const NO_GLYPH: u16 = u16::MAX;

/// Opens a glyph, by its number.
type Open = fn(&mut Pen, u16);

fn open_kerned_plain(pen: &mut Pen, number: u16) {
    arch::kern(pen, number);
    arch::open_plain(pen, number);
}

fn open_kerned_record(pen: &mut Pen, number: u16) {
    arch::kern(pen, number);
    arch::open_record(pen, number);
}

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
/// // Five pixels a letter, and one between letters.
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
    pub(crate) shade: Option<Shade>,
}

impl Font {
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        let flags = header_byte(bytes, format::header::FLAGS);
        let encoding = flags & format::ENCODING;
        let open: Open = match (encoding, flags & format::KERNED != 0) {
            (format::PLAIN, false) => arch::open_plain,
            (format::PLAIN, true) => open_kerned_plain,
            (_, false) => arch::open_record,
            (_, true) => open_kerned_record,
        };
        let (stamp, shade): (Stamp, Option<Shade>) = match encoding {
            format::PLAIN => (arch::stamp_plain, None),
            format::PACKED => (arch::stamp_packed, None),
            _ => (arch::stamp_gray, Some(arch::shade)),
        };
        Self {
            line_height: header_byte(bytes, format::header::LINE_HEIGHT),
            ascent: header_byte(bytes, format::header::ASCENT),
            face: Face { header: Header(arch::reader(flash)), open },
            stamp,
            shade,
        }
    }

    /// The distance between lines, in pixels. Every glyph fits within a line, accents included.
    pub const fn line_height(self) -> u16 {
        self.line_height as u16
    }

    /// The number of pixel rows in a line that lie above the baseline.
    pub const fn ascent(self) -> u16 {
        self.ascent as u16
    }

    /// Whether the font has a glyph for `character`.
    #[inline(always)]
    pub fn contains(self, character: char) -> bool {
        arch::search(self.face.header, character) != NO_GLYPH
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("line_height", &self.line_height).finish_non_exhaustive()
    }
}
