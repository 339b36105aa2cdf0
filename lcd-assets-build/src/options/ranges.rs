//! Ranges of code points, as people type them.

use std::ops::RangeInclusive;

use super::values::{Parsed, code_point};

/// A list with commas.
pub(super) fn parse(list: &str) -> Parsed<Vec<RangeInclusive<u32>>> {
    list.split(',').map(range).collect::<Option<_>>().ok_or_else(|| {
        "expected code points, the lower first, such as 0x20-0x7e, U+0104-U+017C or A-Z".into()
    })
}

/// A warning for each range in `list` that has a number whose base is only a guess.
pub(super) fn guesses(list: &str) -> Vec<String> {
    list.split(',').filter_map(guess).collect()
}

fn ends(text: &str) -> [String; 2] {
    let text = text.replace("..=", "-").replace("..", "-").replace(['–', '—'], "-");
    let (first, last) = text.split_once('-').unwrap_or((&text, &text));
    [first, last].map(|end| end.trim().to_owned())
}

fn range(text: &str) -> Option<RangeInclusive<u32>> {
    let [first, last] = &ends(text);
    // `U+0104-017C`, `0104-0107` and `f000-f00e` are hexadecimal at both ends.
    let marked = |text: &str| {
        text.len() > 1 && (text.starts_with('0') || text.parse::<u32>().is_err() && text.is_ascii())
    };
    let only_last_is_prefixed = last.contains(['x', 'X', '+']) && !marked(first);
    let is_hexadecimal = (marked(first) || marked(last)) && !only_last_is_prefixed;
    // `0-9` is the digits, but `0-255` is numbers at both ends.
    let are_numbers = first.chars().count() > 1 || last.chars().count() > 1;
    let number = |text: &str| {
        if is_hexadecimal {
            let is_letter = text.len() == 1 && text.parse::<u8>().is_err();
            u32::from_str_radix(text, 16)
                .ok()
                .filter(|&code| code <= char::MAX.into() && !is_letter)
        } else {
            text.parse().ok().filter(|_| are_numbers)
        }
    };
    let end = |text: &str| number(text).or_else(|| code_point(text));
    let range = end(first)?..=end(last)?;
    (!range.is_empty()).then_some(range)
}

fn guess(text: &str) -> Option<String> {
    let (range, ends) = (range(text)?, ends(text));
    let is_bare = |end: &str| end.bytes().all(|byte| byte.is_ascii_digit());
    // Unicode's own notations, and digits beyond 9, leave no doubt about the other end either.
    let shows_base = |end: &String| {
        let is_padded = end.len() >= 4 && end.starts_with('0') && is_bare(end);
        let has_letters = end.len() > 1 && !is_bare(end) && u32::from_str_radix(end, 16).is_ok();
        is_padded || has_letters
    };
    if ends.iter().any(shows_base) || ends[0].starts_with("U+") || ends[0].starts_with("u+") {
        return None;
    }
    let mut read = ends.iter().zip([*range.start(), *range.end()]);
    let (doubtful, code) = read.find(|(end, _)| end.len() > 1 && is_bare(end))?;
    let base = if doubtful.parse() == Ok(code) { "decimal" } else { "hexadecimal" };
    let (first, last) = range.into_inner();
    Some(format!(
        "in the range `{}`, {doubtful} was read as {base}, which gives U+{first:04X}-U+{last:04X}; \
         write 0x{first:x}-0x{last:x} to mean that, or put 0x before each hexadecimal number",
        text.trim()
    ))
}
