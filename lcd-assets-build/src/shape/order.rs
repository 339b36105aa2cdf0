//! Units in the order in which they are shown, with the marks that wrapping needs.

use harfrust::Script;
use icu_segmenter::LineSegmenter;
use lcd_assets_format::messages::{LEFT_TO_RIGHT, RIGHT_TO_LEFT, WORD_BREAK};
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

use super::cut::{Cluster, clusters};
use super::is_placeholder;
use super::unit::{Unit, complex_script};
use crate::error::is_invisible;

/// Has no direction of its own.
const NEUTRAL: char = '\u{fffc}';

/// What decides the direction of a text.
#[derive(Clone, Copy, Default)]
pub(super) struct Setting {
    /// The text is of a language that is written from right to left.
    pub(super) in_right_to_left_language: bool,
    /// The values of its placeholders may be such text.
    pub(super) values_may_be_rtl: bool,
}

pub(super) fn is_right_to_left(character: char) -> bool {
    !character.is_ascii() && matches!(bidi_class(character), BidiClass::R | BidiClass::AL)
}

fn is_left_to_right(character: char) -> bool {
    !is_placeholder(character) && bidi_class(character) == BidiClass::L
}

/// Whether the lines of `text` start at the right.
pub(super) fn starts_at_right(text: &str, setting: Setting) -> bool {
    if setting.in_right_to_left_language && !text.starts_with(LEFT_TO_RIGHT) {
        let is_only_values = text.contains(is_placeholder) && !text.contains(is_left_to_right);
        return is_only_values || text.contains(is_right_to_left);
    }
    let letters: String = text.chars().filter(|&c| !is_placeholder(c)).collect();
    unicode_bidi::get_base_direction_full(letters.as_str()) == unicode_bidi::Direction::Rtl
}

/// The units of `text`: its paragraphs from the top, and each from the left.
pub(super) fn shown(text: &str, setting: Setting) -> Vec<Unit> {
    let level = if starts_at_right(text, setting) { Level::rtl() } else { Level::ltr() };
    // The first has the mark of the text's direction, even if it has nothing else.
    let units = |(index, text): (usize, &str)| match (index, text) {
        (1.., "") => Vec::new(),
        _ => paragraph(text, level, setting),
    };
    let paragraphs: Vec<Vec<Unit>> = text.split('\n').enumerate().map(units).collect();
    paragraphs.join(&Unit::alone(['\n']))
}

fn paragraph(text: &str, base: Level, setting: Setting) -> Vec<Unit> {
    let chars: Vec<char> = text.chars().collect();
    let levels = levels(&chars, base);
    let breaks = word_breaks(text);
    let mut clusters = clusters(&chars);
    clusters.retain(|cluster| !only_steers(chars[cluster.chars.start]));
    let levels: Vec<Level> = clusters.iter().map(|cluster| levels[cluster.chars.start]).collect();

    let mut line = Marked { units: Vec::new(), direction: None };
    let order = ParagraphBidiInfo::reorder_visual(&levels);
    let first_turns = order.first().is_some_and(|&first| {
        levels[first].is_rtl()
            || (setting.values_may_be_rtl && is_placeholder(chars[clusters[first].chars.start]))
    });
    if base.is_rtl() || first_turns {
        line.turn(base);
    }
    line.direction = Some(base.is_rtl());
    for index in order {
        let (Cluster { chars: range, units }, level) = (&clusters[index], levels[index]);
        let first = chars[range.start];
        if breaks.binary_search(&range.start).is_ok() && level.is_ltr() {
            line.units.push(Unit::alone([WORD_BREAK]));
        }
        if is_placeholder(first) && (base.is_rtl() || setting.values_may_be_rtl) {
            // A plain value is read from the left, and a shaped one has marks of its own.
            line.turn(if base.is_rtl() { Level::ltr() } else { base });
            line.units.extend_from_slice(units);
            line.direction = None;
            continue;
        }
        line.turn(level);
        match unicode_bidi_mirroring::get_mirrored(first) {
            Some(mirrored) if level.is_rtl() && range.len() == 1 => {
                line.units.push(Unit::alone([mirrored]));
            }
            _ => line.units.extend_from_slice(units),
        }
    }
    line.units
}

/// Units, with a mark wherever the direction changes.
struct Marked {
    units: Vec<Unit>,
    /// Whether the last mark was for right to left. After a placeholder it is not known.
    direction: Option<bool>,
}

impl Marked {
    fn turn(&mut self, level: Level) {
        if self.direction.replace(level.is_rtl()) != Some(level.is_rtl()) {
            let mark = if level.is_rtl() { RIGHT_TO_LEFT } else { LEFT_TO_RIGHT };
            self.units.push(Unit::alone([mark]));
        }
    }
}

/// Whether `character` has done its work once the text is in order. Controls are an HD44780's icons.
fn only_steers(character: char) -> bool {
    is_invisible(character) && !character.is_control() && character != WORD_BREAK
}

/// The bidirectional level of each character.
fn levels(chars: &[char], base: Level) -> Vec<Level> {
    let counts_as = |(index, &character): (usize, &char)| match character {
        _ if is_placeholder(character) && is_number(chars, index) => '0',
        '\t' => character,
        _ if is_placeholder(character) || character.is_control() => NEUTRAL,
        _ => character,
    };
    let text: String = chars.iter().enumerate().map(counts_as).collect();
    if text.is_empty() {
        return Vec::new();
    }
    ParagraphBidiInfo::new(&text, Some(base)).reordered_levels_per_char(0..text.len())
}

/// Whether the placeholder at `index` is part of a number, as in `{n}%`, `{n}mA`, `HDMI {n}` and
/// `{h}:{m}`.
fn is_number(chars: &[char], index: usize) -> bool {
    let is_digit = |c: char| c.is_ascii_digit() || is_placeholder(c);
    let ties = |side: &mut dyn Iterator<Item = &char>| match (side.next(), side.next()) {
        (Some('0'..='9'), _) => true,
        (Some(&sign), _) if bidi_class(sign) == BidiClass::ET || is_left_to_right(sign) => true,
        (Some(':' | '/' | '.' | ',' | '-'), Some(&other)) => is_digit(other),
        _ => false,
    };
    let last_letter = chars[..index].iter().rfind(|&&c| is_left_to_right(c) || is_right_to_left(c));
    let follows_latin = last_letter.is_some_and(|&letter| is_left_to_right(letter));
    follows_latin || ties(&mut chars[..index].iter().rev()) || ties(&mut chars[index + 1..].iter())
}

/// The characters that start a word, in the scripts that put no spaces between words.
fn word_breaks(text: &str) -> Vec<usize> {
    const UNSPACED: [Script; 4] = [Script::THAI, Script::LAO, Script::KHMER, Script::MYANMAR];
    let is_unspaced = |c: char| complex_script(c).is_some_and(|script| UNSPACED.contains(&script));
    if !text.chars().any(is_unspaced) {
        return Vec::new();
    }
    let offsets: Vec<usize> =
        LineSegmenter::new_lstm(Default::default()).segment_str(text).collect();
    let pairs = text.chars().zip(text.char_indices().skip(1));
    let is_break = |before: char, offset: usize, after: char| {
        (is_unspaced(before) || is_unspaced(after))
            && !matches!(before, ' ' | WORD_BREAK)
            && offsets.binary_search(&offset).is_ok()
    };
    (pairs.zip(1..))
        .filter_map(|((before, (offset, after)), at)| is_break(before, offset, after).then_some(at))
        .collect()
}
