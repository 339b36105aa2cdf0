//! Random scenes that go through every loop that is assembly on an AVR and plain Rust on the host.
//! Both draw them, and must report the same bytes.

use core::convert::Infallible;

use lcd_assets::{
    BlitMode, Font, Ink, PageBuffer, PageCanvas, Pages, Rect, Rgb565, RgbCanvas, TextStyle,
    include_font, include_pages,
};

use crate::{KERNED, LARGE, NOISE, POSTER, SMALL};

/// How many scenes there are of each kind.
pub const SCENES: u16 = 1000;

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
const RUNS: Pages = include_pages!("noise.png", crop = "5x3+0+0", resize = "70x42");
const WIDE: Pages = include_pages!("noise.png", resize = "288x10", compress = "none");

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

    fn text(&mut self) -> impl Iterator<Item = char> {
        let mut random = Self(self.0.rotate_left(3));
        let count = CHARACTERS.len() as u8;
        (0..12u8).filter_map(move |_| CHARACTERS.get(usize::from(random.below(count))).copied())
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
}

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
        for value in [area.x() as u16, area.y() as u16, area.width(), area.height()] {
            self.add(value);
        }
        colors.for_each(|color| self.add(color.to_bits()));
        Ok(())
    }
}

#[inline(never)]
fn draw_pages(canvas: &mut PageCanvas<'_>, random: &mut Random) -> i16 {
    const MODES: [BlitMode; 4] = [BlitMode::Copy, BlitMode::Or, BlitMode::And, BlitMode::Xor];
    let mut canvas = canvas.clipped(random.area());
    let (x, y) = (random.place(), random.place());
    let style = TextStyle::new(random.font(), random.ink());
    match random.below(8) {
        0..3 => return canvas.text(style, x, y, random.text()),
        3..5 => return canvas.text(style.on(random.ink()), x, y, random.text()),
        5 => canvas.fill(random.area(), random.ink()),
        _ => {
            let (picture, left) = match random.below(4) {
                0 => (NOISE, x),
                1 => (POSTER, 4 * x),
                2 => (RUNS, x),
                _ => (WIDE, x - 220),
            };
            canvas.blit(picture, left, y, MODES[usize::from(random.below(4) % 4)]);
        }
    }
    0
}

/// Draws the scenes for pages, each over those before it, and reports a digest of each: of its dots,
/// of the changes that it recorded, and of where its text ended.
pub fn pages(mut report: impl FnMut(u16)) {
    let mut random = Random(1);
    let mut screen = PageBuffer::<WIDTH, PAGES>::new();
    for _ in 0..SCENES {
        screen.mark_sent();
        let mut digest = Digest::default();
        digest.add(draw_pages(&mut screen.canvas(), &mut random) as u16);
        screen.as_bytes().iter().for_each(|&byte| digest.add(byte.into()));
        for change in screen.changes() {
            digest.add(u16::from_le_bytes([change.page(), change.column()]));
            digest.add(change.bytes().len() as u16);
        }
        report(digest.0);
    }
}

/// Draws the scenes in colour, and reports a digest of the windows and pixels of each.
pub fn colors(mut report: impl FnMut(u16)) {
    let mut random = Random(2);
    for _ in 0..SCENES {
        let mut digest = Digest::default();
        let style = TextStyle::new(random.font(), Rgb565::from_bits(0xfc08)).on(Rgb565::BLACK);
        let (x, y, clip) = (random.place(), random.place(), random.area());
        let Ok(end) = digest.clipped(clip).text(style, x, y, random.text());
        digest.add(end as u16);
        report(digest.0);
    }
}
