//! ROM characters that are shown in place of others.

use lcd_assets_rom::Rom;
use unicode_normalization::char::decompose_compatible;

/// Each character of the first string looks like the one at the same place in the second.
const LOOK_ALIKES: &[(&str, &str)] = &[
    ("АВЕКМНОРСТХІЈЅӀԚԜҮЁЇ", "ABEKMHOPCTXIJSIQWYËÏ"),
    ("аеорсухіјѕһԛԝёї", "aeopcyxijshqwëï"),
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫονόϊ", "ABEZHIKMNOPTYXÏŸovóï"),
    ("ΓΠΦκĸμĐӘә", "ГПФккµÐƏə"),
    ("‘’‚‛′ʹʻʼ“”„‟″", "'','''''\"\"\"\"\""),
    ("‐‑‒–—―−\u{AD}‹›⁄∕∗∣", "--------<>//*|"),
    ("\u{A0}\u{2002}\u{2003}\u{2007}\u{2009}\u{200A}\u{202F}", "       "),
    ("\u{2000}\u{2001}\u{2004}\u{2005}\u{2006}\u{2008}\u{205F}\u{3000}", "        "),
    ("\u{2126}\u{212A}\u{212B}\u{37E}\u{387}∆∑∙⋅˚", "ΩKÅ;·ΔΣ··°"),
];

/// The nearest ASCII letter by sound. Capitals follow their lower case.
const TRANSLITERATIONS: &[(&str, &str)] = &[
    ("æðøþßđħıĸłŉŋœŧȷəƒ", "adotsdhiklnnotjef"),
    ("абвгдежзиклмнопрстуфхцчшщъыьэюя", "abvgdezziklmnoprstufhccss'y'eua"),
    ("ґєіјѕђћљњџ", "geijzdclnd"),
    ("αβγδεζηθικλμνξοπρςστυφχψω", "abgdezitiklmnxoprsstyfhpo"),
];

fn look_up(table: &[(&str, &str)], character: char) -> Option<char> {
    table
        .iter()
        .find_map(|(from, to)| to.chars().nth(from[..from.find(character)?].chars().count()))
}

/// The better known character that has the same shape.
pub(crate) fn look_alike(character: char) -> Option<char> {
    if character.is_ascii() { None } else { look_up(LOOK_ALIKES, character) }
}

/// The ROM code that shows the character itself or a look-alike.
pub(crate) fn rom_code(character: char, rom: Rom) -> Option<u8> {
    rom.code(character).or_else(|| rom.code(look_alike(character)?))
}

/// The ASCII for `character` in an identifier, or `?`.
pub(crate) fn transliterate(character: char) -> char {
    let mut base = None;
    decompose_compatible(character, |part| _ = base.get_or_insert(part));
    let base = base.unwrap_or(character);
    let base = if character == 'µ' { 'u' } else { base };
    let spelt = look_up(TRANSLITERATIONS, base.to_lowercase().next().unwrap_or(base))
        .map(|ascii| if base.is_uppercase() { ascii.to_ascii_uppercase() } else { ascii });
    [Some(base), spelt, look_alike(base)].into_iter().flatten().find(char::is_ascii).unwrap_or('?')
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_tables_pair_up() {
        for (from, to) in super::LOOK_ALIKES.iter().chain(super::TRANSLITERATIONS) {
            assert_eq!(from.chars().count(), to.chars().count(), "{from}");
        }
    }
}
