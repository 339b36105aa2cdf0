//! What a font from another library's array keeps, so that it draws the same when it goes back.

use std::collections::BTreeMap;
use std::ops::Range;

/// The parts of a source's format that its pixels and its line do not tell.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "export"), expect(dead_code, reason = "only the exports read it"))]
pub(crate) enum Native {
    Gfx {
        /// How much less than the line's height a new line moves down.
        overlap: i32,
        /// The code of each character beyond ASCII.
        codes: BTreeMap<char, u8>,
        /// Whether some codes were above 255, as TFT_eSPI and LovyanGFX allow.
        has_wide_codes: bool,
    },
    U8g2 {
        boxes: Option<Boxes>,
        /// The control codes whose glyphs were given private code points.
        codes: BTreeMap<char, u8>,
    },
}

/// The boxes of a u8g2 font, which solid text paints and which place a line.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "export"), expect(dead_code, reason = "only the exports read it"))]
pub(crate) struct Boxes {
    /// Header byte 1. Unless it is 0, all boxes have one height.
    pub(crate) mode: u8,
    /// Header bytes 9 to 16: the box around all glyphs, and the reach of `A`, `g` and `(`.
    pub(crate) metrics: [i8; 8],
    /// The columns and the rows of each glyph's box.
    pub(crate) of_glyphs: BTreeMap<char, [Range<i32>; 2]>,
}

impl Native {
    /// What still holds once the glyphs have been moved or enlarged.
    pub(crate) fn only_codes(&self) -> Self {
        let mut native = self.clone();
        match &mut native {
            Self::Gfx { overlap, .. } => *overlap = 0,
            Self::U8g2 { boxes, .. } => *boxes = None,
        }
        native
    }
}
