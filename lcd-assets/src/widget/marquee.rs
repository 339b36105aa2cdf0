//! Long text that scrolls through a field.

use crate::chars::with_direction;
use crate::modes::{asynchronous, blocking};
use crate::text::top_in_middle;
use crate::{AsyncRgbCanvas, Font, Ink, IntoChars, PageCanvas, Rect, Rgb565, RgbCanvas, TextStyle};

/// The gap between the end of the text and its next start, in line heights.
const GAP: u16 = 2;

/// A field through which one line of text scrolls to the left, pixel by pixel. Text that fits stands
/// still. [`Shaped`](crate::Shaped) text that starts at the right scrolls the other way. 12 bytes.
///
/// Drawing does not move it, so it can be drawn once for each page. With a background, the style
/// fills the whole field. The text may be up to about 32,000 pixels long.
///
/// ```
/// use lcd_assets::{Font, Ink, Marquee, PageCanvas, Rect, TextStyle};
///
/// let mut news = Marquee::new(Rect::new(0, 54, 128, 10));
/// // About thirty times a second:
/// let mut tick = |canvas: &mut PageCanvas<'_>, font: Font| {
///     news.draw(canvas, TextStyle::new(font, Ink::On).on(Ink::Off), "Storms from the west tonight");
///     news.advance(1);
/// };
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marquee {
    pub(crate) area: Rect,
    offset: u16,
    /// The pixels after which the text that was last drawn comes round; zero if it stands still.
    round: u16,
}

/// Where the text goes, and what it leaves of the field.
pub(crate) struct Layout {
    /// The x of each start of the text that is in view.
    pub(crate) starts: [Option<i16>; 2],
    pub(crate) bare: [Rect; 2],
}

impl Marquee {
    /// A field with the text at its top left corner, unless the style has [`middle`](TextStyle::middle).
    pub const fn new(area: Rect) -> Self {
        Self { area, offset: 0, round: 0 }
    }

    /// Goes back to the start of the text.
    pub fn rewind(&mut self) {
        self.offset = 0;
    }

    /// Moves the text that was last drawn `pixels` to the left. Returns `true` if that completed a
    /// pass through the text, so that the start shows again.
    pub fn advance(&mut self, pixels: u16) -> bool {
        self.offset = self.offset.saturating_add(pixels);
        let ended = self.offset >= self.round;
        if ended {
            self.offset -= self.round;
        }
        ended
    }

    /// Draws `text` on a page canvas. `style` is a [`Font`] or a [`TextStyle`].
    #[inline(always)]
    pub fn draw<K>(
        &mut self,
        canvas: &mut PageCanvas<'_>,
        style: impl Into<TextStyle<Ink>>,
        text: impl IntoChars<K, Chars: Clone>,
    ) {
        let style = style.into();
        let (mut layout, text) = self.lay_out(style.font, text);
        let mut canvas = canvas.clipped(self.area);
        let mut y = self.area.y();
        if style.is_middle {
            let above;
            (y, above) = layout.move_to_middle(self.area, style.font.line_height());
            if let Some(background) = style.background {
                canvas.fill(above, background);
            }
        }
        if let Some(background) = style.background {
            for area in layout.bare {
                canvas.fill(area, background);
            }
        }
        for x in layout.starts.into_iter().flatten() {
            canvas.text(style, x, y, text.clone());
        }
    }

    /// Draws `text` on a colour canvas.
    #[inline(always)]
    pub fn draw_rgb<C: RgbCanvas, K>(
        &mut self,
        canvas: &mut C,
        style: TextStyle<Rgb565>,
        text: impl IntoChars<K, Chars: Clone>,
    ) -> Result<(), C::Error> {
        blocking::widgets::marquee(canvas, self, style, text)
    }

    /// [`draw_rgb`](Self::draw_rgb) on an async canvas.
    #[inline(always)]
    pub async fn draw_rgb_async<C: AsyncRgbCanvas, K>(
        &mut self,
        canvas: &mut C,
        style: TextStyle<Rgb565>,
        text: impl IntoChars<K, Chars: Clone>,
    ) -> Result<(), C::Error> {
        asynchronous::widgets::marquee(canvas, self, style, text).await
    }

    /// Also gives the text as one line.
    #[inline(always)]
    pub(crate) fn lay_out<K, T: IntoChars<K, Chars: Clone>>(
        &mut self,
        font: Font,
        text: T,
    ) -> (Layout, impl Iterator<Item = char> + Clone + use<K, T>) {
        let (text, is_right_to_left) = with_direction(text);
        let text = one_line(text);
        let width = font.measure(text.clone());
        let layout = self.place(width, font.line_height());
        (if is_right_to_left { layout.mirrored(self.area, width) } else { layout }, text)
    }

    /// Notes the length of a round, for a text of this size.
    fn place(&mut self, width: u16, height: u16) -> Layout {
        let area = self.area;
        let scrolls = width > area.width();
        self.round = if scrolls { width.saturating_add(GAP * height) } else { 0 };
        if self.offset >= self.round {
            self.rewind();
        }
        let start = area.left.saturating_sub_unsigned(self.offset);
        let end = start.saturating_add_unsigned(width);
        let again = if scrolls { start.saturating_add_unsigned(self.round) } else { area.right };
        let line = Rect { bottom: area.top.saturating_add_unsigned(height), ..area };
        let gap = Rect { left: end, right: again.max(end), ..line };
        let below = Rect { top: line.bottom.min(area.bottom), ..area };
        Layout { starts: [Some(start), (again < area.right).then_some(again)], bare: [gap, below] }
    }
}

fn one_line(text: impl Iterator<Item = char> + Clone) -> impl Iterator<Item = char> + Clone {
    text.map(|character| if character == '\n' { ' ' } else { character })
}

impl Layout {
    /// Moves the line to the middle of `area`, and gives its top and the part that is left above it.
    pub(crate) fn move_to_middle(&mut self, area: Rect, height: u16) -> (i16, Rect) {
        let top = top_in_middle(area, height);
        let bottom = top.saturating_add_unsigned(height);
        let [gap, below] = self.bare;
        self.bare = [Rect { top, bottom, ..gap }, Rect { top: bottom.min(area.bottom), ..below }];
        (top, Rect { bottom: top.max(area.top), ..area })
    }

    /// As in a mirror down the middle of `area`, for a text `width` wide.
    fn mirrored(self, area: Rect, width: u16) -> Self {
        let flip = |x: i16| area.right.saturating_sub(x.saturating_sub(area.left));
        let [gap, below] = self.bare;
        Self {
            starts: self.starts.map(|start| Some(flip(start?).saturating_sub_unsigned(width))),
            bare: [Rect { left: flip(gap.right), right: flip(gap.left), ..gap }, below],
        }
    }
}
