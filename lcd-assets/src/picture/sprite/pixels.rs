//! The pixels of the part of a sprite that shows, row by row.

use super::{ALPHA, Colors, KEYED, Sprite};
use crate::font::gray::FULL;
use crate::nibbles::Nibbles;
use crate::{Rect, Rgb565};

/// Counts through an area of a sprite.
#[derive(Clone, Copy)]
struct Walk {
    /// What is left of this row, and the rows after it.
    columns: u16,
    rows: u16,
    width: u16,
    /// The hidden pixels between two rows.
    gap: u16,
}

impl Walk {
    /// Steps to the first pixel of `area` of a sprite at (x, y). `skip` skips pixels.
    #[inline(always)]
    fn start(sprite: Sprite, x: i16, y: i16, area: Rect, mut skip: impl FnMut(u16)) -> Self {
        for _ in y..area.top {
            skip(sprite.width());
        }
        skip(area.left.wrapping_sub(x) as u16);
        let width = area.width();
        Self { columns: width, rows: area.height() - 1, width, gap: sprite.width() - width }
    }

    #[inline(always)]
    fn step(&mut self, skip: impl FnOnce(u16)) -> Option<()> {
        if self.columns == 0 {
            self.rows = self.rows.checked_sub(1)?;
            self.columns = self.width;
            skip(self.gap);
        }
        self.columns -= 1;
        Some(())
    }
}

/// The colours of an opaque sprite.
pub(crate) struct Opaque<'a> {
    walk: Walk,
    colors: &'a mut Colors,
}

impl<'a> Opaque<'a> {
    /// `area` is inside the sprite at (x, y), and not empty.
    #[inline(always)]
    pub(crate) fn new(colors: &'a mut Colors, sprite: Sprite, x: i16, y: i16, area: Rect) -> Self {
        Self { walk: Walk::start(sprite, x, y, area, |pixels| colors.skip(pixels)), colors }
    }
}

impl Iterator for Opaque<'_> {
    type Item = Rgb565;

    #[inline(always)]
    fn next(&mut self) -> Option<Rgb565> {
        self.walk.step(|pixels| self.colors.skip(pixels))?;
        Some(Rgb565::from_bits(self.colors.next()))
    }
}

enum Alpha {
    Key(u16),
    /// Levels, of which 0 and 15 come in runs.
    Levels {
        nibbles: Nibbles,
        level: u8,
        left: u8,
    },
}

impl Alpha {
    fn next(&mut self, color: u16) -> u8 {
        match self {
            Self::Key(key) if *key == color => 0,
            Self::Key(_) => FULL,
            Self::Levels { nibbles, level, left } => {
                if *left != 0 {
                    *left -= 1;
                } else {
                    *level = nibbles.nibble().unwrap_or(0);
                    if matches!(*level, 0 | FULL) {
                        *left = nibbles.number().unwrap_or(0);
                    }
                }
                *level
            }
        }
    }

    fn skip(&mut self, colors: &mut Colors, pixels: u16) {
        colors.skip(pixels);
        if let Self::Levels { .. } = self {
            for _ in 0..pixels {
                self.next(0);
            }
        }
    }
}

/// The colours of a sprite that is not opaque, each with its alpha from 0 to 15.
pub(crate) struct Translucent<'a> {
    walk: Walk,
    alpha: Alpha,
    colors: &'a mut Colors,
}

impl<'a> Translucent<'a> {
    /// `area` is inside the sprite at (x, y), and not empty.
    #[inline(always)]
    pub(crate) fn new(colors: &'a mut Colors, sprite: Sprite, x: i16, y: i16, area: Rect) -> Self {
        let sheet = sprite.sheet;
        let mut alpha = if sheet.flags & (KEYED | ALPHA) == KEYED {
            Alpha::Key(sheet.flash.word(sheet.body()))
        } else {
            let nibbles = Nibbles::new(sheet.flash, sprite.start(1));
            Alpha::Levels { nibbles, level: 0, left: 0 }
        };
        let walk = Walk::start(sprite, x, y, area, |pixels| alpha.skip(colors, pixels));
        Self { walk, alpha, colors }
    }
}

impl Iterator for Translucent<'_> {
    type Item = (Rgb565, u8);

    #[inline]
    fn next(&mut self) -> Option<(Rgb565, u8)> {
        self.walk.step(|pixels| self.alpha.skip(self.colors, pixels))?;
        let color = self.colors.next();
        Some((Rgb565::from_bits(color), self.alpha.next(color)))
    }
}
