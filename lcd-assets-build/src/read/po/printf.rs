//! The arguments that a C format string takes.

use std::collections::BTreeMap;

use crate::error::excerpt;
use crate::files::Reading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Class {
    Signed,
    Unsigned,
    Float,
    Char,
    String,
    Pointer,
    Written,
}

/// What printf takes from its arguments for one directive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Type<'a> {
    class: Class,
    /// Such as `ll`, or the `32` of `<PRIu32>`.
    size: &'a str,
}

/// What a `*` takes.
const INT: Type<'static> = Type { class: Class::Signed, size: "" };

struct Scanner<'a> {
    rest: &'a str,
    numbered: BTreeMap<usize, Type<'a>>,
    in_order: Vec<Type<'a>>,
}

/// The type of each argument of `format`, or why printf cannot take it.
pub(crate) fn arguments(format: &str) -> Reading<Vec<Type<'_>>> {
    let mut scanner = Scanner { rest: format, numbered: BTreeMap::new(), in_order: Vec::new() };
    while let Some((_, after)) = scanner.rest.split_once('%') {
        scanner.rest = after;
        let word = || excerpt(after).split(' ').next().unwrap_or("").to_owned();
        scanner.directive().ok_or_else(|| format!("`%{}` is not a valid directive", word()))?;
    }
    let Scanner { numbered, in_order, .. } = scanner;
    if numbered.is_empty() {
        return Ok(in_order);
    }
    if !in_order.is_empty() {
        return Err("it numbers some directives and not others".into());
    }
    match numbered.keys().zip(1..).find(|&(&number, expected)| number != expected) {
        Some((_, skipped)) => Err(format!("it skips argument {skipped}")),
        None => Ok(numbered.into_values().collect()),
    }
}

impl<'a> Scanner<'a> {
    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// The 2 of `2$`.
    fn position(&mut self) -> Option<usize> {
        let start = self.rest;
        let number =
            self.take_while(|c| c.is_ascii_digit()).parse().ok().filter(|_| self.take("$"));
        if number.is_none() {
            self.rest = start;
        }
        number
    }

    /// `None` if the argument had another type before.
    fn record(&mut self, position: Option<usize>, kind: Type<'a>) -> Option<()> {
        let Some(position) = position else {
            self.in_order.push(kind);
            return Some(());
        };
        (position > 0 && *self.numbered.entry(position).or_insert(kind) == kind).then_some(())
    }

    /// A width or a precision.
    fn amount(&mut self) -> Option<()> {
        if self.take("*") {
            let position = self.position();
            return self.record(position, INT);
        }
        self.take_while(|c| c.is_ascii_digit());
        Some(())
    }

    fn directive(&mut self) -> Option<()> {
        let position = self.position();
        self.take_while(|c| " +-#0'I".contains(c));
        self.amount()?;
        if self.take(".") {
            self.amount()?;
        }
        let (conversion, size) = if self.take("<PRI") {
            let name = self.take_while(|c| c.is_ascii_alphanumeric());
            self.take(">").then_some(name)?.split_at_checked(1)?
        } else {
            let size = self.take_while(|c| "hlLqjzZt".contains(c));
            let conversion;
            (conversion, self.rest) = self.rest.split_at_checked(1)?;
            (conversion, size)
        };
        let size = match size {
            "L" | "q" => "ll",
            "Z" => "z",
            other => other,
        };
        let (class, size) = match conversion {
            "%" | "m" => return Some(()),
            "d" | "i" => (Class::Signed, size),
            "o" | "u" | "x" | "X" => (Class::Unsigned, size),
            "a" | "A" | "e" | "E" | "f" | "F" | "g" | "G" => {
                (Class::Float, if size == "ll" { size } else { "" })
            }
            "c" => (Class::Char, size),
            "C" => (Class::Char, "l"),
            "s" => (Class::String, size),
            "S" => (Class::String, "l"),
            "p" => (Class::Pointer, ""),
            "n" => (Class::Written, size),
            _ => return None,
        };
        self.record(position, Type { class, size })
    }
}
