//! A whole screen of pages that knows what has changed.

use crate::PageCanvas;
use crate::raster::{Changes, Raster, Stretch};

/// A frame buffer for a one-bit display: `PAGES` pages of `WIDTH` columns, where a page is eight
/// rows of pixels. It records what drawing changes, so that a driver sends only that. It takes
/// `(WIDTH + 4) * PAGES + 1` bytes of RAM: 1,057 for 128x64.
///
/// Fills, lines and text on a background record only the columns whose pixels change. Pictures and
/// transparent text record their rectangle.
///
/// ```
/// use lcd_assets::{Ink, PageBuffer};
///
/// let mut screen = PageBuffer::<128, 8>::new();
/// screen.mark_sent();
/// screen.canvas().dot(5, 9, Ink::On);
/// let change = screen.changes().next().unwrap();
/// assert_eq!((change.page(), change.column(), change.bytes()), (1, 5, &[0x02][..]));
/// ```
#[derive(Clone, Debug)]
pub struct PageBuffer<const WIDTH: usize, const PAGES: usize> {
    bytes: [[u8; WIDTH]; PAGES],
    changes: [Changes; PAGES],
    /// Unless this is set, everything counts as changed. So a new buffer is all zeros, and is
    /// cleared in place and not copied, which would not fit an AVR's RAM.
    sent: bool,
}

/// Bytes of one page that a display does not have yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageChange<'a> {
    page: u8,
    column: u8,
    bytes: &'a [u8],
}

impl<'a> PageChange<'a> {
    /// The page, from 0 at the top.
    pub fn page(self) -> u8 {
        self.page
    }

    /// The column of the first byte.
    pub fn column(self) -> u8 {
        self.column
    }

    /// The new bytes.
    pub fn bytes(self) -> &'a [u8] {
        self.bytes
    }
}

impl<const WIDTH: usize, const PAGES: usize> PageBuffer<WIDTH, PAGES> {
    /// An empty screen, all of which counts as changed. `WIDTH` and `PAGES` are at most 255.
    #[inline(always)]
    pub const fn new() -> Self {
        const { assert!(WIDTH <= 255 && PAGES <= 255, "WIDTH and PAGES are at most 255") };
        const { Self { bytes: [[0; WIDTH]; PAGES], changes: [Changes::NONE; PAGES], sent: false } }
    }

    /// The canvas to draw on.
    // Beside a buffer on an AVR's stack, filling one in takes 110 bytes of code each time.
    #[inline(never)]
    pub fn canvas(&mut self) -> PageCanvas<'_> {
        PageCanvas { raster: Raster::tracked(&mut self.bytes, &mut self.changes) }
    }

    /// The whole screen, page after page.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.as_flattened()
    }

    /// What has changed since [`mark_sent`](Self::mark_sent), from the top page down.
    pub fn changes(&self) -> impl Iterator<Item = PageChange<'_>> {
        (0..PAGES * 2).filter_map(|stretch| {
            let page = stretch / 2;
            let [first, second] = match self.sent {
                true => self.changes.get(page)?.stretches(),
                false => [Stretch { start: 0, end: WIDTH as u8 }, Stretch::NONE],
            };
            let Stretch { start: column, end } = if stretch % 2 == 0 { first } else { second };
            let bytes = self.bytes.get(page)?.get(column.into()..end.into())?;
            (!bytes.is_empty()).then_some(PageChange { page: page as u8, column, bytes })
        })
    }

    /// Records that the display now has every change.
    pub fn mark_sent(&mut self) {
        self.changes.fill(Changes::NONE);
        self.sent = true;
    }

    /// Counts the whole screen as changed, for example after the display is reset or rotated.
    pub fn invalidate(&mut self) {
        self.sent = false;
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for PageBuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}
