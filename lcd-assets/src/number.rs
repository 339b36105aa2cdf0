//! Numbers as text, without `core::fmt`, division or a buffer.

use core::fmt;

use crate::IntoChars;
use crate::chars::FromValue;
use crate::padding::widen;

/// The digits of `u32::MAX`.
const MOST_DIGITS: u8 = 10;

/// An integer of up to 32 bits as text, with a sign, a fixed point and padding. Every call that
/// takes text accepts one, and `core::fmt` stays out of the firmware. In `write!` it takes a width
/// as an integer does, so `{:6}` aligns it to the right, and `{:03}` fills it with zeros. It is never
/// truncated.
///
/// ```
/// use lcd_assets::{IntoChars, Number};
///
/// let text = |number: Number| number.into_chars().collect::<String>();
/// assert_eq!(text(Number::new(-215).decimals(1)), "-21.5");
/// assert_eq!(text(Number::new(5).decimals(2).comma()), "0,05");
/// assert_eq!(text(Number::new(48).plus().width(5)), "  +48");
/// assert_eq!(text(Number::new(7).zeros(2)), "07");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Number {
    pub(crate) magnitude: u32,
    sign: Sign,
    decimals: u8,
    point: u8,
    width: u8,
    padding: Padding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
enum Sign {
    None = 0,
    Plus = b'+',
    Minus = b'-',
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Padding {
    Spaces,
    Zeros,
}

impl Number {
    /// `value` in as few digits as it needs: an integer of up to 32 bits, a `usize` or an `isize`.
    /// On a 64-bit host, a magnitude beyond 32 bits shows as that of `u32::MAX`.
    pub fn new(value: impl Into<Self>) -> Self {
        value.into()
    }

    const fn plain(magnitude: u32, sign: Sign) -> Self {
        Self { magnitude, sign, decimals: 0, point: b'.', width: 0, padding: Padding::Spaces }
    }

    /// Puts the last `count` digits, at most 100, after a decimal point: with 1, the value is in
    /// tenths.
    #[inline]
    pub const fn decimals(self, count: u8) -> Self {
        Self { decimals: if count < 100 { count } else { 100 }, ..self }
    }

    /// Writes a comma instead of the decimal point.
    #[inline]
    pub const fn comma(self) -> Self {
        Self { point: b',', ..self }
    }

    /// Writes `+` unless the value is negative.
    #[inline]
    pub const fn plus(self) -> Self {
        match self.sign {
            Sign::Minus => self,
            Sign::None | Sign::Plus => Self { sign: Sign::Plus, ..self },
        }
    }

    /// Puts spaces in front, up to `width` characters in all. A longer number is never truncated.
    #[inline]
    pub const fn width(self, width: u8) -> Self {
        Self { width, padding: Padding::Spaces, ..self }
    }

    /// Like [`width`](Self::width), with zeros after the sign.
    #[inline]
    pub const fn zeros(self, width: u8) -> Self {
        Self { width, padding: Padding::Zeros, ..self }
    }
}

macro_rules! from_integers {
    ($($Unsigned:ty, $Signed:ty;)*) => {$(
        impl From<$Unsigned> for Number {
            #[inline]
            fn from(value: $Unsigned) -> Self {
                Self::plain(value.try_into().unwrap_or(u32::MAX), Sign::None)
            }
        }

        impl From<$Signed> for Number {
            #[inline]
            fn from(value: $Signed) -> Self {
                let sign = if value < 0 { Sign::Minus } else { Sign::None };
                Self { sign, ..value.unsigned_abs().into() }
            }
        }
    )*};
}

from_integers!(u8, i8; u16, i16; u32, i32; usize, isize;);

impl IntoChars<FromValue> for Number {
    type Chars = NumberChars;

    #[inline]
    fn into_chars(self) -> NumberChars {
        let digits = count_digits(self.magnitude).max(self.decimals + 1);
        let marks = u8::from(self.sign != Sign::None) + u8::from(self.decimals != 0);
        let room = self.width.saturating_sub(digits + marks);
        let (spaces, zeros) = match self.padding {
            Padding::Spaces => (room, 0),
            Padding::Zeros => (0, room),
        };
        NumberChars {
            rest: self.magnitude,
            spaces,
            sign: self.sign,
            digits: digits + zeros,
            decimals: self.decimals,
            point: self.point,
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let zeros = f.width().filter(|_| f.sign_aware_zero_pad());
        let number = zeros.map_or(*self, |width| self.zeros(width.try_into().unwrap_or(u8::MAX)));
        widen(f, number.into_chars(), fmt::Alignment::Right)
    }
}

/// The characters of a [`Number`]. 9 bytes on AVR.
#[derive(Clone, Debug)]
pub struct NumberChars {
    // Each field is what is still to come.
    rest: u32,
    spaces: u8,
    sign: Sign,
    digits: u8,
    decimals: u8,
    point: u8,
}

impl NumberChars {
    /// The next character, or zero at the end.
    #[inline(never)]
    fn next_ascii(&mut self) -> u8 {
        if self.spaces != 0 {
            self.spaces -= 1;
            return b' ';
        }
        if self.sign != Sign::None {
            return core::mem::replace(&mut self.sign, Sign::None) as u8;
        }
        if self.digits == 0 {
            return 0;
        }
        if self.digits == self.decimals {
            self.decimals = 0;
            return self.point;
        }
        self.digits -= 1;
        let mut digit = b'0';
        if self.digits < MOST_DIGITS {
            // Neither an AVR nor a Cortex-M0 can divide, and this takes at most nine rounds.
            let unit = power_of_ten(self.digits);
            while self.rest >= unit {
                self.rest -= unit;
                digit += 1;
            }
        }
        digit
    }
}

impl Iterator for NumberChars {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let ascii = self.next_ascii();
        (ascii != 0).then_some(ascii.into())
    }
}

/// `exponent` is less than [`MOST_DIGITS`].
#[inline(never)]
fn power_of_ten(exponent: u8) -> u32 {
    (0..exponent).fold(1, |power, _| power * 10)
}

#[inline(never)]
fn count_digits(magnitude: u32) -> u8 {
    let mut digits = 1;
    while digits < MOST_DIGITS && magnitude >= power_of_ten(digits) {
        digits += 1;
    }
    digits
}
