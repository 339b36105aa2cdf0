//! What the options do to a font as a whole: digits of one width, and a tight line.

use std::collections::BTreeMap;

use crate::raster::bitmap::Bitmap;

/// As wide as a digit, to pad numbers with.
const FIGURE_SPACE: char = '\u{2007}';

/// Whether `character` takes the width of a digit in a tabular font.
pub(super) fn is_figure(character: char) -> bool {
    character.is_ascii_digit() || character == FIGURE_SPACE
}

/// Centres each digit in the advance of the widest.
pub(super) fn make_tabular(glyphs: &mut BTreeMap<char, Bitmap>) {
    let Some(widest) = glyphs.range('0'..='9').map(|(_, digit)| digit.advance).max() else {
        return;
    };
    for (_, figure) in glyphs.iter_mut().filter(|(character, _)| is_figure(**character)) {
        if figure.width > 0 {
            figure.left += (widest - figure.advance) / 2;
        }
        figure.advance = widest;
    }
}

/// The rows of a line above and below the baseline.
#[derive(Clone, Copy, Default)]
pub(super) struct Line {
    pub(super) ascent: i32,
    pub(super) descent: i32,
}

impl Line {
    pub(super) fn around(glyph: &Bitmap) -> Self {
        Self { ascent: glyph.top, descent: glyph.height as i32 - glyph.top }
    }

    pub(super) fn height(self) -> i32 {
        self.ascent.saturating_add(self.descent)
    }

    pub(super) fn scaled(self, times: i32) -> Self {
        Self {
            ascent: self.ascent.saturating_mul(times),
            descent: self.descent.saturating_mul(times),
        }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { ascent: self.ascent.max(other.ascent), descent: self.descent.max(other.descent) }
    }
}

/// The line that just holds the ink. A baseline lies within its line, so if all the ink is to one
/// side of it, as with icons that float, the glyphs are moved to touch it.
pub(super) fn tighten(glyphs: &mut BTreeMap<char, Bitmap>) -> Line {
    let inked = glyphs.values().filter(|glyph| glyph.width > 0);
    let Line { ascent, descent } = inked.map(Line::around).reduce(Line::union).unwrap_or_default();
    let rise = descent.min(0) - ascent.min(0);
    for glyph in glyphs.values_mut().filter(|glyph| glyph.width > 0) {
        glyph.top += rise;
    }
    Line { ascent: ascent + rise, descent: descent - rise }
}
