//! The arguments that Python's `%` and `str.format` take.

use std::collections::{BTreeMap, BTreeSet};

use crate::error::excerpt;
use crate::files::Reading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Character,
    String,
    Integer,
    Float,
    /// `%.0s` takes any value and shows nothing, for a plural form that says its number in words.
    Hidden,
}

/// A format has a tuple or a mapping, and never both.
#[derive(Default)]
pub(crate) struct Arguments<'a> {
    pub(crate) in_order: Vec<Type>,
    pub(crate) named: BTreeMap<&'a str, Type>,
}

/// The arguments of a `%` format, or why Python cannot take it.
pub(crate) fn arguments(format: &str) -> Reading<Arguments<'_>> {
    let (mut arguments, mut rest) = (Arguments::default(), format);
    while let Some((_, after)) = rest.split_once('%') {
        let word = || excerpt(after).split(' ').next().unwrap_or("").to_owned();
        rest = directive(after, &mut arguments)
            .ok_or_else(|| format!("`%{}` is not a valid directive", word()))?;
    }
    if !arguments.in_order.is_empty() && !arguments.named.is_empty() {
        return Err("it names some directives and not others".into());
    }
    Ok(arguments)
}

/// Records the directive that `text` starts with, after its `%`, and gives the text that follows.
fn directive<'a>(text: &'a str, arguments: &mut Arguments<'a>) -> Option<&'a str> {
    let (name, text) = match text.strip_prefix('(') {
        Some(inside) => inside.split_once(')').map(|(name, text)| (Some(name), text))?,
        None => (None, text),
    };
    let mut amount = |text: &'a str| match text.strip_prefix('*') {
        Some(rest) => {
            arguments.in_order.push(Type::Integer);
            rest
        }
        None => text.trim_start_matches(|digit: char| digit.is_ascii_digit()),
    };
    let text = amount(text.trim_start_matches(['-', '+', ' ', '#', '0']));
    let is_hidden = text.starts_with(".0s");
    let text = text.strip_prefix('.').map_or(text, amount);
    let (conversion, rest) =
        text.strip_prefix(['h', 'l', 'L']).unwrap_or(text).split_at_checked(1)?;
    let kind = match conversion {
        "%" => return Some(rest),
        _ if is_hidden => Type::Hidden,
        "c" => Type::Character,
        "s" | "r" | "a" => Type::String,
        "d" | "i" | "u" | "o" | "x" | "X" => Type::Integer,
        "e" | "E" | "f" | "F" | "g" | "G" => Type::Float,
        _ => return None,
    };
    match name {
        Some(name) if *arguments.named.entry(name).or_insert(kind) != kind => return None,
        Some(_) => {}
        None => arguments.in_order.push(kind),
    }
    Some(rest)
}

/// The names of fields such as `{temp:.1f}`. `None` if there is a brace that gettext cannot read,
/// as in `{}`.
pub(crate) fn fields(format: &str) -> Option<BTreeSet<&str>> {
    let (mut names, mut rest) = (BTreeSet::new(), format);
    while let Some((_, after)) = rest.split_once('{') {
        if let Some(text) = after.strip_prefix('{') {
            rest = text;
            continue;
        }
        let end = after.find(|it: char| !it.is_ascii_alphanumeric() && it != '_')?;
        let name;
        (name, rest) = after.split_at(end);
        let is_field = rest.starts_with(['}', ':', '!', '.', '[']) && rest.contains('}');
        names.insert(Some(name).filter(|name| is_field && !name.is_empty())?);
    }
    Some(names)
}
