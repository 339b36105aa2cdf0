//! Cutting text into units.

use std::ops::Range;

use unicode_joining_type::{JoiningType, get_joining_type};
use unicode_normalization::char::{canonical_combining_class, is_combining_mark};

use super::signs;
use super::unit::{ALEFS, JOINER, LAM, NON_JOINER, Unit, complex_script, is_complex};
use crate::error::is_invisible;

/// The combining class of the marks that take the vowel off a consonant.
const VIRAMA: u8 = 9;

/// Characters that stay together, whichever way the text runs.
pub(super) struct Cluster {
    pub(super) chars: Range<usize>,
    /// From left to right.
    pub(super) units: Vec<Unit>,
}

/// The clusters of `text`, in the order that they were typed. Every character is in one.
pub(super) fn clusters(text: &[char]) -> Vec<Cluster> {
    let mut clusters = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let end = (start + 1..text.len()).find(|&next| !continues(&text[start..next], text[next]));
        let chars = start..end.unwrap_or(text.len());
        start = chars.end;
        clusters.push(Cluster { units: units(text, chars.clone()), chars });
    }
    clusters
}

/// Whether `next` belongs to `cluster`.
fn continues(cluster: &[char], next: char) -> bool {
    /// No real syllable is as long. It bounds the work on a heap of marks.
    const LONGEST: usize = 32;
    let first = cluster[0];
    if cluster.len() == LONGEST || is_invisible(first) || super::is_placeholder(first) {
        return false;
    }
    if is_combining_mark(next) || matches!(next, JOINER | NON_JOINER) {
        return true;
    }
    let is_letter = is_complex(next) && complex_script(next) == complex_script(first);
    is_letter && (makes_conjunct(cluster, next) || signs::is_am(next) || is_lam_alef(cluster, next))
}

fn is_lam_alef(cluster: &[char], next: char) -> bool {
    cluster[0] == LAM && ALEFS.contains(&next) && cluster[1..].iter().all(|&c| is_combining_mark(c))
}

/// Whether the consonant `next` is written as one with those of `cluster`.
fn makes_conjunct(cluster: &[char], next: char) -> bool {
    const MALAYALAM_DOT_REPH: char = '\u{d4e}';
    const TAMIL_VIRAMA: char = '\u{bcd}';
    /// These are signs that stay in view: Sinhala's, Thai's, Tibetan's and Myanmar's asat.
    const VISIBLE: [char; 4] = ['\u{dca}', '\u{e3a}', '\u{f84}', '\u{103a}'];
    let is_virama = |mark| canonical_combining_class(mark) == VIRAMA;
    match *cluster {
        [MALAYALAM_DOT_REPH] => true,
        [.., first, TAMIL_VIRAMA] => matches!((first, next), ('க', 'ஷ') | ('ஸ' | 'ஶ', 'ர')),
        [.., virama, JOINER] | [.., JOINER, virama] => is_virama(virama),
        [.., virama] => is_virama(virama) && !VISIBLE.contains(&virama),
        [] => false,
    }
}

/// The units of the cluster at `chars`.
fn units(text: &[char], chars: Range<usize>) -> Vec<Unit> {
    let cluster = &text[chars.clone()];
    let before = &text[..chars.start];
    if is_invisible(cluster[0]) {
        return vec![Unit::alone([cluster[0]])];
    }
    let visible: Vec<char> = cluster.iter().copied().filter(|&c| !is_invisible(c)).collect();
    match get_joining_type(cluster[0]) {
        JoiningType::DualJoining | JoiningType::RightJoining | JoiningType::LeftJoining => {
            let mut unit = match *visible {
                [letter] => Unit::of(letter),
                _ => Unit::alone(visible),
            };
            let last = cluster.iter().rposition(|&c| is_complex(c) && !is_combining_mark(c));
            let (head, tail) = text.split_at(chars.start + last.unwrap_or(0) + 1);
            unit.joins_previous = joins(before, &text[chars.start..]);
            unit.joins_next = joins(head, tail);
            vec![unit]
        }
        _ if visible.len() == 1 => vec![Unit::of(visible[0])],
        _ if !is_complex(cluster[0]) => vec![Unit::alone(visible)],
        _ => {
            let is_kept = |&c: &char| !is_invisible(c) || matches!(c, JOINER | NON_JOINER);
            let syllable: Vec<char> = cluster.iter().copied().filter(is_kept).collect();
            let starts_word = !before.last().is_some_and(|&c| c.is_alphabetic() || is_complex(c));
            signs::split(&syllable, starts_word)
        }
    }
}

/// Whether the last letter of `before` and the first of `after` are joined.
fn joins(before: &[char], after: &[char]) -> bool {
    use JoiningType::{DualJoining, JoinCausing, LeftJoining, RightJoining, Transparent};
    let kind = |&c: &char| Some(get_joining_type(c)).filter(|&kind| kind != Transparent);
    matches!(before.iter().rev().find_map(kind), Some(DualJoining | LeftJoining | JoinCausing))
        && matches!(after.iter().find_map(kind), Some(DualJoining | RightJoining | JoinCausing))
}
