//! The HD44780 screen and driver, against the model.

mod asset;
mod buses;
mod format;
mod random;
mod slots;
mod tasks;
mod text;
mod ticks;
mod widgets;

use std::time::Duration;

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{Geometry, Screen, Size16x2};
use lcd_assets_drivers::hd44780::{AnyScreen, Gpio, Hd44780};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Delay, Glass, Model, Pin};

/// 1,600 Hz.
const PERIOD_US: u16 = 625;

type FourBit = Gpio<Pin, Pin, (Pin, Pin, Pin, Pin)>;

fn four_bit(model: &Model) -> FourBit {
    let p = model.pins();
    Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7))
}

/// A module with ROM A00 on the usual bus.
struct Rig<G> {
    model: Model,
    lcd: Hd44780<FourBit, Delay, G>,
}

impl<G: Geometry> Rig<G> {
    fn new(panel: Glass) -> Self {
        let model = Model::new(panel, Rom::A00);
        Self { lcd: Hd44780::new(four_bit(&model), model.delay(), G::default()), model }
    }

    /// Flushes, and gives the display.
    fn show(&mut self, screen: impl AnyScreen<G>) -> Vec<String> {
        self.lcd.flush(screen).unwrap();
        asset::shown_rows(&self.model)
    }

    /// Flushes, and gives how many bytes that took, and how many of them were pixels.
    fn cost(&mut self, screen: impl AnyScreen<G>) -> (usize, usize) {
        let before = (self.model.bytes_written(), self.model.cgram_bytes_written());
        self.show(screen);
        (self.model.bytes_written() - before.0, self.model.cgram_bytes_written() - before.1)
    }

    fn tick(&mut self, screen: impl AnyScreen<G>) -> bool {
        self.model.advance(Duration::from_micros(PERIOD_US.into()));
        self.lcd.tick(screen, PERIOD_US).unwrap()
    }
}

/// An initialised, blank 16x2.
fn small(glyphs: Glyphs) -> (Rig<Size16x2>, Screen<Size16x2>) {
    let (mut rig, mut screen) = (Rig::new(Glass::Size16x2), Screen::new(glyphs));
    rig.show(&mut screen);
    (rig, screen)
}
