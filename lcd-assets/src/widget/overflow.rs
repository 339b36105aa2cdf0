//! Whether a text box shows all of its text.

use crate::{Font, IntoChars, Rect};

impl Font {
    /// Whether a `text_box` of `area` shows all of `text`: each of its lines, at its whole height.
    ///
    /// ```
    /// use lcd_assets::{Align, Font, PageCanvas, Rect};
    ///
    /// fn show(canvas: &mut PageCanvas<'_>, [large, small]: [Font; 2], message: &str) {
    ///     let area = Rect::new(0, 16, 128, 32);
    ///     let font = if large.fits(message, area) { large } else { small };
    ///     canvas.text_box(font, area, Align::Center, message);
    /// }
    /// ```
    #[inline(always)]
    pub fn fits<K>(self, text: impl IntoChars<K, Chars: Clone>, area: Rect) -> bool {
        let mut bottom = 0_u16;
        self.wrap(text, area.width()).all(|mut line| {
            bottom = bottom.saturating_add(self.line_height());
            // Only a single letter can be wider than a line. Empty lines lose nothing.
            (line.width() <= area.width() && bottom <= area.height()) || line.next().is_none()
        })
    }
}
