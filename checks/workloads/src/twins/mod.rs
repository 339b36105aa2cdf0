//! Random scenes that go through every loop that is assembly on an AVR and plain Rust on the host.
//! Both draw them, and must report the same bytes.

mod damaged;
mod layout;
mod shapes;
mod strings;

use core::convert::Infallible;

use lcd_assets::{
    Align, BlitMode, Font, Ink, PageBuffer, Rect, Rgb565, RgbCanvas, TextStyle, include_font,
};

pub use damaged::{Damaged, damaged};
pub use layout::{color_layout, layout};
pub use shapes::{colors, pages};
pub use strings::strings;

use crate::{KERNED, LARGE, SMALL};

const WIDTH: usize = 45;
const PAGES: usize = 4;

/// What the texts are made of: kerned pairs, accents, marks that pile up, and what a font lacks.
const CHARACTERS: [char; 24] = [
    'A', 'V', 'T', 'o', 'j', 'f', 'i', '.', '1', '%', '@', ' ', 'ą', 'Ż', 'ó', 'Ł', '\u{301}',
    '\u{308}', '\u{323}', '\n', '\u{a0}', '\u{200d}', '€', '🙂',
];

macro_rules! dejavu {
    ($($arguments:tt)*) => {
        include_font!(
            "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
            chars = "AVTojfi.1%@ ąŻóŁ€ZL",
            range = "0x301,0x308,0x323",
            $($arguments)*
        )
    };
}

/// Plain and kerned.
const TINY: Font = dejavu!(size = 8);
const MEDIUM: Font = dejavu!(size = 24);
const SMOOTH: Font = dejavu!(size = 14, bpp = 4);
/// Records of over 255 bytes, and glyphs wider than a strip.
const HUGE: Font = include_font!(
    "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
    chars = "@Aoó",
    size = 70,
    bpp = 2
);

/// A xorshift generator, which is the same on every processor.
struct Random(u16);

impl Random {
    #[inline(never)]
    fn below(&mut self, end: u8) -> u8 {
        self.0 ^= self.0 << 7;
        self.0 ^= self.0 >> 9;
        self.0 ^= self.0 << 8;
        (((self.0 >> 8) * u16::from(end)) >> 8) as u8
    }

    fn place(&mut self) -> i16 {
        i16::from(self.below(70)) - 40
    }

    #[inline(never)]
    fn area(&mut self) -> Rect {
        let (x, y) = (self.place() / 2 + 8, self.place() / 2 + 8);
        Rect::new(x, y, self.below(70).into(), self.below(50).into())
    }

    fn ink(&mut self) -> Ink {
        [Ink::On, Ink::On, Ink::Off, Ink::Invert][usize::from(self.below(4) % 4)]
    }

    fn mode(&mut self) -> BlitMode {
        [BlitMode::Copy, BlitMode::Or, BlitMode::And, BlitMode::Xor][usize::from(self.below(4) % 4)]
    }

    fn align(&mut self) -> Align {
        match self.below(3) {
            0 => Align::Left,
            1 => Align::Center,
            _ => Align::Right,
        }
    }

    /// Transparent, or on a background.
    fn style<C: Copy>(&mut self, font: Font, ink: C, background: C) -> TextStyle<C> {
        let style = TextStyle::new(font, ink);
        if self.below(2) == 0 { style } else { style.on(background) }
    }

    #[inline(never)]
    fn page_style(&mut self, font: Font) -> TextStyle<Ink> {
        let (ink, background) = (self.ink(), self.ink());
        self.style(font, ink, background)
    }

    /// A font of each encoding, for firmware that has no room for them all.
    #[inline(never)]
    fn small_font(&mut self) -> Font {
        match self.below(3) {
            0 => TINY,
            1 => MEDIUM,
            _ => SMOOTH,
        }
    }

    #[inline(never)]
    fn font(&mut self) -> Font {
        match self.below(7) {
            0 => SMALL,
            1 => LARGE,
            2 => KERNED,
            3 => TINY,
            4 => MEDIUM,
            5 => SMOOTH,
            _ => HUGE,
        }
    }

    fn text(&mut self) -> impl Iterator<Item = char> + use<> {
        let mut random = Self(self.0.rotate_left(3));
        let count = CHARACTERS.len() as u8;
        (0..12u8).filter_map(move |_| CHARACTERS.get(usize::from(random.below(count))).copied())
    }

    /// A text of any length that fits `room`, with more lines and words than [`Self::text`].
    #[inline(never)]
    fn string<'a>(&mut self, room: &'a mut [u8; 48]) -> &'a str {
        let mut length = 0;
        for character in self.text().take(self.below(13).into()) {
            let character = match self.below(8) {
                0 => '\n',
                1 => ' ',
                _ => character,
            };
            length += character.encode_utf8(&mut room[length..]).len();
        }
        str::from_utf8(&room[..length]).expect("these are whole characters")
    }
}

/// Folds all that a scene does into two bytes.
#[derive(Default)]
struct Digest(u16);

impl Digest {
    #[inline(never)]
    fn add(&mut self, value: u16) {
        self.0 = (self.0.rotate_left(5) ^ value).wrapping_mul(0x6f4b);
    }

    #[inline(never)]
    fn add_bytes(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.add(byte.into()));
    }

    /// Inlined into a function with a large frame, LLVM's AVR code overwrites `r0` between the
    /// multiplication and its use.
    #[inline(never)]
    fn add_pixel(&mut self, x: i16, y: i16, color: Rgb565) {
        let place = (y << 8 | x << 1 | 1) as u16;
        self.0 = self.0.wrapping_add((color.to_bits() ^ place.rotate_left(7)).wrapping_mul(place));
    }

    /// Adds the pixels, and the changes that were recorded.
    fn add_screen(&mut self, screen: &PageBuffer<WIDTH, PAGES>) {
        self.add_bytes(screen.as_bytes());
        for change in screen.changes() {
            self.add(u16::from_le_bytes([change.page(), change.column()]));
            self.add(change.bytes().len() as u16);
        }
    }
}

/// Chips cut text into different windows, so this sums the pixels, whose order does not count.
impl RgbCanvas for Digest {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        Rect::new(0, 0, 90, 40)
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        let (mut x, mut y) = (area.x(), area.y());
        for color in colors {
            self.add_pixel(x, y, color);
            x += 1;
            if x == area.x() + area.width() as i16 {
                (x, y) = (area.x(), y + 1);
            }
        }
        Ok(())
    }
}
