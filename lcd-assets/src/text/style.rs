//! How text looks.

use core::ops::Div;

use crate::{Font, Rect};

/// A font with its colours: [`Ink`](crate::Ink) for pages, [`Rgb565`](crate::Rgb565) for colour screens.
///
/// Passing a [`Font`] alone is the same as passing `TextStyle::new(font, Ink::On)`.
///
/// ```
/// use lcd_assets::{Font, Ink, PageBuffer, TextStyle, include_font};
///
/// const BODY: Font = include_font!("../fonts/pl.ttf");
/// const VALUE: TextStyle<Ink> = TextStyle::new(BODY, Ink::On).on(Ink::Off);
///
/// let mut screen = PageBuffer::<128, 8>::new();
/// screen.canvas().text(VALUE, 0, 0, "20 min");
/// screen.mark_sent();
///
/// // On a background, new text replaces the old, and only what differs is sent.
/// screen.canvas().text(VALUE, 0, 0, "28 min");
/// assert!(screen.changes().all(|change| change.column() >= 6 && change.bytes().len() <= 5));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TextStyle<C> {
    pub(crate) font: Font,
    pub(crate) color: C,
    pub(crate) background: Option<C>,
    pub(crate) is_middle: bool,
    /// `embedded-graphics` can take the letters' colour away, and leave only the background.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) has_color: bool,
}

impl<C: Copy> TextStyle<C> {
    /// Transparent text: only the letters' own pixels are drawn.
    #[inline(always)]
    pub const fn new(font: Font, color: C) -> Self {
        Self {
            font,
            color,
            background: None,
            is_middle: false,
            #[cfg(feature = "embedded-graphics")]
            has_color: true,
        }
    }

    /// Also fills the line behind the letters, so that new text replaces old without flicker.
    #[inline(always)]
    #[must_use]
    pub const fn on(self, background: C) -> Self {
        Self { background: Some(background), ..self }
    }

    /// In a `text_box` or a [`Marquee`](crate::Marquee), centres the lines between the top and the
    /// bottom, as a menu row needs. An odd pixel goes below. Several lines that do not fit start at
    /// the top.
    ///
    /// ```
    /// use lcd_assets::{Align, Font, Ink, PageBuffer, Rect, TextStyle, include_font};
    ///
    /// const BODY: Font = include_font!("../fonts/pl.ttf");
    /// const SELECTED: TextStyle<Ink> = TextStyle::new(BODY, Ink::Off).on(Ink::On).middle();
    ///
    /// let mut screen = PageBuffer::<128, 8>::new();
    /// screen.canvas().text_box(SELECTED, Rect::new(0, 16, 128, 16), Align::Center, "Głośność");
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn middle(self) -> Self {
        Self { is_middle: true, ..self }
    }
}

/// The horizontal alignment of the lines in a text box or a field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// At the left edge.
    #[default]
    Left,
    /// In the middle; an odd pixel goes to the right.
    Center,
    /// At the right edge.
    Right,
    /// At the left edge, or at the right for [`Shaped`](crate::Shaped) text that starts there.
    Start = -1,
    /// At the other edge.
    End = 3,
}

impl Align {
    /// The alignment that has the same effect on left-to-right text.
    #[inline(always)]
    pub(crate) fn for_direction(self, is_right_to_left: bool) -> Self {
        match self {
            Self::Start if is_right_to_left => Self::Right,
            Self::End if is_right_to_left => Self::Left,
            _ => self,
        }
    }

    /// The part of `room` that is left of the text. The variants' numbers are in order from the
    /// left, so five take no more code than three.
    #[inline(always)]
    pub(crate) fn margin<T: From<u8> + Div<Output = T>>(self, room: T) -> T {
        if self == Self::Center {
            room / T::from(2)
        } else if self as i8 > Self::Left as i8 {
            room
        } else {
            T::from(0)
        }
    }

    /// The column where a line `width` wide starts.
    pub(crate) fn start(self, area: Rect, width: u16) -> i16 {
        area.left.saturating_add_unsigned(self.margin(area.width().saturating_sub(width)))
    }
}
