//! Long text that scrolls through a field.

use core::iter::repeat_n;

use super::field::space_for_line_end;
use super::{Geometry, Screen};
use crate::IntoChars;
use crate::chars::with_direction;

/// Spaces between the end of the text and its next start.
const GAP: usize = 3;

/// A field of one row through which text scrolls to the left. 5 bytes on AVR, 8 on a 32-bit target.
///
/// Unlike the controller's own shift it leaves the other rows alone, takes text of any length, and
/// needs custom characters only for the letters in view. [`Shaped`](crate::Shaped) text that starts
/// at the right scrolls the other way.
///
/// ```
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Marquee, Screen, Size16x2};
///
/// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
/// let mut title = Marquee::new(0, 1, 16);
/// // A few times a second:
/// title.step(&mut screen, "Nocturne in E flat major, Op. 9 No. 2");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marquee {
    column: u8,
    row: u8,
    width: u8,
    offset: usize,
}

impl Marquee {
    /// A field of `width` cells from `column` of `row`.
    pub const fn new(column: u8, row: u8, width: u8) -> Self {
        Self { column, row, width, offset: 0 }
    }

    /// Goes back to the start of the text.
    pub fn rewind(&mut self) {
        self.offset = 0;
    }

    /// Draws `text`, one cell further along than last time, and leaves the cursor where it was. Text
    /// that fits stands still.
    ///
    /// Returns `true` if this step completed a pass through the text, so that the next one shows
    /// the start again.
    pub fn step<G: Geometry, const ICONS: usize, K>(
        &mut self,
        screen: &mut Screen<G, ICONS>,
        text: impl IntoChars<K, Chars: Clone>,
    ) -> bool {
        let (text, is_right_to_left) = with_direction(text);
        let text = text.map(space_for_line_end);
        let width = usize::from(self.width.min(G::COLUMNS.saturating_sub(self.column)));
        let length =
            text.clone().map(|c| usize::from(screen.cells(c))).fold(0, usize::saturating_add);
        let (gap, round) =
            if length > width { (GAP, length.saturating_add(GAP)) } else { (width, 1) };
        if self.offset >= round {
            self.offset = 0;
        }

        let last = length.saturating_add(gap).saturating_add(length).saturating_sub(width);
        let first = if is_right_to_left { last.saturating_sub(self.offset) } else { self.offset };
        let view = first..first.saturating_add(width);
        screen.keeping_cursor(self.column, self.row, |screen| {
            let mut end = 0_usize;
            for character in text.clone().chain(repeat_n(' ', gap)).chain(text) {
                let start = end;
                end = end.saturating_add(screen.cells(character).into());
                if end <= view.start {
                    continue;
                } else if view.start <= start && end <= view.end {
                    screen.put(character);
                } else if start >= view.end || view.is_empty() {
                    break;
                } else {
                    // Only one of the character's two cells is in view.
                    let [first, second] = screen.glyphs.pair(character as u16);
                    screen.put_value(if start < view.start { second } else { first }.into());
                }
            }
        });

        self.offset += 1;
        self.offset == round
    }
}
