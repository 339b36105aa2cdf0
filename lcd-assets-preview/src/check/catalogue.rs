//! The messages that are checked together: one language of one file.

use std::path::Path;

use lcd_assets_build::__private::{Message, Origin, TextFile, read_text_file};
use lcd_assets_build::{Error, Input};

pub(super) struct Catalogue<'a> {
    pub(super) file: &'a Path,
    /// The position of its file among those that were given.
    pub(super) position: usize,
    pub(super) messages: Vec<Message>,
    /// Whether the messages are simply the file's lines.
    pub(super) is_plain: bool,
}

impl Catalogue<'_> {
    /// The code of its column, in a spreadsheet.
    pub(super) fn language(&self) -> Option<&str> {
        self.messages.first()?.language.as_deref()
    }
}

/// An untranslated `msgid` counts only where a comment has given it a place on the display.
pub(super) fn read<'a>(
    files: &'a [Input],
    encoding: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<Vec<Catalogue<'a>>, Error> {
    let mut catalogues: Vec<Catalogue<'a>> = Vec::new();
    for (position, input) in files.iter().enumerate() {
        let (file, TextFile { mut messages, warnings: own, is_plain }) =
            (input.path(), read_text_file(input, encoding)?);
        warnings.extend(own.iter().map(|warning| format!("{}: {warning}", file.display())));
        messages.retain(|it| it.origin != Origin::Source || *it.field != Default::default());
        let languages = messages.chunk_by(|one, next| one.language == next.language);
        catalogues.extend(languages.map(|it| Catalogue {
            file,
            position,
            messages: it.to_vec(),
            is_plain,
        }));
    }
    Ok(catalogues)
}
