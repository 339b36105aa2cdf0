//! A bar that shows a level, to one column of pixels.

use super::block::{ALL_DOTS, Block, ROWS};
use super::{Geometry, Icon, Screen};
use crate::widget::share;

const DOTS_ACROSS: u8 = 5;

/// A bar graph: cells of one row that fill from the left in proportion to a value, five steps to a
/// cell.
///
/// The partly filled cell uses an [`Icon`], and each bar on the display needs its own. The full
/// cells use the ROM's full block character.
///
/// ```
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Bar, Icon, Screen, Size16x2};
///
/// const VOLUME: Bar = Bar::new(0, 1, 16, 100, Icon::new(0).unwrap());
///
/// let mut screen = Screen::<Size16x2, 1>::new(Glyphs::ASCII);
/// assert!(VOLUME.draw(&mut screen, 62));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Bar {
    column: u8,
    row: u8,
    width: u8,
    full: u16,
    tip: Icon,
    block: Block,
}

impl Bar {
    /// A bar that fills `width` cells from `column` of `row` when its value is `full` or more.
    pub const fn new(column: u8, row: u8, width: u8, full: u16, tip: Icon) -> Self {
        Self { column, row, width, full, tip, block: Block::InRom }
    }

    /// Draws the full cells with the icon `block`. Use it with the European character ROM (A02),
    /// which has no full block. Bars and big digits can share this icon.
    pub const fn with_block(self, block: Icon) -> Self {
        Self { block: Block::Icon(block), ..self }
    }

    /// Draws the bar at `value`, and leaves the cursor where it was. Returns `false`, and draws
    /// nothing, if the screen has not reserved the bar's icons.
    #[inline]
    pub fn draw<G: Geometry, const ICONS: usize>(
        self,
        screen: &mut Screen<G, ICONS>,
        value: u16,
    ) -> bool {
        if self.tip.number() >= ICONS || !self.block.define(screen) {
            return false;
        }
        let mut dots = share(value, self.full, u16::from(self.width) * u16::from(DOTS_ACROSS));
        screen.keeping_cursor(self.column, self.row, |screen| {
            for _ in 0..self.width {
                match dots.min(DOTS_ACROSS.into()) as u8 {
                    0 => screen.write_spaces(1),
                    DOTS_ACROSS => self.block.write(screen),
                    columns => {
                        screen.set_icon(self.tip, &[!(ALL_DOTS >> columns); ROWS]);
                        screen.put(self.tip.character());
                    }
                }
                dots = dots.saturating_sub(DOTS_ACROSS.into());
            }
        });
        true
    }
}
