//! The inks of grey and e-paper displays.

/// One of a display's colours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ink {
    /// In generated code, such as `RED`.
    pub name: String,
    /// What the display is sent.
    pub index: u8,
    /// What programs call it: pure red for the red ink.
    pub color: [u8; 3],
    /// What it looks like.
    pub look: [u8; 3],
}

impl Ink {
    /// The nearest colour whose channels are all off or full. E-paper's drivers know no others.
    pub(crate) fn pure(&self) -> [u8; 3] {
        let [r, g, b] = self.color;
        let (least, most) = (r.min(g).min(b), r.max(g).max(b));
        match most - least < 64 {
            true => [if least.midpoint(most) < 128 { 0 } else { 255 }; 3],
            false => self.color.map(|value| if value > least.midpoint(most) { 255 } else { 0 }),
        }
    }
}

/// The value of `--palette`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Palette {
    /// One of [`Self::NAMES`]; empty for the user's own.
    pub name: &'static str,
    /// From 2 to 16, in the order of their indices.
    pub inks: Vec<Ink>,
}

/// An ink's name and colour.
type Pigment = (&'static str, [u8; 3]);

const BLACK: Pigment = ("BLACK", [0, 0, 0]);
const WHITE: Pigment = ("WHITE", [255, 255, 255]);
const RED: Pigment = ("RED", [255, 0, 0]);
const YELLOW: Pigment = ("YELLOW", [255, 255, 0]);
const GREEN: Pigment = ("GREEN", [0, 255, 0]);
const BLUE: Pigment = ("BLUE", [0, 0, 255]);
const ORANGE: Pigment = ("ORANGE", [255, 128, 0]);

/// Each ink's index, and its colour in a photo of the panel. The second is the paper.
type Measured = [(u8, Pigment, [u8; 3])];

// These are `SOLUM_BWR`, `HANSHOW_BWY`, `BWRY_3_97` and `SPECTRA_7_3_6COLOR_V2` of the Python package
// epaper-dithering 6.1.1. Spectra's indices are those of Pimoroni's inky 2.6.0, which skip 4.
const BWR: &Measured = &[(0, BLACK, [5, 5, 5]), (1, WHITE, [200; 3]), (2, RED, [120, 15, 5])];
const BWY: &Measured = &[(0, BLACK, [5, 5, 5]), (1, WHITE, [200; 3]), (2, YELLOW, [200, 180, 0])];
const BWRY: &Measured = &[
    (0, BLACK, [10, 7, 14]),
    (1, WHITE, [173, 178, 174]),
    (2, RED, [85, 24, 14]),
    (3, YELLOW, [172, 128, 0]),
];
const SPECTRA: &Measured = &[
    (0, BLACK, [31, 24, 41]),
    (1, WHITE, [168, 180, 182]),
    (2, YELLOW, [180, 173, 0]),
    (3, RED, [113, 24, 19]),
    (5, BLUE, [36, 70, 139]),
    (6, GREEN, [50, 84, 60]),
];
// The colours and the indices are those of inky's driver for the UC8159.
const ACEP: &Measured = &[
    (0, BLACK, [57, 48, 57]),
    (1, WHITE, [255; 3]),
    (2, GREEN, [58, 91, 70]),
    (3, BLUE, [61, 59, 94]),
    (4, RED, [156, 72, 75]),
    (5, YELLOW, [208, 190, 71]),
    (6, ORANGE, [177, 106, 73]),
];

impl Palette {
    /// The names that `--palette` takes.
    pub const NAMES: [&str; 8] =
        ["bw", "gray4", "gray16", "bwr", "bwy", "bwry", "spectra6", "acep7"];
    /// How light e-paper looks. The eye takes the paper for white, whatever a camera measures.
    pub const PAPER: u8 = 240;

    /// The palette of one of [`Self::NAMES`].
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = Self::NAMES.into_iter().find(|known| *known == name)?;
        let steps = |step| Self::own((0..=255).step_by(step).map(|level| [level; 3])).inks;
        let inks = match name {
            "bw" => steps(255),
            "gray4" => steps(85),
            "gray16" => steps(17),
            "bwr" => on_paper(BWR),
            "bwy" => on_paper(BWY),
            "bwry" => on_paper(BWRY),
            "spectra6" => on_paper(SPECTRA),
            _ => on_paper(ACEP),
        };
        Some(Self { name, inks })
    }

    /// Inks that look as they are given.
    pub(crate) fn own(colors: impl IntoIterator<Item = [u8; 3]>) -> Self {
        let ink = |(index, color)| {
            let known = [BLACK, WHITE, RED, YELLOW, GREEN, BLUE, ORANGE]
                .into_iter()
                .find(|known| known.1 == color);
            let name = known.map_or_else(|| format!("COLOR{index}"), |known| known.0.into());
            Ink { name, index, color, look: color }
        };
        Self { name: "", inks: (0..).zip(colors).map(ink).collect() }
    }

    /// Whether it is for a grey OLED, whose background is black, and not for paper.
    pub fn is_lit(&self) -> bool {
        self.name.starts_with("gray")
    }

    /// Whether its inks are even steps from black to white.
    pub fn is_even_gray(&self) -> bool {
        self.is_lit() || self.name == "bw"
    }

    /// The ink of a display on which nothing is drawn.
    pub fn blank(&self) -> &Ink {
        if self.is_lit() { &self.inks[0] } else { self.lightest() }
    }

    pub(crate) fn lightest(&self) -> &Ink {
        let lightness = |ink: &&Ink| ink.look.map(u32::from).iter().sum::<u32>();
        self.inks.iter().max_by_key(lightness).unwrap_or(&self.inks[0])
    }

    /// The first index that is above all inks'.
    pub(crate) fn end(&self) -> u8 {
        self.inks.last().map_or(0, |ink| ink.index + 1)
    }
}

/// The nearest RGB565 colour, which stands for an ink in a sprite.
pub(crate) fn rgb565([r, g, b]: [u8; 3]) -> u16 {
    let nearest = |value: u8, top: u16| (u16::from(value) * top + 127) / 255;
    nearest(r, 31) << 11 | nearest(g, 63) << 5 | nearest(b, 31)
}

fn on_paper(measured: &Measured) -> Vec<Ink> {
    let paper = measured[1].2.map(f32::from);
    let ink = |&(index, (name, color), seen): &(u8, Pigment, [u8; 3])| {
        let scaled = |c: usize| (f32::from(seen[c]) * f32::from(Palette::PAPER) / paper[c]).round();
        Ink { name: name.into(), index, color, look: [0, 1, 2].map(|c| scaled(c) as u8) }
    };
    measured.iter().map(ink).collect()
}
