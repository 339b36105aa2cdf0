//! What placeholders and plurals accept.

use core::marker::PhantomData;

use crate::{IntoChars, Number, NumberChars};

/// A value for a placeholder such as `{room}`: an integer, a [`Number`], another message, or any
/// other [text](IntoChars). The compiler always infers `Kind`.
///
/// ```
/// use lcd_assets::Number;
///
/// lcd_assets::include_messages!("tests/lang/*.po");
///
/// // "{degrees} degrees in the {room}"
/// let text = Language::Pl.reading(Number::new(215).decimals(1).comma(), "Kuchnia");
/// assert_eq!(text.collect::<String>(), "Kuchnia: 21,5 °C");
/// ```
pub trait Argument<Kind> {
    /// The iterator over the characters.
    type Chars: Iterator<Item = char> + Clone;

    /// Starts reading the value.
    fn into_text(self) -> Self::Chars;
}

#[doc(hidden)]
pub struct FromText<K>(PhantomData<K>);

#[doc(hidden)]
pub enum FromInteger {}

impl<K, T: IntoChars<K, Chars: Clone>> Argument<FromText<K>> for T {
    type Chars = T::Chars;

    #[inline]
    fn into_text(self) -> T::Chars {
        self.into_chars()
    }
}

/// The number that chooses a plural form: any integer that [`Number::new`] takes.
///
/// ```
/// lcd_assets::include_messages!("tests/lang/*.po");
///
/// let files = |count: u8| Language::Pl.count_file(count).collect::<String>();
/// assert_eq!([1, 2, 5, 22].map(files), ["1 plik", "2 pliki", "5 plików", "22 pliki"]);
/// ```
pub trait Count: Copy {
    /// The value without its sign, which is what plural rules ask about.
    fn magnitude(self) -> u32;

    /// The value as it is shown.
    fn number(self) -> Number;
}

impl<T: Count> Argument<FromInteger> for T {
    type Chars = NumberChars;

    #[inline]
    fn into_text(self) -> NumberChars {
        self.number().into_chars()
    }
}

macro_rules! counts {
    ($($Integer:ty)*) => {$(
        impl Count for $Integer {
            #[inline]
            fn magnitude(self) -> u32 {
                Number::new(self).magnitude
            }

            #[inline]
            fn number(self) -> Number {
                self.into()
            }
        }
    )*};
}

counts!(u8 i8 u16 i16 u32 i32 usize isize);
