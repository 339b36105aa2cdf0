//! Statements to entries.

use super::charset::Escapes;
use super::lexer::{Keyword, Lexer, Statement};
use super::{Catalogue, Entry, Text};
use crate::files::Reading;
use crate::limits;

struct Parser<'a> {
    lexer: Lexer<'a>,
    next: Option<Statement>,
}

pub(super) fn catalogue(text: &str, escapes: Escapes) -> Reading<Catalogue> {
    let mut lexer = Lexer::new(text, escapes);
    let mut parser = Parser { next: lexer.statement()?, lexer };
    let mut catalogue = Catalogue::default();
    while let Some(first) = parser.advance()? {
        if first.keyword == Keyword::Domain {
            continue;
        }
        let mut entry = parser.entry(first)?;
        if entry.context.is_none() && entry.id.text.is_empty() {
            catalogue.header.get_or_insert(entry.translations.swap_remove(0));
        } else {
            catalogue.entries.push(entry);
        }
    }
    Ok(catalogue)
}

impl Parser<'_> {
    fn advance(&mut self) -> Reading<Option<Statement>> {
        Ok(std::mem::replace(&mut self.next, self.lexer.statement()?))
    }

    /// The next statement's value, if it has `keyword`.
    fn take(&mut self, keyword: Keyword) -> Reading<Option<Text>> {
        if self.next.as_ref().is_none_or(|next| next.keyword != keyword) {
            return Ok(None);
        }
        Ok(self.advance()?.map(|statement| statement.value))
    }

    fn entry(&mut self, first: Statement) -> Reading<Entry> {
        let Statement { comments, keyword, value } = first;
        let line = value.line;
        let (context, id) = match keyword {
            Keyword::Id => (None, value),
            Keyword::Context => {
                let id = self.take(Keyword::Id)?;
                (Some(value.text), id.ok_or_else(|| self.lacks("msgctxt", line, "msgid"))?)
            }
            Keyword::Form(number) => {
                return Err(format!(
                    "the msgstr[{number}] on line {line} is out of place; \
                     plural forms follow a msgid_plural, and count up from 0"
                ));
            }
            _ => return Err(format!("line {line} of the .po file has no msgid before it")),
        };
        let plural_id = self.take(Keyword::PluralId)?;
        let mut translations = Vec::new();
        if let Some(plural_id) = &plural_id {
            while let Some(form) = self.take(Keyword::Form(translations.len()))? {
                translations.push(form);
                if translations.len() > limits::PLURAL_FORMS {
                    let limit = limits::PLURAL_FORMS;
                    return Err(format!(
                        "line {line} has more plural forms than the limit of {limit}"
                    ));
                }
            }
            if translations.is_empty() {
                return Err(self.lacks("msgid_plural", plural_id.line, "msgstr[0]"));
            }
        } else {
            let translation = self.take(Keyword::Translation)?;
            translations.push(translation.ok_or_else(|| self.lacks("msgid", id.line, "msgstr"))?);
        }
        Ok(Entry { context, id, plural_id, translations, comments })
    }

    fn lacks(&self, keyword: &str, line: usize, needed: &str) -> String {
        let hint = match self.next.as_ref().map(|next| next.keyword) {
            None => "; is the file cut short?",
            Some(Keyword::Form(_)) if keyword == "msgid" => "; plural forms need a msgid_plural",
            Some(_) => "",
        };
        format!("the {keyword} on line {line} has no {needed}{hint}")
    }
}
