//! A bar that shows a level.

use crate::modes::{asynchronous, blocking};
use crate::{AsyncRgbCanvas, Ink, PageCanvas, Rect, Rgb565, RgbCanvas};

/// A bar graph: a rectangle that is filled from the left, in proportion to a value.
///
/// It draws each pixel of its area once, so a new value replaces the old without flicker, and a
/// [`PageBuffer`](crate::PageBuffer) sends only the columns between the two.
///
/// ```
/// use lcd_assets::{Bar, PageCanvas, Rect};
///
/// const LEVEL: Bar = Bar::new(Rect::new(0, 0, 8, 5), 100).framed();
///
/// let mut bytes = [0; 8];
/// LEVEL.draw(&mut PageCanvas::new(&mut bytes, 8), 50);
/// assert_eq!(bytes, [0x1f, 0x11, 0x15, 0x15, 0x11, 0x11, 0x11, 0x1f]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Bar {
    area: Rect,
    full: u16,
    framed: bool,
    upward: bool,
}

const SIDES: u8 = 4;

impl Bar {
    /// A bar that fills `area` when its value is `full` or more.
    pub const fn new(area: Rect, full: u16) -> Self {
        Self { area, full, framed: false, upward: false }
    }

    /// Takes the outer two pixels of the area for a frame and a gap.
    pub const fn framed(self) -> Self {
        Self { framed: true, ..self }
    }

    /// Fills from the bottom.
    pub const fn upward(self) -> Self {
        Self { upward: true, ..self }
    }

    /// Draws the bar at `value`, on a page canvas.
    #[inline]
    pub fn draw(self, canvas: &mut PageCanvas<'_>, value: u16) {
        for (area, filled) in self.parts(value) {
            canvas.fill(area, if filled { Ink::On } else { Ink::Off });
        }
    }

    /// Draws the bar at `value`, in `color` on `background`.
    #[inline]
    pub fn draw_rgb<C: RgbCanvas>(
        self,
        canvas: &mut C,
        value: u16,
        color: Rgb565,
        background: Rgb565,
    ) -> Result<(), C::Error> {
        blocking::widgets::bar(canvas, self, value, color, background)
    }

    /// [`draw_rgb`](Self::draw_rgb) on an async canvas.
    pub async fn draw_rgb_async<C: AsyncRgbCanvas>(
        self,
        canvas: &mut C,
        value: u16,
        color: Rgb565,
        background: Rgb565,
    ) -> Result<(), C::Error> {
        asynchronous::widgets::bar(canvas, self, value, color, background).await
    }

    /// Rectangles that cover the area once, cut one after another from the edges of what is left:
    /// the sides of the frame, those of the gap, the level, and the rest. Each says if it is filled.
    pub(crate) fn parts(self, value: u16) -> impl Iterator<Item = (Rect, bool)> {
        const LEVEL: u8 = 2 * SIDES;
        const REST: u8 = LEVEL + 1;
        let mut rest = self.area;
        let first = if self.framed { 0 } else { LEVEL };
        (first..REST + 1).map(move |part| match part {
            ..SIDES => (cut(&mut rest, Side::ALL[usize::from(part % SIDES)], 1), true),
            SIDES..LEVEL => (cut(&mut rest, Side::ALL[usize::from(part % SIDES)], 1), false),
            LEVEL => {
                let (side, length) = match self.upward {
                    true => (Side::Bottom, rest.height()),
                    false => (Side::Left, rest.width()),
                };
                (cut(&mut rest, side, share(value, self.full, length)), true)
            }
            _ => (rest, false),
        })
    }
}

#[derive(Clone, Copy)]
enum Side {
    Top,
    Bottom,
    Left,
    Right,
}

impl Side {
    const ALL: [Self; SIDES as usize] = [Self::Top, Self::Bottom, Self::Left, Self::Right];
}

/// Takes up to `depth` pixels off a side of `area`, and gives them.
fn cut(area: &mut Rect, side: Side, depth: u16) -> Rect {
    let whole = *area;
    let (across, down) = (depth.min(whole.width()), depth.min(whole.height()));
    match side {
        Side::Top => {
            area.top = whole.top.wrapping_add_unsigned(down);
            Rect { bottom: area.top, ..whole }
        }
        Side::Bottom => {
            area.bottom = whole.bottom.wrapping_sub_unsigned(down);
            Rect { top: area.bottom, ..whole }
        }
        Side::Left => {
            area.left = whole.left.wrapping_add_unsigned(across);
            Rect { right: area.left, ..whole }
        }
        Side::Right => {
            area.right = whole.right.wrapping_sub_unsigned(across);
            Rect { left: area.right, ..whole }
        }
    }
}

/// The part of `length` that `value` is of `full`, rounded down: only a full bar looks full.
///
/// It adds `value` once for each pixel, and counts how often the sum passes `full`. A division of
/// 32 bits would bring 1,200 bytes of code to an AVR.
pub(crate) fn share(value: u16, full: u16, length: u16) -> u16 {
    let lacking = full.saturating_sub(value);
    let (mut pixels, mut sum) = (0, 0);
    for _ in 0..length {
        if sum >= lacking {
            sum -= lacking;
            pixels += 1;
        } else {
            sum += value;
        }
    }
    pixels
}
