//! Slots that the program draws into itself.

use core::fmt::{self, Write};

use super::update::Work;
use super::{Geometry, Screen};

/// One of the controller's custom characters (a *slot*), reserved for the program's own pixels. 1
/// byte.
///
/// A `Screen<G, N>` has the icons 0 to `N - 1`, and that many fewer slots for letters. In text, icon
/// `n` is the character U+0000 + `n`, which is also how it prints.
///
/// ```
/// use core::fmt::Write;
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Icon, Screen, Size16x2};
///
/// const BELL: Icon = Icon::new(0).unwrap();
///
/// let mut screen = Screen::<Size16x2, 1>::new(Glyphs::ASCII);
/// screen.set_icon(BELL, &[0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04]);
/// write!(screen, "{BELL} 06:30")?;
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Icon(u8);

impl Icon {
    /// Icon `number`, or `None` from 8 up.
    pub const fn new(number: u8) -> Option<Self> {
        if number < 8 { Some(Self(number)) } else { None }
    }

    /// The character that shows the icon.
    pub const fn character(self) -> char {
        self.0 as char
    }

    pub(super) fn number(self) -> usize {
        usize::from(self.0 % 8)
    }
}

impl fmt::Display for Icon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char(self.character())
    }
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Gives `icon` new pixels: top row first, bit 4 leftmost. Rows that are left out are empty.
    ///
    /// Every cell that shows the icon changes with it, which is how to animate. Returns `false`, and
    /// does nothing, if the screen has not reserved this icon. A letter that is [pinned](Self::pin)
    /// to it gets the new pixels too.
    pub fn set_icon(&mut self, icon: Icon, rows: &[u8]) -> bool {
        let slot = icon.number();
        let Some(dots) = self.icons.get_mut(slot) else { return false };
        let mut changed = false;
        for (index, row) in dots.as_mut().iter_mut().enumerate() {
            let new = rows.get(index).map_or(0, |row| row & 0x1f);
            changed |= core::mem::replace(row, new) != new;
        }
        if changed {
            for chip in self.chips.as_mut() {
                chip.slots[slot].unsent = Self::CELL_ROWS;
            }
            self.update.request(Work::ICONS);
        }
        true
    }
}
