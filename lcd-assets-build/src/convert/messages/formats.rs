//! Whether a translation takes the arguments of its source, as `msgfmt --check-format` sees it.

use std::collections::BTreeSet;

use crate::error::excerpt;
use crate::files::Reading;
use crate::read::po::python::{self, Type};
use crate::read::po::{Entry, printf};

/// A source and its translation.
#[derive(Clone, Copy)]
struct Pair<'a> {
    source: &'a str,
    translation: &'a str,
    /// A plural form for a few counts may leave arguments out.
    is_rare: bool,
}

type Comparison = fn(Pair<'_>) -> Reading<()>;

/// Each flag, and what it makes of a text. A source that is not a valid format is not compared.
const FORMATS: [(&str, &str, Comparison); 3] = [
    ("c-format", "the % is", c),
    ("python-format", "the % is", python_percent),
    ("python-brace-format", "the braces are", python_braces),
];

/// What is wrong with `translation`, a text of `entry`. `flag` tells how to give an entry a flag.
pub(super) fn mismatch(
    entry: &Entry,
    translation: &str,
    is_rare: bool,
    flag: impl Fn(&str) -> String,
) -> Option<String> {
    let source = &entry.plural_id.as_ref().unwrap_or(&entry.id).text;
    let mut formats = FORMATS.into_iter().filter(|(name, ..)| entry.has_format(name));
    formats.find_map(|(name, signs, compare)| {
        let problem = compare(Pair { source, translation, is_rare }).err()?;
        Some(format!("{problem}; if {signs} text, {}", flag(&format!("no-{name}"))))
    })
}

fn c(pair: Pair<'_>) -> Reading<()> {
    let Ok(expected) = printf::arguments(pair.source) else { return Ok(()) };
    let found = printf::arguments(pair.translation).map_err(not_printf)?;
    same_order(pair, &expected, &found)
}

fn python_percent(pair: Pair<'_>) -> Reading<()> {
    let Ok(expected) = python::arguments(pair.source) else { return Ok(()) };
    let mut found = python::arguments(pair.translation).map_err(not_printf)?;
    if pair.is_rare {
        found.named.retain(|_, kind| *kind != Type::Hidden);
        let kinds = found.in_order.iter_mut().zip(&expected.in_order);
        kinds.filter(|(kind, _)| **kind == Type::Hidden).for_each(|(kind, source)| *kind = *source);
    }
    same_names(
        pair,
        expected.named.keys().copied().collect(),
        found.named.keys().copied().collect(),
    )?;
    if let Some((name, _)) = found.named.iter().find(|(name, kind)| expected.named[*name] != **kind)
    {
        let (name, source) = (excerpt(name), excerpt(pair.source));
        return Err(format!("the argument `{name}` has another type in \"{source}\""));
    }
    // Python rejects a tuple that is not used up.
    same_order(Pair { is_rare: false, ..pair }, &expected.in_order, &found.in_order)
}

fn python_braces(pair: Pair<'_>) -> Reading<()> {
    match (python::fields(pair.source), python::fields(pair.translation)) {
        // It may have a field that only the singular source has.
        (Some(_), Some(_)) if pair.is_rare => Ok(()),
        (Some(expected), Some(found)) => same_names(pair, expected, found),
        (Some(_), None) => Err("the translation has a brace that starts no named field".into()),
        (None, _) => Ok(()),
    }
}

fn not_printf(problem: String) -> String {
    format!("the translation is not a printf format: {problem}")
}

fn same_order<T: PartialEq>(pair: Pair<'_>, expected: &[T], found: &[T]) -> Reading<()> {
    let source = excerpt(pair.source);
    if found.len() > expected.len() || (found.len() < expected.len() && !pair.is_rare) {
        let (found, expected) = (found.len(), expected.len());
        return Err(format!(
            "the translation takes {found} printf arguments, but \"{source}\" takes {expected}"
        ));
    }
    match found.iter().zip(expected).position(|(found, expected)| found != expected) {
        Some(at) => Err(format!("printf argument {} has another type in \"{source}\"", at + 1)),
        None => Ok(()),
    }
}

fn same_names(pair: Pair<'_>, expected: BTreeSet<&str>, found: BTreeSet<&str>) -> Reading<()> {
    let source = excerpt(pair.source);
    if let Some(name) = found.difference(&expected).next() {
        let name = excerpt(name);
        return Err(format!(
            "the translation takes the argument `{name}`, which \"{source}\" lacks"
        ));
    }
    match expected.difference(&found).next().filter(|_| !pair.is_rare) {
        Some(name) => {
            Err(format!("the translation drops the argument `{}` of \"{source}\"", excerpt(name)))
        }
        None => Ok(()),
    }
}
