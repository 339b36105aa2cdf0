//! The numbers, strings and names in the value of a C constant.

use super::source::{Constant, Source, is_in_word, token_length};
use crate::error::excerpt;
use crate::files::Reading;
use crate::read::escapes::{c_bytes, c_number};

fn tokens(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_ascii_start();
        let token;
        (token, text) = text.split_at(token_length(text));
        Some(token).filter(|token| !token.is_empty())
    })
}

/// Calls `each` with the tokens of every item in braces, and whether a `}` follows that item.
/// Casts and designators are left out.
fn items<'a>(value: &'a str, mut each: impl FnMut(&[&'a str], bool) -> Reading<()>) -> Reading<()> {
    const LONGEST_ITEM: usize = 32;
    let mut item: Vec<&str> = Vec::new();
    for token in tokens(value) {
        match token {
            "{" | "=" => item.clear(),
            "," | "}" => {
                each(&item, token == "}")?;
                item.clear();
            }
            ")" if item.last().is_some_and(|&word| word == "*" || word.ends_with("_t")) => {
                item.clear()
            }
            "(" | ")" => {}
            _ if item.len() < LONGEST_ITEM => item.push(token),
            _ => return Err(format!("`{}` lacks its commas", excerpt(&item.join(" ")))),
        }
    }
    match item.is_empty() {
        true => Ok(()),
        false => Err(format!("`{}` is not in braces", excerpt(&item.join(" ")))),
    }
}

fn unquoted(token: &str, quote: char) -> Option<&str> {
    token.strip_prefix(quote)?.strip_suffix(quote)
}

impl Source<'_> {
    /// A sum of literals, and of macros that are literals.
    pub(super) fn number(&self, item: &[&str]) -> Reading<i32> {
        let of_macro = |name| c_number(self.macros.get(name)?.trim_matches(['(', ')', ' ']));
        let fault = || format!("`{}` is not a number", excerpt(&item.join(" ")));
        let (mut sum, mut sign) = (0, Some(1));
        for &token in item {
            sign = match token {
                "+" => sign.or(Some(1)),
                "-" => Some(-sign.unwrap_or(1)),
                _ => {
                    let term = c_number(token).or_else(|| of_macro(token)).map(i64::from);
                    sum += sign.zip(term).map(|(sign, term)| sign * term).ok_or_else(fault)?;
                    None
                }
            };
        }
        i32::try_from(sum).ok().filter(|_| sign.is_none()).ok_or_else(fault)
    }

    /// The numbers of an array, however its braces group them.
    pub(super) fn numbers(&self, array: &Constant<'_>) -> Reading<Vec<i32>> {
        let mut numbers = Vec::new();
        let read = items(&array.value, |item, _| {
            if !item.is_empty() {
                numbers.push(self.number(item)?);
            }
            Ok(())
        });
        read.map(|()| numbers).map_err(|problem| array.fault(&problem))
    }

    /// The bytes of an array that is a list of numbers, or string literals with their final NUL.
    pub(super) fn bytes(&self, array: &Constant<'_>) -> Reading<Vec<u8>> {
        if !array.value.trim_start_matches(['{', ' ', '\t', '\n', '\r']).starts_with('"') {
            let byte = |number: i32| match number {
                -128..=255 => Ok(number as u8),
                _ => Err(array.fault(&format!("{number} is not a byte"))),
            };
            return self.numbers(array)?.into_iter().map(byte).collect();
        }
        let mut bytes = Vec::new();
        for token in tokens(&array.value).filter(|token| !matches!(*token, "{" | "}")) {
            let fault = || array.fault(&format!("`{}` is not a whole string", excerpt(token)));
            c_bytes(unquoted(token, '"').ok_or_else(fault)?, &mut bytes);
        }
        bytes.push(0);
        Ok(bytes)
    }

    /// The structures of an array, which have `N` numbers each.
    pub(super) fn records<const N: usize>(&self, array: &Constant<'_>) -> Reading<Vec<[i32; N]>> {
        let (mut records, mut fields) = (Vec::new(), Vec::new());
        let is_flat = array.value.matches('{').nth(1).is_none();
        let read = items(&array.value, |item, closes| {
            if !item.is_empty() {
                fields.push(self.number(item)?);
            }
            if fields.len() > N {
                return Err(format!("item {} has more than {N} numbers", records.len()));
            }
            if (closes && !fields.is_empty()) || (is_flat && fields.len() == N) {
                // As in C, the numbers that are left out are zero.
                records.push(std::array::from_fn(|index| fields.get(index).copied().unwrap_or(0)));
                fields.clear();
            }
            Ok(())
        });
        read.map(|()| records).map_err(|problem| array.fault(&problem))
    }

    /// The array that a field such as `(uint8_t *)Bitmaps` or `&Bitmaps[0]` points to.
    pub(super) fn pointee(&self, field: &[&str]) -> Reading<&Constant<'_>> {
        let is_name = |token: &&&str| token.bytes().all(is_in_word) && c_number(token).is_none();
        let name = field.iter().rfind(is_name).copied().unwrap_or_default();
        self.array(name).ok_or_else(|| {
            format!("the array `{}` is not in this file; paste it in", excerpt(name))
        })
    }
}

impl Constant<'_> {
    /// The tokens of each field of a structure, up to `most` fields.
    pub(super) fn fields(&self, most: usize) -> Reading<Vec<Vec<&str>>> {
        let mut fields = Vec::new();
        let read = items(&self.value, |item, _| {
            if !item.is_empty() {
                fields.push(item.to_vec());
            }
            if fields.len() > most { Err(format!("it has over {most} fields")) } else { Ok(()) }
        });
        read.map(|()| fields).map_err(|problem| self.fault(&problem))
    }

    pub(super) fn fault(&self, problem: &str) -> String {
        format!("in `{}`, {problem}", excerpt(self.name))
    }
}
