//! What the text calls accept.

mod formatted;

use core::iter::{Chain, Once, once};

/// Text for a drawing call: a `&str`, a `char`, a [`Number`](crate::Number), `format_args!`, any
/// iterator of `char`, or a tuple of two to four of these, one after the other.
///
/// ```
/// use lcd_assets::hd44780::{Screen, Size16x2};
/// use lcd_assets::{Glyphs, Number};
///
/// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
/// screen.write_at(0, 0, ("Boiler ", Number::new(615).decimals(1), 'C'));
/// screen.write_at(0, 1, format_args!("Error {:#04x}", 14));
/// ```
///
/// An iterator lets a string stay in AVR program memory. `format_args!` adds `core::fmt` to your
/// firmware, and is formatted once for every 32 bytes, so its values must print the same each time.
///
/// You never need to write the `Kind` parameter. The compiler infers it, and uses it to tell these
/// types apart.
pub trait IntoChars<Kind> {
    /// The iterator over the characters.
    type Chars: Iterator<Item = char>;

    /// Starts reading the text.
    fn into_chars(self) -> Self::Chars;

    /// The unread text, if it is a string: that can be skipped, and read again.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_str(_chars: &Self::Chars) -> Option<&str>
    where
        Self: Sized,
    {
        None
    }

    /// The unread text, if it is shaped. That is known at compile time, so other text links none of
    /// the code for it.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_shaped(_chars: &Self::Chars) -> Option<impl Iterator<Item = char> + Clone>
    where
        Self: Sized,
    {
        None::<Once<char>>
    }

    /// Chooses in the same way which iterator is made of `input`, with no room kept for the other.
    #[doc(hidden)]
    #[inline(always)]
    fn __plain_or_shaped<X, P: Iterator + Clone, S: Iterator<Item = P::Item> + Clone>(
        input: X,
        plain: impl FnOnce(X) -> P,
        _shaped: impl FnOnce(X) -> S,
    ) -> impl Iterator<Item = P::Item> + Clone
    where
        Self: Sized,
    {
        plain(input)
    }
}

/// Whether shaped `text` is read from right to left.
#[inline(always)]
pub(crate) fn starts_at_right(text: &(impl Iterator<Item = char> + Clone)) -> bool {
    text.clone().next() == Some(lcd_assets_format::messages::RIGHT_TO_LEFT)
}

/// The characters of `text`, and whether it is read from right to left, as only shaped text is.
#[inline(always)]
pub(crate) fn with_direction<K, T: IntoChars<K>>(text: T) -> (T::Chars, bool) {
    let chars = text.into_chars();
    let is_right_to_left = T::__as_shaped(&chars).is_some_and(|text| starts_at_right(&text));
    (chars, is_right_to_left)
}

#[doc(hidden)]
pub enum FromStr {}

#[doc(hidden)]
pub enum FromIterator {}

#[doc(hidden)]
pub enum FromValue {}

impl<'a, S: AsRef<str> + ?Sized> IntoChars<FromStr> for &'a S {
    type Chars = core::str::Chars<'a>;

    #[inline(always)]
    fn into_chars(self) -> Self::Chars {
        self.as_ref().chars()
    }

    #[inline(always)]
    fn __as_str(chars: &Self::Chars) -> Option<&str> {
        Some(chars.as_str())
    }
}

impl<I: Iterator<Item = char>> IntoChars<FromIterator> for I {
    type Chars = I;

    #[inline(always)]
    fn into_chars(self) -> I {
        self
    }
}

impl IntoChars<FromValue> for char {
    type Chars = Once<char>;

    #[inline(always)]
    fn into_chars(self) -> Self::Chars {
        once(self)
    }
}

impl<A: IntoChars<KA>, B: IntoChars<KB>, KA, KB> IntoChars<(KA, KB)> for (A, B) {
    type Chars = Chain<A::Chars, B::Chars>;

    #[inline(always)]
    fn into_chars(self) -> Self::Chars {
        self.0.into_chars().chain(self.1.into_chars())
    }
}

impl<A, B, C, KA, KB, KC> IntoChars<(KA, KB, KC)> for (A, B, C)
where
    A: IntoChars<KA>,
    B: IntoChars<KB>,
    C: IntoChars<KC>,
{
    type Chars = Chain<Chain<A::Chars, B::Chars>, C::Chars>;

    #[inline(always)]
    fn into_chars(self) -> Self::Chars {
        ((self.0, self.1), self.2).into_chars()
    }
}

impl<A, B, C, D, KA, KB, KC, KD> IntoChars<(KA, KB, KC, KD)> for (A, B, C, D)
where
    A: IntoChars<KA>,
    B: IntoChars<KB>,
    C: IntoChars<KC>,
    D: IntoChars<KD>,
{
    type Chars = Chain<Chain<A::Chars, B::Chars>, Chain<C::Chars, D::Chars>>;

    #[inline(always)]
    fn into_chars(self) -> Self::Chars {
        ((self.0, self.1), (self.2, self.3)).into_chars()
    }
}

/// Whether `character` only steers its neighbours or the breaking of lines, and so takes no room:
/// Unicode's default ignorable characters, but for the fillers and marks of a few rare scripts.
///
/// It goes by bytes, because an AVR needs four instructions to compare a `char`.
#[inline]
pub(crate) const fn is_invisible(character: char) -> bool {
    is_invisible_at(character as u16, (character as u32 >> 16) as u8)
}

/// [`is_invisible`], for the code point `place` of `plane`.
#[inline]
pub(crate) const fn is_invisible_at(place: u16, plane: u8) -> bool {
    /// Tags and more variation selectors; the plane has nothing else.
    const SPECIAL_PURPOSE: u8 = 14;
    let [low, high] = place.to_le_bytes();
    if plane != 0 {
        return plane == SPECIAL_PURPOSE;
    }
    match high {
        // The soft hyphen, the grapheme joiner and the Arabic letter mark.
        0x00 => low == 0xad,
        0x03 => low == 0x4f,
        0x06 => low == 0x1c,
        // Zero-width spaces and joiners, marks of direction, and invisible operators.
        0x20 => matches!(low, 0x0b..=0x0f | 0x2a..=0x2e | 0x60..=0x6f),
        // Variation selectors, and the byte-order mark.
        0xfe => matches!(low, 0x00..=0x0f | 0xff),
        _ => false,
    }
}

/// Whether `character` is a space at which no line breaks: the plain, the figure or the narrow one.
#[inline]
pub(crate) const fn is_no_break_space(character: char) -> bool {
    let [low, high, plane, _] = (character as u32).to_le_bytes();
    plane == 0 && if high == 0 { low == 0xa0 } else { high == 0x20 && matches!(low, 0x07 | 0x2f) }
}
