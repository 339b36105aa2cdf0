//! The signs that are split off their syllables, so that one glyph serves for all of them.
//!
//! Whole syllables are always right, but there are several times as many.

use super::unit::Unit;

/// The vowel signs of an Indic script that stand beside a syllable and do not change it.
struct Apart {
    /// The consonant that they are shaped with.
    carrier: char,
    /// Each sign, with its parts that are drawn before and after the syllable.
    signs: &'static [(char, Option<char>, Option<char>)],
    /// A syllable with one of these stays whole, since fonts merge or move its sign.
    except: &'static [char],
}

const fn before(sign: char) -> (char, Option<char>, Option<char>) {
    (sign, Some(sign), None)
}

const fn after(sign: char) -> (char, Option<char>, Option<char>) {
    (sign, None, Some(sign))
}

const fn around(sign: char, left: char, right: char) -> (char, Option<char>, Option<char>) {
    (sign, Some(left), Some(right))
}

/// These have forms of their own at the start of a word.
const BENGALI_E: char = '\u{9c7}';
const BENGALI_AI: char = '\u{9c8}';

const APART: [Apart; 6] = [
    Apart {
        carrier: 'प',
        signs: &[after('\u{93e}'), after('\u{94b}'), after('\u{94c}')],
        except: &[],
    },
    Apart {
        carrier: 'ব',
        except: &[],
        signs: &[
            after('\u{9be}'),
            before(BENGALI_E),
            before(BENGALI_AI),
            around('\u{9cb}', BENGALI_E, '\u{9be}'),
        ],
    },
    Apart {
        carrier: 'ਪ',
        signs: &[after('\u{a3e}'), before('\u{a3f}'), after('\u{a40}')],
        except: &[],
    },
    Apart { carrier: 'પ', signs: &[after('\u{abe}'), after('\u{acb}')], except: &['જ'] },
    Apart {
        carrier: 'ப',
        except: &[],
        signs: &[
            after('\u{bbe}'),
            before('\u{bc6}'),
            before('\u{bc7}'),
            before('\u{bc8}'),
            around('\u{bca}', '\u{bc6}', '\u{bbe}'),
            around('\u{bcb}', '\u{bc7}', '\u{bbe}'),
        ],
    },
    Apart {
        carrier: 'പ',
        except: &['\u{d4d}'],
        signs: &[
            after('\u{d3e}'),
            before('\u{d46}'),
            before('\u{d47}'),
            around('\u{d4a}', '\u{d46}', '\u{d3e}'),
            around('\u{d4b}', '\u{d47}', '\u{d3e}'),
        ],
    },
];

/// The units of a letter and its marks, from left to right.
pub(super) fn split(syllable: &[char], starts_word: bool) -> Vec<Unit> {
    let split = match syllable[0] {
        'ก'..='ฮ' => thai(syllable),
        _ => indic(syllable, starts_word),
    };
    split.unwrap_or_else(|| vec![Unit::alone(syllable.iter().copied())])
}

fn sign(sign: char, carrier: &[char]) -> Unit {
    Unit { carrier: carrier.iter().collect(), ..Unit::alone([sign]) }
}

fn indic(syllable: &[char], starts_word: bool) -> Option<Vec<Unit>> {
    let (last, rest) = syllable.split_last()?;
    // A first r is drawn as a hook on whatever ends the syllable.
    if matches!(rest, ['र', '\u{94d}', ..] | ['ર', '\u{acd}', ..]) {
        return None;
    }
    let mut scripts = APART.iter().filter(|script| !rest.iter().any(|c| script.except.contains(c)));
    let (carrier, &(_, left, right)) = scripts.find_map(|script| {
        Some((script.carrier, script.signs.iter().find(|sign| sign.0 == *last)?))
    })?;
    let left = left.map(|part| match part {
        BENGALI_E | BENGALI_AI if !starts_word => sign(part, &[carrier, carrier]),
        _ => sign(part, &[carrier]),
    });
    let right = right.map(|part| sign(part, &[carrier]));
    Some([left, Some(Unit::alone(rest.iter().copied())), right].into_iter().flatten().collect())
}

const THAI_AM: char = '\u{e33}';
const THAI_RING: char = '\u{e4d}';

/// Whether `character` is Thai's or Lao's vowel am: a ring over the letter before, and then a letter.
pub(super) fn is_am(character: char) -> bool {
    matches!(character, THAI_AM | '\u{eb3}')
}

/// A mark's place depends on whether its letter is tall or descends, and on any vowel under it.
fn thai(syllable: &[char]) -> Option<Vec<Unit>> {
    let (&letter, marks) = syllable.split_first()?;
    let carrier = match letter {
        'ป' | 'ฝ' | 'ฟ' => 'ป',
        'ฎ' | 'ฏ' => 'ฎ',
        // These change their own shape under or over a mark.
        'ญ' | 'ฐ' | 'ฬ' => return None,
        _ => 'บ',
    };
    let (marks, has_am) = match marks.strip_suffix(&[THAI_AM]) {
        Some(tones) => ([&[THAI_RING], tones].concat(), true),
        None => (marks.to_vec(), false),
    };
    let is_above = |mark| matches!(mark, '\u{e31}' | '\u{e34}'..='\u{e37}' | THAI_RING);
    let is_below = |mark| matches!(mark, '\u{e38}'..='\u{e3a}');
    let is_tone = |mark| matches!(mark, '\u{e48}'..='\u{e4c}');
    let mut units = vec![Unit::alone([letter])];
    match *marks {
        [mark] => units.push(sign(mark, &[carrier])),
        [vowel, tone] if is_below(vowel) && is_tone(tone) => {
            units.extend([sign(vowel, &[carrier]), sign(tone, &[carrier])]);
        }
        [vowel, tone] if is_above(vowel) && is_tone(tone) => {
            units.extend([sign(vowel, &[carrier]), sign(tone, &[carrier, vowel])]);
        }
        _ => return None,
    }
    units.extend(has_am.then(|| Unit::alone(['า'])));
    Some(units)
}
