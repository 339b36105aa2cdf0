//! The colours that have names, beside black and white.

use crate::Rgb565;

impl Rgb565 {
    /// Red, `0xf800`.
    pub const RED: Self = Self::from_rgb(255, 0, 0);
    /// Green at full strength, `0x07e0`.
    pub const GREEN: Self = Self::from_rgb(0, 255, 0);
    /// Blue, `0x001f`.
    pub const BLUE: Self = Self::from_rgb(0, 0, 255);
    /// Yellow, `0xffe0`.
    pub const YELLOW: Self = Self::from_rgb(255, 255, 0);
    /// Cyan, `0x07ff`.
    pub const CYAN: Self = Self::from_rgb(0, 255, 255);
    /// Magenta, `0xf81f`.
    pub const MAGENTA: Self = Self::from_rgb(255, 0, 255);
    /// Orange, `0xfd20`.
    pub const ORANGE: Self = Self::from_rgb(255, 165, 0);
    /// Middle grey, `0x8410`.
    pub const GRAY: Self = Self::from_rgb(128, 128, 128);
}
