//! The colours of text.

use crate::font::gray::FULL;
use crate::text::Decoder;
use crate::{Rgb565, TextStyle};

/// A font's decoder, and what is done with its levels.
pub(crate) struct RgbPaint {
    pub(crate) decoder: Decoder,
    pub(crate) ink: Rgb565,
    pub(crate) paper: Option<Rgb565>,
}

/// The colour of each level of coverage, from background to foreground. Blending them once a text,
/// and not once a pixel, saves an AVR a third of its time.
pub(crate) struct Palette([Rgb565; FULL as usize + 1]);

impl RgbPaint {
    #[inline(always)]
    pub(crate) fn new(style: TextStyle<Rgb565>) -> Self {
        Self { decoder: Decoder::of(style.font), ink: style.color, paper: style.background }
    }

    /// Unless the text is shaded and has paper, only the first and the last level are worked out.
    #[inline(always)]
    pub(crate) fn palette(&self) -> Palette {
        let shaded = self.decoder.is_shaded();
        Palette(core::array::from_fn(|level| match self.paper {
            Some(paper) if shaded || level == 0 => self.ink.over(paper, level as u8),
            _ => self.ink,
        }))
    }
}

impl Palette {
    #[inline(always)]
    pub(crate) fn colors(&self, levels: impl Iterator<Item = u8>) -> impl Iterator<Item = Rgb565> {
        crate::arch::colors(levels, &self.0)
    }
}
