//! What a letter is made of.

use unicode_normalization::char::decompose_canonical;

/// The shape of a mark, wherever it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Mark {
    Grave,
    Acute,
    Circumflex,
    Tilde,
    Macron,
    Breve,
    Dot,
    Diaeresis,
    Hook,
    Ring,
    DoubleAcute,
    Caron,
    DoubleGrave,
    InvertedBreve,
    Comma,
    TurnedComma,
    /// The caron of `ď`, `ľ` and `ť`.
    Apostrophe,
    Horn,
    Cedilla,
    Ogonek,
}

/// A stroke that crosses or extends a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Stroke {
    /// As in `ł`.
    SlashOnStem,
    /// As in `ø`.
    Slash,
    /// As in `Đ` and `ŧ`.
    BarOnStem,
    /// As in `đ`.
    BarOnAscender,
    /// As in `Ħ`.
    HighBar,
    /// As in `ө`.
    InnerBar,
    /// As in `ŀ`.
    MiddleDot,
    /// As in `ґ`.
    Upturn,
    /// As in `қ`.
    Descender,
}

/// One thing that is done to a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Above(Mark),
    Below(Mark),
    /// At the top right: a horn or an apostrophe.
    After(Mark),
    /// The accent of a Greek capital, which stands before it.
    Tonos,
    Stroke(Stroke),
    Dotless,
    /// Half a turn, as from `e` to `ə`.
    Turn,
    /// Half a turn, and down to the small letters, as from `?` to `¿`.
    Invert,
    Mirror,
    /// Joins this letter on, as from `a` to `æ`.
    Join(char),
    /// Adds what this letter has under the baseline, as from `b` to `þ`.
    Tail(char),
    /// From `P` to `Þ`.
    LowerBowl,
    /// From `b` to `ß`.
    SharpS,
    /// From `o` to `ð`.
    Eth,
}

/// Each combining character, what it does, and the characters that show that mark alone.
pub(super) const MARKS: &[(char, Step, &str)] = &[
    ('\u{300}', Step::Above(Mark::Grave), "ˋ"),
    ('\u{301}', Step::Above(Mark::Acute), "´ˊ΄"),
    ('\u{302}', Step::Above(Mark::Circumflex), "ˆ"),
    ('\u{303}', Step::Above(Mark::Tilde), "˜"),
    ('\u{304}', Step::Above(Mark::Macron), "ˉ"),
    ('\u{306}', Step::Above(Mark::Breve), "˘"),
    ('\u{307}', Step::Above(Mark::Dot), "˙"),
    ('\u{308}', Step::Above(Mark::Diaeresis), "¨"),
    ('\u{309}', Step::Above(Mark::Hook), ""),
    ('\u{30a}', Step::Above(Mark::Ring), "˚"),
    ('\u{30b}', Step::Above(Mark::DoubleAcute), "˝"),
    ('\u{30c}', Step::Above(Mark::Caron), "ˇ"),
    ('\u{30f}', Step::Above(Mark::DoubleGrave), ""),
    ('\u{311}', Step::Above(Mark::InvertedBreve), ""),
    ('\u{31b}', Step::After(Mark::Horn), ""),
    ('\u{323}', Step::Below(Mark::Dot), ""),
    ('\u{324}', Step::Below(Mark::Diaeresis), ""),
    ('\u{325}', Step::Below(Mark::Ring), ""),
    ('\u{326}', Step::Below(Mark::Comma), ""),
    ('\u{327}', Step::Below(Mark::Cedilla), "¸"),
    ('\u{328}', Step::Below(Mark::Ogonek), "˛"),
    ('\u{32d}', Step::Below(Mark::Circumflex), ""),
    ('\u{32e}', Step::Below(Mark::Breve), ""),
    ('\u{330}', Step::Below(Mark::Tilde), ""),
    ('\u{331}', Step::Below(Mark::Macron), ""),
];

/// What Unicode does not take apart. Each letter of the first string is made from the one at the
/// same place in the second.
const WHOLE_LETTERS: &[(&str, &str, Step)] = &[
    ("łŁ", "lL", Step::Stroke(Stroke::SlashOnStem)),
    ("øØ", "oO", Step::Stroke(Stroke::Slash)),
    ("ĐÐƉŧŦɨƗғҒұҰ", "DDDtTiIгГүҮ", Step::Stroke(Stroke::BarOnStem)),
    ("đħƀћ", "dhbh", Step::Stroke(Stroke::BarOnAscender)),
    ("Ħ", "H", Step::Stroke(Stroke::HighBar)),
    ("өӨɵƟ", "оОoO", Step::Stroke(Stroke::InnerBar)),
    ("ŀĿ", "lL", Step::Stroke(Stroke::MiddleDot)),
    ("ґҐ", "гГ", Step::Stroke(Stroke::Upturn)),
    ("қҚңҢҗҖҳҲҷҶ", "кКнНжЖхХчЧ", Step::Stroke(Stroke::Descender)),
    ("ҫҪҙҘ", "сСзЗ", Step::Below(Mark::Cedilla)),
    ("ıȷ", "ij", Step::Dotless),
    ("əǝ", "ee", Step::Turn),
    ("¡¿", "!?", Step::Invert),
    ("єЄ", "эЭ", Step::Mirror),
    ("æœ", "ao", Step::Join('e')),
    ("ÆŒ", "AO", Step::Join('E')),
    ("þ", "b", Step::Tail('p')),
    ("ŋ", "n", Step::Tail('j')),
    ("Ŋ", "N", Step::Tail('j')),
    ("Þ", "P", Step::LowerBowl),
    ("ß", "b", Step::SharpS),
    ("ð", "o", Step::Eth),
];

/// A base letter, and what to do to it. A step that Unicode names has its combining character.
pub(super) struct Recipe {
    pub(super) base: char,
    pub(super) steps: Vec<(Step, Option<char>)>,
}

impl Recipe {
    pub(super) fn of(character: char) -> Option<Self> {
        let whole = WHOLE_LETTERS.iter().find_map(|&(letters, bases, step)| {
            let (_, base) = letters.chars().zip(bases.chars()).find(|pair| pair.0 == character)?;
            Some(Self { base, steps: vec![(step, None)] })
        });
        whole.or_else(|| Self::of_marked(character))
    }

    fn of_marked(character: char) -> Option<Self> {
        let mut parts = Vec::new();
        decompose_canonical(character, |part| parts.push(part));
        let (&base, marks) = parts.split_first()?;
        let steps: Option<Vec<_>> =
            marks.iter().map(|&mark| Some((step(base, mark)?, Some(mark)))).collect();
        // Latin, Greek and Cyrillic end here.
        let is_letter = base.is_alphabetic() && base < '\u{530}' && base != character;
        steps.filter(|_| is_letter).map(|steps| Self { base, steps })
    }
}

/// What the combining character `mark` does to `base`.
pub(super) fn step(base: char, mark: char) -> Option<Step> {
    let &(_, step, _) = MARKS.iter().find(|known| known.0 == mark)?;
    Some(match (base, step) {
        ('d' | 'l' | 't' | 'L', Step::Above(Mark::Caron)) => Step::After(Mark::Apostrophe),
        ('Α'..='Ω', Step::Above(Mark::Acute)) => Step::Tonos,
        // Latvian writes its cedillas as commas, and turns the one of g to stand clear of the tail.
        ('g', Step::Below(Mark::Cedilla)) => Step::Above(Mark::TurnedComma),
        ('G' | 'k' | 'K' | 'l' | 'L' | 'n' | 'N' | 'r' | 'R', Step::Below(Mark::Cedilla)) => {
            Step::Below(Mark::Comma)
        }
        _ => step,
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_pairs_up() {
        for (letters, bases, _) in super::WHOLE_LETTERS {
            assert_eq!(letters.chars().count(), bases.chars().count(), "{letters}");
        }
    }
}
