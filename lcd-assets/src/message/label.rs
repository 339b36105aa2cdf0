//! Text of any kind, copied into one type.

use core::iter::{Copied, Take};
use core::{array, fmt, slice};

use lcd_assets_format::messages::is_layout_mark;

use crate::IntoChars;
use crate::chars::{FromValue, with_direction};
use crate::padding::pad;

/// A copy of any text of up to `N` characters. It takes four bytes of RAM for each, and no allocator.
///
/// Each message with values has a type of its own, so a `match` or an array cannot hold several.
/// Copy them into labels, which all have the same type. Every call that takes text accepts a label,
/// or a reference to one.
///
/// A label of [`Shaped`](crate::Shaped) text is drawn correctly on one line, but is not shaped
/// itself. So it wraps, is cut and scrolls from the left, and [`Align::Start`](crate::Align::Start)
/// is the left edge. The invisible marks of such text count towards `N`, and are left out of the
/// `Display` output.
///
/// ```
/// use lcd_assets::{Label, Number};
///
/// lcd_assets::include_messages!("tests/lang/*.po");
///
/// let menu: [Label<16>; 3] = [
///     Label::new(Language::Pl.count_file(22)),
///     Label::new(Language::Pl.settings()),
///     Label::new((Number::new(48), " %")),
/// ];
/// assert_eq!(menu.map(|row| row.to_string()), ["22 pliki", "Ustawienia", "48 %"]);
/// ```
#[derive(Clone, PartialEq, Eq)]
#[must_use]
pub struct Label<const N: usize> {
    characters: [char; N],
    length: usize,
    fits: bool,
}

impl<const N: usize> Label<N> {
    /// Keeps the first `N` characters of `text`. In right-to-left text, those are at the right.
    pub fn new<K>(text: impl IntoChars<K>) -> Self {
        let (text, is_right_to_left) = with_direction(text);
        let mut label = Self { characters: ['\0'; N], length: 0, fits: true };
        // Where the last paragraph starts, after its mark of direction.
        let mut paragraph = 1;
        for character in text {
            if let Some(place) = label.characters.get_mut(label.length) {
                *place = character;
                label.length += 1;
                if character == '\n' {
                    paragraph = label.length + 1;
                }
                continue;
            }
            label.fits = false;
            if !is_right_to_left || character == '\n' {
                break;
            }
            // The paragraph comes from the left, so its start comes last and pushes its end out.
            let kept = label.characters.iter_mut().skip(paragraph);
            kept.rev().fold(character, |next, place| core::mem::replace(place, next));
        }
        label
    }

    /// Whether the label has the whole text.
    pub fn fits(&self) -> bool {
        self.fits
    }
}

impl<const N: usize> IntoChars<FromValue> for Label<N> {
    type Chars = Take<array::IntoIter<char, N>>;

    fn into_chars(self) -> Self::Chars {
        self.characters.into_iter().take(self.length)
    }
}

impl<'a, const N: usize> IntoChars<FromValue> for &'a Label<N> {
    type Chars = Copied<slice::Iter<'a, char>>;

    fn into_chars(self) -> Self::Chars {
        self.characters.get(..self.length).unwrap_or_default().iter().copied()
    }
}

impl<const N: usize> fmt::Display for Label<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.into_chars().filter(|&character| !is_layout_mark(character)))
    }
}

impl<const N: usize> fmt::Debug for Label<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Label(\"{self}\")")
    }
}
