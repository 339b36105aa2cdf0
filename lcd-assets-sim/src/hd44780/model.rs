//! The handle through which a test drives the module and reads its display.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::chip::Chip;
use super::module::Module;
use super::panel::Place;
use super::{Glass, Levels, render};
use crate::{Fault, Picture, Rom};

/// A simulated HD44780 module, switched on at time zero. Clones are handles to the same module.
///
/// Give a driver its [`pins`](Self::pins) or its [`backpack`](Self::backpack), and its
/// [`delay`](Self::delay); then look at the display. Only delays, I2C transfers and
/// [`advance`](Self::advance) move the clock.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use lcd_assets_sim::Rom;
/// use lcd_assets_sim::hd44780::{Glass, Model};
///
/// let model = Model::new(Glass::Size16x2, Rom::A00);
/// let (mut pins, mut delay) = (model.pins(), model.delay());
/// delay.delay_ms(50);
/// pins.e.set_high()?;
/// delay.delay_ns(100);
/// let fault = pins.e.set_low().unwrap_err();
/// assert_eq!(fault.to_string(), "HD44780: E pulse of 100 ns, and it needs 450 ns");
/// # Ok::<(), lcd_assets_sim::Fault>(())
/// ```
#[derive(Clone)]
pub struct Model(Arc<Mutex<Module>>);

fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Model {
    /// A module of this shape, with this character ROM.
    pub fn new(panel: Glass, rom: Rom) -> Self {
        Self(Arc::new(Mutex::new(Module::new(panel, rom))))
    }

    /// The time since the model was made.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.lock().now)
    }

    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        let mut module = self.lock();
        module.now = module.now.saturating_add(nanoseconds(time));
    }

    /// Moves the clock on to `time`, and then sets every pin at once: for replaying the log of a
    /// simulator or a logic analyser. The clock never goes back.
    pub fn drive(&self, time: Duration, levels: Levels) -> Result<(), Fault> {
        let mut module = self.lock();
        module.now = module.now.max(nanoseconds(time));
        module.drive(levels)
    }

    /// The levels that the host is putting on the pins.
    pub fn levels(&self) -> Levels {
        self.lock().levels
    }

    /// Switches the supply. Without it the display is blank and the pins are ignored; when it
    /// returns, the controller has forgotten everything and needs initialising.
    pub fn set_supply(&self, on: bool) {
        self.lock().set_supply(on);
    }

    /// Switches the supply off and straight on again.
    pub fn brown_out(&self) {
        self.set_supply(false);
        self.set_supply(true);
    }

    /// The first fault so far, even if the driver dropped the error.
    pub fn fault(&self) -> Option<Fault> {
        self.lock().fault.clone()
    }

    /// How many instructions and data bytes have been written since power-on.
    pub fn bytes_written(&self) -> usize {
        self.lock().chips.iter().map(|chip| chip.bytes).sum()
    }

    /// How many of those bytes were rows of pixels.
    pub fn cgram_bytes_written(&self) -> usize {
        self.lock().chips.iter().map(|chip| chip.cgram_bytes).sum()
    }

    /// Whether the backlight is on. Only a backpack switches it off.
    pub fn backlight(&self) -> bool {
        self.lock().backlight
    }

    /// The character code that a cell shows; `None` if the display is off or has no such cell.
    pub fn code(&self, column: u8, row: u8) -> Option<u8> {
        self.lock().cell(column, row).and_then(|(chip, place)| chip.code(place))
    }

    /// The pixels of a cell without the cursor: 8 or 11 rows, top first, bit 4 leftmost.
    pub fn dots(&self, column: u8, row: u8) -> Vec<u8> {
        let module = self.lock();
        let dots = module.cell(column, row).map(|(chip, place)| chip.dots(place, module.rom));
        dots.unwrap_or_default()[..module.panel.cell_rows().into()].to_vec()
    }

    /// The column and row of the cursor, if it is on and in view.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        let module = self.lock();
        let (columns, rows) = (module.panel.columns(), module.panel.rows());
        (0..rows)
            .flat_map(|row| (0..columns).map(move |column| (column, row)))
            .find(|&(x, y)| module.cell(x, y).is_some_and(|(chip, place)| chip.has_cursor(place)))
    }

    /// The rows of the display as text. A cell with a custom character (CGRAM), or with a nameless
    /// ROM symbol, is U+FFFD.
    pub fn text(&self) -> Vec<String> {
        self.text_with(|_| None)
    }

    /// The rows of the display as text, where `name` gives the character for each custom character
    /// (CGRAM) cell from its [`dots`](Self::dots).
    pub fn text_with(&self, mut name: impl FnMut(&[u8]) -> Option<char>) -> Vec<String> {
        let Module { panel, rom, .. } = *self.lock();
        let mut character = |column, row| match self.code(column, row) {
            None => Some(' '),
            Some(0x00..=0x0f) => name(&self.dots(column, row)),
            Some(code) => rom.character(code),
        };
        let mut line = |row| {
            (0..panel.columns())
                .map(|column| character(column, row).unwrap_or('\u{fffd}'))
                .collect()
        };
        (0..panel.rows()).map(&mut line).collect()
    }

    /// A picture of the display as it looks now, in its bezel.
    pub fn picture(&self) -> Picture {
        render::picture(&self.lock())
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Module> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Module {
    pub(super) fn cell(&self, column: u8, row: u8) -> Option<(&Chip, Place)> {
        let place = self.panel.place(column, row)?;
        Some((self.chips.get(place.chip)?, place))
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model").field("text", &self.text()).finish_non_exhaustive()
    }
}
