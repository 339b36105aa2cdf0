//! The LS020's commands: words of a register and a value.
//!
//! There is no datasheet. The start-up goes back to Christian Kranz's capture from the phone. The
//! registers that reverse, blank and invert rest on one source, Watterott's library
//! (`watterott/S65-Shield` on GitHub).

use lcd_assets::Rect;

/// The level of RS, which is the opposite of most controllers'.
pub(crate) const COMMAND: bool = true;
pub(crate) const DATA: bool = false;

const BANK: u8 = 0xef;
const ADDRESSING: u8 = 0x90;
const DISPLAY: u8 = 0xb0;

const BLANKING: u8 = 0x00;
const DIRECTION: u8 = 0x01;
const FAST_AXIS: u8 = 0x05;
const CURSOR_SHORT: u8 = 0x06;
const CURSOR_LONG: u8 = 0x07;
const START_SHORT: u8 = 0x08;
const END_SHORT: u8 = 0x09;
const START_LONG: u8 = 0x0a;
const END_LONG: u8 = 0x0b;
const POLARITY: u8 = 0x49;

const SHORT: u8 = 132;
const LONG: u8 = 176;

/// The slowest of the known drivers' reset pulses, and of their waits after it.
pub(crate) const RESET_MS: u32 = 50;

/// Each step of the start-up, with the milliseconds to wait after it. The 7 ms are said to work
/// neither shorter nor longer.
pub(crate) const START_UP: [(&[u8], u8); 4] = [
    (&[0xfd, 0xfd, 0xfd, 0xfd], 68),
    (
        &[
            0xef, 0x00, 0xee, 0x04, 0x1b, 0x04, 0xfe, 0xfe, 0xfe, 0xfe, 0xef, 0x90, 0x4a, 0x04,
            0x7f, 0x3f, 0xee, 0x04, 0x43, 0x06,
        ],
        7,
    ),
    (
        &[
            0xef, 0x90, 0x09, 0x83, 0x08, 0x00, 0x0b, 0xaf, 0x0a, 0x00, 0x05, 0x00, 0x06, 0x00,
            0x07, 0x00, 0xef, 0x00, 0xee, 0x0c, 0xef, 0x90, 0x00, 0x80, 0xef, 0xb0, 0x49, 0x02,
            0xef, 0x00, 0x7f, 0x01, 0xe1, 0x81, 0xe2, 0x02, 0xe2, 0x76, 0xe1, 0x83,
        ],
        50,
    ),
    (&[0x80, 0x01, 0xef, 0x90, 0x00, 0x00], 0),
];

/// A word that is harmless as a command, and as a pixel stays within the open window.
pub(crate) const FILLER: [u8; 2] = [BANK, ADDRESSING];

pub(crate) fn blanking(blank: bool) -> [u8; 4] {
    [BANK, ADDRESSING, BLANKING, if blank { 0x40 } else { 0 }]
}

pub(crate) fn polarity(inverted: bool) -> [u8; 4] {
    [BANK, DISPLAY, POLARITY, 2 + u8::from(inverted)]
}

/// Which way up the display is held. All but `Portrait` are known from only one source, Watterott's
/// S65-Shield library.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Orientation {
    /// 132x176, as in the phone.
    #[default]
    Portrait,
    /// 176x132: the display is rotated 90 degrees clockwise.
    Landscape,
    /// 132x176, upside down.
    PortraitTurned,
    /// 176x132: the display is rotated 90 degrees anticlockwise.
    LandscapeTurned,
}

impl Orientation {
    /// Whether x runs along the long axis, the short axis counts down, and the long one does.
    fn axes(self) -> (bool, bool, bool) {
        let (landscape, short_down) = (self as u8 & 1 != 0, self as u8 & 2 != 0);
        (landscape, short_down, landscape != short_down)
    }

    #[inline]
    pub(crate) fn bounds(self) -> Rect {
        let (width, height) = if self.axes().0 { (LONG, SHORT) } else { (SHORT, LONG) };
        Rect::new(0, 0, width.into(), height.into())
    }

    pub(crate) fn commands(self) -> [u8; 6] {
        let (landscape, short_down, long_down) = self.axes();
        let direction = u8::from(short_down) << 7 | u8::from(long_down) << 6;
        [BANK, ADDRESSING, DIRECTION, direction, FAST_AXIS, u8::from(landscape) << 2]
    }

    /// The commands that open `area`, which is on the screen and not empty. Which write moves the
    /// cursor to the window is not known, so the cursor is set too.
    pub(crate) fn window(self, area: Rect) -> [u8; 14] {
        let (landscape, short_down, long_down) = self.axes();
        let ends = |start: i16, length: u16| {
            [start as u8, (start as u8).wrapping_add(length as u8).wrapping_sub(1)]
        };
        let (xs, ys) = (ends(area.x(), area.width()), ends(area.y(), area.height()));
        let (short, long) = if landscape { (ys, xs) } else { (xs, ys) };
        let place =
            |at: u8, down: bool, size: u8| if down { (size - 1).wrapping_sub(at) } else { at };
        let (s0, s1) = (place(short[0], short_down, SHORT), place(short[1], short_down, SHORT));
        let (l0, l1) = (place(long[0], long_down, LONG), place(long[1], long_down, LONG));
        [
            BANK,
            ADDRESSING,
            START_SHORT,
            s0,
            END_SHORT,
            s1,
            START_LONG,
            l0,
            END_LONG,
            l1,
            CURSOR_SHORT,
            s0,
            CURSOR_LONG,
            l0,
        ]
    }
}
