//! Pictures as plain rows of pixels, frame under frame.

use super::bits::{self, Order};
use super::target::Written;
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;
use crate::pack::sprite::{Colors, Indexed, OPAQUE, bits_for};

/// What a masked picture has beside 0 for off and 1 for on.
pub(super) const CLEAR: u8 = 2;

/// `planes` in the page layout as one 0 or 1 for each pixel.
pub(super) fn levels(sheet: &Sheet, planes: &[Vec<u8>]) -> Vec<u8> {
    let mut levels = Vec::with_capacity(sheet.width * sheet.height * planes.len());
    for plane in planes {
        for y in 0..sheet.height {
            let page = &plane[y / 8 * sheet.width..][..sheet.width];
            levels.extend(page.iter().map(|column| column >> (y % 8) & 1));
        }
    }
    levels
}

/// `planes` in the page layout as rows of bits, each row starting on a new byte.
pub(super) fn bit_rows(sheet: &Sheet, planes: &[Vec<u8>], order: Order) -> Vec<u8> {
    bits::rows(&levels(sheet, planes), sheet.width, 1, order)
}

/// A masked picture as rows of two bits per pixel: 0, 1 or [`CLEAR`].
pub(super) fn masked_rows(dots: &Dots, order: Order) -> Vec<u8> {
    let mut shown = levels(&dots.sheet, &dots.frames);
    for (level, opaque) in shown.iter_mut().zip(levels(&dots.sheet, &dots.masks)) {
        if opaque == 0 {
            *level = CLEAR;
        }
    }
    bits::rows(&shown, dots.sheet.width, 2, order)
}

/// A sprite's colours and, unless it is opaque, its alpha from 0 to [`OPAQUE`].
pub(super) fn with_alpha(sprite: &Colors) -> (&[u16], Option<&[u8]>) {
    match &sprite.clear {
        Some((colors, alpha)) if alpha.iter().all(|&level| level == OPAQUE) => (colors, None),
        Some((colors, alpha)) => (colors, Some(alpha)),
        None => (&sprite.flat, None),
    }
}

/// A sprite's indices, for a library in which one of them stands for transparency.
pub(super) struct Keyed {
    pub(super) indices: Vec<u8>,
    pub(super) bits: u8,
    /// The index of a transparent pixel, if there is any.
    pub(super) key: Option<u8>,
}

impl Keyed {
    pub(super) fn new(sprite: &Colors, indexed: &Indexed) -> Self {
        let (mut indices, free) = (indexed.indices.clone(), indexed.palette.end());
        let Some(alpha) = with_alpha(sprite).1 else {
            return Self { indices, bits: indexed.bits(), key: None };
        };
        for (index, _) in indices.iter_mut().zip(alpha).filter(|(_, alpha)| **alpha == 0) {
            *index = free;
        }
        Self { indices, bits: bits_for(free + 1), key: Some(free) }
    }
}

/// 1 for each opaque pixel and 0 for each clear one, for a `library` that has nothing between.
pub(super) fn mask(alpha: &[u8], library: &str) -> Written<Vec<u8>> {
    let bit = |&level: &u8| match level {
        0 => Ok(0),
        OPAQUE => Ok(1),
        _ => Err(format!(
            "transparency for {library} has 1 bit a pixel, not 4; \
             leave --alpha out, or use --background or --format lvgl"
        )),
    };
    alpha.iter().map(bit).collect()
}
