//! The screen: what the program wants on the display.

use core::fmt;

use super::symbol::{BLANK, BLINKING, is_pattern};
use super::text::Put;
use super::update::{Update, Work};
use super::{Cursor, Geometry, Operation};
use crate::Glyphs;

/// The text of an HD44780 display, and what its controller holds so far.
///
/// Writing only changes memory. A driver then takes the [`operations`](Self::operations): the cells
/// that changed, and the glyphs that are not loaded yet. Letters that the character ROM lacks share
/// the controller's eight custom characters (*slots*). If there are more such letters than slots,
/// some show a fallback, such as `o` for `ó` (see [`fallbacks`](Self::fallbacks)). The letters with
/// the best fallbacks give up their slots first, and among those the least used. Even during an
/// update, a cell shows only a letter that was written to it, or that letter's fallback.
///
/// `ICONS` slots are reserved for [`Icon`](super::Icon)s and [pinned](Self::pin) letters. An asset
/// of any size can be used.
///
/// It takes 3 bytes of RAM per cell, 8 per icon (11 for 5x10), and 64 more (about 88 on a 32-bit
/// target; 40x4 adds 34): 160 bytes for a 16x2 on AVR, and 304 for a 20x4.
///
/// ```
/// use core::fmt::Write;
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Screen, Size16x2};
///
/// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
/// write!(screen, "{} rpm", 1200)?;
/// screen.operations().for_each(drop);
///
/// // One changed digit is an address and a character.
/// screen.write_at(0, 0, "1300 rpm");
/// assert!(screen.operations().map(|operation| operation.byte()).eq([0x81, b'3']));
/// # Ok::<(), core::fmt::Error>(())
/// ```
///
/// More icons than slots do not compile:
///
/// ```compile_fail
/// # use lcd_assets::{Glyphs, hd44780::{Screen, Size16x1Tall}};
/// let screen = Screen::<Size16x1Tall, 5>::new(Glyphs::ASCII);
/// ```
///
/// With special letters:
///
/// ```
/// use lcd_assets::hd44780::{Screen, Size16x2};
/// use lcd_assets::include_glyphs;
///
/// let mut screen = Screen::<Size16x2>::new(include_glyphs!(lang = "pl"));
/// screen.write_at(0, 1, "Zażółć gęślą");
/// // A driver's `flush` sends these. Afterwards there are none, until the text changes.
/// assert!(screen.operations().count() > 0);
/// assert_eq!(screen.operations().count(), 0);
/// ```
#[derive(Clone)]
// AVR reaches the first 64 bytes of a structure with shorter code.
#[repr(C)]
pub struct Screen<G: Geometry, const ICONS: usize = 0> {
    pub(super) glyphs: Glyphs,
    pub(super) steps: Steps<Self>,
    pub(super) update: Update,
    pub(super) column: u8,
    pub(super) row: u8,
    /// The character left of the cursor if it has just been written, for a combining mark to join.
    pub(super) last: u16,
    /// Set by the first use of the cursor or the display switch; other firmware lacks the code.
    pub(super) controls: Option<fn(&mut Self) -> Option<Operation>>,
    pub(super) cursor: Cursor,
    pub(super) display_off: bool,
    pub(super) blinked_off: bool,
    pub(super) chips: G::Chips,
    /// The symbols of the codes in DDRAM.
    pub(super) shown: G::Codes,
    pub(super) symbols: G::Symbols,
    pub(super) icons: [G::Dots; ICONS],
}

/// The steps that have a longer form for some assets. They are chosen at compile time, so that other
/// firmware lacks its code.
#[derive(Clone)]
pub(super) struct Steps<S> {
    pub(super) put_value: fn(&mut S, u16) -> Put,
    pub(super) challenge: fn(&mut S, u16),
    pub(super) slot_to_show: fn(&mut S, u16) -> u8,
}

impl<G: Geometry, const ICONS: usize> Screen<G, ICONS> {
    /// A blank screen with the cursor at the top left.
    ///
    /// `glyphs` should be made for the module's ROM and cell height. As with the ROM's own tall
    /// letters, a 5x8 module shows the top eight rows of a 5x10 cell.
    #[inline(always)]
    pub const fn new(glyphs: Glyphs) -> Self {
        const { assert!(ICONS <= G::SLOTS as usize, "more icons than the controller has slots") };
        Self {
            glyphs: glyphs.copy(),
            steps: Steps {
                put_value: if glyphs.has_pairs() {
                    Self::put_value_or_pair
                } else {
                    Self::put_value
                },
                challenge: if glyphs.has_notes() {
                    Self::challenge_by_priority
                } else {
                    Self::challenge
                },
                slot_to_show: if glyphs.has_notes() {
                    Self::slot_of_either_case
                } else {
                    Self::slot_of
                },
            },
            update: Update::new(),
            column: 0,
            row: 0,
            last: 0,
            controls: None,
            cursor: Cursor::Hidden,
            display_off: false,
            blinked_off: false,
            chips: G::CHIPS,
            shown: G::CODES,
            symbols: G::SYMBOLS,
            icons: [G::DOTS; ICONS],
        }
    }

    /// Blanks every cell, ends all blinking, and moves the cursor to the top left.
    ///
    /// Clearing and writing the whole text again is cheap: only the differences are sent.
    pub fn clear(&mut self) {
        self.symbols.as_mut().fill(BLANK.into());
        self.set_position(0, 0);
        self.update.request(Work::PLAN);
    }

    /// Blanks the cells from the cursor to the end of its row. The cursor stays.
    pub fn clear_rest_of_row(&mut self) {
        for column in self.column..G::COLUMNS {
            self.set_symbol(column, self.row, BLANK.into());
        }
    }

    /// Moves the cursor, where the next text goes. Text outside the screen is dropped.
    #[inline]
    pub fn set_position(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.last) = (column, row, 0);
        self.update.request(Work::PAINT);
    }

    /// The column and row of the cursor.
    pub fn position(&self) -> (u8, u8) {
        (self.column, self.row)
    }

    /// Shows or hides the cursor. It is not shown while it is outside the screen.
    ///
    /// Until this or [`set_display_on`](Self::set_display_on) is called, the screen leaves the
    /// controller's display control as initialisation set it.
    pub fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.controls = Some(Self::send_controls);
        self.update.request(Work::PAINT);
    }

    /// Turns the display on or off. The text is kept, and can be changed meanwhile.
    pub fn set_display_on(&mut self, on: bool) {
        self.display_off = !on;
        self.controls = Some(Self::send_controls);
        self.update.request(Work::PAINT);
    }

    /// Makes `width` cells of a row a blinking field, or steady again. Text written there later
    /// blinks too. The program sets the rate by calling [`blink`](Self::blink).
    pub fn set_blinking(&mut self, column: u8, row: u8, width: u8, blinking: bool) {
        for column in column..column.saturating_add(width) {
            if let Some(cell) = self.cell(column, row) {
                *cell = *cell & !BLINKING | if blinking { BLINKING } else { 0 };
            }
        }
        self.update.request(Work::PAINT);
    }

    /// Hides the blinking fields if they are shown, and shows them if they are hidden. Their letters
    /// keep their slots.
    pub fn blink(&mut self) {
        self.blinked_off = !self.blinked_off;
        self.update.request(Work::PAINT);
    }

    pub(super) fn cell(&mut self, column: u8, row: u8) -> Option<&mut u16> {
        if column >= G::COLUMNS || row >= G::ROWS {
            return None;
        }
        self.symbols.as_mut().get_mut(usize::from(row * G::COLUMNS + column))
    }

    #[inline]
    pub(super) fn set_symbol(&mut self, column: u8, row: u8, symbol: u16) {
        let Some(cell) = self.cell(column, row) else { return };
        let old = *cell;
        *cell = old & BLINKING | symbol;
        let plan = is_pattern(old | symbol);
        self.update.request(if plan { Work::PLAN } else { Work::PAINT });
    }
}

impl<G: Geometry, const ICONS: usize> fmt::Debug for Screen<G, ICONS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Screen")
            .field("geometry", &G::default())
            .field("position", &self.position())
            .finish_non_exhaustive()
    }
}
