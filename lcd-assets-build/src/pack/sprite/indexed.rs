//! A sprite whose pixels are a palette's inks.

use crate::pack::bits::{self, Order};
use crate::palette::Palette;

pub(crate) struct Indexed {
    pub(crate) palette: Palette,
    /// Each pixel's index, frame after frame. A transparent one has the palette's blank ink.
    pub(crate) indices: Vec<u8>,
}

/// The bits, of 1, 2, 4 or 8, that hold `count` indices.
pub(crate) fn bits_for(count: u8) -> u8 {
    [1, 2, 4].into_iter().find(|bits| count <= 1 << bits).unwrap_or(8)
}

impl Indexed {
    pub(crate) fn bits(&self) -> u8 {
        bits_for(self.palette.end())
    }

    /// The raw layout, for rows of `width`.
    pub(crate) fn rows(&self, width: usize) -> Vec<u8> {
        bits::rows(&self.indices, width, self.bits(), Order::HighFirst)
    }
}
