//! The rows and cells of a CSV or TSV file.

use csv::{ReaderBuilder, StringRecord};

use crate::error::excerpt;
use crate::files::Reading;
use crate::limits;

/// Excel and LibreOffice write `;` where numbers have a decimal comma.
pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";

pub(super) struct Cell {
    pub(super) text: String,
    pub(super) is_quoted: bool,
}

/// A row that has some text.
pub(super) struct Row {
    /// The line of the file on which it starts, from 1.
    pub(super) line: usize,
    pub(super) cells: Vec<Cell>,
    /// What is wrong with its quotes.
    fault: Option<String>,
}

impl Row {
    /// The text in a column. A cell of only spaces looks empty, and so it is.
    pub(super) fn text(&self, column: usize) -> &str {
        let text = self.cells.get(column).map_or("", |cell| &cell.text);
        if text.trim().is_empty() { "" } else { text }
    }

    /// The columns that have text.
    pub(super) fn filled(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| !self.text(column).is_empty())
    }

    pub(super) fn checked(self) -> Reading<Self> {
        match self.fault {
            Some(fault) => Err(format!("line {} {fault}", self.line)),
            None => Ok(self),
        }
    }
}

/// The delimiter that a first line such as `sep=;` states, as Excel reads it.
pub(super) fn stated_delimiter(text: &str) -> Option<u8> {
    match text.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', mark, ..] if mark.is_ascii() => Some(*mark),
        _ => None,
    }
}

/// Rejects a file with too many cells, before any is read.
pub(super) fn check_size(text: &str, delimiter: u8) -> Reading<()> {
    let count = |mark: char| text.matches(mark).take(limits::CELLS + 1).count();
    if count(delimiter.into()) + count('\n') > limits::CELLS {
        return Err(format!("it has more cells than the limit of {}", limits::CELLS));
    }
    Ok(())
}

pub(super) fn read(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter);
    let has_quoting = delimiter != b'\t' || !has_bare_quotes(text);
    builder.quoting(has_quoting);
    let mut reader = builder.from_reader(text.as_bytes());
    let (mut record, mut start, mut line) = (StringRecord::new(), 0, 1);
    let rows = std::iter::from_fn(move || {
        // Text in memory that is cut at ASCII characters cannot fail to be read.
        reader.read_record(&mut record).ok()?.then_some(())?;
        let end = reader.position().byte() as usize;
        let written = text.get(start..end)?;
        let own = written.trim_start_matches('\n');
        let row =
            row(line + written.len() - own.len(), &record, if has_quoting { own } else { "" });
        (start, line) = (end, line + written.matches('\n').count());
        Some(row)
    });
    let skipped = usize::from(stated_delimiter(text).is_some());
    rows.skip(skipped).filter(|row| row.filled().next().is_some() || row.fault.is_some())
}

/// Google Sheets saves TSV without quoting, so that a quote is text. Excel and LibreOffice put
/// quotes around any cell that has one.
fn has_bare_quotes(text: &str) -> bool {
    let cells = || text.split(['\t', '\n']).map(str::trim).filter(|cell| cell.contains('"'));
    let goes_on = |cell: &str| cell.starts_with('"') && cell.matches('"').count() % 2 == 1;
    !cells().any(goes_on) && cells().any(|cell| !cell.starts_with('"') || !cell.ends_with('"'))
}

/// `csv` makes something of any quotes, and one that is not closed takes in the rows after it. So
/// each quoted cell is compared with how it is `written`.
fn row(line: usize, record: &StringRecord, mut written: &str) -> Row {
    let mut row = Row { line, cells: Vec::new(), fault: None };
    for text in record {
        let is_quoted = written.starts_with('"');
        let (mut text, mut length) = (text, text.len());
        if is_quoted {
            match quoted(text, written) {
                Some(found) => (text, length) = found,
                None => {
                    let start = excerpt(written.lines().next().unwrap_or_default());
                    row.fault.get_or_insert(format!(
                        "has a cell that starts with a quote but does not end with one: `{start}`; \
                         a quote inside a quoted cell is written twice"
                    ));
                }
            }
        }
        row.cells.push(Cell { text: text.to_owned(), is_quoted });
        written = written.get(length + 1..).unwrap_or_default();
    }
    row
}

/// The cell's text without any spaces after its closing quote, and the length that it is written in.
fn quoted<'a>(text: &'a str, written: &str) -> Option<(&'a str, usize)> {
    let doubled = text.replace('"', "\"\"");
    let inside = &written[1..];
    let same = doubled.bytes().zip(inside.bytes()).take_while(|(a, b)| a == b).count();
    let padding = doubled.get(same..)?;
    let is_closed = inside.get(same..)?.starts_with('"') && padding.trim().is_empty();
    is_closed.then(|| (&text[..text.len() - padding.len()], doubled.len() + 2))
}
