//! The newer CSS that design programs write into SVG drawings, put into the older terms that the
//! renderer knows. It would draw such a fill black, and leave such a stroke out.

use color::Srgb;

use crate::error::excerpt;
use crate::limits;
use crate::read::text;

/// The properties whose value is a colour.
const PAINTS: [&str; 5] = ["fill", "stroke", "color", "stop-color", "flood-color"];
/// Values that are no colour, or not one by themselves. The last two are an animation's `fill`.
const KEYWORDS: [&str; 10] = [
    "none",
    "currentcolor",
    "inherit",
    "initial",
    "unset",
    "revert",
    "context-",
    "url(",
    "freeze",
    "remove",
];
/// A longer value is not looked at, which bounds the work.
const LONGEST: usize = 200;

/// `text` with plain colours, and a warning if one of its colours cannot be read.
pub(super) fn simplify(text: &str) -> (String, Option<String>) {
    let mut text = without_variables(&with_blank_comments(text));
    let mut unread = None;
    for property in PAINTS {
        text = replace_after(&text, property, |rest| {
            let (start, value) = declared_value(rest)?;
            let lower = value.to_lowercase();
            if lower.is_empty() || KEYWORDS.iter().any(|keyword| lower.starts_with(keyword)) {
                return None;
            }
            match plain_color(&lower) {
                Ok(color) => {
                    Some((start + value.len(), format!("{property}{}{}", &rest[..start], color?)))
                }
                Err(()) => {
                    unread.get_or_insert_with(|| excerpt(value));
                    None
                }
            }
        });
    }
    let warning = |color| format!("the colour `{color}` cannot be read; write it as #rrggbb");
    (text, unread.map(warning))
}

/// `text` with spaces in its XML comments, so that an error's line and column stay right.
fn with_blank_comments(mut text: &str) -> String {
    let mut blanked = String::with_capacity(text.len());
    while let Some(at) = text.find("<!") {
        let (start, end) = match &text[at..] {
            rest if rest.starts_with("<!--") => ("<!--", "-->"),
            rest if rest.starts_with("<![CDATA[") => ("<![CDATA[", "]]>"),
            _ => ("<!", ""),
        };
        let (before, rest) = text.split_at(at + start.len());
        let Some((inside, after)) = rest.split_once(end) else { break };
        blanked += before;
        blanked.extend(inside.chars().map(|c| if start == "<!--" && c != '\n' { ' ' } else { c }));
        blanked += end;
        text = after;
    }
    blanked + text
}

/// Gives `change` what follows each `mark` that starts a word. It may answer with how much of that
/// to replace, together with the mark, and with what.
fn replace_after(
    mut text: &str,
    mark: &str,
    mut change: impl FnMut(&str) -> Option<(usize, String)>,
) -> String {
    let mut changed = String::with_capacity(text.len());
    while let Some((before, rest)) = text.split_once(mark) {
        let starts_word = !before.ends_with(|c: char| c.is_alphanumeric() || c == '-');
        let replacement = starts_word.then(|| change(text::start(rest, LONGEST))).flatten();
        let (length, new) = replacement.unwrap_or((0, mark.into()));
        changed.extend([before, &new]);
        text = &rest[length..];
    }
    changed + text
}

/// Where the value starts, and the value, if `rest` follows the name of an attribute or a property.
fn declared_value(rest: &str) -> Option<(usize, &str)> {
    let after = rest.trim_start();
    let quoted = || after.strip_prefix('=')?.trim_start().strip_prefix(['"', '\'']);
    let value = after.strip_prefix(':').or_else(quoted)?.trim_start();
    let end = value.find([';', '"', '\'', '!', '}', '{', '<', '>', '='])?;
    // Otherwise it is a selector, a tag or running text.
    let is_value = !value[end..].starts_with(['{', '<', '>', '=']);
    is_value.then(|| (rest.len() - value.len(), value[..end].trim_end()))
}

/// The arguments of a function whose bracket has just opened, parted at the first comma outside
/// other brackets, and their length with the closing bracket.
fn arguments(rest: &str) -> Option<(&str, Option<&str>, usize)> {
    let (mut depth, mut comma) = (0, None);
    for (at, sign) in rest.char_indices() {
        match sign {
            '(' => depth += 1,
            ',' if depth == 0 => comma = comma.or(Some(at)),
            ')' if depth == 0 => {
                let second = comma.map(|comma| rest[comma + 1..at].trim());
                return Some((rest[..comma.unwrap_or(at)].trim(), second, at + 1));
            }
            ')' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// Each `var()` as its variable's first definition, since a later one is mostly for a dark theme,
/// or else as its fallback.
fn without_variables(text: &str) -> String {
    const DEEPEST: usize = 4;
    let mut definitions = std::collections::HashMap::new();
    for (at, _) in text.match_indices("--") {
        let rest = text::start(&text[at..], LONGEST);
        let (name, rest) = rest.split_at(rest.find([':', ' ', ',', ')']).unwrap_or(0));
        if let Some((_, value)) = declared_value(rest) {
            definitions.entry(name).or_insert(value);
        }
    }
    let mut text = text.to_owned();
    let mut room = limits::TEXT_FILE as usize;
    for _ in 0..DEEPEST {
        text = replace_after(&text, "var(", |rest| {
            let (name, fallback, length) = arguments(rest)?;
            let value = definitions.get(name).copied().or(fallback)?;
            room = room.checked_sub(value.len())?;
            Some((length, value.into()))
        });
    }
    text
}

/// The colour in the older terms, or `None` if it is in those already.
fn plain_color(value: &str) -> Result<Option<String>, ()> {
    let light = value.strip_prefix("light-dark(").and_then(arguments).map(|(light, ..)| light);
    let value = light.unwrap_or(value);
    let is_old_function = ["rgb", "hsl"].iter().any(|name| value.starts_with(name))
        && value.contains(',')
        && !value.contains("deg");
    if is_old_function || value.starts_with('#') && value.contains("icc-color") {
        return Ok(light.map(String::from));
    }
    let color = color::parse_color(value).map_err(|_| ())?.to_alpha_color::<Srgb>().to_rgba8();
    let hex = format!("#{:08x}", u32::from_be_bytes(color.to_u8_array()));
    Ok((light.is_some() || value.contains('(') || value == "rebeccapurple").then_some(hex))
}
