//! Rejecting what a library's fields cannot hold.

use std::ops::RangeInclusive;

use super::target::Written;
use crate::error::describe;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

pub(super) const UNSIGNED_BYTE: RangeInclusive<i32> = 0..=255;
pub(super) const SIGNED_BYTE: RangeInclusive<i32> = -128..=127;

/// One of the numbers that place a glyph.
#[derive(Clone, Copy)]
pub(super) enum Measure {
    Width,
    Height,
    Advance,
    /// From the pen to the first column.
    Left,
    /// From the baseline up to the upper edge of the ink.
    Top,
    /// From the baseline up to the lower edge of the ink.
    Bottom,
}

impl Measure {
    pub(super) fn of(self, glyph: &Bitmap) -> i32 {
        match self {
            Self::Width => glyph.width as i32,
            Self::Height => glyph.height as i32,
            Self::Advance => glyph.advance,
            Self::Left => glyph.left,
            Self::Top => glyph.top,
            Self::Bottom => glyph.top - glyph.height as i32,
        }
    }

    fn sentence(self, value: i32) -> String {
        match self {
            Self::Width => format!("is {value} pixels wide"),
            Self::Height => format!("is {value} pixels high"),
            Self::Advance => format!("moves the cursor by {value} pixels"),
            Self::Left => format!("starts {value} pixels right of the cursor"),
            Self::Top => format!("has its top {value} pixels above the baseline"),
            Self::Bottom => format!("has its bottom {value} pixels above the baseline"),
        }
    }
}

/// What a format allows of each measure.
pub(super) type Fields = [(Measure, RangeInclusive<i32>)];

/// Rejects a font with a glyph that does not fit `fields`.
pub(super) fn check_glyphs(font: &Typeface, library: &str, fields: &Fields) -> Written<()> {
    for (character, glyph) in &font.glyphs {
        for (measure, range) in fields {
            let value = measure.of(glyph);
            if !range.contains(&value) {
                let what = format!("{} {}", describe(&[*character]), measure.sentence(value));
                return Err(too_large(&what, library, value.clamp(*range.start(), *range.end())));
            }
        }
    }
    Ok(())
}

/// Rejects a font with a character beyond the code point `last`.
pub(super) fn check_codes(font: &Typeface, library: &str, last: u32) -> Written<()> {
    match font.glyphs.iter().find(|glyph| glyph.0 as u32 > last) {
        Some((character, _)) => Err(format!(
            "{} is past the limit of {}, whose codes have 16 bits and end at U+{last:04X}; \
             leave it out, or use --format gfx or lvgl",
            describe(&[*character]),
            library,
        )),
        None => Ok(()),
    }
}

/// The error for `what`, which a smaller font would avoid.
pub(super) fn too_large(what: &str, library: &str, limit: impl std::fmt::Display) -> String {
    format!("{what}, and the limit of {library} is {limit}; use a smaller size")
}
