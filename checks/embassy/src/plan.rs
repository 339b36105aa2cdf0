//! What the firmware does. `cargo xtask emulator` compiles this file too, to know what to expect.

use lcd_assets::{Ink, PageCanvas, Rect, Rgb565};

/// The `bkpt` before each case, in the order of [`CASES`].
pub(crate) const NEXT_CASE: u8 = 1;
/// The one after a call was dropped.
pub(crate) const DROPPED: u8 = 2;
/// The one at the end of a round, when the picture must be right.
pub(crate) const SHOWN: u8 = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Display {
    Ssd1306,
    Sh1106,
    St7565,
    S65,
    Hd44780,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wiring {
    I2c,
    BusLink,
    DeviceLink,
}

/// Each display with its wiring, the bus's kilohertz, and the number of rounds. The last four buses
/// are so slow that a drop gives up waiting for its write.
pub(crate) const CASES: [(Display, Wiring, u32, u16); 13] = [
    (Display::Ssd1306, Wiring::I2c, 400, 90),
    (Display::Sh1106, Wiring::I2c, 100, 90),
    (Display::Hd44780, Wiring::I2c, 100, 40),
    (Display::Ssd1306, Wiring::BusLink, 1000, 60),
    (Display::Sh1106, Wiring::DeviceLink, 1000, 60),
    (Display::St7565, Wiring::BusLink, 1000, 60),
    (Display::St7565, Wiring::DeviceLink, 1000, 60),
    (Display::S65, Wiring::BusLink, 1000, 60),
    (Display::S65, Wiring::DeviceLink, 4000, 60),
    (Display::Ssd1306, Wiring::I2c, 10, 30),
    (Display::Sh1106, Wiring::I2c, 10, 30),
    (Display::Ssd1306, Wiring::DeviceLink, 50, 10),
    (Display::St7565, Wiring::BusLink, 50, 10),
];

pub(crate) const CONTRAST: u8 = 0x15;
pub(crate) const WINDOW: Rect = Rect::new(150, 20, 16, 6);

/// Changes 60 columns of two pages, to bytes that would be all sorts of commands.
pub(crate) fn change_pages(canvas: &mut PageCanvas<'_>, round: u16) {
    for x in 30..90 {
        let y = 17 + (x * x / 3 + round * 5) % 7;
        canvas.fill(Rect::new(x as i16, y as i16, 1, 8), Ink::Invert);
    }
}

/// The pixels of [`WINDOW`].
pub(crate) fn colors(round: u16) -> impl Iterator<Item = Rgb565> {
    (0..WINDOW.width() * WINDOW.height()).map(move |pixel| Rgb565::from_bits(pixel * 613 + round))
}

/// The first row of the HD44780.
pub(crate) fn word(round: u16) -> &'static str {
    ["north", "SOUTH"][usize::from(round % 2)]
}
