//! A spreadsheet's rows as the entries of catalogues.

use std::collections::HashMap;

use super::header::{Header, Role};
use super::rows::Row;
use super::{Column, Sheet};
use crate::error::excerpt;
use crate::files::Reading;
use crate::limits;
use crate::read::escapes::c_bytes;
use crate::read::po::{Catalogue, Entry, Field, Text};
use crate::words::{SOURCE_LANGUAGE, same_language, words};

/// The key of the row that has each language's plural rule.
const PLURAL_FORMS: &str = "Plural-Forms";
/// With this flag, a backslash in a row's texts starts an escape.
const ESCAPES: &str = "escapes";

/// The columns that make the messages.
pub(super) struct Table<'a> {
    header: &'a Header,
    key: Option<usize>,
    /// The keys, or else a column that gives a `msgctxt`.
    context: Option<usize>,
    /// Each with its language. The first has the source text.
    texts: Vec<(usize, Option<&'a str>)>,
    /// Whether a row with a translation must have the source text too.
    needs_source: bool,
}

/// One message: a row, or one for each of its plural forms.
struct Group<'a> {
    context: Option<&'a str>,
    rows: Vec<&'a Row>,
    is_plural: bool,
}

impl<'a> Table<'a> {
    pub(super) fn new(header: &'a Header, source_language: Option<&str>) -> Self {
        let wanted = source_language.unwrap_or(SOURCE_LANGUAGE);
        let mut texts: Vec<_> = header.languages().map(|(at, code)| (at, Some(code))).collect();
        let position = |test: &dyn Fn(&str) -> bool| header.languages().position(|it| test(it.1));
        let source = position(&|code| same_language(code, wanted))
            .or_else(|| position(&|code| words(code).first() == Some(&wanted)));
        let (mut key, unnamed) = (header.column(&Role::Key), header.column(&Role::Source));
        match (source, unnamed) {
            (Some(source), _) => {
                texts[..=source].rotate_right(1);
                // Beside the source language's own column, `msgid` only names the messages.
                key = key.or(unnamed);
            }
            (None, Some(column)) => texts.insert(0, (column, None)),
            (None, None) => {}
        }
        let context = key.or(header.column(&Role::Context));
        Self { header, key, context, texts, needs_source: source_language.is_some() }
    }

    pub(super) fn is_comment(&self, row: &Row) -> bool {
        let starts_comment = |column| ["#", "//"].iter().any(|it| row.text(column).starts_with(it));
        // A `msgid` is text, which may start so.
        let is_text =
            self.key == self.header.column(&Role::Source) && !row.text(self.texts[0].0).is_empty();
        self.key.is_some_and(starts_comment) && !is_text
    }

    pub(super) fn into_sheet(self, rows: &[Row], mut warnings: Vec<String>) -> Reading<Sheet> {
        let rules = rows.iter().find(|row| self.is_rules(row));
        if rules.is_none() {
            self.check_no_plurals(rows)?;
        }
        let groups = self.groups(rows, rules.is_some(), &mut warnings)?;
        self.check_size(&groups)?;
        let mut columns = Vec::new();
        for (position, &(column, language)) in self.texts.iter().enumerate() {
            let entry = |group| self.entry(group, column, language, position == 0);
            let entries = groups.iter().map(entry).collect::<Reading<_>>()?;
            let header = rules.and_then(|row| {
                let stated = Some(row.text(column)).filter(|rule| !rule.is_empty());
                let is_english = language.is_none_or(|code| words(code).first() == Some(&"en"));
                let rule = stated.or(is_english.then_some("nplurals=2; plural=n != 1;"))?;
                let text = format!("{PLURAL_FORMS}: {}", rule.replace('\n', " "));
                Some(Text { line: row.line, text })
            });
            let catalogue = Catalogue { header, entries };
            columns.push(Column { language: language.map(String::from), catalogue });
        }
        let entries = columns.iter().flat_map(|column| &column.catalogue.entries);
        let mut texts = entries.filter(|it| !it.has_flag(ESCAPES)).flat_map(|it| &it.translations);
        if let Some(Text { line, .. }) = texts.find(|text| text.text.contains("\\n")) {
            warnings.push(format!(
                "line {line} has `\\n`, which is shown as it is typed; break the line inside the \
                 cell, or write `{ESCAPES}` in a column `flags`"
            ));
        }
        Ok(Sheet { columns, has_keys: self.key.is_some(), warnings })
    }

    fn is_rules(&self, row: &Row) -> bool {
        self.key.is_some_and(|key| row.text(key).trim().eq_ignore_ascii_case(PLURAL_FORMS))
    }

    /// Rejects what can only be a plural form. Other keys such as `day[1]` are just names.
    fn check_no_plurals(&self, rows: &[Row]) -> Reading<()> {
        let Some(column) = self.key else { return Ok(()) };
        for row in rows {
            let (key, source) = (row.text(column).trim(), row.text(self.texts[0].0));
            let has_count = ["{n}", "{count}", "%d"].iter().any(|count| source.contains(count));
            let lacks_source =
                source.is_empty() && self.texts.iter().any(|it| !row.text(it.0).is_empty());
            if matches!(plural_form(key), Some((_, 1..))) && (has_count || lacks_source) {
                let (line, key) = (row.line, excerpt(key));
                return Err(format!(
                    "line {line} has the plural form `{key}`, but the sheet has no row `{PLURAL_FORMS}` \
                     with the languages' rules; add one, or take the brackets out of the key"
                ));
            }
        }
        Ok(())
    }

    /// Keys such as `files[0]` are plural forms only in a sheet that `has_plurals`.
    fn groups<'r>(
        &self,
        rows: &'r [Row],
        has_plurals: bool,
        warnings: &mut Vec<String>,
    ) -> Reading<Vec<Group<'r>>> {
        let (mut groups, mut bare): (Vec<Group<'r>>, Vec<&Row>) = (Vec::new(), Vec::new());
        for row in rows.iter().filter(|row| !self.is_rules(row)) {
            let context = self.context.map(|it| row.text(it).trim()).filter(|it| !it.is_empty());
            let (line, form) = (row.line, context.filter(|_| has_plurals).and_then(plural_form));
            if let Some((name, number @ 1..)) = form {
                let is_next = |it: &&mut Group<'_>| {
                    it.is_plural && it.context == Some(name) && it.rows.len() == number
                };
                let Some(group) = groups.last_mut().filter(is_next) else {
                    let name = excerpt(name);
                    return Err(format!(
                        "line {line} has `{name}[{number}]`, which must come right after `{name}[{}]`",
                        number - 1
                    ));
                };
                if number >= limits::PLURAL_FORMS {
                    let limit = limits::PLURAL_FORMS;
                    return Err(format!(
                        "line {line} has more plural forms than the limit of {limit}"
                    ));
                }
                group.rows.push(row);
            } else if self.texts.iter().all(|&(column, _)| row.text(column).is_empty()) {
                bare.extend(context.map(|_| row));
            } else if self.needs_source && row.text(self.texts[0].0).is_empty() {
                let source = excerpt(self.header.row.text(self.texts[0].0).trim());
                return Err(format!(
                    "line {line} has a translation, but no source text under `{source}`"
                ));
            } else {
                let context = form.map(|(name, _)| name).or(context);
                groups.push(Group { context, rows: vec![row], is_plural: form.is_some() });
            }
        }
        if let (Some(first), Some(key)) = (bare.first(), self.context) {
            let (line, name) = (first.line, excerpt(first.text(key)));
            let others =
                if bare.len() > 1 { format!(", with {} more", bare.len() - 1) } else { "".into() };
            warnings.push(format!(
                "line {line} has `{name}` but no text, and is left out{others}; start a heading with `#`"
            ));
        }
        self.check_keys(&groups)?;
        Ok(groups)
    }

    fn check_keys(&self, groups: &[Group<'_>]) -> Reading<()> {
        let mut lines = HashMap::new();
        for group in groups.iter().filter(|_| self.key.is_some()) {
            let line = group.rows[0].line;
            if let Some((key, first)) =
                group.context.and_then(|it| Some((it, lines.insert(it, line)?)))
            {
                return Err(format!(
                    "line {line} has the key `{}`, as line {first} does",
                    excerpt(key)
                ));
            }
        }
        Ok(())
    }

    /// Each language has its own copy of all that is not a translation.
    fn check_size(&self, groups: &[Group<'_>]) -> Reading<()> {
        let is_copied = |column: usize| {
            let is_setting = matches!(self.header.roles.get(column), Some(Role::Setting(..)));
            is_setting || column == self.texts[0].0 || Some(column) == self.context
        };
        let rows = || groups.iter().flat_map(|group| &group.rows);
        let cells =
            rows().flat_map(|row| row.filled().filter(|&it| is_copied(it)).map(|it| row.text(it)));
        let (count, bytes) = cells.fold((0, 0), |(count, bytes), it| (count + 1, bytes + it.len()));
        if rows().count().max(count / 4) * self.texts.len() > limits::MESSAGES {
            return Err(format!(
                "the languages have more messages together than the limit of {}",
                limits::MESSAGES
            ));
        }
        if bytes as u64 * self.texts.len() as u64 > limits::TEXT_FILE {
            return Err(limits::too_much_text());
        }
        Ok(())
    }

    fn entry(
        &self,
        group: &Group<'_>,
        column: usize,
        language: Option<&str>,
        is_source: bool,
    ) -> Reading<Entry> {
        let first = group.rows[0];
        let comments = self.comments(first, language, is_source)?;
        let (context, id) =
            (group.context.map(String::from), Text { line: first.line, text: String::new() });
        let mut entry = Entry { context, id, plural_id: None, translations: Vec::new(), comments };
        let has_escapes = entry.has_flag(ESCAPES);
        let text = |row: &Row, column| {
            let typed = row.text(column);
            let text = if has_escapes { unescaped(typed, row.line)? } else { typed.to_owned() };
            Reading::Ok(Text { line: row.line, text })
        };
        let source = self.texts[0].0;
        entry.id = text(first, source)?;
        if group.is_plural {
            let plural = group.rows.get(1).filter(|row| !row.text(source).is_empty());
            entry.plural_id = Some(text(plural.unwrap_or(&first), source)?);
        }
        entry.translations =
            group.rows.iter().map(|row| text(row, column)).collect::<Reading<_>>()?;
        Ok(entry)
    }

    /// The settings of `row` for one language, as a `.po` file would have them. The language's own
    /// column takes the place of the one for all.
    fn comments(&self, row: &Row, language: Option<&str>, is_source: bool) -> Reading<Vec<Text>> {
        let mut settings: Vec<(&str, &str)> = Vec::new();
        for column in row.filled() {
            let Some(Role::Setting(name, only)) = self.header.roles.get(column) else { continue };
            let is_own = only.as_deref().zip(language).is_some_and(|(a, b)| same_language(a, b));
            if is_own && *name != "flags" {
                settings.retain(|(other, _)| other != name);
            }
            if is_own
                || (only.is_none() && (*name == "flags" || settings.iter().all(|it| it.0 != *name)))
            {
                settings.push((name, row.text(column).trim()));
            }
        }
        let comment = |(name, value): (&str, &str)| {
            let value = value.replace('\n', " ");
            let parts = match name {
                // Only a translation can be fuzzy.
                "flags" if is_source => return Ok(format!(", {}", value.replace("fuzzy", ""))),
                "flags" => return Ok(format!(", {value}")),
                "lcd" => value,
                _ => {
                    let part = |value: &str| format!("{name}={} ", setting(name, value));
                    // Elsewhere a comma is a decimal one.
                    if name == "screen" {
                        value.split([',', ';']).map(part).collect()
                    } else {
                        part(&value.replace(',', "."))
                    }
                }
            };
            Field::default()
                .add(&parts)
                .map_err(|problem| format!("line {} {problem}", row.line))?;
            Ok(format!(". lcd: {parts}"))
        };
        settings
            .into_iter()
            .map(|it| comment(it).map(|text| Text { line: row.line, text }))
            .collect()
    }
}

/// A value as one word. A spreadsheet may write a whole number as `16.0`.
fn setting(name: &str, value: &str) -> String {
    match value.trim().parse::<f32>() {
        Ok(number) if name != "screen" && number.fract() == 0.0 => number.to_string(),
        _ => value.replace(' ', ""),
    }
}

/// The name and the number of a key such as `files[2]`.
fn plural_form(key: &str) -> Option<(&str, usize)> {
    let (name, number) = key.strip_suffix(']')?.rsplit_once('[')?;
    Some((name.trim_end(), number.parse().ok()?))
}

fn unescaped(text: &str, line: usize) -> Reading<String> {
    let mut bytes = Vec::new();
    c_bytes(text, &mut bytes);
    String::from_utf8(bytes)
        .map_err(|_| format!("line {line} has escapes that are not valid UTF-8"))
}
