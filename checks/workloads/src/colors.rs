//! Work on a 176x132 colour display.

use core::hint::black_box;

use lcd_assets::{Font, Rect, Rgb565, RgbCanvas, Sprite, TextStyle};

use crate::{ICON, LARGE, RAW_ICON, SIX_LINES, SMALL, SMOOTH, TWO_LINES};

/// One timed piece of work. Its number is its mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorWork {
    /// 32x32 of one colour.
    Fill = 1,
    /// A 32x32 sprite, uncompressed.
    RawSprite,
    /// The same, packed.
    PackedSprite,
    /// A line of 6x10 on a background.
    SmallText,
    /// A line of 32 px on a background.
    LargeText,
    /// An anti-aliased line on a background.
    SmoothText,
}

impl ColorWork {
    /// All of them.
    pub const ALL: [Self; 6] = [
        Self::Fill,
        Self::RawSprite,
        Self::PackedSprite,
        Self::SmallText,
        Self::LargeText,
        Self::SmoothText,
    ];

    /// The font, the text and its row.
    #[inline(always)]
    fn line(self) -> Option<(Font, &'static str, i16)> {
        match self {
            Self::Fill | Self::RawSprite | Self::PackedSprite => None,
            Self::SmallText => Some((SMALL, SIX_LINES[1].0, 40)),
            Self::LargeText => Some((LARGE, TWO_LINES[1].0, 54)),
            Self::SmoothText => Some((SMOOTH, SIX_LINES[0].0, 90)),
        }
    }

    /// How many pixels it sets.
    pub fn pixels(self) -> u32 {
        let line = |(font, text, _): (Font, &str, i16)| font.measure(text) * font.line_height();
        self.line().map_or(32 * 32, line).into()
    }

    /// Does the work.
    #[inline(always)]
    pub fn draw<C: RgbCanvas>(self, canvas: &mut C) -> Result<(), C::Error> {
        let margin = black_box(4);
        if let Some((font, text, y)) = self.line() {
            let style = TextStyle::new(font, Rgb565::BLACK).on(Rgb565::WHITE);
            return canvas.text(style, margin, y, black_box(text)).map(drop);
        }
        match self {
            Self::RawSprite => canvas.sprite(RAW_ICON, 40, margin),
            Self::PackedSprite => canvas.sprite(ICON, 80, margin),
            _ => canvas.fill(Rect::new(4, margin, 32, 32), Rgb565::from_bits(0x1234)),
        }
    }
}

/// Draws an icon whole; neighbours overlap.
#[inline(always)]
pub fn draw_icon<C: RgbCanvas>(canvas: &mut C, index: u8, icon: &Sprite) -> Result<(), C::Error> {
    canvas.sprite(*icon, i16::from(index % 7) * 24, i16::from(index / 7) * 33)
}
