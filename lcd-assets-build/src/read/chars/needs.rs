//! The characters that one file of `chars_from` asks for.

use std::collections::HashSet;

use encoding_rs::Encoding;

use super::catalogue;
use super::format::{self, Decoded, Format};
use super::lines;
use crate::files::{Input, Reading};
use crate::read::sheet::Sheet;
use crate::read::text::composed;

/// The text that a file needs glyphs for.
#[derive(Default)]
pub(super) struct Needs {
    /// All of a file whose strings were picked out, with its comments and keys. It is taken where
    /// the sources have it, so that a string that was overlooked loses nothing.
    pub(super) whole_file: String,
    pub(super) required: String,
    /// What is written only as escapes. A glyph that is missing for it gives a warning.
    pub(super) escaped: String,
    /// Taken where the sources have it.
    pub(super) optional: String,
    /// Each follows the file's name.
    pub(super) warnings: Vec<String>,
}

impl Needs {
    /// With `whole_program`, a `.po` file is one of a set that `include_messages!` reads.
    pub(super) fn read(
        input: &Input,
        encoding: Option<&'static Encoding>,
        whole_program: bool,
    ) -> Reading<Self> {
        let mut needs = Self::default();
        match Decoded::read(input, encoding)? {
            Decoded::Catalogue(catalogue) => {
                (needs.required, needs.optional) = catalogue::text(&catalogue, whole_program);
            }
            Decoded::Sheet(text) => needs.add_sheet(&text),
            Decoded::Other(text) => {
                let file = format::strings(input.path(), &text, encoding)?;
                needs.required = file.messages.into_iter().map(|message| message.text).collect();
                needs.warnings = file.warnings;
                if !matches!(Format::of_name(input.path()), Format::Rust | Format::Lines) {
                    needs.whole_file = all_lines(&text);
                    let typed: HashSet<char> = needs.whole_file.chars().collect();
                    (needs.required, needs.escaped) =
                        needs.required.chars().partition(|it| typed.contains(it));
                }
            }
        }
        if [&needs.whole_file, &needs.required, &needs.optional].iter().all(|it| it.is_empty()) {
            return Err("it has no text to take characters from".into());
        }
        Ok(needs)
    }

    /// A table that is not one of translations is text like any other.
    fn add_sheet(&mut self, text: &str) {
        let parsed = Sheet::parse(text, None).unwrap_or_else(|problem| {
            self.warnings
                .push(format!("it is read as plain text, and not as translations: {problem}"));
            None
        });
        let Some(sheet) = parsed else {
            self.required = all_lines(text);
            return;
        };
        self.whole_file = all_lines(text);
        for column in &sheet.columns {
            let (required, optional) = catalogue::text(&column.catalogue, true);
            self.required += &required;
            self.optional += &optional;
        }
        self.warnings = sheet.warnings;
    }
}

fn all_lines(text: &str) -> String {
    lines::plain(text).messages.iter().map(|line| composed(&line.text)).collect()
}
