//! Rectangles of RAM, which an SSD1306 takes with one address.

use lcd_assets::PageChange;

use super::module::WIDTH;
use crate::pages::PAGES;

/// The unchanged bytes that are worth sending to save an address, which is eight bytes of I2C and a
/// transaction. With ten, no change within 6 columns and 3 pages takes over 32 bytes.
const WORTH_AN_ADDRESS: u16 = 10;

/// Columns and pages, not empty. `right` and `bottom` are one past the last.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    pub(crate) left: u8,
    pub(crate) right: u8,
    pub(crate) top: u8,
    pub(crate) bottom: u8,
}

impl Window {
    /// A page from `column` to the right edge.
    #[inline(always)]
    pub(crate) fn rest_of_page(page: u8, column: u8) -> Self {
        Self { left: column, right: WIDTH, top: page, bottom: page + 1 }
    }

    /// The part of `change` that is in the RAM.
    #[inline(always)]
    fn of(change: PageChange<'_>) -> Option<Self> {
        let (page, left) = (change.page(), change.column());
        let right = WIDTH.min(left + change.bytes().len() as u8);
        (page < PAGES && left < right).then(|| Self { left, right, top: page, bottom: page + 1 })
    }

    /// One window for this and `next`, which lies no higher, if that costs no more than two.
    #[inline(always)]
    fn join(self, next: Self) -> Option<Self> {
        let both = Self {
            left: self.left.min(next.left),
            right: self.right.max(next.right),
            top: self.top,
            bottom: next.bottom,
        };
        (both.bytes() <= self.bytes() + next.bytes() + WORTH_AN_ADDRESS).then_some(both)
    }

    #[inline(always)]
    pub(crate) fn width(self) -> u8 {
        self.right - self.left
    }

    #[inline(always)]
    fn bytes(self) -> u16 {
        u16::from(self.width()) * u16::from(self.bottom - self.top)
    }
}

/// Windows that cover `changes`: one for each, or if `joined` one for those that lie close together.
#[inline(always)]
pub(crate) fn windows<'a>(
    mut changes: impl Iterator<Item = PageChange<'a>>,
    joined: bool,
) -> impl Iterator<Item = Window> {
    let mut pending: Option<Window> = None;
    core::iter::from_fn(move || {
        for change in &mut changes {
            let Some(next) = Window::of(change) else { continue };
            let Some(window) = pending.replace(next) else { continue };
            match window.join(next) {
                Some(both) if joined => pending = Some(both),
                _ => return Some(window),
            }
        }
        pending.take()
    })
}
