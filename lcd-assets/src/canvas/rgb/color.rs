//! The colour type.

use crate::font::gray::FULL;

/// A colour with five bits of red, six of green and five of blue.
///
/// ```
/// use lcd_assets::Rgb565;
///
/// assert_eq!(Rgb565::from_rgb(255, 0, 0), Rgb565::RED);
/// assert_eq!(Rgb565::RED.to_bits(), 0xf800);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Rgb565(u16);

impl Rgb565 {
    /// Black, `0x0000`.
    pub const BLACK: Self = Self(0);
    /// White, `0xffff`.
    pub const WHITE: Self = Self(0xffff);

    /// The colour nearest to one with eight bits a channel.
    ///
    /// ```
    /// # use lcd_assets::Rgb565;
    /// assert_eq!(Rgb565::from_rgb(128, 128, 128).to_bits(), 0x8410);
    /// ```
    pub const fn from_rgb(red: u8, green: u8, blue: u8) -> Self {
        const fn nearest(value: u8, top: u16) -> u16 {
            (value as u16 * top + 127) / 255
        }
        Self(nearest(red, 31) << 11 | nearest(green, 63) << 5 | nearest(blue, 31))
    }

    /// Red, green and blue with eight bits each.
    pub const fn to_rgb(self) -> [u8; 3] {
        const fn widen(value: u16, top: u16) -> u8 {
            (((value & top) * 255 + top / 2) / top) as u8
        }
        [widen(self.0 >> 11, 31), widen(self.0 >> 5, 63), widen(self.0, 31)]
    }

    /// A colour from its sixteen bits, red highest.
    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    /// The sixteen bits, red highest.
    pub const fn to_bits(self) -> u16 {
        self.0
    }

    /// `alpha` fifteenths of this colour over `under`.
    #[inline(always)]
    pub(crate) fn over(self, under: Self, alpha: u8) -> Self {
        match alpha {
            0 => under,
            FULL.. => self,
            _ => self.mix(under, alpha),
        }
    }

    fn mix(self, under: Self, alpha: u8) -> Self {
        let channel = |shift: u32, top: u8| {
            let (a, b) = ((self.0 >> shift) as u8 & top, (under.0 >> shift) as u8 & top);
            let sum = u16::from(a) * u16::from(alpha) + u16::from(b) * u16::from(FULL - alpha) + 8;
            // Divides by 15, rounding, on processors that cannot divide.
            ((sum + ((sum + (sum >> 4)) >> 4)) >> 4) << shift
        };
        Self(channel(11, 31) | channel(5, 63) | channel(0, 31))
    }
}

#[cfg(test)]
mod tests {
    use super::Rgb565;

    #[test]
    fn blending_rounds_to_nearest() {
        for (a, b, alpha) in (0..64 * 64 * 16).map(|n: u32| (n % 64, n / 64 % 64, n / 4096)) {
            let green = |value| Rgb565((value as u16) << 5);
            let exact = f64::from(a * alpha + b * (15 - alpha)) / 15.0;
            assert_eq!(green(a).over(green(b), alpha as u8), green((exact + 0.5) as u32));
        }
    }
}
