//! The digits of other scripts.

use crate::{IntoChars, Number};

/// The ten digits of a script, for [`Number::digits`] and [`Shaped::digits`](crate::Shaped::digits).
/// Add them to the font with `chars`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Digits {
    /// 0123456789
    #[default]
    Latin = 0x30,
    /// ٠١٢٣٤٥٦٧٨٩
    Arabic = 0x660,
    /// ۰۱۲۳۴۵۶۷۸۹, which Urdu uses too.
    Persian = 0x6f0,
    /// ०१२३४५६७८९
    Devanagari = 0x966,
    /// ০১২৩৪৫৬৭৮৯
    Bengali = 0x9e6,
    /// ๐๑๒๓๔๕๖๗๘๙
    Thai = 0xe50,
}

impl Digits {
    #[inline(always)]
    pub(super) fn in_place_of_ascii(
        self,
        text: impl Iterator<Item = char> + Clone,
    ) -> impl Iterator<Item = char> + Clone {
        text.map(move |character| {
            let digit = character.to_digit(10).map(|digit| self as u32 + digit);
            digit.and_then(char::from_u32).unwrap_or(character)
        })
    }
}

impl Number {
    /// The number as text in the digits of a script. The sign and the point stay as they are.
    ///
    /// ```
    /// use lcd_assets::{Digits, Number};
    ///
    /// let text = Number::new(215).decimals(1).digits(Digits::Persian);
    /// assert_eq!(text.collect::<String>(), "۲۱.۵");
    /// ```
    #[inline(always)]
    pub fn digits(self, digits: Digits) -> impl Iterator<Item = char> + Clone {
        digits.in_place_of_ascii(self.into_chars())
    }
}
