//! Seeded random calls on a screen, as the Rust one takes them and as the consumers read them.

use std::fmt::Write;

use fastrand::Rng;
use lcd_assets::hd44780::{Geometry, Icon, Screen};
use lcd_assets::{Glyph, Glyphs};
use unicode_normalization::UnicodeNormalization;

/// What no asset has, what takes no cell, what moves the cursor, and their neighbours in Unicode.
const ODD: &str = "°\n\n\r\t\0\u{1}\u{7}\u{7f}\\~{?\u{a0}\u{ad}\u{301}\u{307}\u{34f}\u{370}\u{61c}\u{200a}\
    \u{200b}\u{200f}\u{2010}\u{202a}\u{202f}\u{2060}\u{2070}\u{fe0f}\u{fe10}\u{feff}\u{e0100}\u{1017c}\
    \u{1200b}\u{10000a}語";
/// Each shows as one `?`: a stray continuation, cut sequences, overlong ASCII, a surrogate, and a
/// code point past the last.
const BROKEN: [&[u8]; 8] = [
    b"\x80",
    b"\xc5",
    b"\xe2\x82",
    b"\xf0\x9f\x94",
    b"\xc0\x8a",
    b"\xe0\x81\x81",
    b"\xed\xa0\x80",
    b"\xf7\xbf\xbf\xbf",
];

pub(super) enum Call {
    /// The bytes for C, and the text that they stand for.
    Write(Vec<u8>, String),
    Move(u8, u8),
    Rom(u8),
    Icon(u8, Vec<u8>),
    Pin(u8, Option<char>),
    Clear,
    Reset,
}

/// The calls of each screen.
pub(super) struct Script(pub(super) Vec<Vec<Call>>);

struct Author {
    random: Rng,
    chars: Vec<char>,
    /// Those of `chars` that need a slot.
    letters: Vec<char>,
    icons: u8,
}

impl Script {
    pub(super) fn random<G: Geometry>(
        glyphs: Glyphs,
        icons: u8,
        screens: usize,
        seed: u64,
    ) -> Self {
        let chars: Vec<char> = glyphs.chars().collect();
        let mut letters = chars.clone();
        letters.retain(|&letter| matches!(glyphs.get(letter), Some(Glyph::Stored(_))));
        let mut author = Author { random: Rng::with_seed(seed), chars, letters, icons };
        let mut script = vec![author.start()];
        script.extend((1..screens).map(|_| author.screen::<G>()));
        Self(script)
    }

    /// Any bytes at all. The screen is not compared; the C must only run safely.
    pub(super) fn noise(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let screen = |_| {
            let bytes = (0..200).map(|_| random.u8(..) | if random.bool() { 0x80 } else { 0 });
            let write = Call::Write(bytes.collect(), String::new());
            vec![Call::Move(random.u8(..) >> random.u8(..8), random.u8(..5)), write]
        };
        Self((0..200).map(screen).collect())
    }

    /// A line for each call: its name, how many numbers follow, and those.
    pub(super) fn to_text(&self) -> String {
        let mut text = String::new();
        let mut line = |name: &str, numbers: Vec<u32>| {
            let words: Vec<String> = numbers.iter().map(u32::to_string).collect();
            let _ = writeln!(text, "{name} {} {}", numbers.len(), words.join(" "));
        };
        let widen = |bytes: &[u8]| bytes.iter().copied().map(u32::from).collect();
        for screen in &self.0 {
            for call in screen {
                match call {
                    Call::Write(bytes, meaning) => {
                        line("write", widen(bytes));
                        line("text", meaning.chars().map(u32::from).collect());
                    }
                    Call::Move(column, row) => line("move", widen(&[*column, *row])),
                    Call::Rom(code) => line("rom", widen(&[*code])),
                    Call::Icon(icon, dots) => line("icon", widen(&[&[*icon], &dots[..]].concat())),
                    Call::Pin(icon, letter) => {
                        line("pin", vec![(*icon).into(), letter.map_or(0, u32::from)]);
                    }
                    Call::Clear => line("clear", Vec::new()),
                    Call::Reset => line("reset", Vec::new()),
                }
            }
            line("look", Vec::new());
        }
        text
    }
}

impl Call {
    pub(super) fn apply<G: Geometry, const ICONS: usize>(&self, screen: &mut Screen<G, ICONS>) {
        let icon = |number: u8| Icon::new(number).expect("a screen has 8 icons at most");
        match self {
            Self::Write(_, text) => _ = screen.write(text),
            Self::Move(column, row) => screen.set_position(*column, *row),
            Self::Rom(code) => screen.write_rom_code(*code),
            Self::Icon(number, dots) => _ = screen.set_icon(icon(*number), dots),
            Self::Pin(number, Some(letter)) => _ = screen.pin(icon(*number), *letter),
            Self::Pin(number, None) => screen.unpin(icon(*number)),
            Self::Clear => screen.clear(),
            Self::Reset => {
                (0..ICONS as u8).for_each(|number| screen.unpin(icon(number)));
                screen.clear();
            }
        }
    }
}

impl Author {
    fn start(&mut self) -> Vec<Call> {
        [Call::Reset].into_iter().chain((0..self.icons).map(|icon| self.icon(icon))).collect()
    }

    fn icon(&mut self, icon: u8) -> Call {
        Call::Icon(icon, (0..11).map(|_| self.random.u8(..0x20)).collect())
    }

    fn screen<G: Geometry>(&mut self) -> Vec<Call> {
        let mut calls = match self.random.u8(..40) {
            0 => self.start(),
            1..6 => vec![Call::Clear],
            _ => Vec::new(),
        };
        let alphabet = self.alphabet();
        for _ in 0..self.random.u8(1..=2 + G::ROWS) {
            let icon = self.random.choice(0..self.icons);
            match (self.random.u8(..20), icon) {
                (0, Some(icon)) => calls.push(self.icon(icon)),
                (1, Some(icon)) => calls.push(Call::Pin(icon, None)),
                (2, Some(icon)) => {
                    calls.push(Call::Pin(icon, self.random.choice(&self.letters).copied()));
                }
                (3, _) => calls.push(Call::Rom(self.random.u8(..))),
                (4..8, _) => calls.push(self.write(&alphabet, G::COLUMNS)),
                _ => {
                    let column = self.random.u8(..G::COLUMNS + 2) >> self.random.u8(..3);
                    calls.push(Call::Move(column, self.random.u8(..=8 * G::ROWS) / 8));
                    calls.push(self.write(&alphabet, G::COLUMNS));
                }
            }
        }
        calls
    }

    /// A few more characters than slots, some of them in both cases.
    fn alphabet(&mut self) -> Vec<char> {
        let mut alphabet = vec![' ', 'a', 'z'];
        for _ in 0..self.random.u8(1..14) {
            let character = self.chars[self.random.usize(..self.chars.len())];
            alphabet.push(character);
            alphabet.extend(character.to_uppercase().filter(|_| self.random.bool()));
        }
        alphabet
    }

    fn write(&mut self, alphabet: &[char], columns: u8) -> Call {
        let (mut bytes, mut text) = (Vec::new(), String::new());
        for _ in 0..self.random.u8(1..columns + 4) {
            let character = alphabet[self.random.usize(..alphabet.len())];
            let piece: String = match self.random.u8(..40) {
                0 => {
                    // The full stop ends a sequence that is cut short.
                    bytes.extend([BROKEN[self.random.usize(..BROKEN.len())], b"."].concat());
                    text += "\u{fffd}.";
                    continue;
                }
                1..4 => self.random.choice(ODD.chars().collect::<Vec<_>>()).into_iter().collect(),
                4..8 => character.nfd().collect(),
                _ => character.into(),
            };
            bytes.extend(piece.bytes());
            text += &piece;
        }
        Call::Write(bytes, text)
    }
}
