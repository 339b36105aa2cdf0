//! The formats of files that hold text, and which reader each has.

use std::path::Path;

use encoding_rs::Encoding;

use super::code::{self, Syntax};
use super::message::{Message, Origin, TextFile};
use super::{catalogue, lines, rust, yaml};
use crate::error::{Error, Result};
use crate::files::{Input, Reading};
use crate::options;
use crate::read::po::Catalogue;
use crate::read::sheet::{self, Column, Sheet};
use crate::read::text::{self, composed};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Catalogue,
    Sheet,
    Rust,
    Code(Syntax),
    Yaml,
    EscapedLines,
    /// INI and XML, where a backslash is mostly itself, as in a Windows path.
    Markup,
    Lines,
}

const EXTENSIONS: [(&str, Format); 11] = [
    ("po pot mo", Format::Catalogue),
    ("csv tsv tab", Format::Sheet),
    ("rs", Format::Rust),
    ("c h cc hh cpp hpp cxx hxx ino pde inc ipp tpp", Format::Code(Syntax::C)),
    ("py pyi", Format::Code(Syntax::Python)),
    ("json jsonc json5 jsonl arb", Format::Code(Syntax::Json)),
    ("js mjs cjs java kt cs dart swift", Format::Code(Syntax::Script)),
    ("toml", Format::Code(Syntax::Toml)),
    ("yaml yml", Format::Yaml),
    ("properties strings ts", Format::EscapedLines),
    ("ini xml xlf xliff resx html htm", Format::Markup),
];

impl Format {
    pub(super) fn of_name(path: &Path) -> Self {
        let extension = path.extension().unwrap_or_default();
        let is_listed = |list: &str| list.split(' ').any(|it| extension.eq_ignore_ascii_case(it));
        let row = EXTENSIONS.iter().find(|(list, _)| is_listed(list));
        row.map_or(Self::Lines, |&(_, format)| format)
    }
}

/// The text of a file, if it is a spreadsheet. Excel's "Unicode Text" is one that is called `.txt`.
pub(crate) fn sheet_text(
    path: &Path,
    bytes: &[u8],
    encoding: Option<&'static Encoding>,
) -> Reading<Option<String>> {
    let text = || text::decode(bytes, None, encoding);
    match Format::of_name(path) {
        Format::Sheet => text().map(Some),
        Format::Lines => Ok(text().ok().filter(|text| sheet::starts_with_tabbed_header(text))),
        _ => Ok(None),
    }
}

/// A file of text, decoded.
pub(super) enum Decoded {
    Catalogue(Catalogue),
    Sheet(String),
    Other(String),
}

impl Decoded {
    pub(super) fn read(input: &Input, encoding: Option<&'static Encoding>) -> Reading<Self> {
        let bytes = text::read(input)?;
        if Format::of_name(input.path()) == Format::Catalogue {
            return Catalogue::parse(&bytes, encoding).map(Self::Catalogue);
        }
        match sheet_text(input.path(), &bytes, encoding)? {
            Some(text) => Ok(Self::Sheet(text)),
            None => text::decode(&bytes, None, encoding).map(Self::Other),
        }
    }
}

/// All the texts of a file.
pub(crate) enum Texts {
    /// A `.po` file is one column, and a spreadsheet has one for each language.
    Catalogues {
        columns: Vec<Column>,
        warnings: Vec<String>,
    },
    Strings(TextFile),
}

impl Texts {
    pub(crate) fn read(input: &Input, encoding: Option<&'static Encoding>) -> Reading<Self> {
        Ok(match Decoded::read(input, encoding)? {
            Decoded::Catalogue(catalogue) => Self::Catalogues {
                columns: vec![Column { language: None, catalogue }],
                warnings: Vec::new(),
            },
            Decoded::Sheet(text) => match Sheet::parse(&text, None)? {
                Some(Sheet { columns, warnings, .. }) => Self::Catalogues { columns, warnings },
                None => Self::Strings(cells(&text)?),
            },
            Decoded::Other(text) => Self::Strings(strings(input.path(), &text, encoding)?),
        })
    }
}

/// The translations of a `.po` file or a spreadsheet, the strings of source code, or any other
/// file's lines.
pub fn read_messages(input: &Input, encoding: Option<&str>) -> Result<Vec<Message>> {
    let mut messages = read_text_file(input, encoding)?.messages;
    messages.retain(|message| message.origin != Origin::Source);
    Ok(messages)
}

/// As [`read_messages`], with the `msgid`s that are shown for want of a translation.
pub fn read_text_file(input: &Input, encoding: Option<&str>) -> Result<TextFile> {
    let encoding = encoding.map(options::encoding).transpose().map_err(Error::usage)?;
    let fault = |problem| Error::file(input.path(), problem);
    let (columns, warnings) = match Texts::read(input, encoding).map_err(fault)? {
        Texts::Catalogues { columns, warnings } => (columns, warnings),
        Texts::Strings(file) => return Ok(file),
    };
    let mut file = TextFile { warnings, ..TextFile::default() };
    for Column { language, catalogue } in &columns {
        file.messages.extend(catalogue::messages(catalogue, language.as_deref()).map_err(fault)?);
    }
    Ok(tidied(file))
}

/// The cells of a table that names no language.
fn cells(text: &str) -> Reading<TextFile> {
    let message = |((line, text), entry)| Message::new(line, entry, text);
    let messages = sheet::all_cells(text)?.into_iter().zip(0..).map(message).collect();
    let warnings = vec![format!("every cell is read as a message, since {}", sheet::NO_HEADER)];
    Ok(tidied(TextFile { messages, warnings, is_plain: false }))
}

/// The messages of a file that is neither a catalogue nor a spreadsheet.
pub(super) fn strings(
    path: &Path,
    text: &str,
    encoding: Option<&'static Encoding>,
) -> Reading<TextFile> {
    Ok(tidied(match Format::of_name(path) {
        Format::Rust => TextFile { messages: rust::literals(text)?, ..TextFile::default() },
        Format::Code(syntax) => code::strings(text, syntax, encoding),
        Format::Yaml => yaml::values(text).unwrap_or_else(|problem| {
            let warnings = vec![format!("it is read as lines, and not as YAML: {problem}")];
            TextFile { warnings, ..lines::escaped(text) }
        }),
        Format::EscapedLines => lines::escaped(text),
        Format::Markup => lines::markup(text),
        Format::Lines | Format::Catalogue | Format::Sheet => lines::plain(text),
    }))
}

fn tidied(mut file: TextFile) -> TextFile {
    file.messages.retain(|message| !message.text.is_empty());
    for message in &mut file.messages {
        message.text = composed(&message.text);
    }
    file
}
