//! Letters that keep a slot whatever else is on the display.

use super::update::Work;
use super::{Geometry, Icon, Screen};
use crate::glyphs::FIRST_PATTERN;

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// Gives the custom character (slot) that is reserved for `icon` to `character`, which from now
    /// on never shows a fallback. The icon shows it too.
    ///
    /// Returns `false`, and does nothing, if the screen has not reserved this icon or the asset has
    /// no pixels for the character. A character that the ROM has needs no slot.
    ///
    /// ```
    /// use lcd_assets::hd44780::{Icon, Screen, Size20x4};
    /// use lcd_assets::{Glyphs, include_glyphs};
    ///
    /// const POLISH: Glyphs = include_glyphs!(lang = "pl");
    ///
    /// let mut screen = Screen::<Size20x4, 1>::new(POLISH);
    /// assert!(screen.pin(Icon::new(0).unwrap(), 'ó'));
    /// screen.write("Zażółć gęślą jaźń");
    /// // Nine letters share eight slots. Without the pin, `ó` would show a fallback.
    /// assert!(screen.fallbacks().map(|cell| cell.wanted).eq(['ą']));
    /// ```
    pub fn pin(&mut self, icon: Icon, character: char) -> bool {
        let pattern = self.glyphs.value_of(character);
        if pattern < FIRST_PATTERN || icon.number() >= ICONS {
            return false;
        }
        let mut dots = G::DOTS;
        for (row, dots) in (0..).zip(dots.as_mut()) {
            *dots = self.glyphs.row(pattern, row);
        }
        self.set_icon(icon, dots.as_ref());
        self.assign(icon, pattern);
        true
    }

    /// Ends a [`pin`](Self::pin): the letter competes for the free slots again, and the icon can be
    /// given other pixels without changing it.
    pub fn unpin(&mut self, icon: Icon) {
        if icon.number() < ICONS {
            self.assign(icon, 0);
        }
    }

    /// The update starts again, because the cells that show the slot as the old letter must be
    /// rewritten before any new pixels are sent.
    fn assign(&mut self, icon: Icon, pattern: u16) {
        if self.chips.as_ref()[0].slots[icon.number()].pattern == pattern {
            return;
        }
        for chip in self.chips.as_mut() {
            for (number, slot) in chip.slots.iter_mut().enumerate() {
                if number == icon.number() {
                    slot.pattern = pattern;
                }
                if number == icon.number() || slot.unsent != 0 {
                    slot.unsent = Self::CELL_ROWS;
                }
            }
        }
        self.update.start_again();
        self.update.request(Work::PIN);
    }
}
