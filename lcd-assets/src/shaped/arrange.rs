//! Joining and ordering text at run time: Unicode's bidirectional algorithm, without embeddings.
//!
//! Each item of the caller's buffer holds a character, and in its top byte first the character's
//! class and then its level.

use lcd_assets_format::messages::{LEFT_TO_RIGHT, RIGHT_TO_LEFT};

use super::Shaped;
use super::classes::{
    ARABIC, ARABIC_DIGIT, DIGIT, EUROPEAN_DIGIT, LEFT, LEFT_OUT, NEUTRAL, RIGHT, SEPARATOR, SIGN,
    UNDIRECTED, UNIT, class_of,
};
use super::joining::{JOINS_NEXT, JOINS_PREVIOUS, isolated, lam_alef};
use crate::IntoChars;

/// Joins and orders one paragraph of Arabic, Persian, Urdu or Hebrew that arrives at run time, such
/// as a song's title. Its first letter gives its direction. A line end becomes a space.
///
/// `buffer` needs an item for each character; the end of a longer text is left out, and so are
/// vowel marks and variation selectors. Make the font with `shape` and `lang`, so that it has the
/// joined forms.
///
/// ```
/// let mut buffer = [0; 32];
/// let title = lcd_assets::shape("שלום (12)", &mut buffer);
/// assert!(title.is_right_to_left());
/// assert_eq!(title.to_string(), "(12) \u{5dd}\u{5d5}\u{5dc}\u{5e9}");
/// ```
pub fn shape<K>(
    text: impl IntoChars<K>,
    buffer: &mut [u32],
) -> Shaped<impl Iterator<Item = char> + Clone> {
    let length = read(text.into_chars(), buffer);
    Shaped(arrange(buffer.get_mut(..length).unwrap_or_default()))
}

fn code(item: u32) -> u32 {
    item & 0xff_ffff
}

fn class(item: u32) -> u8 {
    (item >> 24) as u8
}

fn set_class(item: &mut u32, class: u8) {
    *item = code(*item) | u32::from(class) << 24;
}

fn arrange(items: &mut [u32]) -> Arranged<'_> {
    let base = next_class(items, DIGIT | UNDIRECTED, LEFT);
    resolve_numbers(items, base);
    resolve_brackets(items, base);
    resolve_levels(items, base);
    reverse_runs(items, 2);
    reverse_runs(items, 1);
    Arranged { items, is_marked: base == LEFT, is_right_to_left: base == RIGHT }
}

/// Fills `buffer` with joined characters and their classes, and gives their number.
#[inline(always)]
fn read(text: impl Iterator<Item = char>, buffer: &mut [u32]) -> usize {
    const NON_JOINER: u32 = 0x200c;
    const JOINER: u32 = 0x200d;
    const TATWEEL: u32 = 0x640;
    let (mut length, mut after_arabic) = (0_usize, false);
    // Whether the next letter can join, and whether the last item then changes its form.
    let (mut is_open, mut last_changes) = (false, false);
    for character in text {
        let mut code = u32::from(character).max(' '.into());
        let mut class = class_of(code);
        match class {
            LEFT_OUT => continue,
            LEFT | RIGHT | ARABIC => after_arabic = class == ARABIC,
            EUROPEAN_DIGIT if after_arabic => class = ARABIC_DIGIT,
            _ => {}
        }
        let (letter, causes_join) = (isolated(code), matches!(code, JOINER | TATWEEL));
        let last = buffer.get_mut(length.wrapping_sub(1));
        if let (Some(last), true) = (last, last_changes && (letter.is_some() || causes_join)) {
            if let Some(both) = lam_alef(self::code(*last), code) {
                *last = both | u32::from(RIGHT) << 24;
                (is_open, last_changes) = (false, false);
                continue;
            }
            *last += JOINS_NEXT;
        }
        last_changes = false;
        if let Some((form, joins_next)) = letter {
            code = form + if is_open { JOINS_PREVIOUS } else { 0 };
            last_changes = joins_next;
        }
        is_open = last_changes || causes_join;
        if !matches!(code, NON_JOINER | JOINER) {
            let Some(item) = buffer.get_mut(length) else { break };
            *item = code | u32::from(if class == ARABIC { RIGHT } else { class }) << 24;
            length += 1;
        }
    }
    length
}

/// The class of the first of `items` that is not of the classes `skipped`, or else `otherwise`.
#[inline(never)]
fn next_class(items: &[u32], skipped: u8, otherwise: u8) -> u8 {
    items.iter().map(|&item| class(item)).find(|class| class & skipped == 0).unwrap_or(otherwise)
}

/// Gives signs, separators and units to their numbers. A number after a left-to-right letter is
/// then like a letter itself.
fn resolve_numbers(mut items: &mut [u32], base: u8) {
    let (mut previous, mut letter) = (NEUTRAL, base);
    while let [item, rest @ ..] = items {
        let (own, next) = (class(*item), next_class(rest, 0, NEUTRAL));
        let resolved = match own {
            SEPARATOR if previous == next && next & DIGIT != 0 => next,
            SIGN if previous == next && next == EUROPEAN_DIGIT => next,
            UNIT if (previous | next_class(rest, UNIT, 0)) & (EUROPEAN_DIGIT | UNIT) != 0 => {
                EUROPEAN_DIGIT
            }
            _ if own & UNDIRECTED != 0 => NEUTRAL,
            _ => own,
        };
        // A separator is tied only to a digit, and not to a number's unit.
        previous = if own == UNIT && resolved != NEUTRAL { UNIT } else { resolved };
        letter = if own & (LEFT | RIGHT) != 0 { own } else { letter };
        set_class(item, if resolved == EUROPEAN_DIGIT && letter == LEFT { LEFT } else { resolved });
        items = rest;
    }
}

/// Beside neutral characters, a number counts as right-to-left.
fn direction(class: u8) -> u8 {
    if class & DIGIT != 0 { RIGHT } else { class }
}

/// The other bracket of a pair. Those that open have the lower codes.
fn partner(code: u32) -> u32 {
    match code {
        0x28 | 0x29 => code ^ 1,
        0x3c | 0x3e => code ^ 2,
        0x5b | 0x5d | 0x7b | 0x7d => code ^ 6,
        0xab | 0xbb => code ^ 0x10,
        _ => code,
    }
}

/// Gives both brackets of a pair one direction, by what they hold and what comes before them.
fn resolve_brackets(mut items: &mut [u32], base: u8) {
    let mut before = base;
    while let [item, rest @ ..] = items {
        let opening = code(*item);
        let (mut depth, mut inside) = (0_usize, 0);
        for other in rest.iter_mut().take_while(|_| matches!(opening, 0x28 | 0x5b | 0x7b)) {
            inside |= direction(class(*other)) & (LEFT | RIGHT);
            depth += usize::from(code(*other) == opening);
            if code(*other) != partner(opening) {
                continue;
            }
            if depth == 0 {
                if inside != 0 {
                    let resolved = if inside & base != 0 { base } else { before };
                    set_class(item, resolved);
                    set_class(other, resolved);
                }
                break;
            }
            depth -= 1;
        }
        if class(*item) != NEUTRAL {
            before = direction(class(*item));
        }
        items = rest;
    }
}

/// Puts levels in place of classes: odd for right to left, where brackets are mirrored.
fn resolve_levels(mut items: &mut [u32], base: u8) {
    let mut before = base;
    while let [item, rest @ ..] = items {
        let mut own = class(*item);
        if own == NEUTRAL {
            own = if direction(next_class(rest, NEUTRAL, base)) == before { before } else { base };
        } else {
            before = direction(own);
        }
        match own {
            RIGHT => *item = partner(code(*item)) | 1 << 24,
            LEFT if base == LEFT => set_class(item, 0),
            _ => set_class(item, 2),
        }
        items = rest;
    }
}

/// Reverses each run that is at `level` or deeper.
#[inline(never)]
fn reverse_runs(items: &mut [u32], level: u8) {
    items.split_mut(|&item| class(item) < level).for_each(<[u32]>::reverse);
}

/// The characters from left to right, with a mark first and wherever the direction changes.
#[derive(Clone)]
struct Arranged<'a> {
    items: &'a [u32],
    is_right_to_left: bool,
    /// Whether the mark for that direction has been given.
    is_marked: bool,
}

impl Iterator for Arranged<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let (&item, rest) = self.items.split_first()?;
        let is_odd = class(item) == 1;
        if self.is_marked && self.is_right_to_left == is_odd {
            self.items = rest;
            return char::from_u32(code(item));
        }
        if core::mem::replace(&mut self.is_marked, true) {
            self.is_right_to_left = is_odd;
        }
        Some(if self.is_right_to_left { RIGHT_TO_LEFT } else { LEFT_TO_RIGHT })
    }
}
