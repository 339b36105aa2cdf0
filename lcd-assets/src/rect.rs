//! Areas of a screen.

/// A rectangle of pixels. The origin is the top left corner of the screen; x runs right and y down.
///
/// ```
/// use lcd_assets::Rect;
///
/// let (screen, label) = (Rect::new(0, 0, 128, 64), Rect::new(120, -4, 20, 10));
/// assert_eq!(label.intersection(screen), Rect::new(120, 0, 8, 6));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rect {
    pub(crate) left: i16,
    pub(crate) top: i16,
    /// One past the last column. Never less than `left`.
    pub(crate) right: i16,
    /// One past the last row. Never less than `top`.
    pub(crate) bottom: i16,
}

impl Rect {
    /// A rectangle by its top left corner and its size. It is cut off at `i16::MAX`.
    #[inline]
    pub const fn new(x: i16, y: i16, width: u16, height: u16) -> Self {
        Self {
            left: x,
            top: y,
            right: x.saturating_add_unsigned(width),
            bottom: y.saturating_add_unsigned(height),
        }
    }

    /// The first column.
    pub const fn x(self) -> i16 {
        self.left
    }

    /// The first row.
    pub const fn y(self) -> i16 {
        self.top
    }

    /// The number of columns.
    pub const fn width(self) -> u16 {
        self.right.wrapping_sub(self.left) as u16
    }

    /// The number of rows.
    pub const fn height(self) -> u16 {
        self.bottom.wrapping_sub(self.top) as u16
    }

    /// Whether it has no pixels.
    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// Whether the pixel at (x, y) is inside.
    pub const fn contains(self, x: i16, y: i16) -> bool {
        self.left <= x && x < self.right && self.top <= y && y < self.bottom
    }

    /// The pixels that are in both rectangles.
    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Self {
            left,
            top,
            right: self.right.min(other.right).max(left),
            bottom: self.bottom.min(other.bottom).max(top),
        }
    }
}
