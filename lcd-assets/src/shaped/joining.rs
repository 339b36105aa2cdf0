//! Arabic letters to Unicode's presentation forms.
//!
//! A letter's forms follow each other: isolated, final, and if it can join the next letter, initial
//! and medial. So joining the previous letter adds 1 to a form, and joining the next adds 2.

pub(super) const JOINS_PREVIOUS: u32 = 1;
pub(super) const JOINS_NEXT: u32 = 2;

/// A letter's isolated form, and whether it can join the letter after it.
pub(super) fn isolated(letter: u32) -> Option<(u32, bool)> {
    let low = u8::try_from(letter.wrapping_sub(0x600)).ok()?;
    let index = match low {
        0x22..=0x3a => low - 0x22,
        0x41..=0x4a => low - 0x28,
        _ => {
            let position = OTHERS.iter().position(|other| other.0 == low)?;
            return Some((0xfb00 + u32::from(OTHERS[position].1), position >= WITH_TWO_FORMS));
        }
    };
    let (form, next) = (ARABIC[usize::from(index)], ARABIC[usize::from(index) + 1]);
    Some((0xfe00 + u32::from(form), next - form == 4))
}

/// The low byte of each Arabic letter's isolated form, and of the code after the last one's forms.
#[rustfmt::skip]
const ARABIC: [u8; 36] = [
    0x81, 0x83, 0x85, 0x87, 0x89, 0x8d, 0x8f, 0x93, 0x95, 0x99, 0x9d, 0xa1,
    0xa5, 0xa9, 0xab, 0xad, 0xaf, 0xb1, 0xb5, 0xb9, 0xbd, 0xc1, 0xc5, 0xc9,
    0xcd, 0xd1, 0xd5, 0xd9, 0xdd, 0xe1, 0xe5, 0xe9, 0xed, 0xef, 0xf1, 0xf5,
];

/// The letters of Persian and Urdu: the low bytes of each and of its isolated form.
const OTHERS: [(u8, u8); 16] = [
    (0x71, 0x50), // ٱ
    (0x88, 0x88), // ڈ
    (0x91, 0x8c), // ڑ
    (0x98, 0x8a), // ژ
    (0xba, 0x9e), // ں
    (0xc0, 0xa4), // ۀ
    (0xd2, 0xae), // ے
    (0x79, 0x66), // ٹ
    (0x7e, 0x56), // پ
    (0x86, 0x7a), // چ
    (0xa4, 0x6a), // ڤ
    (0xa9, 0x8e), // ک
    (0xaf, 0x92), // گ
    (0xbe, 0xaa), // ھ
    (0xc1, 0xa6), // ہ
    (0xcc, 0xfc), // ی
];
/// So many of those come first.
const WITH_TWO_FORMS: usize = 7;

/// The one form for the form `previous` and the letter `letter`, if they are lam and an alef.
pub(super) fn lam_alef(previous: u32, letter: u32) -> Option<u32> {
    const ISOLATED_LAM: u32 = 0xfedd;
    let joined = previous.checked_sub(ISOLATED_LAM).filter(|&joined| joined <= JOINS_PREVIOUS)?;
    let isolated = match letter {
        0x622 => 0xfef5,
        0x623 => 0xfef7,
        0x625 => 0xfef9,
        0x627 => 0xfefb,
        _ => return None,
    };
    Some(isolated + joined)
}
